#include "formats/gdg-source.h"

#include "base/gdg-error.h"
#include "base/gdg-messages.h"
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
  self->is_cut = self->lines->len == self->max_lines;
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

/* Rows copied out of a program's string are parted by a backslash and an n. Words may have those
 * too, as in "By me\nFree to copy", but then a word follows. */
static gboolean
has_escaped_rows (const char *line)
{
  for (const char *at = strstr (line, "\\n"); at != NULL; at = strstr (at + 1, "\\n"))
    {
      const char *row = at + 2;
      gsize length = strspn (row, DIGITS CAPITALS "#.$@*");

      if (*row == '\0' || *row == '"' || strspn (row, CAPITALS) < length
          || (length > 0 && !g_ascii_islower (row[length]) && row[length] != ' '))
        return TRUE;
    }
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

static void
list_lines (GdgSource *self, gboolean may_be_escaped)
{
  const char *at = self->text;

  self->lines = g_array_new (FALSE, FALSE, sizeof (GdgLine));
  g_array_set_clear_func (self->lines, line_clear);
  for (guint number = 1; *at != '\0' && !self->is_cut; number++)
    {
      for (; *at == '\n'; at++)
        number++;

      g_autofree char *line = g_strndup (at, strcspn (at, "\n"));

      at += strlen (line);
      at += *at == '\n' ? 1 : 0;
      if (may_be_escaped && has_escaped_rows (line))
        add_escaped_rows (self, number, line);
      else
        gdg_source_add_line (self, number, line);
    }
}

void
gdg_source_init (GdgSource *self, const char *text)
{
  *self = (GdgSource){ .verbatim = text, .text = remove_fences (text), .max_lines = MAX_LINES };
  self->is_json = looks_like_json (self->text);
  self->json = self->is_json ? gdg_json_parse (self->text, NULL) : NULL;
  list_lines (self, TRUE);
}

void
gdg_source_init_plain (GdgSource *self, const char *text, guint max_lines)
{
  *self = (GdgSource){ .verbatim = text, .text = g_strdup (text), .max_lines = max_lines };
  list_lines (self, FALSE);
}

/* The fence that is open at @end. One within brackets is part of a PuzzleScript comment. */
static const char *
find_open_fence (const char *text, const char *end)
{
  const char *open = NULL;
  char before = '\n';
  guint depth = 0;

  for (const char *at = text; at < end; at++)
    {
      if (depth == 0 && g_str_has_prefix (at, FENCE)
          && (open != NULL || before == '\n' || before == ':'))
        {
          open = open == NULL ? at : NULL;
          at += strspn (at, "`") - 1;
        }
      else if (*at == '(')
        depth++;
      else if (*at == ')' && depth > 0)
        depth--;
      if (*at != ' ' && *at != '\t')
        before = *at;
    }
  return open;
}

/* The last @length backticks that end a line, or else the end of the text. */
static const char *
find_closing_fence (const char *text, gsize length)
{
  const char *found = text + strlen (text);

  for (const char *at = strchr (text, '`'); at != NULL; at = strchr (at, '`'))
    {
      gsize count = strspn (at, "`");

      at += count;
      if (count >= length && strchr ("\n", at[strspn (at, " \t")]) != NULL)
        found = at - length;
    }
  return found;
}

static const char *
find_line (const char *text, const char *start)
{
  g_autofree char *pattern = g_strdup_printf ("^(?:\\h*+`++)?\\h*+\\K(?:%s)", start);
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int position = 0;

  if (g_regex_match (regex, text, 0, &match))
    g_match_info_fetch_pos (match, 0, &position, NULL);
  return text + position;
}

char *
gdg_source_unwrap (const GdgSource *self, const char *start, guint *word_line)
{
  const char *text = self->verbatim, *body = find_line (text, start);
  const char *open = find_open_fence (text, body);

  *word_line = 0;
  if (open == NULL)
    return g_strdup (text);

  const char *inside = open + strspn (open, "`");
  const char *close = find_closing_fence (body, (gsize) (inside - open));
  const char *before = text + strspn (text, " \t\n"), *after = close + strspn (close, "` \t\n");
  if (before < open || *after != '\0')
    *word_line = gdg_text_line_number (text, before < open ? before : after);

  const char *word = inside + strspn (inside, " \t");
  if (word < body && is_language (word, trim_end (word, strcspn (word, "\n"), " \t")))
    inside = word + strcspn (word, "\n");

  g_autofree char *blank_lines = g_strnfill (gdg_text_line_number (text, open) - 1, '\n');
  return g_string_free (g_string_append_len (g_string_new (blank_lines), inside, close - inside),
                        FALSE);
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
