#include "draw/kinds/gdg-item-figures.h"

#include <glib/gi18n.h>

static char *
spell_out (const GdgUnit *unit)
{
  return g_strdup_printf (_ ("Its rules are those of the game “%s”."), unit->item->game);
}

const GdgItemFigures gdg_scripted_grid_figures = { .spell_out = spell_out, .is_room = TRUE };
