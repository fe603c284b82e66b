#include "document/gdg-project.h"

#include "base/gdg-error.h"
#include "base/gdg-files.h"
#include "document/gdg-item-json.h"
#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>

GdgProject *
gdg_project_new (void)
{
  GdgProject *self = g_atomic_rc_box_new0 (GdgProject);

  self->items = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_item_unref);
  return self;
}

GdgProject *
gdg_project_copy (const GdgProject *self)
{
  GdgProject *copy = gdg_project_new ();

  copy->title = g_strdup (self->title);
  copy->note = g_strdup (self->note);
  copy->conclusion = g_strdup (self->conclusion);
  copy->credit = g_strdup (self->credit);
  copy->unknown = g_strdup (self->unknown);
  copy->cites = g_strdupv (self->cites);
  copy->folders = g_strdupv (self->folders);
  copy->slide_order = g_strdupv (self->slide_order);
  copy->hidden_slides = g_strdupv (self->hidden_slides);
  for (guint i = 0; i < self->items->len; i++)
    g_ptr_array_add (copy->items, gdg_item_ref (gdg_project_item (self, i)));
  return copy;
}

static void
project_clear (gpointer data)
{
  GdgProject *self = data;

  g_free (self->title);
  g_free (self->note);
  g_free (self->conclusion);
  g_free (self->credit);
  g_free (self->unknown);
  g_strfreev (self->cites);
  g_strfreev (self->folders);
  g_strfreev (self->slide_order);
  g_strfreev (self->hidden_slides);
  g_ptr_array_unref (self->items);
}

GDG_DEFINE_SHARED (GdgProject, gdg_project, project_clear)

static gpointer *
find_slot (const GdgProject *self, const char *name)
{
  for (guint i = 0; i < self->items->len; i++)
    if (g_strcmp0 (gdg_project_item (self, i)->name, name) == 0)
      return &self->items->pdata[i];
  return NULL;
}

const GdgItem *
gdg_project_find (const GdgProject *self, const char *name)
{
  gpointer *slot = find_slot (self, name);

  return slot != NULL ? *slot : NULL;
}

GdgItem *
gdg_project_edit_item (GdgProject *self, const char *name)
{
  gpointer *slot = find_slot (self, name);

  g_assert (slot != NULL);

  g_autoptr (GdgItem) old = *slot;
  *slot = gdg_item_copy (old);
  return *slot;
}

static gboolean
read_header (GdgFields *fields, GError **error)
{
  gdg_fields_require (fields, "format");
  gdg_fields_require (fields, "version");

  g_autofree char *format = gdg_fields_string (fields, "format");
  if (format != NULL && g_ascii_strcasecmp (format, "gadgetry") != 0)
    gdg_fields_refuse (fields, "format", "“gadgetry”");

  gint64 version = 0;
  if (!gdg_json_to_integer (gdg_fields_node (fields, "version"), &version) || version < 1)
    gdg_fields_refuse (fields, "version", _ ("a whole number, such as 1"));
  else if (version > GDG_FORMAT_VERSION)
    return gdg_fail (
        error,
        _ ("it has format version %ld, from a newer Gadgetry; this one reads up to version %d"),
        (long) version, GDG_FORMAT_VERSION);
  gdg_fields_require (fields, "items");
  return TRUE;
}

static gboolean
read_items (GdgProject *self, JsonArray *items, GPtrArray *warnings, GError **error)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  if (json_array_get_length (items) > GDG_MAX_ITEMS)
    return gdg_fail (error, _ ("it has more items than the limit of %d"), GDG_MAX_ITEMS);
  for (guint i = 0; i < json_array_get_length (items); i++)
    {
      if (!JSON_NODE_HOLDS_OBJECT (json_array_get_element (items, i)))
        return gdg_fail (error, _ ("item %u must be an object"), i + 1);

      JsonObject *object = json_array_get_object_element (items, i);
      JsonNode *name = json_object_get_member (object, "name");
      GdgItem *item = gdg_item_from_json (object, warnings, error);
      if (item == NULL)
        {
          if (gdg_json_is (name, G_TYPE_STRING) && *json_node_get_string (name) != '\0')
            g_prefix_error (error, _ ("item “%s”: "), json_node_get_string (name));
          else
            g_prefix_error (error, _ ("item %u: "), i + 1);
          return FALSE;
        }
      g_ptr_array_add (self->items, item);
      if (!g_hash_table_add (names, item->name))
        return gdg_fail (error, _ ("item “%s”: the name is repeated; each item needs its own"),
                         item->name);
    }
  return TRUE;
}

GdgProject *
gdg_project_from_json (JsonObject *object, GPtrArray *warnings, GError **error)
{
  g_autoptr (GdgProject) self = gdg_project_new ();
  g_auto (GdgFields) fields = { 0 };

  gdg_fields_init (&fields, object);
  if (!read_header (&fields, error))
    return NULL;
  self->title = gdg_fields_string (&fields, "title");
  self->note = gdg_fields_string (&fields, "note");
  self->conclusion = gdg_fields_string (&fields, "conclusion");
  self->credit = gdg_fields_string (&fields, "credit");
  self->cites = gdg_fields_strings (&fields, "cites");
  self->folders = gdg_fields_strings (&fields, "folders");
  self->slide_order = gdg_fields_strings (&fields, "slide_order");
  self->hidden_slides = gdg_fields_strings (&fields, "hidden_slides");

  JsonArray *items = gdg_fields_array (&fields, "items");
  if (!gdg_fields_finish (&fields, &self->unknown, "", warnings, error)
      || !read_items (self, items, warnings, error))
    return NULL;
  return g_steal_pointer (&self);
}

static void
set_list (JsonObject *object, const char *key, GStrv names)
{
  if (names != NULL && names[0] != NULL)
    gdg_json_set_strings (object, key, names);
}

/* The oldest that can hold the project, so that older releases still open what they can. */
static int
choose_version (const GdgProject *self)
{
  int version = 1;

  for (guint i = 0; i < self->items->len; i++)
    {
      const GdgItem *item = gdg_project_item (self, i);
      const GdgItemClass *klass = gdg_item_class_get (item->kind);

      if (klass->get_version != NULL)
        version = MAX (version, klass->get_version (item));
    }
  return version;
}

char *
gdg_project_to_text (const GdgProject *self)
{
  g_autoptr (JsonObject) object = json_object_new ();
  JsonArray *items = json_array_new ();

  json_object_set_string_member (object, "format", "gadgetry");
  json_object_set_int_member (object, "version", choose_version (self));
  gdg_json_set_string (object, "title", self->title);
  gdg_json_set_string (object, "note", self->note);
  gdg_json_set_string (object, "conclusion", self->conclusion);
  gdg_json_set_string (object, "credit", self->credit);
  set_list (object, "cites", self->cites);
  set_list (object, "folders", self->folders);
  set_list (object, "slide_order", self->slide_order);
  set_list (object, "hidden_slides", self->hidden_slides);
  gdg_json_set_unknown (object, self->unknown);
  for (guint i = 0; i < self->items->len; i++)
    json_array_add_object_element (items, gdg_item_to_json (gdg_project_item (self, i)));
  json_object_set_array_member (object, "items", items);
  return gdg_json_print (object);
}

gboolean
gdg_project_save (const GdgProject *self, const char *path, GError **error)
{
  g_autofree char *text = gdg_project_to_text (self);

  if (strlen (text) > GDG_MAX_FILE_BYTES || self->items->len > GDG_MAX_ITEMS)
    return gdg_fail (error, _ ("The project is too large to be opened again. Split it in two."));
  return gdg_text_write_file (path, text, strlen (text), error);
}
