#include "draw/kinds/gdg-item-figures.h"

const GdgItemFigures *
gdg_item_figures_get (const GdgUnit *unit)
{
  static const GdgItemFigures unknown = { NULL };
  static const GdgItemFigures *const all[] = {
    [GDG_ITEM_GRID] = &gdg_grid_figures,     [GDG_ITEM_TABLE] = &gdg_table_figures,
    [GDG_ITEM_SYSTEM] = &gdg_system_figures, [GDG_ITEM_POSTSELECTION] = &gdg_postselection_figures,
    [GDG_ITEM_GAME] = &gdg_game_figures,     [GDG_ITEM_UNKNOWN] = &unknown,
  };

  return all[unit->item->kind];
}
