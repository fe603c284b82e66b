/* Another item, kept to the states that allow a sequence of traversals. */
#include "document/gdg-item-fields.h"
#include "document/kinds/gdg-item-class.h"

static void
read_postselection (GdgItem *item, GdgFields *fields)
{
  gdg_field_read_required_strings (fields, "ports", &item->ports);
  gdg_fields_require (fields, "of");
  gdg_fields_require (fields, "sequence");
  item->of = gdg_fields_string (fields, "of");
  gdg_field_take_array (&item->sequence, gdg_fields_tuples (fields, "sequence", 2));
}

static void
write_postselection (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_string (object, "of", item->of != NULL ? item->of : "");
  gdg_json_set_tuples (object, "sequence", item->sequence);
  gdg_json_set_strings (object, "ports", item->ports);
}

static void
furnish (GdgItem *item)
{
  item->of = g_strdup ("");
}

const GdgItemClass gdg_postselection_item_class = {
  .name = "postselection",
  .is_claim = TRUE,
  .read = read_postselection,
  .write = write_postselection,
  .furnish = furnish,
};
