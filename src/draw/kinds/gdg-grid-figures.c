#include "draw/grid/gdg-map.h"
#include "draw/kinds/gdg-item-figures.h"
#include "draw/schematic/gdg-symbol.h"

static GdgScene *
draw_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                   GCancellable *cancellable, GError **error)
{
  if (unit->grid != NULL && gdg_map_suits (unit->grid))
    return gdg_map_draw (unit->grid, unit->item->regions, unit->item->name);
  return unit->grid != NULL ? gdg_grid_draw (unit->grid, unit->item->name, NULL)
                            : gdg_symbol_draw (unit);
}

const GdgItemFigures gdg_grid_figures = { .draw_construction = draw_construction, .is_room = TRUE };
