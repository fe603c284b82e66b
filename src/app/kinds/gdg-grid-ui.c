#include "app/editors/gdg-editors.h"
#include "app/kinds/gdg-item-ui.h"
#include "document/gdg-edit.h"
#include "document/kinds/gdg-grid-item.h"

#include <glib/gi18n.h>

/* Whoever is working on a game, or under one, wants the next grid under it too. */
static void
derive (GdgItem *item, const GdgUnit *selected)
{
  const GdgUnit *game = gdg_unit_get_compiled (selected) != NULL ? selected : selected->game;
  g_autoptr (GdgGrid) blank = gdg_item_to_grid (item, NULL, NULL);

  if (game != NULL && gdg_unit_get_compiled (game)->script != NULL)
    gdg_item_put_under_game (item, blank, game->item->name, gdg_unit_get_compiled (game)->script);
}

const GdgItemUi gdg_grid_ui = {
  .icon_name = "gadgetry-grid-symbolic",
  .new_name = N_ ("grid"),
  .get_editor_type = gdg_grid_editor_get_type,
  .is_playable = TRUE,
  .derive = derive,
};
