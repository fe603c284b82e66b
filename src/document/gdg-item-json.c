#include "document/gdg-item-json.h"

#include "document/gdg-part-region.h"

#include <glib/gi18n.h>

static const char *const position_keys[GDG_N_VIEWS] = { "at", "postselected_at" };

static void
take_array (GPtrArray **field, GPtrArray *value)
{
  g_ptr_array_unref (*field);
  *field = value;
}

static void
read_required_strings (GdgFields *fields, const char *key, GStrv *field)
{
  gdg_fields_require (fields, key);

  GStrv value = gdg_fields_strings (fields, key);
  if (value != NULL)
    {
      g_strfreev (*field);
      *field = value;
    }
}

static GdgCell
read_cell (GdgFields *fields, const char *key, JsonNode *node)
{
  int values[2] = { 0 };

  if (!gdg_json_to_integers (node, values, 2))
    gdg_fields_refuse (fields, key, _ ("given as [row, column]"));
  return (GdgCell){ values[1], values[0] };
}

static void
read_grid (GdgItem *item, GdgFields *fields)
{
  read_required_strings (fields, "rows", &item->rows);
  item->rules = gdg_fields_string (fields, "rules");
  take_array (&item->blocks, gdg_fields_pairs (fields, "blocks"));
  gdg_part_regions_read (item->regions, fields);

  JsonNode *start = gdg_fields_node (fields, "start");
  item->has_start_cell = start != NULL;
  if (start != NULL)
    item->start_cell = read_cell (fields, "start", start);

  JsonArray *goals = gdg_fields_array (fields, "goals");
  for (guint i = 0; goals != NULL && i < json_array_get_length (goals); i++)
    {
      GdgCell goal = read_cell (fields, "goals", json_array_get_element (goals, i));

      g_array_append_val (item->goals, goal);
    }
}

static void
read_gadget (GdgItem *item, GdgFields *fields)
{
  read_required_strings (fields, "ports", &item->ports);
  item->order_unknown = gdg_fields_boolean (fields, "unknown_order");
  gdg_fields_require (fields, "start");
  gdg_fields_require (fields, "transitions");
  item->start = gdg_fields_string (fields, "start");
  take_array (&item->transitions, gdg_fields_tuples (fields, "transitions", 4));
  item->internal = gdg_fields_strings (fields, "internal");
  item->agent_states = gdg_fields_strings (fields, "agent_states");
}

/* The key may be the part's name in another normal form, unless that is another part's name. */
static JsonNode *
find_position (JsonObject *positions, JsonObject *parts, const char *name)
{
  static const GNormalizeMode forms[] = { G_NORMALIZE_NFC, G_NORMALIZE_NFD };
  JsonNode *position = json_object_get_member (positions, name);

  for (gsize i = 0; position == NULL && i < G_N_ELEMENTS (forms); i++)
    {
      g_autofree char *key = g_utf8_normalize (name, -1, forms[i]);

      if (!json_object_has_member (parts, key))
        position = json_object_get_member (positions, key);
    }
  return position;
}

static void
read_system (GdgItem *item, GdgFields *fields)
{
  guint n_placed = 0;

  read_required_strings (fields, "ports", &item->ports);
  gdg_fields_require (fields, "parts");
  gdg_fields_require (fields, "wires");
  take_array (&item->wires, gdg_fields_tuples (fields, "wires", 0));
  take_array (&item->blocks, gdg_fields_pairs (fields, "blocks"));

  g_autoptr (GPtrArray) parts = gdg_fields_pairs (fields, "parts");
  JsonObject *positions = gdg_fields_object (fields, "positions");
  for (guint i = 0; i < parts->len; i++)
    {
      GStrv pair = parts->pdata[i];
      GdgPart *part = gdg_item_add_part (item, pair[0], pair[1]);
      JsonNode *position =
          positions != NULL ? find_position (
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
      part->pose = (GdgPose){ values[0], values[1], (guint) values[2], values[3] };
      n_placed++;
    }
  if (positions != NULL && n_placed != json_object_get_size (positions))
    gdg_fields_refuse (fields, "positions", _ ("given only for the parts of the system"));
}

static void
read_postselection (GdgItem *item, GdgFields *fields)
{
  read_required_strings (fields, "ports", &item->ports);
  gdg_fields_require (fields, "of");
  gdg_fields_require (fields, "sequence");
  item->of = gdg_fields_string (fields, "of");
  take_array (&item->sequence, gdg_fields_tuples (fields, "sequence", 2));
}

static void
read_state_style (GdgItem *item, JsonObject *object, const char *where, GPtrArray *warnings,
                  GError **error)
{
  g_auto (GdgFields) fields = { 0 };
  char *no_path[] = { NULL };
  GdgStateStyle *style = gdg_item_add_state_style (item, no_path);

  gdg_fields_init (&fields, object);
  read_required_strings (&fields, "path", &style->path);
  style->name = gdg_fields_string (&fields, "name");
  take_array (&style->folded, gdg_fields_tuples (&fields, "folded", 0));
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
  take_array (&item->symbol, gdg_fields_tuples (fields, "symbol", 3));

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
  static void (*const readers[]) (GdgItem *, GdgFields *) = { read_grid, read_gadget, read_system,
                                                              read_postselection };
  g_auto (GdgFields) fields = { 0 };
  GdgItemKind kind = 0;

  gdg_fields_init (&fields, object);
  gdg_fields_require (&fields, "name");
  gdg_fields_require (&fields, "kind");

  g_autofree char *name = gdg_fields_string (&fields, "name");
  g_autofree char *kind_name = gdg_fields_string (&fields, "kind");
  g_autofree char *where = g_strdup_printf (_ ("item “%s”: "), name != NULL ? name : "");
  if (name != NULL && *name == '\0')
    gdg_fields_refuse (&fields, "name", _ ("at least one character long"));
  while (kind < GDG_ITEM_UNKNOWN
         && (kind_name == NULL || g_ascii_strcasecmp (kind_name, gdg_item_kind_name (kind)) != 0))
    kind++;

  g_autoptr (GdgItem) item = gdg_item_new (kind, name);
  if (kind == GDG_ITEM_UNKNOWN)
    item->unknown_kind = g_strdup (kind_name);
  else
    readers[kind](item, &fields);
  read_common (item, &fields, where, warnings);
  return gdg_fields_finish (&fields, &item->unknown, where,
                            kind == GDG_ITEM_UNKNOWN ? NULL : warnings, error)
             ? g_steal_pointer (&item)
             : NULL;
}

static const GPtrArray *
unless_empty (const GPtrArray *array)
{
  return array->len > 0 ? array : NULL;
}

static JsonArray *
write_cell (GdgCell cell)
{
  return gdg_json_from_integers ((int[]){ cell.y, cell.x }, 2);
}

static void
write_grid (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_string (object, "rules", item->rules);
  gdg_json_set_strings (object, "rows", item->rows);
  gdg_json_set_pairs (object, "blocks", unless_empty (item->blocks));
  gdg_part_regions_write (item->regions, object);
  if (item->has_start_cell)
    json_object_set_array_member (object, "start", write_cell (item->start_cell));
  if (item->goals->len == 0)
    return;

  JsonArray *goals = json_array_new ();
  for (guint i = 0; i < item->goals->len; i++)
    json_array_add_array_element (goals, write_cell (g_array_index (item->goals, GdgCell, i)));
  json_object_set_array_member (object, "goals", goals);
}

static void
write_gadget (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_strings (object, "ports", item->ports);
  if (item->order_unknown)
    json_object_set_boolean_member (object, "unknown_order", TRUE);
  gdg_json_set_string (object, "start", item->start != NULL ? item->start : "");
  gdg_json_set_tuples (object, "transitions", item->transitions);
  gdg_json_set_strings (object, "internal", item->internal);
  gdg_json_set_strings (object, "agent_states", item->agent_states);
}

static void
write_system (const GdgItem *item, JsonObject *object)
{
  g_autoptr (JsonObject) positions = json_object_new ();
  JsonObject *parts = json_object_new ();

  for (guint i = 0; i < item->parts->len; i++)
    {
      const GdgPart *part = gdg_item_part (item, i);
      int values[] = { part->pose.x, part->pose.y, (int) part->pose.turns,
                       part->pose.mirrored ? 1 : 0 };

      json_object_set_string_member (parts, part->name, part->item);
      if (part->is_placed)
        json_object_set_array_member (positions, part->name, gdg_json_from_integers (values, 4));
    }
  gdg_json_set_strings (object, "ports", item->ports);
  json_object_set_object_member (object, "parts", parts);
  gdg_json_set_tuples (object, "wires", item->wires);
  gdg_json_set_pairs (object, "blocks", unless_empty (item->blocks));
  if (json_object_get_size (positions) > 0)
    json_object_set_object_member (object, "positions", g_steal_pointer (&positions));
}

static void
write_postselection (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_string (object, "of", item->of != NULL ? item->of : "");
  gdg_json_set_tuples (object, "sequence", item->sequence);
  gdg_json_set_strings (object, "ports", item->ports);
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
      gdg_json_set_tuples (state, "folded", unless_empty (style->folded));
      gdg_json_set_unknown (state, style->unknown);
      json_array_add_object_element (states, state);
    }
  json_object_set_array_member (object, "diagram", states);
}

JsonObject *
gdg_item_to_json (const GdgItem *item)
{
  static void (*const writers[]) (const GdgItem *, JsonObject *) = { write_grid, write_gadget,
                                                                     write_system,
                                                                     write_postselection };
  JsonObject *object = json_object_new ();

  gdg_json_set_string (object, "name", item->name);
  gdg_json_set_string (object, "kind",
                       item->kind == GDG_ITEM_UNKNOWN ? item->unknown_kind
                                                      : gdg_item_kind_name (item->kind));
  gdg_json_set_string (object, "folder", item->folder);
  gdg_json_set_string (object, "note", item->note);
  if (item->kind != GDG_ITEM_UNKNOWN)
    writers[item->kind](item, object);
  gdg_json_set_string (object, "implements", item->implements);
  gdg_json_set_strings (object, "check", item->check);
  gdg_json_set_tuples (object, "symbol", unless_empty (item->symbol));
  if (item->states->len > 0)
    write_state_styles (item, object);
  gdg_json_set_unknown (object, item->unknown);
  return object;
}
