/* Jeffrey Bosboom's lists of gadgets, in YAML. */
#include "base/gdg-error.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "formats/gdg-format.h"

#include <glib/gi18n.h>
#include <yaml.h>

#define LIST_PATTERN "^[ \\t]*+[\"']?gadgets[\"']?[ \\t]*+:"
#define MAX_NESTING 32
/* An anchor lets a short file repeat a long list for every gadget. */
#define MAX_ENTRIES 2000000
#define EDGE_LENGTH 4

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (yaml_parser_t, yaml_parser_delete)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (yaml_document_t, yaml_document_delete)

typedef struct
{
  yaml_document_t *document;
  GdgImport *import;
  gsize n_entries;
  GError **error;
} Reading;

static guint
line_of (yaml_mark_t mark)
{
  return (guint) mark.line + 1;
}

static gboolean
refuse (const Reading *self, const yaml_node_t *node, const char *cause)
{
  return gdg_fail (self->error, _ ("line %u: %s"), line_of (node->start_mark), cause);
}

static gboolean
refuse_syntax (const yaml_parser_t *parser, const char *text, GError **error)
{
  guint line = parser->error == YAML_READER_ERROR
                   ? gdg_text_line_number (text, text + MIN (parser->problem_offset, strlen (text)))
                   : line_of (parser->problem_mark);
  const char *problem = parser->problem != NULL ? parser->problem : "";

  /* An open bracket or quote is noticed only later. */
  if (parser->context != NULL && line_of (parser->context_mark) != line)
    return gdg_fail (error, _ ("line %u: the YAML that begins on line %u is faulty: %s"), line,
                     line_of (parser->context_mark), problem);
  return gdg_fail (error, _ ("line %u: the YAML is faulty: %s"), line, problem);
}

static void
start_parser (yaml_parser_t *parser, const char *text)
{
  yaml_parser_initialize (parser);
  yaml_parser_set_input_string (parser, (const guchar *) text, strlen (text));
}

/* libyaml takes quadratic time over deep nesting, and loads only the first document. */
static gboolean
check_shape (const char *text, GError **error)
{
  g_auto (yaml_parser_t) parser = { 0 };
  yaml_event_type_t type = YAML_NO_EVENT;
  guint depth = 0, n_documents = 0;

  start_parser (&parser, text);
  while (type != YAML_STREAM_END_EVENT)
    {
      yaml_event_t event;

      if (!yaml_parser_parse (&parser, &event))
        return refuse_syntax (&parser, text, error);

      guint line = line_of (event.start_mark);
      type = event.type;
      yaml_event_delete (&event);
      depth -= type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT ? 1 : 0;
      if ((type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT)
          && ++depth > MAX_NESTING)
        return gdg_fail (error, _ ("line %u: the nesting is deeper than the limit of %d"), line,
                         MAX_NESTING);
      if (type == YAML_DOCUMENT_START_EVENT && ++n_documents > 1)
        return gdg_fail (error, _ ("line %u: a second YAML document begins"), line);
    }
  return TRUE;
}

static yaml_node_t *
get_node (const Reading *self, int index)
{
  return yaml_document_get_node (self->document, index);
}

/* NULL unless it is a scalar that a name can hold. */
static const char *
get_text (const yaml_node_t *node)
{
  const char *text = node->type == YAML_SCALAR_NODE ? (const char *) node->data.scalar.value : NULL;

  return text != NULL && g_utf8_validate_len (text, node->data.scalar.length, NULL) ? text : NULL;
}

static gboolean
is_absent (const yaml_node_t *node)
{
  static const char *const nulls[] = { "", "~", "null", NULL };

  return node == NULL || (get_text (node) != NULL && g_strv_contains (nulls, get_text (node)));
}

/* With a leading zero YAML would mean octal. */
static gboolean
get_number (const yaml_node_t *node, guint64 *number)
{
  const char *text = get_text (node);

  return text != NULL && (text[0] != '0' || text[1] == '\0')
         && g_ascii_string_to_unsigned (text, 10, 0, G_MAXINT32, number, NULL);
}

static gsize
count_items (const yaml_node_t *list)
{
  return (gsize) (list->data.sequence.items.top - list->data.sequence.items.start);
}

static yaml_node_t *
get_item (const Reading *self, const yaml_node_t *list, gsize index)
{
  return get_node (self, list->data.sequence.items.start[index]);
}

static gboolean
count_entry (Reading *self)
{
  return ++self->n_entries <= MAX_ENTRIES
         || gdg_fail (self->error, _ ("it has more entries than the limit of %d"), MAX_ENTRIES);
}

/* Checks that @map is one, with a name of its own for each key. */
static gboolean
check_map (Reading *self, const yaml_node_t *map)
{
  g_autoptr (GHashTable) keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  if (map->type != YAML_MAPPING_NODE)
    return refuse (self, map, _ ("expected names, each with a colon and a value"));
  for (yaml_node_pair_t *pair = map->data.mapping.pairs.start; pair < map->data.mapping.pairs.top;
       pair++)
    {
      const yaml_node_t *key = get_node (self, pair->key);

      if (!count_entry (self))
        return FALSE;
      if (get_text (key) == NULL || *get_text (key) == '\0')
        return refuse (self, key, _ ("expected a name"));
      if (g_str_equal (get_text (key), "<<"))
        return refuse (self, key, _ ("merging with << is not supported; write the fields out"));
      if (!g_hash_table_add (keys, gdg_name_normalize (get_text (key))))
        return gdg_fail (self->error, _ ("line %u: the key “%s” is repeated"),
                         line_of (key->start_mark), get_text (key));
    }
  return TRUE;
}

/* Fills @values in step with @keys, and warns of any other key. */
static gboolean
read_fields (Reading *self, const yaml_node_t *map, const char *const *keys, yaml_node_t **values)
{
  if (!check_map (self, map))
    return FALSE;
  for (yaml_node_pair_t *pair = map->data.mapping.pairs.start; pair < map->data.mapping.pairs.top;
       pair++)
    {
      const yaml_node_t *key = get_node (self, pair->key);
      gsize i = 0;

      while (keys[i] != NULL && !g_str_equal (keys[i], get_text (key)))
        i++;
      if (keys[i] != NULL)
        {
          values[i] = get_node (self, pair->value);
          continue;
        }

      g_autofree char *where = g_strdup_printf (_ ("line %u: %s"), line_of (key->start_mark), "");
      g_autofree char *hint = gdg_text_suggest (get_text (key), keys);
      gdg_import_warn (self->import, _ ("%sunknown field “%s” has no effect%s"), where,
                       get_text (key), hint);
    }
  return TRUE;
}

static gboolean
read_edges (Reading *self, const yaml_node_t *list, gboolean runs_backwards, GdgItem *item)
{
  if (is_absent (list))
    return TRUE;
  if (list->type != YAML_SEQUENCE_NODE)
    return refuse (self, list, _ ("expected a list of edges"));
  for (gsize i = 0; i < count_items (list); i++)
    {
      const yaml_node_t *edge = get_item (self, list, i);
      gboolean is_sound = edge->type == YAML_SEQUENCE_NODE && count_items (edge) == EDGE_LENGTH;
      guint64 numbers[EDGE_LENGTH];

      for (gsize j = 0; is_sound && j < EDGE_LENGTH; j++)
        is_sound = get_number (get_item (self, edge, j), &numbers[j]);
      if (!is_sound)
        return refuse (self, edge,
                       _ ("an edge must be [state, entry, exit, next state], in whole numbers"));
      if (MAX (numbers[1], numbers[2]) >= GDG_MAX_PORTS)
        return gdg_fail (self->error, _ ("line %u: there are more ports than the limit of %d"),
                         line_of (edge->start_mark), GDG_MAX_PORTS);
      if (!count_entry (self))
        return FALSE;
      for (guint port = g_strv_length (item->ports); port <= MAX (numbers[1], numbers[2]); port++)
        {
          g_autofree char *name = g_strdup_printf ("%u", port);

          gdg_names_add (&item->ports, name);
        }

      GStrv row = g_new0 (char *, EDGE_LENGTH + 1);
      for (gsize j = 0; j < EDGE_LENGTH; j++)
        row[j] = g_strdup_printf ("%u", (guint) numbers[j]);
      g_ptr_array_add (gdg_table_item (item)->transitions, row);
      if (runs_backwards && (numbers[0] != numbers[3] || numbers[1] != numbers[2]))
        g_ptr_array_add (gdg_table_item (item)->transitions,
                         gdg_names_new (row[3], row[2], row[1], row[0], NULL));
    }
  return TRUE;
}

/* From a state's number, as text, to its name. The file gives a list or a map. */
static gboolean
list_state_names (Reading *self, const yaml_node_t *node, GHashTable *names)
{
  gboolean is_list = node->type == YAML_SEQUENCE_NODE;

  if (!is_list && !check_map (self, node))
    return FALSE;

  const yaml_node_pair_t *pairs = is_list ? NULL : node->data.mapping.pairs.start;
  gsize count = is_list ? count_items (node) : (gsize) (node->data.mapping.pairs.top - pairs);
  for (gsize i = 0; i < count; i++)
    {
      const yaml_node_t *name =
          is_list ? get_item (self, node, i) : get_node (self, pairs[i].value);
      guint64 state = i;

      if (!count_entry (self))
        return FALSE;
      if (get_text (name) == NULL
          || (!is_list && !get_number (get_node (self, pairs[i].key), &state)))
        return refuse (self, name, _ ("“state-names” must give a name for each state’s number"));
      if (!is_absent (name))
        g_hash_table_insert (names, g_strdup_printf ("%u", (guint) state),
                             gdg_name_normalize (get_text (name)));
    }
  return TRUE;
}

static gboolean
name_states (Reading *self, const yaml_node_t *node, GdgItem *item)
{
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) owners = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) states = g_ptr_array_new ();

  if (!list_state_names (self, node, names))
    return FALSE;
  g_ptr_array_add (states, &gdg_table_item (item)->start);
  for (guint i = 0; i < gdg_table_item (item)->transitions->len; i++)
    {
      g_ptr_array_add (states, &((GStrv) gdg_table_item (item)->transitions->pdata[i])[0]);
      g_ptr_array_add (states, &((GStrv) gdg_table_item (item)->transitions->pdata[i])[3]);
    }

  /* Two states of one name would become one state. */
  for (guint i = 0; i < states->len; i++)
    {
      char *state = *(char **) states->pdata[i];
      char *name =
          g_hash_table_contains (names, state) ? g_hash_table_lookup (names, state) : state;
      const char *owner = g_hash_table_lookup (owners, name);

      if (owner != NULL && !g_str_equal (owner, state))
        {
          gdg_import_warn (
              self->import,
              _ ("line %u: two states would be called “%s”, so all keep their numbers"),
              line_of (node->start_mark), name);
          return TRUE;
        }
      g_hash_table_insert (owners, name, state);
    }
  for (guint i = 0; i < states->len; i++)
    if (g_hash_table_contains (names, *(char **) states->pdata[i]))
      gdg_set_string (states->pdata[i], g_hash_table_lookup (names, *(char **) states->pdata[i]));
  return TRUE;
}

static GdgItem *
read_gadget (Reading *self, const yaml_node_t *key, const yaml_node_t *map)
{
  static const char *const keys[] = { "uedges", "dedges", "state-names", "pragma", NULL };
  yaml_node_t *values[G_N_ELEMENTS (keys)] = { NULL };
  g_autoptr (GdgItem) item = gdg_item_new (GDG_ITEM_TABLE, get_text (key));

  gdg_table_item (item)->start = g_strdup ("0");
  if (!read_fields (self, map, keys, values))
    return NULL;
  if (values[0] == NULL && values[1] == NULL)
    {
      refuse (self, key, _ ("a gadget needs “dedges” or “uedges”"));
      return NULL;
    }
  return read_edges (self, values[0], TRUE, item) && read_edges (self, values[1], FALSE, item)
                 && (is_absent (values[2]) || name_states (self, values[2], item))
             ? g_steal_pointer (&item)
             : NULL;
}

static GdgProject *
read_document (Reading *self)
{
  /* Aliases and pragmas steer Bosboom's search, and change no gadget. */
  static const char *const keys[] = { "gadgets", "aliases", "pragma", NULL };
  yaml_node_t *values[G_N_ELEMENTS (keys)] = { NULL };
  const yaml_node_t *root = yaml_document_get_root_node (self->document);
  g_autoptr (GdgProject) project = gdg_project_new ();
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  if (root != NULL && !read_fields (self, root, keys, values))
    return NULL;
  if (values[0] == NULL)
    return gdg_fail_null (self->error, _ ("the field “%s” is missing"), keys[0]);
  if (!check_map (self, values[0]))
    return NULL;
  for (yaml_node_pair_t *pair = values[0]->data.mapping.pairs.start;
       pair < values[0]->data.mapping.pairs.top; pair++)
    {
      GdgItem *item = read_gadget (self, get_node (self, pair->key), get_node (self, pair->value));

      if (item == NULL || !gdg_import_add_item (project, names, item, self->error))
        return NULL;
    }
  return g_steal_pointer (&project);
}

static GdgProject *
read_list (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (yaml_parser_t) parser = { 0 };
  g_auto (yaml_document_t) document = { 0 };
  g_autofree char *text = gdg_import_unwrap (import, source, "[\"']?gadgets\\b|\\{");

  start_parser (&parser, text);
  if (!check_shape (text, error)
      || !(yaml_parser_load (&parser, &document) || refuse_syntax (&parser, text, error)))
    return NULL;
  return read_document (&(Reading){ &document, import, 0, error });
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  gboolean has_list = source->is_json
                          ? gdg_source_has_member (source, "gadgets")
                          : g_regex_match_simple (LIST_PATTERN, source->text, G_REGEX_MULTILINE, 0);

  if (!has_list)
    return GDG_FIT_NONE;
  return strstr (source->text, "edges") != NULL ? GDG_FIT_SURE : GDG_FIT_FAINT;
}

const GdgReader gdg_reader_bosboom = { "bosboom", N_ ("Bosboom’s list of gadgets"), recognise,
                                       read_list, .may_be_json = TRUE };
