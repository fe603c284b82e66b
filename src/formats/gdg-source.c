#include "formats/gdg-source.h"

#include "base/gdg-error.h"
#include "grid/gdg-grid.h"

#include <glib/gi18n.h>

#define MAX_LINES (4 * GDG_MAX_GRID_SIDE)
#define FENCE "```"
#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Chat programs add no-break and zero-width spaces. */
static gboolean
is_space (const char *at)
{
  gunichar c = g_utf8_get_char (at);

  return g_unichar_isspace (c) || c == 0x200b || c == 0xfeff;
}

static void
line_clear (gpointer data)
{
  GdgLine *line = data;

  g_free (line->raw);
  g_free (line->text);
}

void
gdg_source_add_line (GdgSource *self, guint number, const char *raw)
{
  const char *start = raw, *end = raw + strlen (raw);
  guint indent = 0;

  for (; is_space (start); indent++)
    start = g_utf8_next_char (start);
  while (end > start && is_space (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  if (end == start)
    return;
  self->is_cut = self->lines->len == MAX_LINES;
  if (self->is_cut)
    return;

  GdgLine line = { number, g_strdup (raw), g_strndup (start, (gsize) (end - start)), indent };
  g_array_append_val (self->lines, line);
}

/* What follows a fence is the name of a language, as in ```json, or else the first row. */
static gboolean
is_language (const char *word, gsize length)
{
  const char *next = word + length + strspn (word + length, " \t\n");
  gboolean has_digit = FALSE;

  if (length == 0 || !g_ascii_isalpha (*word) || strspn (word, "sxfSXF") >= length)
    return FALSE;
  for (gsize i = 0; i < length; i++)
    {
      if (!g_ascii_isalnum (word[i]))
        return FALSE;
      has_digit |= g_ascii_isdigit (word[i]);
    }
  return strspn (word, DIGITS CAPITALS "abcdefghijov") < length
         || (!has_digit && strcspn (next, " \t\n") != length);
}

static gsize
trim_end (const char *line, gsize length, const char *signs)
{
  while (length > 0 && strchr (signs, line[length - 1]) != NULL)
    length--;
  return length;
}

/* Only fences that begin or end a line go, which no JSON string can hold. Lines keep their numbers
 * and all else that is on them. */
static char *
remove_fences (const char *text)
{
  GString *bare = g_string_sized_new (strlen (text));

  while (*text != '\0')
    {
      const char *end = text + strcspn (text, "\n"), *start = text + strspn (text, " \t");

      if (strncmp (start, FENCE, strlen (FENCE)) == 0)
        {
          g_string_append_len (bare, text, start - text);
          text = start + strspn (start, "`");
          start = text + strspn (text, " \t");
          if (is_language (start, trim_end (start, (gsize) (end - start), " \t")))
            text = end;
        }

      gsize filled = trim_end (text, (gsize) (end - text), " \t");
      gsize unfenced = trim_end (text, filled, "`");
      g_string_append_len (bare, text,
                           filled - unfenced >= strlen (FENCE) ? (gssize) unfenced : end - text);
      g_string_append (bare, *end == '\n' ? "\n" : "");
      text = *end == '\n' ? end + 1 : end;
    }
  return g_string_free (bare, FALSE);
}

/* Rows copied out of a program's string are parted by a backslash and an n. */
static gboolean
has_escaped_rows (const char *line)
{
  for (const char *at = strchr (line, '\\'); at != NULL; at = strchr (at + 1, '\\'))
    if (at[1] == 'n' && (at[2] == '\0' || strchr (DIGITS CAPITALS "#.$@*\"", at[2]) != NULL))
      return TRUE;
  return FALSE;
}

static void
add_escaped_rows (GdgSource *self, guint number, char *line)
{
  char *row = line;

  for (char *at = strchr (line, '\\'); at != NULL; at = strchr (at + 1, '\\'))
    if (at[1] == 'n' || at[1] == 'r')
      {
        *at++ = '\0';
        gdg_source_add_line (self, number, row);
        row = at + 1;
      }
  gdg_source_add_line (self, number, row);
}

/* A title may begin with a bracket, but then no JSON value follows it. No row has a brace, so JSON
 * under a stray first line gets a message about JSON too. */
static gboolean
looks_like_json (const char *text)
{
  text += strspn (text, " \t\n");

  const char *second = text + strcspn (text, "\n");
  second += strspn (second, " \t\n");
  return *text == '{' || (*second == '{' && second[1 + strspn (second + 1, " \t\n")] == '"')
         || (*text == '[' && strchr ("[{\"]", text[1 + strspn (text + 1, " \t\n")]) != NULL);
}

void
gdg_source_init (GdgSource *self, const char *text)
{
  *self = (GdgSource){ .text = remove_fences (text),
                       .lines = g_array_new (FALSE, FALSE, sizeof (GdgLine)) };
  g_array_set_clear_func (self->lines, line_clear);
  self->is_json = looks_like_json (self->text);
  self->json = self->is_json ? gdg_json_parse (self->text, NULL) : NULL;

  const char *at = self->text;
  for (guint number = 1; *at != '\0' && !self->is_cut; number++)
    {
      for (; *at == '\n'; at++)
        number++;

      g_autofree char *line = g_strndup (at, strcspn (at, "\n"));

      at += strlen (line);
      at += *at == '\n' ? 1 : 0;
      if (has_escaped_rows (line))
        add_escaped_rows (self, number, line);
      else
        gdg_source_add_line (self, number, line);
    }
}

void
gdg_source_clear (GdgSource *self)
{
  g_clear_pointer (&self->text, g_free);
  g_clear_pointer (&self->lines, g_array_unref);
  g_clear_pointer (&self->json, json_object_unref);
}

gboolean
gdg_source_check_lines (const GdgSource *self, GError **error)
{
  return !self->is_cut
         || gdg_fail (error, _ ("the text has too many lines to be a grid; the limit is %d rows"),
                      GDG_MAX_GRID_SIDE);
}

gboolean
gdg_source_has_member (const GdgSource *self, const char *key)
{
  return self->json != NULL && json_object_has_member (self->json, key);
}

JsonObject *
gdg_source_get_json (const GdgSource *self, GError **error)
{
  return self->json != NULL ? json_object_ref (self->json) : gdg_json_parse (self->text, error);
}
