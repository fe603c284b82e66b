#include "base/json/gdg-json-parse.h"

#include "base/gdg-error.h"
#include "base/gdg-messages.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct
{
  const char *text, *at;
  GString *string;
  GError **error;
} Scanner;

static JsonNode *scan_value (Scanner *self, guint depth);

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
scan_number (Scanner *self, JsonNode *node)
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
  gint64 integer = 0;
  if (end == integer_end
          ? !g_ascii_string_to_signed (number, 10, -G_MAXINT64, G_MAXINT64, &integer, NULL)
          : !isfinite (value))
    return refuse (self, _ ("a number is too large"));
  if (end == integer_end)
    json_node_init_int (node, integer);
  else
    json_node_init_double (node, value);
  self->at = end;
  return TRUE;
}

static gboolean
scan_member (Scanner *self, guint depth, JsonObject *object)
{
  skip_space (self);
  if (*self->at != '"')
    return refuse (self, _ ("expected a key in double quotes; an object cannot end with a comma"));
  if (!scan_string (self))
    return FALSE;

  g_autofree char *key = g_strdup (self->string->str);
  if (json_object_has_member (object, key))
    return gdg_fail (self->error, _ ("line %u: the key “%s” is repeated"),
                     gdg_text_line_number (self->text, self->at), key);
  if (!accept (self, ":"))
    return refuse (self, _ ("expected a colon after the key"));

  JsonNode *value = scan_value (self, depth);
  if (value != NULL)
    json_object_set_member (object, key, value);
  return value != NULL;
}

static gboolean
scan_object (Scanner *self, guint depth, JsonNode *node)
{
  g_autoptr (JsonObject) object = json_object_new ();

  json_node_init_object (node, object);
  if (accept (self, "}"))
    return TRUE;
  do
    if (!scan_member (self, depth, object))
      return FALSE;
  while (accept (self, ","));
  return accept (self, "}") || refuse (self, _ ("expected a comma or }"));
}

static gboolean
scan_array (Scanner *self, guint depth, JsonNode *node)
{
  g_autoptr (JsonArray) array = json_array_new ();

  json_node_init_array (node, array);
  if (accept (self, "]"))
    return TRUE;
  do
    {
      JsonNode *element = scan_value (self, depth);

      if (element == NULL)
        return FALSE;
      json_array_add_element (array, element);
    }
  while (accept (self, ","));
  return accept (self, "]") || refuse (self, _ ("expected a comma or ]"));
}

static JsonNode *
scan_value (Scanner *self, guint depth)
{
  g_autoptr (JsonNode) node = json_node_new (JSON_NODE_NULL);
  gboolean valid = TRUE;

  if (depth > GDG_MAX_JSON_NESTING)
    valid = gdg_fail (self->error, _ ("line %u: the nesting is deeper than the limit of %d"),
                      gdg_text_line_number (self->text, self->at), GDG_MAX_JSON_NESTING);
  else if (accept (self, "{"))
    valid = scan_object (self, depth + 1, node);
  else if (accept (self, "["))
    valid = scan_array (self, depth + 1, node);
  else if (*self->at == '"')
    {
      valid = scan_string (self);
      json_node_init_string (node, self->string->str);
    }
  else if (accept (self, "true"))
    json_node_init_boolean (node, TRUE);
  else if (accept (self, "false"))
    json_node_init_boolean (node, FALSE);
  else if (!accept (self, "null"))
    valid = scan_number (self, node);
  return valid ? g_steal_pointer (&node) : NULL;
}

JsonNode *
gdg_json_parse_value (const char *text, GError **error)
{
  g_autoptr (GString) string = g_string_new (NULL);
  Scanner scanner = { text, text, string, error };
  g_autoptr (JsonNode) root = scan_value (&scanner, 0);

  if (root == NULL)
    return NULL;
  skip_space (&scanner);
  if (*scanner.at != '\0')
    {
      refuse (&scanner, _ ("more text follows the end of the JSON"));
      return NULL;
    }
  return g_steal_pointer (&root);
}
