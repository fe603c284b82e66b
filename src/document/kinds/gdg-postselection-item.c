#include "document/kinds/gdg-postselection-item.h"

#include "base/gdg-names.h"
#include "document/kinds/gdg-item-class.h"

static void
init (GdgItem *item)
{
  gdg_postselection_item (item)->of = g_strdup ("");
  gdg_postselection_item (item)->sequence = gdg_tuples_new ();
}

static void
clear (GdgItem *item)
{
  g_free (gdg_postselection_item (item)->of);
  g_ptr_array_unref (gdg_postselection_item (item)->sequence);
}

static void
list_names (const GdgItem *item, GdgNameList *list)
{
  const GdgPostselectionItem *self = gdg_postselection_item (item);

  gdg_name_list_add (list, &self->of, GDG_NAME_OF_PART_ITEM);
  gdg_name_list_add_columns (list, self->sequence, 0, 2, GDG_NAME_OF_TERMINAL);
}

static void
read_postselection (GdgItem *item, GdgFields *fields)
{
  GdgPostselectionItem *self = gdg_postselection_item (item);

  gdg_field_read_required_strings (fields, "ports", &item->ports);
  gdg_fields_require (fields, "of");
  gdg_fields_require (fields, "sequence");

  g_autofree char *of = gdg_fields_string (fields, "of");
  gdg_set_string (&self->of, of != NULL ? of : "");
  gdg_field_take_array (&self->sequence, gdg_fields_tuples (fields, "sequence", 2));
}

static void
write_postselection (const GdgItem *item, JsonObject *object)
{
  const GdgPostselectionItem *self = gdg_postselection_item (item);

  gdg_json_set_string (object, "of", self->of);
  gdg_json_set_tuples (object, "sequence", self->sequence);
  gdg_json_set_strings (object, "ports", item->ports);
}

const GdgItemClass gdg_postselection_item_class = {
  .name = "postselection",
  .is_claim = TRUE,
  .size = sizeof (GdgPostselectionItem),
  .init = init,
  .clear = clear,
  .list_names = list_names,
  .read = read_postselection,
  .write = write_postselection,
};
