#include "base/gdg-messages.h"

#include <glib/gi18n.h>

#define MAX_SUGGESTED_LENGTH 64
#define MAX_CANDIDATES 2000

guint
gdg_text_line_number (const char *text, const char *at)
{
  guint line = 1;

  for (; text < at; text++)
    line += *text == '\n' ? 1 : 0;
  return line;
}

char *
gdg_text_printable (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *printable = g_string_new (NULL);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      if (c < ' ')
        c += 0x2400; /* the block of control pictures */
      else if (g_unichar_iscntrl (c) || c == 0xfffe || c == 0xffff || c == 0x2028 || c == 0x2029)
        c = 0xfffd;
      g_string_append_unichar (printable, c);
    }
  return g_string_free (printable, FALSE);
}

/* Edits between two short strings, ignoring case; swapping neighbours counts as one. */
static gsize
edit_distance (const char *a, gsize a_length, const char *b, gsize b_length)
{
  guint8 cost[MAX_SUGGESTED_LENGTH + 1][MAX_SUGGESTED_LENGTH + 1];

  for (gsize i = 0; i <= a_length; i++)
    for (gsize j = 0; j <= b_length; j++)
      {
        gsize best = i + j;

        if (i > 0 && j > 0)
          {
            best = MIN (cost[i - 1][j], cost[i][j - 1]) + 1U;
            best = MIN (best,
                        cost[i - 1][j - 1]
                            + (g_ascii_tolower (a[i - 1]) == g_ascii_tolower (b[j - 1]) ? 0U : 1U));
          }
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
          best = MIN (best, cost[i - 2][j - 2] + 1U);
        cost[i][j] = (guint8) best;
      }
  return cost[a_length][b_length];
}

char *
gdg_text_suggest (const char *wrong, const char *const *names)
{
  gsize length = strlen (wrong), best_distance = (length + 1) / 3 + 1;
  const char *best = NULL;

  for (guint i = 0; length <= MAX_SUGGESTED_LENGTH && i < MAX_CANDIDATES && names[i] != NULL; i++)
    {
      gsize other = strlen (names[i]);
      gsize distance = other <= MAX_SUGGESTED_LENGTH
                           ? edit_distance (wrong, length, names[i], other)
                           : best_distance;

      if (distance < best_distance)
        {
          best_distance = distance;
          best = names[i];
        }
    }
  return best != NULL ? g_strdup_printf (_ ("; did you mean “%s”?"), best) : g_strdup ("");
}
