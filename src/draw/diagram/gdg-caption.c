#include "draw/diagram/gdg-caption.h"

#include "draw/diagram/gdg-diagram.h"

#include <glib/gi18n.h>

char *
gdg_caption_sequence (const GdgAlphabet *alphabet, const GArray *sequence)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < sequence->len; i++)
    {
      g_autofree char *label =
          gdg_diagram_label (alphabet, g_array_index (sequence, GdgTraversal, i), FALSE);

      g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", label);
    }
  return g_string_free (text, FALSE);
}

/* The longest, as "A" begins "A:push". GDG_NONE if there is none. */
static guint
match_terminal (const GdgAlphabet *alphabet, const char *text, const char *followed_by)
{
  guint found = GDG_NONE;

  for (guint t = 0; t < alphabet->n_terminals; t++)
    {
      const char *name = alphabet->terminals[t].name;

      if (g_str_has_prefix (text, name) && g_str_has_prefix (text + strlen (name), followed_by)
          && (found == GDG_NONE || strlen (name) > strlen (alphabet->terminals[found].name)))
        found = t;
    }
  return found;
}

char *
gdg_caption_rewrite (const GdgAlphabet *alphabet, const char *sentence)
{
  static const char arrow[] = " → ";
  GString *text = g_string_new (NULL);

  while (*sentence != '\0')
    {
      guint entry = match_terminal (alphabet, sentence, arrow);
      const char *rest = entry != GDG_NONE
                             ? sentence + strlen (alphabet->terminals[entry].name) + strlen (arrow)
                             : NULL;
      guint exit = rest != NULL ? match_terminal (alphabet, rest, "") : GDG_NONE;

      if (exit == GDG_NONE)
        {
          g_string_append_c (text, *sentence++);
          continue;
        }

      g_autofree char *label =
          gdg_diagram_label (alphabet, (GdgTraversal){ (guint16) entry, (guint16) exit }, FALSE);
      g_string_append (text, label);
      sentence = rest + strlen (alphabet->terminals[exit].name);
    }
  return g_string_free (text, FALSE);
}

const char *
gdg_caption_get_legend (void)
{
  return _ (
      "At a port, □ is the agent walking through, and ■ is the agent pushing a block through.");
}
