/* The stages of laying out a system. */
#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Up to this many, there is time to compare arrangements for looks alone. */
#define GDG_FEW_PARTS 40

#define GDG_SYMBOL_SIZE 7

/* Where port @port of @count is on an unturned symbol whose corner is at the origin. */
GdgPin gdg_symbol_get_pin (guint port, guint count, int size);
int gdg_symbol_get_size (guint n_ports);
/* Draws the box, and the strokes and names of the ports at @pins. */
void gdg_symbol_draw_body (GdgScene *scene, const GdgUnit *unit, GdgArea body, const GdgPin *pins,
                           gboolean is_focused);

/* A part's two lines of caption. The second is NULL if it would add nothing. */
char *gdg_part_get_caption (const GdgUnit *system, guint part, char **second);

/* With nothing placed or routed yet. */
GdgSchematic *gdg_schematic_new_blank (GdgModel *model, const GdgUnit *unit,
                                       const GdgEmbedding *embedding);

/* Sets the part's areas and pins for @pose. */
void gdg_schematic_place_part (GdgSchematic *self, guint index, GdgPose pose);
/* Whether a part and its caption leave a track free all round them. */
gboolean gdg_schematic_has_room (const GdgSchematic *self, guint part);
gboolean gdg_schematic_parts_come_close (const GdgSchematic *self, guint one, guint other);
/* Whether a part or its caption lies on the straight line between two points. */
gboolean gdg_schematic_part_lies_across (const GdgSchematic *self, guint part, GdgCell from,
                                         GdgCell to);
/* What a part and its caption cover. */
GdgArea gdg_schematic_get_footprint (const GdgSchematic *self, guint part);
/* All that the parts cover. */
GdgArea gdg_schematic_get_extent (const GdgSchematic *self);
/* Puts the frame round the parts, and the outer ports on it, in order, near their wires. */
void gdg_schematic_place_frame (GdgSchematic *self, int margin);

/* A part's place in a table of parts. */
typedef struct
{
  int column, row;
  guint turns;
  gboolean mirrored;
} GdgSlot;

/* Slots for short wires and few crossings. Parts are mirrored as @mirrored says, if not NULL. */
GdgSlot *gdg_schematic_find_slots (GdgSchematic *self, const guint8 *mirrored, guint32 seed);
void gdg_schematic_apply_slots (GdgSchematic *self, const GdgSlot *slots, int gap);

/* Turns and slides parts until the two ends of each block wire face each other, as they would in
 * a level, and moves other parts out of the way. Parts that move end up @gap apart. */
void gdg_schematic_face_block_wires (GdgSchematic *self, int gap);

/* Routes all wires, and sets the crossings and the cost. With @embedding, whose mirroring the
 * parts must follow, wires cross only for lack of room. They keep @clearance away from things
 * where they can. */
void gdg_schematic_route (GdgSchematic *self, const GdgEmbedding *embedding, int clearance,
                          GCancellable *cancellable);

/* Places and routes everything by a planar @embedding. It never fails, but it sprawls. */
void gdg_schematic_comb (GdgSchematic *self, const GdgEmbedding *embedding);

/* The two must be in line. */
static inline GdgDirection
gdg_cell_towards (GdgCell from, GdgCell to)
{
  if (from.x == to.x)
    return to.y < from.y ? GDG_UP : GDG_DOWN;
  return to.x < from.x ? GDG_LEFT : GDG_RIGHT;
}

static inline gboolean
gdg_end_is_wired (const GdgWiring *wiring, guint end)
{
  return gdg_wiring_count_members (wiring, wiring->ends[end].hallway) > 1;
}

static inline GdgCell
gdg_pin_get_stub (GdgPin pin)
{
  return gdg_cell_move (pin.at, pin.out, 1);
}

/* Whether a straight wire could join them. */
static inline gboolean
gdg_pins_face (GdgPin a, GdgPin b)
{
  int distance = ABS (a.at.x - b.at.x) + ABS (a.at.y - b.at.y);

  return distance >= 2 && a.out == gdg_direction_opposite (b.out)
         && gdg_cell_equal (gdg_cell_move (a.at, a.out, distance), b.at);
}

static inline int
gdg_cell_distance (GdgCell a, GdgCell b)
{
  return ABS (a.x - b.x) + ABS (a.y - b.y);
}
