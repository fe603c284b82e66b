#include "draw/grid/gdg-grid-draw.h"
#include "draw/kinds/gdg-item-figures.h"
#include "draw/schematic/gdg-symbol.h"

#include <glib/gi18n.h>

static GdgScene *
draw_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                   GCancellable *cancellable, GError **error)
{
  return unit->scripted_grid != NULL ? gdg_grid_draw (unit->scripted_grid, unit->item->name, NULL)
                                     : gdg_symbol_draw (unit);
}

static char *
spell_out (const GdgUnit *unit)
{
  return g_strdup_printf (_ ("Its rules are those of the game “%s”."), unit->item->game);
}

const GdgItemFigures gdg_scripted_grid_figures = { .draw_construction = draw_construction,
                                                   .spell_out = spell_out,
                                                   .is_room = TRUE };
