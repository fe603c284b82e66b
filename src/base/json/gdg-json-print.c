/* json-glib prints either one line or one value a line; neither makes a readable diff. */
#include "base/json/gdg-json.h"

/* Below an item's fields, everything goes on one line. */
#define DEEPEST_BREAK 3

static void
append_quoted (GString *out, const char *text)
{
  g_string_append_c (out, '"');
  for (; *text != '\0'; text++)
    if (*text == '"' || *text == '\\')
      g_string_append_printf (out, "\\%c", *text);
    else if (*text == '\n')
      g_string_append (out, "\\n");
    else if ((guchar) *text < ' ' || *text == '\x7f')
      g_string_append_printf (out, "\\u%04x", (guint) *text);
    else
      g_string_append_c (out, *text);
  g_string_append_c (out, '"');
}

/* No value ends in any of these characters, so the text itself says whether a comma is due. */
static gboolean
follows_value (const GString *out)
{
  return out->len > 0 && strchr ("[{ \n", out->str[out->len - 1]) == NULL;
}

static GString *
begin_value (GString *out, const char *key)
{
  if (follows_value (out))
    g_string_append (out, ", ");
  if (key == NULL)
    return out;
  append_quoted (out, key);
  return g_string_append (out, ": ");
}

void
gdg_json_open (GString *out, const char *key, char bracket)
{
  g_string_append_c (begin_value (out, key), bracket);
}

void
gdg_json_close (GString *out, char bracket)
{
  g_string_append_c (out, bracket);
}

void
gdg_json_put_string (GString *out, const char *key, const char *text)
{
  if (text != NULL)
    append_quoted (begin_value (out, key), text);
  else
    g_string_append (begin_value (out, key), "null");
}

void
gdg_json_put_strings (GString *out, const char *key, GStrv texts)
{
  gdg_json_open (out, key, '[');
  for (; *texts != NULL; texts++)
    gdg_json_put_string (out, NULL, *texts);
  gdg_json_close (out, ']');
}

void
gdg_json_put_integer (GString *out, const char *key, gint64 number)
{
  g_string_append_printf (begin_value (out, key), "%" G_GINT64_FORMAT, number);
}

void
gdg_json_put_boolean (GString *out, const char *key, gboolean truth)
{
  g_string_append (begin_value (out, key), truth ? "true" : "false");
}

void
gdg_json_break_line (GString *out, guint indent)
{
  g_string_append_printf (out, "%s\n%*s", follows_value (out) ? "," : "", (int) indent, "");
}

static void
put_double (GString *out, const char *key, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.15g", value), NULL) != value)
    g_ascii_dtostr (text, sizeof text, value);
  g_string_append_printf (begin_value (out, key), "%s%s", text,
                          strpbrk (text, ".e") == NULL ? ".0" : "");
}

static void put_node (GString *out, const char *key, JsonNode *node, guint depth);

static void
close_at_depth (GString *out, char bracket, gboolean broken, guint depth)
{
  if (broken)
    g_string_append_printf (out, "\n%*s", (int) (2 * depth), "");
  gdg_json_close (out, bracket);
}

static void
put_array (GString *out, const char *key, JsonArray *array, guint depth)
{
  guint length = json_array_get_length (array);
  gboolean broken =
      length > 0 && depth <= DEEPEST_BREAK
      && (!JSON_NODE_HOLDS_VALUE (json_array_get_element (array, 0)) || g_strcmp0 (key, "rows") == 0
          || g_strcmp0 (key, "source") == 0 || depth == 1);

  gdg_json_open (out, key, '[');
  for (guint i = 0; i < length; i++)
    {
      if (broken)
        gdg_json_break_line (out, 2 * (depth + 1));
      put_node (out, NULL, json_array_get_element (array, i), depth + 1);
    }
  close_at_depth (out, ']', broken, depth);
}

static void
put_object (GString *out, const char *key, JsonObject *object, guint depth)
{
  g_autoptr (GList) names = json_object_get_members (object);
  gboolean broken = names != NULL && depth <= DEEPEST_BREAK && g_strcmp0 (key, "blocks") != 0
                    && g_strcmp0 (key, "ports") != 0;

  gdg_json_open (out, key, '{');
  for (GList *name = names; name != NULL; name = name->next)
    {
      if (broken)
        gdg_json_break_line (out, 2 * (depth + 1));
      put_node (out, name->data, json_object_get_member (object, name->data), depth + 1);
    }
  close_at_depth (out, '}', broken, depth);
}

static void
put_node (GString *out, const char *key, JsonNode *node, guint depth)
{
  GType type = json_node_get_value_type (node);

  if (JSON_NODE_HOLDS_OBJECT (node))
    put_object (out, key, json_node_get_object (node), depth);
  else if (JSON_NODE_HOLDS_ARRAY (node))
    put_array (out, key, json_node_get_array (node), depth);
  else if (type == G_TYPE_INT64)
    gdg_json_put_integer (out, key, json_node_get_int (node));
  else if (type == G_TYPE_DOUBLE)
    put_double (out, key, json_node_get_double (node));
  else if (type == G_TYPE_BOOLEAN)
    gdg_json_put_boolean (out, key, json_node_get_boolean (node));
  else
    gdg_json_put_string (out, key, type == G_TYPE_STRING ? json_node_get_string (node) : NULL);
}

char *
gdg_json_print (JsonObject *object)
{
  GString *out = g_string_new (NULL);

  put_object (out, NULL, object, 0);
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}
