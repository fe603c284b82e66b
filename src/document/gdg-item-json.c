#include "document/gdg-item-json.h"

#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>

static const char *const position_keys[GDG_N_VIEWS] = { "at", "postselected_at" };

static void
read_state_style (GdgItem *item, JsonObject *object, const char *where, GPtrArray *warnings,
                  GError **error)
{
  g_auto (GdgFields) fields = { 0 };
  char *no_path[] = { NULL };
  GdgStateStyle *style = gdg_item_add_state_style (item, no_path);

  gdg_fields_init (&fields, object);
  gdg_field_read_required_strings (&fields, "path", &style->path);
  style->name = gdg_fields_string (&fields, "name");
  gdg_field_take_array (&style->folded, gdg_fields_tuples (&fields, "folded", 0));
  for (GdgView view = 0; view < GDG_N_VIEWS; view++)
    {
      JsonNode *at = gdg_fields_node (&fields, position_keys[view]);

      style->is_placed[view] = at != NULL;
      if (at != NULL && !gdg_json_to_integers (at, style->at[view], 2))
        gdg_fields_refuse (&fields, position_keys[view], _ ("given as [x, y], in whole numbers"));
    }
  gdg_fields_finish (&fields, &style->unknown, where, warnings, error);
}

static void
read_common (GdgItem *item, GdgFields *fields, const char *where, GPtrArray *warnings)
{
  item->implements = gdg_fields_string (fields, "implements");
  item->note = gdg_fields_string (fields, "note");
  item->folder = gdg_fields_string (fields, "folder");
  item->check = gdg_fields_strings (fields, "check");
  if (item->check != NULL && g_strv_length (item->check) != 2)
    gdg_fields_refuse (fields, "check", _ ("a list of two ports"));
  gdg_field_take_array (&item->symbol, gdg_fields_tuples (fields, "symbol", 3));

  JsonArray *states = gdg_fields_array (fields, "diagram");
  for (guint i = 0; states != NULL && fields->error == NULL && i < json_array_get_length (states);
       i++)
    if (JSON_NODE_HOLDS_OBJECT (json_array_get_element (states, i)))
      read_state_style (item, json_array_get_object_element (states, i), where, warnings,
                        &fields->error);
    else
      gdg_fields_refuse (fields, "diagram", _ ("a list of objects"));
}

GdgItem *
gdg_item_from_json (JsonObject *object, GPtrArray *warnings, GError **error)
{
  g_auto (GdgFields) fields = { 0 };

  gdg_fields_init (&fields, object);
  gdg_fields_require (&fields, "name");
  gdg_fields_require (&fields, "kind");

  g_autofree char *name = gdg_fields_string (&fields, "name");
  g_autofree char *kind_name = gdg_fields_string (&fields, "kind");
  g_autofree char *where = g_strdup_printf (_ ("item “%s”: "), name != NULL ? name : "");
  if (name != NULL && *name == '\0')
    gdg_fields_refuse (&fields, "name", _ ("at least one character long"));

  GdgItemKind kind = gdg_item_kind_parse (kind_name);
  g_autoptr (GdgItem) item = gdg_item_new (kind, name);
  if (kind == GDG_ITEM_UNKNOWN)
    item->unknown_kind = g_strdup (kind_name);
  else
    gdg_item_class_get (kind)->read (item, &fields);
  read_common (item, &fields, where, warnings);
  return gdg_fields_finish (&fields, &item->unknown, where,
                            kind == GDG_ITEM_UNKNOWN ? NULL : warnings, error)
             ? g_steal_pointer (&item)
             : NULL;
}

static void
write_state_styles (const GdgItem *item, JsonObject *object)
{
  JsonArray *states = json_array_new ();

  for (guint i = 0; i < item->states->len; i++)
    {
      const GdgStateStyle *style = item->states->pdata[i];
      JsonObject *state = json_object_new ();

      gdg_json_set_strings (state, "path", style->path);
      gdg_json_set_string (state, "name", style->name);
      for (GdgView view = 0; view < GDG_N_VIEWS; view++)
        if (style->is_placed[view])
          json_object_set_array_member (state, position_keys[view],
                                        gdg_json_from_integers (style->at[view], 2));
      gdg_json_set_tuples (state, "folded", gdg_field_unless_empty (style->folded));
      gdg_json_set_unknown (state, style->unknown);
      json_array_add_object_element (states, state);
    }
  json_object_set_array_member (object, "diagram", states);
}

JsonObject *
gdg_item_to_json (const GdgItem *item)
{
  JsonObject *object = json_object_new ();

  gdg_json_set_string (object, "name", item->name);
  gdg_json_set_string (object, "kind",
                       item->kind == GDG_ITEM_UNKNOWN ? item->unknown_kind
                                                      : gdg_item_kind_name (item->kind));
  gdg_json_set_string (object, "folder", item->folder);
  gdg_json_set_string (object, "note", item->note);
  if (item->kind != GDG_ITEM_UNKNOWN)
    gdg_item_class_get (item->kind)->write (item, object);
  gdg_json_set_string (object, "implements", item->implements);
  gdg_json_set_strings (object, "check", item->check);
  gdg_json_set_tuples (object, "symbol", gdg_field_unless_empty (item->symbol));
  if (item->states->len > 0)
    write_state_styles (item, object);
  gdg_json_set_unknown (object, item->unknown);
  return object;
}

GdgItem *
gdg_item_copy_as_saved (const GdgItem *self)
{
  g_autoptr (JsonObject) object = gdg_item_to_json (self);
  g_autoptr (GError) error = NULL;
  GdgItem *copy = gdg_item_from_json (object, NULL, &error);

  g_assert_no_error (error);
  return copy;
}

GdgItem *
gdg_item_copy (const GdgItem *self)
{
  const GdgItemClass *klass = gdg_item_class_get (self->kind);

  return klass->copy != NULL ? klass->copy (self) : gdg_item_copy_as_saved (self);
}
