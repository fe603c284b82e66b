/* The stages of laying a system out, for gdg-schematic-layout.c and each other. */
#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Puts the frame round the parts, and the outer ports on it, in order, near their wires. */
void gdg_schematic_place_frame (GdgSchematic *self, int margin);

/* Routes all wires, and sets the crossings and the cost. With @embedding, whose mirroring the
 * parts must follow, wires cross only for lack of room. They keep @clearance away from things
 * where they can. */
void gdg_schematic_route (GdgSchematic *self, const GdgEmbedding *embedding, int clearance,
                          GCancellable *cancellable);

/* Places and routes everything by a planar @embedding. It never fails, but it sprawls. */
void gdg_schematic_comb (GdgSchematic *self, const GdgEmbedding *embedding);

/* Turns and slides parts until the two ends of each block wire face each other, as they would in
 * a level, and moves other parts out of the way. Parts that move end up @gap apart. */
void gdg_schematic_face_block_wires (GdgSchematic *self, int gap);

/* Up to this many, there is time to compare arrangements for looks alone. */
#define GDG_FEW_PARTS 40

/* A part's place in a table of parts. */
typedef struct
{
  int column, row;
  GdgPose pose;
} GdgSlot;

/* Slots for short wires and few crossings. Parts are mirrored as @mirrored says, if not NULL. */
GdgSlot *gdg_schematic_find_slots (GdgSchematic *self, const guint8 *mirrored, guint32 seed);
void gdg_schematic_apply_slots (GdgSchematic *self, const GdgSlot *slots, int gap);
