#include "base/json/gdg-json.h"

#include "base/gdg-error.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "base/json/gdg-json-parse.h"

#include <glib/gi18n.h>
#include <math.h>

JsonObject *
gdg_json_parse (const char *text, GError **error)
{
  g_autoptr (JsonNode) root = gdg_json_parse_value (text, error);

  if (root == NULL)
    return NULL;
  if (JSON_NODE_HOLDS_OBJECT (root))
    return json_node_dup_object (root);
  return gdg_fail_null (error, _ ("the JSON must be an object, in braces"));
}

void
gdg_fields_init (GdgFields *self, JsonObject *object)
{
  *self = (GdgFields){ .object = object, .known = g_ptr_array_new () };
}

void
gdg_fields_clear (GdgFields *self)
{
  g_clear_pointer (&self->known, g_ptr_array_unref);
  g_clear_error (&self->error);
}

void
gdg_fields_refuse (GdgFields *self, const char *key, const char *expected)
{
  if (self->error == NULL)
    gdg_fail (&self->error, _ ("“%s” must be %s"), key, expected);
}

void
gdg_fields_require (GdgFields *self, const char *key)
{
  if (self->error != NULL || json_object_has_member (self->object, key))
    return;

  g_autoptr (GList) present = json_object_get_members (self->object);
  const char *wanted[] = { key, NULL };
  for (GList *member = present; member != NULL; member = member->next)
    {
      g_autofree char *hint = gdg_text_suggest (member->data, wanted);

      if (*hint != '\0')
        {
          gdg_fail (&self->error, _ ("unknown field “%s”%s"), (const char *) member->data, hint);
          return;
        }
    }
  gdg_fail (&self->error, _ ("the field “%s” is missing"), key);
}

JsonNode *
gdg_fields_node (GdgFields *self, const char *key)
{
  g_ptr_array_add (self->known, (gpointer) key);
  return self->error == NULL ? json_object_get_member (self->object, key) : NULL;
}

gboolean
gdg_json_is (JsonNode *node, GType type)
{
  return node != NULL && !JSON_NODE_HOLDS_NULL (node) && json_node_get_value_type (node) == type;
}

static JsonNode *
typed_node (GdgFields *self, const char *key, GType type, const char *expected)
{
  JsonNode *node = gdg_fields_node (self, key);

  if (node == NULL || gdg_json_is (node, type))
    return node;
  gdg_fields_refuse (self, key, expected);
  return NULL;
}

JsonArray *
gdg_fields_array (GdgFields *self, const char *key)
{
  JsonNode *node = typed_node (self, key, JSON_TYPE_ARRAY, _ ("a list"));

  return node != NULL ? json_node_get_array (node) : NULL;
}

JsonObject *
gdg_fields_object (GdgFields *self, const char *key)
{
  JsonNode *node = typed_node (self, key, JSON_TYPE_OBJECT, _ ("an object"));

  return node != NULL ? json_node_get_object (node) : NULL;
}

char *
gdg_fields_string (GdgFields *self, const char *key)
{
  JsonNode *node = typed_node (self, key, G_TYPE_STRING, _ ("a string"));

  return node != NULL ? json_node_dup_string (node) : NULL;
}

gboolean
gdg_fields_boolean (GdgFields *self, const char *key)
{
  JsonNode *node = typed_node (self, key, G_TYPE_BOOLEAN, _ ("true or false"));

  return node != NULL && json_node_get_boolean (node);
}

static GStrv
to_strings (JsonNode *node)
{
  if (!JSON_NODE_HOLDS_ARRAY (node))
    return NULL;

  JsonArray *array = json_node_get_array (node);
  g_auto (GStrv) strings = g_new0 (char *, json_array_get_length (array) + 1);
  for (guint i = 0; i < json_array_get_length (array); i++)
    {
      if (!gdg_json_is (json_array_get_element (array, i), G_TYPE_STRING))
        return NULL;
      strings[i] = json_node_dup_string (json_array_get_element (array, i));
    }
  return g_steal_pointer (&strings);
}

GStrv
gdg_fields_strings (GdgFields *self, const char *key)
{
  JsonNode *node = gdg_fields_node (self, key);
  GStrv strings = node != NULL ? to_strings (node) : NULL;

  if (node != NULL && strings == NULL)
    gdg_fields_refuse (self, key, _ ("a list of strings"));
  return strings;
}

GPtrArray *
gdg_fields_tuples (GdgFields *self, const char *key, guint length)
{
  JsonArray *array = gdg_fields_array (self, key);
  GPtrArray *tuples = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);

  for (guint i = 0; array != NULL && self->error == NULL && i < json_array_get_length (array); i++)
    {
      g_auto (GStrv) tuple = to_strings (json_array_get_element (array, i));

      if (tuple != NULL && (length == 0 || g_strv_length (tuple) == length))
        g_ptr_array_add (tuples, g_steal_pointer (&tuple));
      else if (length == 0)
        gdg_fail (&self->error, _ ("entry %u of “%s” must be a list of strings"), i + 1, key);
      else
        gdg_fail (&self->error, _ ("entry %u of “%s” must be a list of %u strings"), i + 1, key,
                  length);
    }
  return tuples;
}

GPtrArray *
gdg_fields_pairs (GdgFields *self, const char *key)
{
  JsonObject *object = gdg_fields_object (self, key);
  g_autoptr (GList) names = object != NULL ? json_object_get_members (object) : NULL;
  GPtrArray *pairs = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);

  for (GList *name = names; name != NULL && self->error == NULL; name = name->next)
    {
      JsonNode *value = json_object_get_member (object, name->data);

      if (gdg_json_is (value, G_TYPE_STRING))
        g_ptr_array_add (pairs, gdg_names_new (name->data, json_node_get_string (value), NULL));
      else
        gdg_fail (&self->error, _ ("“%s” in “%s” must be a string"), (const char *) name->data,
                  key);
    }
  return pairs;
}

gboolean
gdg_fields_finish (GdgFields *self, char **unknown, const char *where, GPtrArray *warnings,
                   GError **error)
{
  g_autoptr (GList) names = json_object_get_members (self->object);
  g_autoptr (JsonObject) rest = json_object_new ();

  if (self->error != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&self->error));
      return FALSE;
    }
  g_ptr_array_add (self->known, NULL);

  const char *const *known = (const char *const *) self->known->pdata;
  for (GList *name = names; name != NULL; name = name->next)
    {
      if (g_strv_contains (known, name->data))
        continue;

      g_autofree char *hint = gdg_text_suggest (name->data, known);
      json_object_set_member (rest, name->data, json_object_dup_member (self->object, name->data));
      if (warnings != NULL)
        g_ptr_array_add (warnings, g_strdup_printf (_ ("%sunknown field “%s” has no effect%s"),
                                                    where, (const char *) name->data, hint));
    }
  if (unknown != NULL && json_object_get_size (rest) > 0)
    *unknown = gdg_json_print (rest);
  return TRUE;
}

gboolean
gdg_json_to_integer (JsonNode *node, gint64 *value)
{
  double number = gdg_json_is (node, G_TYPE_DOUBLE) ? json_node_get_double (node) : 0.5;

  if (!gdg_json_is (node, G_TYPE_INT64) && (fabs (number) > G_MAXINT32 || number != floor (number)))
    return FALSE;
  *value = json_node_get_int (node);
  return TRUE;
}

gboolean
gdg_json_to_integers (JsonNode *node, int *values, guint count)
{
  if (!gdg_json_is (node, JSON_TYPE_ARRAY)
      || json_array_get_length (json_node_get_array (node)) != count)
    return FALSE;
  for (guint i = 0; i < count; i++)
    {
      gint64 value;

      if (!gdg_json_to_integer (json_array_get_element (json_node_get_array (node), i), &value)
          || ABS (value) > GDG_MAX_COORDINATE)
        return FALSE;
      values[i] = (int) value;
    }
  return TRUE;
}

static JsonArray *
gdg_json_from_strings (GStrv values)
{
  JsonArray *array = json_array_new ();

  for (; *values != NULL; values++)
    json_array_add_string_element (array, *values);
  return array;
}

JsonArray *
gdg_json_from_integers (const int *values, guint count)
{
  JsonArray *array = json_array_new ();

  for (guint i = 0; i < count; i++)
    json_array_add_int_element (array, values[i]);
  return array;
}

void
gdg_json_set_string (JsonObject *object, const char *key, const char *value)
{
  if (value != NULL)
    json_object_set_string_member (object, key, value);
}

void
gdg_json_set_strings (JsonObject *object, const char *key, GStrv values)
{
  if (values != NULL)
    json_object_set_array_member (object, key, gdg_json_from_strings (values));
}

void
gdg_json_set_tuples (JsonObject *object, const char *key, const GPtrArray *tuples)
{
  if (tuples == NULL)
    return;

  JsonArray *array = json_array_new ();
  for (guint i = 0; i < tuples->len; i++)
    json_array_add_array_element (array, gdg_json_from_strings (tuples->pdata[i]));
  json_object_set_array_member (object, key, array);
}

void
gdg_json_set_pairs (JsonObject *object, const char *key, const GPtrArray *pairs)
{
  if (pairs == NULL)
    return;

  JsonObject *members = json_object_new ();
  for (guint i = 0; i < pairs->len; i++)
    json_object_set_string_member (members, ((GStrv) pairs->pdata[i])[0],
                                   ((GStrv) pairs->pdata[i])[1]);
  json_object_set_object_member (object, key, members);
}

void
gdg_json_set_unknown (JsonObject *object, const char *unknown)
{
  g_autoptr (JsonObject) rest = unknown != NULL ? gdg_json_parse (unknown, NULL) : NULL;
  g_autoptr (GList) names = rest != NULL ? json_object_get_members (rest) : NULL;

  for (GList *name = names; name != NULL; name = name->next)
    json_object_set_member (object, name->data, json_object_dup_member (rest, name->data));
}
