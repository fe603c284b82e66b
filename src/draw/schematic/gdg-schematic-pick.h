/* What lies under the pointer. */
#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Each gives GDG_NONE if there is nothing at @point. */
guint gdg_schematic_pick_end (const GdgSchematic *self, GdgPoint point);
guint gdg_schematic_pick_part (const GdgSchematic *self, GdgPoint point);
/* The end whose stretch of wire is there. */
guint gdg_schematic_pick_wire (const GdgSchematic *self, GdgPoint point);
