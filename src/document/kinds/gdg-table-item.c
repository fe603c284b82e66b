#include "document/kinds/gdg-table-item.h"

#include "base/gdg-names.h"
#include "document/kinds/gdg-item-class.h"

static void
init (GdgItem *item)
{
  gdg_table_item (item)->transitions = gdg_tuples_new ();
}

static void
clear (GdgItem *item)
{
  GdgTableItem *self = gdg_table_item (item);

  g_free (self->start);
  g_ptr_array_unref (self->transitions);
  g_strfreev (self->internal);
  g_strfreev (self->agent_states);
  g_strfreev (self->unfinished);
}

static void
list_names (const GdgItem *item, GdgNameList *list)
{
  const GdgTableItem *self = gdg_table_item (item);

  gdg_name_list_add (list, &self->start, GDG_NAME_OF_STATE);
  gdg_name_list_add_columns (list, self->transitions, 0, 1, GDG_NAME_OF_STATE);
  gdg_name_list_add_columns (list, self->transitions, 1, 3, GDG_NAME_OF_TERMINAL);
  gdg_name_list_add_columns (list, self->transitions, 3, 4, GDG_NAME_OF_STATE);
  gdg_name_list_add_all (list, self->internal, GDG_NAME_NEW_PLACE);
  gdg_name_list_add_all (list, self->agent_states, GDG_NAME_NEW_AGENT_STATE);
  gdg_name_list_add_all (list, self->unfinished, GDG_NAME_OF_STATE);
}

static gboolean
lacks_order (const GdgItem *item)
{
  return gdg_table_item (item)->order_unknown;
}

static void
read_table (GdgItem *item, GdgFields *fields)
{
  GdgTableItem *self = gdg_table_item (item);

  gdg_field_read_required_strings (fields, "ports", &item->ports);
  self->order_unknown = gdg_fields_boolean (fields, "unknown_order");
  gdg_fields_require (fields, "start");
  gdg_fields_require (fields, "transitions");
  self->start = gdg_fields_string (fields, "start");
  gdg_field_take_array (&self->transitions, gdg_fields_tuples (fields, "transitions", 4));
  self->internal = gdg_fields_strings (fields, "internal");
  self->agent_states = gdg_fields_strings (fields, "agent_states");
  self->unfinished = gdg_fields_strings (fields, "unfinished");
}

static void
write_table (const GdgItem *item, JsonObject *object)
{
  const GdgTableItem *self = gdg_table_item (item);

  gdg_json_set_strings (object, "ports", item->ports);
  if (self->order_unknown)
    json_object_set_boolean_member (object, "unknown_order", TRUE);
  gdg_json_set_string (object, "start", self->start != NULL ? self->start : "");
  gdg_json_set_tuples (object, "transitions", self->transitions);
  gdg_json_set_strings (object, "internal", self->internal);
  gdg_json_set_strings (object, "agent_states", self->agent_states);
  gdg_json_set_strings (object, "unfinished", self->unfinished);
}

static void
furnish (GdgItem *item)
{
  GdgTableItem *self = gdg_table_item (item);

  gdg_names_add (&item->ports, "A");
  gdg_names_add (&item->ports, "B");
  self->start = g_strdup ("0");
  g_ptr_array_add (self->transitions, gdg_names_new ("0", "A", "B", "0", NULL));
}

static int
get_version (const GdgItem *item)
{
  return lacks_order (item) || gdg_table_item (item)->unfinished != NULL ? 2 : 1;
}

const GdgItemClass gdg_table_item_class = {
  .name = "gadget",
  .size = sizeof (GdgTableItem),
  .init = init,
  .clear = clear,
  .list_names = list_names,
  .lacks_order = lacks_order,
  .read = read_table,
  .write = write_table,
  .furnish = furnish,
  .get_version = get_version,
};

GdgItem *
gdg_table_item_restart (const GdgItem *item, const char *state)
{
  GdgItem *copy = gdg_item_copy (item);

  gdg_set_string (&gdg_table_item (copy)->start, state);
  g_clear_pointer (&copy->implements, g_free);
  g_clear_pointer (&copy->check, g_strfreev);
  return copy;
}
