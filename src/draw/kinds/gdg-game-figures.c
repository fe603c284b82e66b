#include "draw/grid/gdg-game-card.h"
#include "draw/kinds/gdg-item-figures.h"

static GdgScene *
draw_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                   GCancellable *cancellable, GError **error)
{
  return gdg_game_card_draw (unit);
}

/* Every verdict under a game rests on its text, and may cite a line of it. */
static char *
spell_out (const GdgUnit *unit)
{
  GStrv lines = gdg_game_item (unit->item)->source;
  GString *text = g_string_new (NULL);
  guint count = lines != NULL ? g_strv_length (lines) : 0;

  for (guint i = 0; i < count; i++)
    if (lines[i][strspn (lines[i], " \t")] != '\0')
      g_string_append_printf (text, "%s%u\u2003%s", text->len > 0 ? "\n" : "", i + 1, lines[i]);
  return g_string_free (text, FALSE);
}

const GdgItemFigures gdg_game_figures = { .draw_construction = draw_construction,
                                          .spell_out = spell_out,
                                          .is_code = TRUE };
