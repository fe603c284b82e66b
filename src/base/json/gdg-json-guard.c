#include "base/json/gdg-json-guard.h"

#include "base/gdg-error.h"
#include "base/gdg-messages.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct
{
  const char *text, *at;
  GString *clean, *string;
  GError **error;
} Scanner;

static gboolean scan_value (Scanner *self, guint depth);

static gboolean
refuse (const Scanner *self, const char *cause)
{
  return gdg_fail (self->error, _ ("line %u: %s"), gdg_text_line_number (self->text, self->at),
                   *self->at == '\0' ? _ ("the text ends before the JSON is complete") : cause);
}

static void
skip_space (Scanner *self)
{
  self->at += strspn (self->at, " \t\n");
}

static gboolean
accept (Scanner *self, const char *token)
{
  skip_space (self);
  if (strncmp (self->at, token, strlen (token)) != 0)
    return FALSE;
  self->at += strlen (token);
  g_string_append (self->clean, token);
  return TRUE;
}

/* Zero if there is no \uXXXX here. */
static gunichar
read_code_unit (Scanner *self)
{
  gunichar unit = 0;

  if (strncmp (self->at, "\\u", 2) != 0)
    return 0;
  for (int i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (self->at[i]))
        return 0;
      unit = unit * 16 + (gunichar) g_ascii_xdigit_value (self->at[i]);
    }
  self->at += 6;
  return unit;
}

static gboolean
scan_escape (Scanner *self)
{
  static const char written[] = "\"\\/bfnrt", meant[] = "\"\\/\b\f\n\r\t";
  const char *simple = self->at[1] != '\0' ? strchr (written, self->at[1]) : NULL;

  if (simple != NULL)
    {
      g_string_append_c (self->string, meant[simple - written]);
      self->at += 2;
      return TRUE;
    }

  gunichar c = read_code_unit (self);
  if (c >= 0xd800 && c < 0xdc00)
    {
      gunichar low = read_code_unit (self);

      c = low >= 0xdc00 && low < 0xe000 ? 0x10000 + ((c - 0xd800) << 10) + (low - 0xdc00) : 0;
    }
  if (c == 0 || !g_unichar_validate (c))
    return refuse (self, _ ("a string has an escape that stands for no character"));
  g_string_append_unichar (self->string, c);
  return TRUE;
}

/* Leaves the meaning of the string in `string`. */
static gboolean
scan_string (Scanner *self)
{
  g_string_truncate (self->string, 0);
  for (self->at++; *self->at != '"';)
    if ((guchar) *self->at < ' ')
      return refuse (self, _ ("a string is not closed, or holds a raw tab or line break"));
    else if (*self->at != '\\')
      g_string_append_c (self->string, *self->at++);
    else if (!scan_escape (self))
      return FALSE;
  self->at++;

  g_string_append_c (self->clean, '"');
  for (const char *c = self->string->str; *c != '\0'; c++)
    if ((guchar) *c < ' ' || *c == '"' || *c == '\\')
      g_string_append_printf (self->clean, "\\u%04x", (guint) *c);
    else
      g_string_append_c (self->clean, *c);
  g_string_append_c (self->clean, '"');
  return TRUE;
}

static gboolean
skip_digits (const char **at)
{
  gsize count = strspn (*at, "0123456789");

  *at += count;
  return count > 0;
}

static gboolean
scan_number (Scanner *self)
{
  const char *digits = self->at + (*self->at == '-' ? 1 : 0), *end = digits;
  gboolean valid = skip_digits (&end) && (*digits != '0' || end == digits + 1);
  const char *integer_end = end;

  if (valid && *end == '.')
    {
      end++;
      valid = skip_digits (&end);
    }
  if (valid && (*end == 'e' || *end == 'E'))
    {
      end += end[1] == '+' || end[1] == '-' ? 2 : 1;
      valid = skip_digits (&end);
    }
  if (!valid)
    return refuse (self, _ ("expected a JSON value; strings need double quotes, and a list cannot "
                            "end with a comma"));

  g_autofree char *number = g_strndup (self->at, (gsize) (end - self->at));
  double value = g_ascii_strtod (number, NULL);
  char spelt[G_ASCII_DTOSTR_BUF_SIZE];
  if (end == integer_end
          ? !g_ascii_string_to_signed (number, 10, -G_MAXINT64, G_MAXINT64, NULL, NULL)
          : !isfinite (value))
    return refuse (self, _ ("a number is too large"));
  g_string_append (self->clean, end == integer_end
                                    ? number
                                    : g_ascii_formatd (spelt, sizeof spelt, "%.17e", value));
  self->at = end;
  return TRUE;
}

static gboolean
scan_object (Scanner *self, guint depth)
{
  g_autoptr (GHashTable) keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  if (accept (self, "}"))
    return TRUE;
  do
    {
      skip_space (self);
      if (*self->at != '"')
        return refuse (self,
                       _ ("expected a key in double quotes; an object cannot end with a comma"));
      if (!scan_string (self))
        return FALSE;
      if (!g_hash_table_add (keys, g_strdup (self->string->str)))
        return gdg_fail (self->error, _ ("line %u: the key “%s” is repeated"),
                         gdg_text_line_number (self->text, self->at), self->string->str);
      if (!accept (self, ":"))
        return refuse (self, _ ("expected a colon after the key"));
      if (!scan_value (self, depth))
        return FALSE;
    }
  while (accept (self, ","));
  return accept (self, "}") || refuse (self, _ ("expected a comma or }"));
}

static gboolean
scan_array (Scanner *self, guint depth)
{
  if (accept (self, "]"))
    return TRUE;
  do
    if (!scan_value (self, depth))
      return FALSE;
  while (accept (self, ","));
  return accept (self, "]") || refuse (self, _ ("expected a comma or ]"));
}

static gboolean
scan_value (Scanner *self, guint depth)
{
  if (depth > GDG_MAX_JSON_NESTING)
    return gdg_fail (self->error, _ ("line %u: the nesting is deeper than the limit of %d"),
                     gdg_text_line_number (self->text, self->at), GDG_MAX_JSON_NESTING);
  if (accept (self, "{"))
    return scan_object (self, depth + 1);
  if (accept (self, "["))
    return scan_array (self, depth + 1);
  if (*self->at == '"')
    return scan_string (self);
  return accept (self, "true") || accept (self, "false") || accept (self, "null")
         || scan_number (self);
}

char *
gdg_json_guard (const char *text, GError **error)
{
  g_autoptr (GString) clean = g_string_new (NULL);
  g_autoptr (GString) string = g_string_new (NULL);
  Scanner scanner = { text, text, clean, string, error };

  if (!scan_value (&scanner, 0))
    return NULL;
  skip_space (&scanner);
  if (*scanner.at != '\0')
    {
      refuse (&scanner, _ ("more text follows the end of the JSON"));
      return NULL;
    }
  return g_string_free (g_steal_pointer (&clean), FALSE);
}
