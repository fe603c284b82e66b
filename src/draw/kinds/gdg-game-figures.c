#include "draw/kinds/gdg-item-figures.h"

/* Every verdict under a game rests on its text. */
static char *
spell_out (const GdgUnit *unit)
{
  return g_strjoinv ("\n", unit->item->source);
}

const GdgItemFigures gdg_game_figures = { .spell_out = spell_out, .is_code = TRUE };
