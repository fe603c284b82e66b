/* Times what a whole process cannot show, and prints a line of seconds for each. */
#include "document/gdg-edit.h"
#include "draw/gdg-figure.h"
#include "support/support.h"

#define ROUNDS 9

typedef double (*Timing) (GdgModel *proof, guint round);

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_TIME_SPAN_SECOND;
}

/* Opens one wall of the room, as a brush stroke would, after everything has been verified. */
static double
time_edit (GdgModel *proof, const char *watched, gboolean draws)
{
  g_autoptr (GdgCache) cache = gdg_cache_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  gdg_survey_free (gdg_survey_new_complete (proof, cache, run));
  gint64 start = g_get_monotonic_time ();
  g_autoptr (GdgProject) project = gdg_project_copy (proof->project);

  gdg_grid_item (gdg_project_edit_item (project, "diode room"))->rows[3][2] = '.';

  g_autoptr (GdgModel) edited = gdg_model_new (project);
  guint misses = gdg_cache_count_misses (cache);
  g_autoptr (GdgVerdict) verdict =
      gdg_verify_one (edited, gdg_model_find (edited, watched), cache, run);
  if (draws)
    gdg_scene_unref (gdg_figure_diagram (verdict, verdict->unit->item, GDG_VIEW_WHOLE, 0, NULL));

  g_assert_no_error (verdict->error);
  g_assert_cmpuint (gdg_cache_count_misses (cache), >, misses);
  return seconds_since (start);
}

static double
time_verdict (GdgModel *proof, guint round)
{
  return time_edit (proof, "self-closing door", FALSE);
}

static double
time_diagram (GdgModel *proof, guint round)
{
  return time_edit (proof, "diode room", TRUE);
}

typedef struct
{
  GdgModel *model;
  GdgRun *run;
} Endless;

static gpointer
explore_toggle_room (gpointer data)
{
  const Endless *endless = data;

  return gdg_verify_one (endless->model, gdg_model_find (endless->model, "toggle room"), NULL,
                         endless->run);
}

static double
time_cancel (GdgModel *proof, guint round)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GdgRun) run = gdg_run_new (NULL, cancellable);
  Endless endless = { proof, run };
  GThread *thread = g_thread_new ("endless", explore_toggle_room, &endless);

  g_usleep ((round + 1) * 300 * G_TIME_SPAN_MILLISECOND);

  gint64 start = g_get_monotonic_time ();
  g_cancellable_cancel (cancellable);

  g_autoptr (GdgVerdict) verdict = g_thread_join (thread);
  g_assert_error (verdict->error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  return seconds_since (start);
}

static void
print_times (const char *name, Timing timing, GdgModel *proof)
{
  g_print ("%s", name);
  for (guint round = 0; round < ROUNDS; round++)
    g_print (" %f", timing (proof, round));
  g_print ("\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_autoptr (GdgModel) proof = test_load ("data/examples/push1-proof.json");
  print_times ("verdict", time_verdict, proof);
  print_times ("diagram", time_diagram, proof);
  print_times ("cancel", time_cancel, proof);
  return 0;
}
