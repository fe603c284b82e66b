#pragma once

#include "draw/schematic/gdg-schematic.h"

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
