/* thinky.gg's level records: one, or a list of them. */
#include "formats/gdg-pathology-level.h"

#include "base/gdg-encoding.h"
#include "base/gdg-error.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"

#include <glib/gi18n.h>

static gboolean
is_record (JsonObject *object)
{
  return gdg_json_is (json_object_get_member (object, "data"), G_TYPE_STRING)
         && (json_object_has_member (object, "width") || json_object_has_member (object, "gameId")
             || json_object_has_member (object, "leastMoves"));
}

/* The records in the braces of a list, on the lines that they were on. A chat's words are gone. */
static char *
wrap_in_list (const char *text)
{
  const char *first = strchr (text, '{'), *last = strrchr (text, '}');

  if (first == NULL)
    return g_strdup (text);

  g_autofree char *above = g_strnfill (gdg_text_line_number (text, first) - 1, '\n');
  /* A list that was cut short must not end at its last whole record. */
  if (last == NULL || last < first || strchr (last, '{') != NULL)
    return g_strconcat (above, "{\"list\": [", first, NULL);

  g_autofree char *records = g_strndup (first, (gsize) (last + 1 - first));
  return g_strconcat (above, "{\"list\": [", records, "]}", NULL);
}

static JsonArray *
list_records (const GdgSource *source, GError **error)
{
  g_autofree char *wrapped = wrap_in_list (source->text);
  g_autoptr (JsonObject) object = gdg_json_parse (wrapped, error);

  return object != NULL ? json_array_ref (json_object_get_array_member (object, "list")) : NULL;
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  if (strstr (source->text, "\"data\"") == NULL || strchr (source->text, '{') == NULL)
    return GDG_FIT_NONE;

  g_autoptr (JsonArray) records = list_records (source, NULL);
  /* A broken record still has rows in it, which must not be read without its game. */
  if (records == NULL)
    return strstr (source->text, "\"leastMoves\"") != NULL
                   || strstr (source->text, "\"gameId\"") != NULL
               ? GDG_FIT_SURE
               : GDG_FIT_NONE;
  return is_record (json_array_get_object_element (records, 0)) ? GDG_FIT_SURE : GDG_FIT_NONE;
}

static gboolean
find_game (const char *game, const GdgGame **found, GError **error)
{
  gboolean covers = game != NULL && g_ascii_strncasecmp (game, "soko", strlen ("soko")) == 0;

  *found = covers ? &gdg_game_sokopath : &gdg_game_pathology;
  if (game == NULL || covers || g_ascii_strcasecmp (game, "pathology") == 0)
    return TRUE;
  return gdg_fail (error, _ ("it is a level of the game “%s”, which Gadgetry cannot play"), game);
}

static gboolean
check_size (JsonObject *record, const char *key, int size, GError **error)
{
  gint64 stated;

  return !json_object_has_member (record, key)
         || (gdg_json_to_integer (json_object_get_member (record, key), &stated) && stated == size)
         || gdg_fail (error, _ ("“%s” must be %d, to agree with “data”"), key, size);
}

static GdgGrid *
read_data (const char *data, const GdgGame *game, GdgImport *import, GError **error)
{
  g_autofree char *text = gdg_text_decode (data, strlen (data), error);
  g_auto (GdgSource) source = { 0 };
  g_auto (GdgRows) rows = { 0 };

  if (text == NULL)
    return NULL;
  gdg_source_init (&source, text);
  gdg_rows_init (&rows, &gdg_pathology_signs);
  /* Finding the rows would pass over words, which do not belong here, so take only its width. */
  gdg_rows_find (&rows, &source, FALSE);
  g_array_set_size (rows.rows, 0);
  g_ptr_array_set_size (rows.warnings, 0);
  for (guint i = 0; i < source.lines->len; i++)
    gdg_rows_add (&rows, gdg_source_line (&source, i), gdg_source_line (&source, i)->text, 0);

  GdgGrid *grid = gdg_pathology_read (&rows, game, error);
  for (guint i = 0; i < rows.warnings->len; i++)
    gdg_import_warn (import, _ ("in “data”, %s"), (const char *) rows.warnings->pdata[i]);
  if (grid == NULL)
    g_prefix_error (error, _ ("in “data”, %s"), "");
  return grid;
}

static GdgItem *
read_record (JsonNode *node, GdgImport *import, GError **error)
{
  if (!JSON_NODE_HOLDS_OBJECT (node))
    return gdg_fail_null (error, _ ("the JSON must be an object, in braces"));

  JsonObject *record = json_node_get_object (node);
  g_auto (GdgFields) fields = { 0 };
  gdg_fields_init (&fields, record);
  gdg_fields_require (&fields, "data");

  g_autofree char *data = gdg_fields_string (&fields, "data");
  g_autofree char *name = gdg_fields_string (&fields, "name");
  g_autofree char *game = gdg_fields_string (&fields, "gameId");
  const GdgGame *played = NULL;
  /* The site keeps many more fields, which say nothing about play. */
  if (!gdg_fields_finish (&fields, NULL, "", NULL, error) || data == NULL
      || !find_game (game, &played, error))
    return NULL;

  g_autoptr (GdgGrid) grid = read_data (data, played, import, error);
  if (grid == NULL || !check_size (record, "width", grid->width - 2, error)
      || !check_size (record, "height", grid->height - 2, error))
    return NULL;

  GdgItem *item = gdg_level_make_item (grid, import, error);
  gint64 steps;
  if (item != NULL && name != NULL && *name != '\0')
    gdg_set_string (&item->name, name);
  if (item != NULL && gdg_json_to_integer (json_object_get_member (record, "leastMoves"), &steps))
    {
      g_autofree char *number = g_strdup_printf ("%" G_GINT64_FORMAT, steps);

      item->note = g_strdup_printf (_ ("Stated steps: %s"), number);
    }
  return item;
}

static GdgProject *
read_records (GdgSource *source, GdgImport *import, GError **error)
{
  g_autoptr (JsonArray) records = list_records (source, error);
  g_autoptr (GdgProject) project = gdg_project_new ();
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; records != NULL && i < json_array_get_length (records); i++)
    {
      GdgItem *item = read_record (json_array_get_element (records, i), import, error);

      if (item == NULL && json_array_get_length (records) > 1)
        g_prefix_error (error, _ ("item %u: "), i + 1);
      if (item == NULL || !gdg_import_add_item (project, names, item, error))
        return NULL;
    }
  return records != NULL ? g_steal_pointer (&project) : NULL;
}

const GdgReader gdg_reader_thinky = { "thinky", N_ ("thinky.gg level record"), recognise,
                                      read_records, .may_be_json = TRUE };
