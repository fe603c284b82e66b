#include "app/kinds/gdg-item-ui.h"

const GdgItemUi *
gdg_item_ui_get (GdgItemKind kind)
{
  static const GdgItemUi unknown = { .icon_name = "dialog-question-symbolic" };
  static const GdgItemUi *const all[] = {
    [GDG_ITEM_GRID] = &gdg_grid_ui,     [GDG_ITEM_TABLE] = &gdg_table_ui,
    [GDG_ITEM_SYSTEM] = &gdg_system_ui, [GDG_ITEM_POSTSELECTION] = &gdg_postselection_ui,
    [GDG_ITEM_GAME] = &gdg_game_ui,     [GDG_ITEM_UNKNOWN] = &unknown,
  };

  return all[kind];
}
