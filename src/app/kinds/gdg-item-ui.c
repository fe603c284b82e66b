#include "app/kinds/gdg-item-ui.h"

const GdgItemUi *
gdg_item_ui_get (GdgItemKind kind)
{
  static const GdgItemUi unknown = { .icon_name = "dialog-question-symbolic" };
  static const GdgItemUi game = { .icon_name = "applications-games-symbolic" };
  static const GdgItemUi scripted_grid = { .icon_name = "gadgetry-grid-symbolic" };
  static const GdgItemUi *const all[] = {
    [GDG_ITEM_GRID] = &gdg_grid_ui,
    [GDG_ITEM_TABLE] = &gdg_table_ui,
    [GDG_ITEM_SYSTEM] = &gdg_system_ui,
    [GDG_ITEM_POSTSELECTION] = &gdg_postselection_ui,
    [GDG_ITEM_GAME] = &game,
    [GDG_ITEM_SCRIPTED_GRID] = &scripted_grid,
    [GDG_ITEM_UNKNOWN] = &unknown,
  };

  return all[kind];
}
