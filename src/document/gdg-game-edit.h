/* Moving a grid from one game to another. Ports, walls and floor carry over, as do the cells whose
 * character means something in both. */
#pragma once

#include "document/gdg-item.h"

/* @grid is that of @item as it stands. @game names the item whose source is @script. */
void gdg_item_put_under_game (GdgItem *item, const GdgGrid *grid, const char *game,
                              GdgScript *script);
/* Fails, and changes nothing, if a port has a name or a place that @rules do not allow. */
gboolean gdg_item_put_under_rules (GdgItem *item, const GdgGrid *grid, GdgRules rules,
                                   GError **error);
