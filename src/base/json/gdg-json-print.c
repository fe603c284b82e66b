/* json-glib prints either one line or one value a line; neither makes a readable diff. */
#include "base/json/gdg-json.h"

/* Below an item's fields, everything goes on one line. */
#define DEEPEST_BREAK 3

static void append_node (GString *out, JsonNode *node, const char *key, guint depth);

void
gdg_json_append_string (GString *out, const char *text)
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

static void
append_double (GString *out, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.15g", value), NULL) != value)
    g_ascii_dtostr (text, sizeof text, value);
  g_string_append_printf (out, "%s%s", text, strpbrk (text, ".e") == NULL ? ".0" : "");
}

static void
separate (GString *out, gboolean first, gboolean broken, guint depth)
{
  if (!first)
    g_string_append (out, broken ? "," : ", ");
  if (broken)
    g_string_append_printf (out, "\n%*s", (int) (2 * depth), "");
}

static void
append_array (GString *out, JsonArray *array, const char *key, guint depth)
{
  guint length = json_array_get_length (array);
  gboolean broken =
      length > 0 && depth <= DEEPEST_BREAK
      && (!JSON_NODE_HOLDS_VALUE (json_array_get_element (array, 0)) || g_strcmp0 (key, "rows") == 0
          || g_strcmp0 (key, "source") == 0 || depth == 1);

  g_string_append_c (out, '[');
  for (guint i = 0; i < length; i++)
    {
      separate (out, i == 0, broken, depth + 1);
      append_node (out, json_array_get_element (array, i), NULL, depth + 1);
    }
  separate (out, TRUE, broken, depth);
  g_string_append_c (out, ']');
}

static void
append_object (GString *out, JsonObject *object, const char *key, guint depth)
{
  g_autoptr (GList) names = json_object_get_members (object);
  gboolean broken = names != NULL && depth <= DEEPEST_BREAK && g_strcmp0 (key, "blocks") != 0
                    && g_strcmp0 (key, "ports") != 0;

  g_string_append_c (out, '{');
  for (GList *name = names; name != NULL; name = name->next)
    {
      separate (out, name == names, broken, depth + 1);
      gdg_json_append_string (out, name->data);
      g_string_append (out, ": ");
      append_node (out, json_object_get_member (object, name->data), name->data, depth + 1);
    }
  separate (out, TRUE, broken, depth);
  g_string_append_c (out, '}');
}

static void
append_node (GString *out, JsonNode *node, const char *key, guint depth)
{
  GType type = json_node_get_value_type (node);

  if (JSON_NODE_HOLDS_OBJECT (node))
    append_object (out, json_node_get_object (node), key, depth);
  else if (JSON_NODE_HOLDS_ARRAY (node))
    append_array (out, json_node_get_array (node), key, depth);
  else if (type == G_TYPE_STRING)
    gdg_json_append_string (out, json_node_get_string (node));
  else if (type == G_TYPE_INT64)
    g_string_append_printf (out, "%" G_GINT64_FORMAT, json_node_get_int (node));
  else if (type == G_TYPE_DOUBLE)
    append_double (out, json_node_get_double (node));
  else if (type == G_TYPE_BOOLEAN)
    g_string_append (out, json_node_get_boolean (node) ? "true" : "false");
  else
    g_string_append (out, "null");
}

char *
gdg_json_print (JsonObject *object)
{
  GString *out = g_string_new (NULL);

  append_object (out, object, NULL, 0);
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}
