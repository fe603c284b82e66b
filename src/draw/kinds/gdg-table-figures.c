#include "draw/kinds/gdg-item-figures.h"

#include <glib/gi18n.h>

#define MAX_LISTED_ROWS 400

/* A drawing shows the minimal gadget, which need not look like this. */
static char *
spell_out (const GdgUnit *unit)
{
  const GdgTableItem *item = gdg_table_item (unit->item);
  GString *text = g_string_new (NULL);

  g_string_printf (text, _ ("Written by hand. It starts in state %s."), item->start);
  for (guint i = 0; i < MIN (item->transitions->len, MAX_LISTED_ROWS); i++)
    {
      GStrv row = item->transitions->pdata[i];

      g_string_append_printf (text, " (%s,\u00a0%s)\u00a0→\u00a0(%s,\u00a0%s)%s", row[0], row[1],
                              row[3], row[2], i + 1 < item->transitions->len ? ";" : ".");
    }
  if (item->transitions->len > MAX_LISTED_ROWS)
    g_string_append_printf (text, _ (" The other %u transitions are in the project’s file."),
                            item->transitions->len - MAX_LISTED_ROWS);
  if (gdg_unit_get_table (unit)->unfinished != NULL)
    {
      g_autofree char *names = g_strjoinv (", ", item->unfinished);

      g_string_append_printf (text, _ (" Unfinished states: %s."), names);
    }
  return g_string_free (text, FALSE);
}

const GdgItemFigures gdg_table_figures = { .spell_out = spell_out, .is_specification = TRUE };
