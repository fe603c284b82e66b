#include "draw/kinds/gdg-item-figures.h"

#include <glib/gi18n.h>

static const GdgUnit *
find_stand_in (const GdgUnit *unit)
{
  return unit->parts[0];
}

static char *
spell_out (const GdgUnit *unit)
{
  g_autofree char *sequence =
      gdg_alphabet_spell_sequence (unit->parts[0]->alphabet, gdg_unit_get_sequence (unit));

  return g_strdup_printf (_ ("It is “%s”, post-selected on %s."),
                          gdg_postselection_item (unit->item)->of, sequence);
}

const GdgItemFigures gdg_postselection_figures = { .find_stand_in = find_stand_in,
                                                   .spell_out = spell_out };
