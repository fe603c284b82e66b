/* A room or a level under a game of the project. */
#pragma once

#include "document/gdg-item.h"

/* The grid that the item describes under @script, which may still be invalid. */
GdgGrid *gdg_item_to_scripted_grid (const GdgItem *self, GdgScript *script, GError **error);
void gdg_item_set_scripted_grid (GdgItem *self, const GdgGrid *grid);
/* The nearest grid to one that cannot be read: short rows are padded, and ports that do
 * not fit are dropped. */
GdgGrid *gdg_item_salvage_scripted_grid (const GdgItem *self, GdgScript *script);

/* Whether nobody has said how the ports of @self go round. It may be of any kind. */
gboolean gdg_item_lacks_order (const GdgItem *self);
