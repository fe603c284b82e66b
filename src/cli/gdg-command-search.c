/* The commands search and shrink. */
#include "cli/gdg-cli.h"
#include "search/gdg-find-room.h"
#include "search/gdg-find-system.h"
#include "search/gdg-shrink.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

#define MAX_SHARDS 1000000

/* Two whole numbers with @separator between. */
static gboolean
parse_pair (const char *text, const char *separator, guint64 low, guint64 high, guint64 values[2])
{
  g_auto (GStrv) halves = g_strsplit (text, separator, 2);

  return g_strv_length (halves) == 2
         && g_ascii_string_to_unsigned (halves[0], 10, low, high, &values[0], NULL)
         && g_ascii_string_to_unsigned (halves[1], 10, low, high, &values[1], NULL);
}

static GdgSearch *
make_search (const GdgCommand *self, GError **error)
{
  const GdgOptions *given = self->options;
  guint64 seed = 0, shard[2] = { 1, 1 };

  if (given->output == NULL)
    gdg_fail (error, _ ("this command needs a file to write, given with -o"));
  else if (given->name != NULL && !g_utf8_validate (given->name, -1, NULL))
    gdg_fail (error, _ ("--name must be text in UTF-8"));
  else if (given->shard != NULL
           && (!parse_pair (given->shard, "/", 0, MAX_SHARDS, shard) || shard[1] == 0
               || shard[0] > shard[1]))
    gdg_fail (error, _ ("--shard takes I/N, such as 3/8, with I from 1 to N, not “%s”"),
              given->shard);
  else if (gdg_cli_parse_number ("--seed", given->seed, 0, G_MAXUINT32, &seed, error))
    /* Job arrays count from 0 or from 1, so shard 0 is shard N. */
    return gdg_search_new (self->model,
                           &(GdgSearchOptions){ given->name, (guint32) seed,
                                                (guint) ((shard[0] + shard[1] - 1) % shard[1]),
                                                (guint) shard[1] },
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

static GdgItem *
find_system (const GdgCommand *self, GdgSearch *search, const GdgUnit *target, GError **error)
{
  guint n_parts = g_strv_length (self->options->parts);
  g_autofree const GdgUnit **parts = g_new0 (const GdgUnit *, n_parts);
  guint64 max_parts = 0;

  for (guint i = 0; i < n_parts; i++)
    if ((parts[i] = gdg_model_require (self->model, self->options->parts[i], error)) == NULL)
      return NULL;
  if (!gdg_cli_parse_number ("--max-parts", self->options->max_parts, 1, GDG_MAX_FOUND_PARTS,
                             &max_parts, error))
    return NULL;
  return gdg_find_system (search, target, parts, n_parts, (guint) max_parts, self->run, error);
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

static GdgItem *
find_from_sketch (const GdgCommand *self, GdgSearch *search, const GdgUnit *target, GError **error)
{
  GdgRoomSpec spec = { .sketch = gdg_model_require (self->model, self->options->sketch, error) };
  g_autofree guint8 *is_free = NULL;

  if (spec.sketch == NULL)
    return NULL;

  const GdgGrid *grid = gdg_unit_get_any_grid (spec.sketch);
  if (grid != NULL && self->options->free != NULL)
    spec.is_free = is_free = g_new0 (guint8, gdg_grid_size (grid));
  for (GStrv area = self->options->free; is_free != NULL && *area != NULL; area++)
    if (!mark_free_cells (grid, *area, is_free, error))
      return NULL;
  return gdg_find_room (search, target, &spec, self->run, error);
}

static GdgItem *
find_room (const GdgCommand *self, GdgSearch *search, const GdgUnit *target, GError **error)
{
  const GdgOptions *given = self->options;
  GdgRoomSpec spec = { 0 };
  guint64 size[2];

  if (!parse_pair (given->grid, "x", 3, GDG_MAX_FOUND_SIDE, size))
    gdg_fail (error, _ ("--grid takes WIDTHxHEIGHT, such as 9x5, each from 3 to %d, not “%s”"),
              GDG_MAX_FOUND_SIDE, given->grid);
  else if ((given->rules == NULL) == (given->game == NULL))
    gdg_fail (error, _ ("--grid needs either --rules or --game"));
  else if (given->game != NULL
               ? (spec.game = gdg_model_require (self->model, given->game, error)) != NULL
               : gdg_rules_parse (&spec.rules, given->rules, error))
    {
      spec.width = (int) size[0];
      spec.height = (int) size[1];
      return gdg_find_room (search, target, &spec, self->run, error);
    }
  return NULL;
}

static GdgItem *
find (const GdgCommand *self, GdgSearch *search, const GdgUnit *target, GError **error)
{
  const GdgOptions *given = self->options;

  if ((given->parts != NULL) + (given->grid != NULL) + (given->sketch != NULL) != 1)
    gdg_fail (error, _ ("search needs just one of --part, --grid and --sketch"));
  else if (given->max_parts != NULL && given->parts == NULL)
    gdg_fail (error, _ ("%s goes with %s"), "--max-parts", "--part");
  else if (given->game != NULL && given->grid == NULL)
    gdg_fail (error, _ ("%s goes with %s"), "--game", "--grid");
  else if (given->free != NULL && given->sketch == NULL)
    gdg_fail (error, _ ("%s goes with %s"), "--free", "--sketch");
  else if (given->parts != NULL)
    return find_system (self, search, target, error);
  else
    return (given->grid != NULL ? find_room : find_from_sketch) (self, search, target, error);
  return NULL;
}

static GdgItem *
shrink (const GdgCommand *self, GdgSearch *search, const GdgUnit *unit, GError **error)
{
  return gdg_shrink (search, unit, self->options->timeout != NULL, self->run, error);
}

static void
print_result (GdgCommand *self, const GdgSearchStatus *status, const GdgItem *item)
{
  if (self->options->json)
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

      gdg_cli_append_cell (self->out, line, 0);
      g_string_append_c (self->out, '\n');
    }
}

static GdgExit
run_searcher (GdgCommand *self,
              GdgItem *(*searcher) (const GdgCommand *, GdgSearch *, const GdgUnit *, GError **) )
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgSearch) search = make_search (self, &error);
  g_auto (GdgSearchStatus) status = { 0 };

  if (search == NULL || !gdg_command_check_output (self, self->options->output, TRUE, &error))
    return gdg_command_fail (self, error);

  const GdgUnit *unit = gdg_command_require_unit (self);
  if (unit == NULL)
    return GDG_EXIT_BAD_INPUT;
  stop_on_signals (self->run);

  g_autoptr (GdgItem) item = searcher (self, search, unit, &error);
  gdg_search_get_status (search, &status);
  if (item == NULL)
    {
      GdgExit failure = gdg_command_fail (self, error);

      if (g_error_matches (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED))
        failure = GDG_EXIT_FAILS;
      if (failure != GDG_EXIT_BAD_INPUT)
        print_result (self, &status, NULL);
      return failure;
    }

  g_autoptr (GdgItem) saved = gdg_command_save_item (self, item, unit);
  if (saved == NULL)
    return GDG_EXIT_BAD_INPUT;
  print_result (self, &status, saved);
  return GDG_EXIT_DONE;
}

GdgExit
gdg_command_search (GdgCommand *self)
{
  return run_searcher (self, find);
}

GdgExit
gdg_command_shrink (GdgCommand *self)
{
  return run_searcher (self, shrink);
}
