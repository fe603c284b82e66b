#include "draw/grid/gdg-map.h"
#include "draw/kinds/gdg-item-figures.h"
#include "draw/schematic/gdg-symbol.h"

#include <glib/gi18n.h>

static GdgScene *
draw_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                   GCancellable *cancellable, GError **error)
{
  const GdgGrid *grid = gdg_unit_get_grid (unit);

  if (grid != NULL && gdg_map_suits (grid))
    return gdg_map_draw (grid, gdg_grid_item (unit->item)->regions, unit->item->name);
  return grid != NULL ? gdg_grid_draw (grid, unit->item->name, NULL) : gdg_symbol_draw (unit);
}

static char *
spell_out (const GdgUnit *unit)
{
  return unit->game != NULL
             ? g_strdup_printf (_ ("Its rules are those of the game “%s”."), unit->game->item->name)
             : NULL;
}

const GdgItemFigures gdg_grid_figures = { .draw_construction = draw_construction,
                                          .spell_out = spell_out,
                                          .is_room = TRUE };
