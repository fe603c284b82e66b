#include "base/gdg-names.h"
#include "document/kinds/gdg-table-item.h"
#include "formats/gdg-export.h"

#include <glib/gi18n.h>

typedef struct
{
  GHashTable *states, *locations; /* sets of labels */
  GPtrArray *rows;
} Import;

/* States and locations are whole numbers or strings. NULL for anything else. */
static char *
to_label (JsonNode *node)
{
  gint64 number;

  if (gdg_json_to_integer (node, &number))
    return g_strdup_printf ("%" G_GINT64_FORMAT, number);
  return gdg_json_is (node, G_TYPE_STRING) ? gdg_name_normalize (json_node_get_string (node))
                                           : NULL;
}

static GStrv
to_labels (JsonNode *node)
{
  if (!gdg_json_is (node, JSON_TYPE_ARRAY))
    return NULL;

  JsonArray *array = json_node_get_array (node);
  g_auto (GStrv) labels = g_new0 (char *, json_array_get_length (array) + 1);
  for (guint i = 0; i < json_array_get_length (array); i++)
    {
      labels[i] = to_label (json_array_get_element (array, i));
      if (labels[i] == NULL)
        return NULL;
    }
  return g_steal_pointer (&labels);
}

static GStrv
read_labels (GdgFields *fields, const char *key)
{
  JsonNode *node = gdg_fields_node (fields, key);
  GStrv labels = to_labels (node);

  if (node != NULL && labels == NULL)
    gdg_fields_refuse (fields, key, _ ("a list of whole numbers or strings"));
  return labels;
}

static gboolean
fill_set (GHashTable *set, GStrv labels, const char *key, GError **error)
{
  for (; *labels != NULL; labels++)
    if (!g_hash_table_add (set, *labels))
      return gdg_fail (error, _ ("“%s” is repeated in “%s”"), *labels, key);
  return TRUE;
}

static gboolean
check_listed (GHashTable *set, const char *label, const char *key, GError **error)
{
  return g_hash_table_contains (set, label)
         || gdg_fail (error, _ ("“%s” is used, but is not listed in “%s”"), label, key);
}

static gboolean
read_state (Import *self, const char *state, JsonNode *node, GError **error)
{
  if (!check_listed (self->states, state, "states", error))
    return FALSE;
  if (!JSON_NODE_HOLDS_ARRAY (node))
    return gdg_fail (error, _ ("the transitions of state “%s” must be a list"), state);

  for (guint i = 0; i < json_array_get_length (json_node_get_array (node)); i++)
    {
      g_auto (GStrv) triple = to_labels (json_array_get_element (json_node_get_array (node), i));

      if (triple == NULL || g_strv_length (triple) != 3)
        return gdg_fail (error, _ ("transition %u of state “%s” must be [entry, exit, next state]"),
                         i + 1, state);
      if (!check_listed (self->locations, triple[0], "locations", error)
          || !check_listed (self->locations, triple[1], "locations", error)
          || !check_listed (self->states, triple[2], "states", error))
        return FALSE;
      if (g_str_equal (triple[0], triple[1]) && g_str_equal (state, triple[2]))
        continue;

      g_ptr_array_add (self->rows, gdg_names_new (state, triple[0], triple[1], triple[2], NULL));
    }
  return TRUE;
}

/* @accepting may be NULL, which means all. */
static gboolean
list_unfinished (const Import *self, GdgItem *item, GStrv states, GStrv accepting, GError **error)
{
  g_autoptr (GHashTable) finished = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) used = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GStrvBuilder) unfinished = g_strv_builder_new ();

  for (GStrv state = accepting != NULL ? accepting : states; *state != NULL; state++)
    {
      if (!check_listed (self->states, *state, "states", error))
        return FALSE;
      g_hash_table_add (finished, *state);
    }
  g_hash_table_add (used, gdg_table_item (item)->start);
  for (guint i = 0; i < self->rows->len; i++)
    {
      g_hash_table_add (used, ((GStrv) self->rows->pdata[i])[0]);
      g_hash_table_add (used, ((GStrv) self->rows->pdata[i])[3]);
    }
  for (; *states != NULL; states++)
    if (g_hash_table_contains (used, *states) && !g_hash_table_contains (finished, *states))
      g_strv_builder_add (unfinished, *states);
  gdg_table_item (item)->unfinished = g_strv_builder_end (unfinished);
  if (gdg_table_item (item)->unfinished[0] == NULL)
    g_clear_pointer (&gdg_table_item (item)->unfinished, g_strfreev);
  return TRUE;
}

GdgItem *
gdg_gadgetify_read (JsonObject *object, const char *fallback_name, GPtrArray *warnings,
                    GError **error)
{
  static const char *const required[] = { "locations", "states", "transitions" };
  g_auto (GdgFields) fields = { 0 };

  gdg_fields_init (&fields, object);
  for (gsize i = 0; i < G_N_ELEMENTS (required); i++)
    gdg_fields_require (&fields, required[i]);

  g_autofree char *name = gdg_fields_string (&fields, "name");
  g_autofree char *type = gdg_fields_string (&fields, "type");
  g_auto (GStrv) locations = read_labels (&fields, "locations");
  g_auto (GStrv) states = read_labels (&fields, "states");
  g_auto (GStrv) accepting = read_labels (&fields, "acceptingStates");
  JsonObject *transitions = gdg_fields_object (&fields, "transitions");
  if (type != NULL && g_ascii_strcasecmp (type, "Transitions") != 0)
    gdg_fields_refuse (&fields, "type", "“Transitions”");
  if (states != NULL && states[0] == NULL)
    gdg_fields_refuse (&fields, "states", _ ("a list that begins with the start state"));
  if (!gdg_fields_finish (&fields, NULL, "", warnings, error) || states == NULL
      || locations == NULL)
    return NULL;

  g_autoptr (GPtrArray) rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  g_autoptr (GHashTable) state_set = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) location_set = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GList) sources = json_object_get_members (transitions);
  Import import = { state_set, location_set, rows };
  if (!fill_set (state_set, states, "states", error)
      || !fill_set (location_set, locations, "locations", error))
    return NULL;
  for (GList *source = sources; source != NULL; source = source->next)
    {
      g_autofree char *state = gdg_name_normalize (source->data);

      if (!read_state (&import, state, json_object_get_member (transitions, source->data), error))
        return NULL;
    }

  g_autoptr (GdgItem) item =
      gdg_item_new (GDG_ITEM_TABLE, name != NULL && *name != '\0' ? name : fallback_name);
  g_strfreev (item->ports);
  item->ports = g_strdupv (locations);
  /* Gadgetify numbers its ports column by column. */
  gdg_table_item (item)->order_unknown = g_strv_length (locations) >= GDG_MIN_ORDERED_PORTS;
  gdg_table_item (item)->start = g_strdup (states[0]);
  g_ptr_array_unref (gdg_table_item (item)->transitions);
  gdg_table_item (item)->transitions = g_ptr_array_ref (rows);
  return list_unfinished (&import, item, states, accepting, error) ? g_steal_pointer (&item) : NULL;
}

static JsonArray *
count_up_to (guint count)
{
  JsonArray *numbers = json_array_new ();

  for (guint i = 0; i < count; i++)
    json_array_add_int_element (numbers, i);
  return numbers;
}

static JsonArray *
write_state (const GdgAutomaton *gadget, guint32 state)
{
  const GdgAlphabet *alphabet = gadget->alphabet;
  JsonArray *triples = json_array_new ();

  for (guint entry = 0; entry < alphabet->n_ports; entry++)
    for (guint exit = 0; exit < alphabet->n_ports; exit++)
      {
        GdgTraversal traversal = { (guint16) gdg_alphabet_terminal (alphabet, entry, GDG_MODE_WALK),
                                   (guint16) gdg_alphabet_terminal (alphabet, exit,
                                                                    GDG_MODE_WALK) };
        guint32 target = gdg_automaton_step (gadget, state, traversal);

        if (target != GDG_NONE)
          json_array_add_array_element (
              triples,
              gdg_json_from_integers ((int[]){ (int) entry, (int) exit, (int) target }, 3));
      }
  return triples;
}

gboolean
gdg_gadgetify_check (const GdgAutomaton *gadget, GError **error)
{
  const GdgTerminal *terminals = gadget->alphabet->terminals;

  for (guint32 i = 0; i < gdg_automaton_count_transitions (gadget); i++)
    {
      const GdgTerminal *entry = &terminals[gadget->transitions[i].traversal.entry];
      const GdgTerminal *exit = &terminals[gadget->transitions[i].traversal.exit];

      if (entry->mode != GDG_MODE_WALK || exit->mode != GDG_MODE_WALK)
        return gdg_fail (
            error,
            _ ("Gadgetify has no agent states and passes no blocks, but the gadget has %s → %s"),
            entry->name, exit->name);
    }
  return TRUE;
}

char *
gdg_gadgetify_write (const GdgAutomaton *gadget, const char *name, GError **error)
{
  if (!gdg_gadgetify_check (gadget, error))
    return NULL;

  g_autoptr (JsonObject) object = json_object_new ();
  JsonObject *transitions = json_object_new ();
  JsonArray *accepting = json_array_new ();
  for (guint32 state = 0; state < gadget->n_states; state++)
    {
      g_autofree char *key = g_strdup_printf ("%u", state);

      json_object_set_array_member (transitions, key, write_state (gadget, state));
      if (gdg_automaton_is_finished (gadget, state))
        json_array_add_int_element (accepting, state);
    }
  json_object_set_string_member (object, "name", name);
  json_object_set_string_member (object, "type", "Transitions");
  json_object_set_array_member (object, "locations", count_up_to (gadget->alphabet->n_ports));
  json_object_set_array_member (object, "states", count_up_to (gadget->n_states));
  json_object_set_array_member (object, "acceptingStates", accepting);
  json_object_set_object_member (object, "transitions", transitions);
  return gdg_json_print (object);
}
