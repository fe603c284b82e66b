/* Where a part, its pins and its caption lie. */
#pragma once

#include "draw/schematic/gdg-schematic.h"

#define GDG_CAPTION_FONT 13.0
#define GDG_SUBCAPTION_FONT 11.0

/* A part's two lines of caption. The second is NULL if it would add nothing. */
char *gdg_part_get_caption (const GdgUnit *system, guint part, char **second);

/* Sets the part's areas and pins for @place. */
void gdg_schematic_place_part (GdgSchematic *self, guint index, GdgPlace place);
/* Puts a part beside or below one of @others, which are placed and are at least one, so that they
 * all stay as compact as they can. */
void gdg_schematic_place_among (GdgSchematic *self, guint part, const guint *others, guint n_others,
                                int gap);
/* Where @point of a part's grid, as that is drawn on its own, lies in the schematic. */
GdgPoint gdg_schematic_locate_in_room (const GdgSchematic *self, guint part, GdgPoint point);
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
