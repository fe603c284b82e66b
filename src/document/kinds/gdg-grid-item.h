/* A room or a level, drawn as rows of tiles. */
#pragma once

#include "document/gdg-item.h"

/* The grid that a grid item describes, which may still be invalid. */
GdgGrid *gdg_item_to_grid (const GdgItem *self, GError **error);
void gdg_item_set_grid (GdgItem *self, const GdgGrid *grid);
/* The nearest grid to rows that cannot be read: short rows are padded, and unknown tiles become
 * walls. */
GdgGrid *gdg_item_salvage_grid (const GdgItem *item);
