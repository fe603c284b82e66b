#include "document/kinds/gdg-system-item.h"

#include "base/gdg-names.h"
#include "document/kinds/gdg-item-class.h"

#include <glib/gi18n.h>

guint
gdg_item_count_parts (const GdgItem *self)
{
  return gdg_system_item (self) != NULL ? gdg_system_item (self)->parts->len : 0;
}

GdgPart *
gdg_item_add_part (GdgItem *self, const char *name, const char *item)
{
  GdgPart *part = g_new0 (GdgPart, 1);

  part->name = g_strdup (name);
  part->item = g_strdup (item);
  g_ptr_array_add (gdg_system_item (self)->parts, part);
  return part;
}

guint
gdg_item_find_part (const GdgItem *self, const char *name)
{
  for (guint i = 0; i < gdg_item_count_parts (self); i++)
    if (g_strcmp0 (gdg_item_part (self, i)->name, name) == 0)
      return i;
  return GDG_NONE;
}

static void
part_free (gpointer data)
{
  GdgPart *part = data;

  g_free (part->name);
  g_free (part->item);
  g_free (part->start);
  g_free (part);
}

static void
init (GdgItem *item)
{
  gdg_system_item (item)->parts = g_ptr_array_new_with_free_func (part_free);
  gdg_system_item (item)->wires = gdg_tuples_new ();
}

static void
clear (GdgItem *item)
{
  g_ptr_array_unref (gdg_system_item (item)->parts);
  g_ptr_array_unref (gdg_system_item (item)->wires);
}

static void
list_names (const GdgItem *item, GdgNameList *list)
{
  for (guint i = 0; i < gdg_item_count_parts (item); i++)
    {
      gdg_name_list_add (list, &gdg_item_part (item, i)->name, GDG_NAME_NEW_PART);
      gdg_name_list_add (list, &gdg_item_part (item, i)->item, GDG_NAME_OF_PART_ITEM);
      gdg_name_list_add (list, &gdg_item_part (item, i)->start, GDG_NAME_OF_ELSE);
    }
  gdg_name_list_add_columns (list, gdg_system_item (item)->wires, 0, G_MAXUINT, GDG_NAME_OF_PORT);
}

/* The key may be the part's name in another normal form, unless that is another part's name. */
static JsonNode *
find_entry (JsonObject *by_part, JsonObject *parts, const char *name)
{
  static const GNormalizeMode forms[] = { G_NORMALIZE_NFC, G_NORMALIZE_NFD };
  JsonNode *entry = json_object_get_member (by_part, name);

  for (gsize i = 0; entry == NULL && i < G_N_ELEMENTS (forms); i++)
    {
      g_autofree char *key = g_utf8_normalize (name, -1, forms[i]);

      if (!json_object_has_member (parts, key))
        entry = json_object_get_member (by_part, key);
    }
  return entry;
}

static void
read_starts (GdgItem *item, GdgFields *fields)
{
  JsonObject *starts = gdg_fields_object (fields, "starts");
  guint n_read = 0;

  for (guint i = 0; starts != NULL && i < gdg_item_count_parts (item); i++)
    {
      GdgPart *part = gdg_item_part (item, i);
      JsonNode *state =
          find_entry (starts, json_object_get_object_member (fields->object, "parts"), part->name);

      if (state == NULL)
        continue;
      if (gdg_json_is (state, G_TYPE_STRING))
        part->start = json_node_dup_string (state);
      else
        gdg_fields_refuse (fields, "starts", _ ("given as names of states, in quotation marks"));
      n_read++;
    }
  if (starts != NULL && n_read != json_object_get_size (starts))
    gdg_fields_refuse (fields, "starts", _ ("given only for the parts of the system"));
}

static void
read_system (GdgItem *item, GdgFields *fields)
{
  guint n_placed = 0;

  gdg_field_read_required_strings (fields, "ports", &item->ports);
  gdg_fields_require (fields, "parts");
  gdg_fields_require (fields, "wires");
  gdg_field_take_array (&gdg_system_item (item)->wires, gdg_fields_tuples (fields, "wires", 0));
  gdg_field_take_array (&item->blocks, gdg_fields_pairs (fields, "blocks"));

  g_autoptr (GPtrArray) parts = gdg_fields_pairs (fields, "parts");
  JsonObject *positions = gdg_fields_object (fields, "positions");
  for (guint i = 0; i < parts->len; i++)
    {
      GStrv pair = parts->pdata[i];
      GdgPart *part = gdg_item_add_part (item, pair[0], pair[1]);
      JsonNode *position =
          positions != NULL ? find_entry (
              positions, json_object_get_object_member (fields->object, "parts"), pair[0])
                            : NULL;
      int values[4] = { 0 };

      if (position == NULL)
        continue;
      if (!gdg_json_to_integers (position, values, 4) || values[2] < 0 || values[2] > 3
          || values[3] < 0 || values[3] > 1)
        gdg_fields_refuse (fields, "positions",
                           _ ("given as [x, y, quarter turns from 0 to 3, mirrored 0 or 1]"));
      part->is_placed = TRUE;
      part->place =
          (GdgPlace){ values[0], values[1], gdg_pose_make ((guint) values[2], values[3]) };
      n_placed++;
    }
  if (positions != NULL && n_placed != json_object_get_size (positions))
    gdg_fields_refuse (fields, "positions", _ ("given only for the parts of the system"));
  read_starts (item, fields);
}

static void
write_system (const GdgItem *item, JsonObject *object)
{
  g_autoptr (JsonObject) positions = json_object_new ();
  g_autoptr (JsonObject) starts = json_object_new ();
  JsonObject *parts = json_object_new ();

  for (guint i = 0; i < gdg_item_count_parts (item); i++)
    {
      const GdgPart *part = gdg_item_part (item, i);
      int values[] = { part->place.x, part->place.y, (int) gdg_pose_turns (part->place.pose),
                       gdg_pose_is_mirrored (part->place.pose) ? 1 : 0 };

      json_object_set_string_member (parts, part->name, part->item);
      gdg_json_set_string (starts, part->name, part->start);
      if (part->is_placed)
        json_object_set_array_member (positions, part->name, gdg_json_from_integers (values, 4));
    }
  gdg_json_set_strings (object, "ports", item->ports);
  json_object_set_object_member (object, "parts", parts);
  if (json_object_get_size (starts) > 0)
    json_object_set_object_member (object, "starts", g_steal_pointer (&starts));
  gdg_json_set_tuples (object, "wires", gdg_system_item (item)->wires);
  gdg_json_set_pairs (object, "blocks", gdg_field_unless_empty (item->blocks));
  if (json_object_get_size (positions) > 0)
    json_object_set_object_member (object, "positions", g_steal_pointer (&positions));
}

static void
furnish (GdgItem *item)
{
  gdg_names_add (&item->ports, "A");
  gdg_names_add (&item->ports, "B");
}

static int
get_version (const GdgItem *item)
{
  for (guint i = 0; i < gdg_item_count_parts (item); i++)
    if (gdg_item_part (item, i)->start != NULL)
      return 2;
  return 1;
}

const GdgItemClass gdg_system_item_class = {
  .name = "system",
  .default_blocks = GDG_CARGO_BOTH,
  .size = sizeof (GdgSystemItem),
  .init = init,
  .clear = clear,
  .list_names = list_names,
  .read = read_system,
  .write = write_system,
  .furnish = furnish,
  .get_version = get_version,
};
