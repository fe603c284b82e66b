/* A gadget written by hand, as a table of transitions. */
#include "base/gdg-names.h"
#include "document/gdg-item-fields.h"
#include "document/kinds/gdg-item-class.h"

static void
read_table (GdgItem *item, GdgFields *fields)
{
  gdg_field_read_required_strings (fields, "ports", &item->ports);
  item->order_unknown = gdg_fields_boolean (fields, "unknown_order");
  gdg_fields_require (fields, "start");
  gdg_fields_require (fields, "transitions");
  item->start = gdg_fields_string (fields, "start");
  gdg_field_take_array (&item->transitions, gdg_fields_tuples (fields, "transitions", 4));
  item->internal = gdg_fields_strings (fields, "internal");
  item->agent_states = gdg_fields_strings (fields, "agent_states");
  item->unfinished = gdg_fields_strings (fields, "unfinished");
}

static void
write_table (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_strings (object, "ports", item->ports);
  if (item->order_unknown)
    json_object_set_boolean_member (object, "unknown_order", TRUE);
  gdg_json_set_string (object, "start", item->start != NULL ? item->start : "");
  gdg_json_set_tuples (object, "transitions", item->transitions);
  gdg_json_set_strings (object, "internal", item->internal);
  gdg_json_set_strings (object, "agent_states", item->agent_states);
  gdg_json_set_strings (object, "unfinished", item->unfinished);
}

static void
furnish (GdgItem *item)
{
  gdg_names_add (&item->ports, "A");
  gdg_names_add (&item->ports, "B");
  item->start = g_strdup ("0");
  g_ptr_array_add (item->transitions, gdg_names_new ("0", "A", "B", "0", NULL));
}

static int
get_version (const GdgItem *item)
{
  return item->order_unknown || item->unfinished != NULL ? 2 : 1;
}

const GdgItemClass gdg_table_item_class = {
  .name = "gadget",
  .read = read_table,
  .write = write_table,
  .furnish = furnish,
  .get_version = get_version,
};
