/* The commands search and shrink. */
#include "cli/gdg-cli.h"
#include "operations/gdg-search-request.h"
#include "search/gdg-find.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

#define MAX_SHARDS 1000000
/* The first entries, which shrink does not take. */
#define N_SEARCH_ONLY 6

static struct
{
  char *max_parts, *grid, *game, *sketch, *output, *name, *seed, *shard;
  GStrv parts, free;
  gboolean json;
} given;

static const GOptionEntry entries[] = {
  GDG_LIST ("part", given.parts, N_ ("Find a system with copies of this item; repeat for more"),
            N_ ("ITEM")),
  GDG_VALUE ("max-parts", given.max_parts, N_ ("The most copies in all"), "N"),
  GDG_VALUE ("grid", given.grid, N_ ("Find a room of at most this size, under --rules or --game"),
             N_ ("WIDTHxHEIGHT")),
  GDG_VALUE ("game", given.game, N_ ("The project’s game that the room is under"), N_ ("ITEM")),
  GDG_VALUE ("sketch", given.sketch, N_ ("Find a room by changing this grid"), N_ ("ITEM")),
  GDG_LIST ("free", given.free,
            N_ ("Cells of the sketch that may change, such as 2,3-4,6; repeat for more"),
            N_ ("CELLS")),
  [N_SEARCH_ONLY] = GDG_OUTPUT (given.output, N_ ("Where to write the project with the new item")),
  GDG_VALUE ("name", given.name, N_ ("What to call the new item"), N_ ("NAME")),
  GDG_VALUE ("seed", given.seed, N_ ("Another number gives another search"), "N"),
  GDG_VALUE ("shard", given.shard, N_ ("Do only the Ith of N shares of the search"), "I/N"),
  GDG_FLAG ("json", given.json, N_ ("Print JSON")),
  G_OPTION_ENTRY_NULL,
};

/* Two whole numbers with @separator between. */
static gboolean
parse_pair (const char *text, const char *separator, guint64 low, guint64 high, guint64 values[2])
{
  g_auto (GStrv) halves = g_strsplit (text, separator, 2);

  return g_strv_length (halves) == 2
         && g_ascii_string_to_unsigned (halves[0], 10, low, high, &values[0], NULL)
         && g_ascii_string_to_unsigned (halves[1], 10, low, high, &values[1], NULL);
}

static GdgSearchRequest *
begin_request (const GdgCommand *self, GError **error)
{
  guint64 seed = 0, shard[2] = { 1, 1 };

  if (given.output == NULL)
    gdg_fail (error, _ ("this command needs a file to write, given with -o"));
  else if (given.name != NULL && !g_utf8_validate (given.name, -1, NULL))
    gdg_fail (error, _ ("--name must be text in UTF-8"));
  else if (given.shard != NULL
           && (!parse_pair (given.shard, "/", 0, MAX_SHARDS, shard) || shard[1] == 0
               || shard[0] > shard[1]))
    gdg_fail (error, _ ("--shard takes I/N, such as 3/8, with I from 1 to N, not “%s”"),
              given.shard);
  else if (gdg_cli_parse_number ("--seed", given.seed, 0, G_MAXUINT32, &seed, error))
    /* Job arrays count from 0 or from 1, so shard 0 is shard N. */
    return gdg_search_request_new (
        self->model,
        &(GdgSearchOptions){ given.name, (guint32) seed,
                             (guint) ((shard[0] + shard[1] - 1) % shard[1]), (guint) shard[1] },
        self->cache);
  return NULL;
}

static gboolean
interrupted (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return G_SOURCE_CONTINUE;
}

static gpointer
await_signals (gpointer loop)
{
  g_main_loop_run (loop);
  return NULL;
}

/* From here on a signal only stops the run. That goes for a second one too, as a closing terminal
 * and timeout(1) each send two. */
static void
stop_on_signals (GdgRun *run)
{
  static const int signals[] = { SIGINT, SIGTERM, SIGHUP };
  GThread *thread =
      g_thread_try_new ("signals", await_signals, g_main_loop_new (NULL, FALSE), NULL);
  struct sigaction hangup;
  gboolean is_under_nohup = sigaction (SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler == SIG_IGN;

  if (thread == NULL)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    if (signals[i] != SIGHUP || !is_under_nohup)
      g_unix_signal_add_full (G_PRIORITY_DEFAULT, signals[i], interrupted,
                              g_object_ref (gdg_run_get_cancellable (run)), g_object_unref);
  g_thread_unref (thread);
}

static gboolean
read_parts (GdgSearchRequest *request, GError **error)
{
  guint64 max_parts = 0;

  if (!gdg_search_request_add_parts (request, given.parts, error)
      || !gdg_cli_parse_number ("--max-parts", given.max_parts, 1, GDG_MAX_FOUND_PARTS, &max_parts,
                                error))
    return FALSE;
  request->max_parts = (guint) max_parts;
  return TRUE;
}

/* As in "2,3" or "2,3-4,6": rows and columns from 1. */
static gboolean
mark_free_cells (const GdgGrid *grid, const char *text, guint8 *is_free, GError **error)
{
  g_auto (GStrv) corners = g_strsplit (text, "-", 2);
  guint64 first[2], last[2];

  if (corners[0] == NULL || !parse_pair (corners[0], ",", 1, GDG_MAX_GRID_SIDE, first)
      || !parse_pair (corners[corners[1] != NULL ? 1 : 0], ",", 1, GDG_MAX_GRID_SIDE, last)
      || first[0] > last[0] || first[1] > last[1] || last[0] > (guint) grid->height
      || last[1] > (guint) grid->width)
    return gdg_fail (error,
                     _ ("--free takes ROW,COLUMN or two such corners, as in 2,3-4,6, within the "
                        "sketch’s %d rows and %d columns, not “%s”"),
                     grid->height, grid->width, text);
  for (guint64 row = first[0]; row <= last[0]; row++)
    memset (is_free + (row - 1) * (guint) grid->width + first[1] - 1, TRUE, last[1] - first[1] + 1);
  return TRUE;
}

static gboolean
read_sketch (GdgSearchRequest *request, GError **error)
{
  request->room.sketch = gdg_model_require (request->model, given.sketch, error);
  if (request->room.sketch == NULL)
    return FALSE;

  const GdgGrid *grid = gdg_unit_get_grid (request->room.sketch);
  if (grid == NULL || given.free == NULL)
    return TRUE;
  request->room.is_free = request->is_free = g_new0 (guint8, gdg_grid_size (grid));
  for (GStrv area = given.free; *area != NULL; area++)
    if (!mark_free_cells (grid, *area, request->is_free, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_room (GdgSearchRequest *request, const char *rules, GError **error)
{
  guint64 size[2];

  if (!parse_pair (given.grid, "x", 3, GDG_MAX_FOUND_SIDE, size))
    return gdg_fail (error,
                     _ ("--grid takes WIDTHxHEIGHT, such as 9x5, each from 3 to %d, not “%s”"),
                     GDG_MAX_FOUND_SIDE, given.grid);
  if ((rules == NULL) == (given.game == NULL))
    return gdg_fail (error, _ ("--grid needs either --rules or --game"));
  request->room.width = (int) size[0];
  request->room.height = (int) size[1];
  if (rules != NULL)
    return gdg_rules_parse (&request->room.rules, rules, error);
  request->room.game = gdg_model_require (request->model, given.game, error);
  return request->room.game != NULL;
}

static gboolean
read_search (const GdgCommand *self, GdgSearchRequest *request, GError **error)
{
  if ((given.parts != NULL) + (given.grid != NULL) + (given.sketch != NULL) != 1)
    return gdg_fail (error, _ ("search needs just one of --part, --grid and --sketch"));
  if (given.max_parts != NULL && given.parts == NULL)
    return gdg_fail (error, _ ("%s goes with %s"), "--max-parts", "--part");
  if (given.game != NULL && given.grid == NULL)
    return gdg_fail (error, _ ("%s goes with %s"), "--game", "--grid");
  if (given.free != NULL && given.sketch == NULL)
    return gdg_fail (error, _ ("%s goes with %s"), "--free", "--sketch");
  request->kind = given.parts != NULL ? GDG_REQUEST_SYSTEM : GDG_REQUEST_ROOM;
  if (given.parts != NULL)
    return read_parts (request, error);
  if (given.grid != NULL)
    return read_room (request, self->rules, error);
  return read_sketch (request, error);
}

static void
print_result (GdgCommand *self, const GdgSearchStatus *status, const GdgItem *item)
{
  if (given.json)
    {
      g_autoptr (JsonObject) object = json_object_new ();

      json_object_set_boolean_member (object, "found", item != NULL);
      if (item != NULL)
        json_object_set_string_member (object, "name", item->name);
      json_object_set_int_member (object, "candidates", (gint64) status->n_candidates);
      json_object_set_int_member (object, "milliseconds", (gint64) (status->seconds * 1000));

      g_autofree char *text = gdg_json_print (object);
      g_string_append (self->out, text);
    }
  else if (item != NULL)
    {
      g_autofree char *size = gdg_search_describe_find (item);
      g_autofree char *effort = gdg_search_describe_effort (status);
      g_autofree char *line = g_strdup_printf (_ ("Found “%s”: %s. %s."), item->name, size, effort);

      gdg_cli_print_line (self->out, "", line);
    }
}

static GdgExit
run_searcher (GdgCommand *self, gboolean shrinks)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgSearchRequest) request = begin_request (self, &error);
  g_auto (GdgSearchStatus) status = { 0 };

  if (request == NULL || !gdg_command_check_output (self, TRUE, &error))
    return gdg_command_fail (self, error);

  request->kind = GDG_REQUEST_SHRINK;
  request->uses_all_time = self->limits.timeout_seconds > 0;
  request->target = gdg_command_require_unit (self);
  if (request->target == NULL)
    return GDG_EXIT_BAD_INPUT;
  if (!shrinks && !read_search (self, request, &error))
    return gdg_command_fail (self, error);
  stop_on_signals (self->run);

  g_autoptr (GdgItem) item = gdg_search_request_run (request, self->run, &error);
  gdg_search_get_status (request->search, &status);
  if (item == NULL)
    {
      GdgExit failure = gdg_command_fail (self, error);

      if (g_error_matches (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED))
        failure = GDG_EXIT_FAILS;
      if (failure != GDG_EXIT_BAD_INPUT)
        print_result (self, &status, NULL);
      return failure;
    }

  g_autoptr (GdgItem) saved = gdg_command_save_item (self, item, request->target);
  if (saved == NULL)
    return GDG_EXIT_BAD_INPUT;
  print_result (self, &status, saved);
  return GDG_EXIT_DONE;
}

static GdgExit
run_search (GdgCommand *self)
{
  return run_searcher (self, FALSE);
}

static GdgExit
run_shrink (GdgCommand *self)
{
  return run_searcher (self, TRUE);
}

const GdgVerb gdg_verb_search = { "search",
                                  N_ ("Find a system or a room that implements an item"),
                                  entries,
                                  run_search,
                                  .output = &given.output,
                                  .names = { &given.name, &given.game, &given.sketch },
                                  .name_list = &given.parts,
                                  .takes_rules = &given.grid };

const GdgVerb gdg_verb_shrink = { "shrink",
                                  N_ ("Make a grid smaller, with the same behaviour"),
                                  entries + N_SEARCH_ONLY,
                                  run_shrink,
                                  .output = &given.output,
                                  .names = { &given.name } };
