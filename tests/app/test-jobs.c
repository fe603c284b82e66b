/* How the window's jobs share threads and memory. No display is needed. */
#include "app/workspace/gdg-job.h"
#include "app/workspace/gdg-verifier.h"
#include "support/support.h"

#define MOST (GDG_WINDOW_MEMORY / 4 * 3)

/* Threads cannot wake the main loop for these conditions. */
#define wait_until(condition)                                                                      \
  while (!(condition))                                                                             \
  g_main_context_iteration (NULL, FALSE), g_usleep (1000)

/* Work that is charged some memory, and holds it until it is let go. */
typedef struct
{
  GdgJob job;
  gsize bytes;
  gboolean ignores_cancelling;
  _Atomic guint n_attempts;
  _Atomic gboolean is_holding, is_let_go;
  gboolean is_done;
  GError *error;
} Holder;

static gpointer
hold (gpointer input, GdgRun *run, GError **error)
{
  Holder *self = input;

  self->n_attempts++;
  if (gdg_run_charge (run, self->bytes))
    {
      self->is_holding = TRUE;
      while (!self->is_let_go && (self->ignores_cancelling || gdg_run_poll (run)))
        g_usleep (1000);
      self->is_holding = FALSE;
      gdg_run_refund (run, self->bytes);
    }
  gdg_run_check (run, error);
  return NULL;
}

static void
held (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  Holder *self = owner;

  self->is_done = TRUE;
  self->error = error != NULL ? g_error_copy (error) : NULL;
}

static void
keep_input (gpointer input)
{
}

static void
start (Holder *self, GdgJobRank rank)
{
  static const GdgJobKind kind = { hold, held, keep_input };

  gdg_job_set_rank (&self->job, rank);
  gdg_job_start (&self->job, &kind, self, self, GDG_WINDOW_MEMORY);
}

static gboolean
is_waiting (const Holder *self)
{
  g_autofree char *progress = gdg_job_describe (&self->job);

  return g_str_has_prefix (progress, "Waiting");
}

static void
finish (Holder *self)
{
  self->is_let_go = TRUE;
  wait_until (self->is_done);
  g_assert_no_error (self->error);
}

static void
test_cancelled_work_is_bounded (void)
{
  Holder holder = { .ignores_cancelling = TRUE };

  for (int i = 0; i < 20; i++)
    start (&holder, GDG_JOB_ORDINARY);
  finish (&holder);
  gdg_job_drain ();
  g_assert_cmpuint (holder.n_attempts, ==, 3);
}

static void
test_memory_is_shared (void)
{
  Holder first = { .bytes = MOST }, urgent = { .bytes = GDG_WINDOW_MEMORY };
  Holder late = { .bytes = MOST }, petty = { .bytes = GDG_MEBIBYTE };

  start (&first, GDG_JOB_BACKGROUND);
  wait_until (first.is_holding);
  start (&urgent, GDG_JOB_YIELDING);
  wait_until (urgent.is_holding);
  g_assert_false (first.is_holding);

  start (&late, GDG_JOB_BACKGROUND);
  start (&petty, GDG_JOB_BACKGROUND);
  finish (&petty);
  wait_until (is_waiting (&first) && is_waiting (&late));
  g_assert_false (first.is_done || late.is_done);
  gdg_job_interrupt (&late.job);
  wait_until (late.is_done);
  g_assert_error (late.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_error_free (late.error);

  finish (&urgent);
  finish (&first);
  g_assert_cmpuint (urgent.n_attempts, ==, 1);
  g_assert_cmpuint (first.n_attempts, ==, 2);
}

static void
test_too_large_alone (void)
{
  Holder holder = { .bytes = GDG_WINDOW_MEMORY + 1 };

  start (&holder, GDG_JOB_BACKGROUND);
  gdg_job_drain ();
  g_assert_error (holder.error, GDG_ERROR, GDG_ERROR_LIMIT);
  g_error_free (holder.error);
}

static void
test_small_items_do_not_wait (void)
{
  g_autoptr (GdgModel) model = test_load ("tests/faults/two-rooms.gadgetry");
  const GdgUnit *large = gdg_model_find (model, "sys"), *other = gdg_model_find (model, "sys2");
  GdgVerifier *verifier = gdg_verifier_new ();

  gdg_verifier_set_model (verifier, model, NULL);
  wait_until (gdg_verifier_get_verdict (verifier, gdg_model_find (model, "tiny")) != NULL
              && gdg_verifier_get_verdict (verifier, gdg_model_find (model, "d")) != NULL);
  g_assert_cmpint (gdg_verifier_get_state (verifier, large), !=, GDG_VERIFIER_DONE);
  g_assert_cmpint (gdg_verifier_get_state (verifier, other), !=, GDG_VERIFIER_DONE);

  /* Its gadget comes at once, and stays on show while the audit lists its rooms. */
  gdg_verifier_set_model (verifier, model, other);
  wait_until (gdg_verifier_get_verdict (verifier, other) != NULL);
  g_assert_nonnull (gdg_verifier_get_verdict (verifier, other)->gadgets[GDG_VIEW_WHOLE]);
  g_assert_cmpint (gdg_verifier_get_state (verifier, other), ==, GDG_VERIFIER_RUNNING);
  gdg_verifier_stop (verifier, other);
  wait_until (gdg_verifier_get_state (verifier, other) == GDG_VERIFIER_DONE);

  const GdgVerdict *stopped = gdg_verifier_get_verdict (verifier, other);
  g_assert_cmpint (stopped->buildable, ==, GDG_ANSWER_UNKNOWN);
  g_assert_error (gdg_verdict_get_obstacle (stopped), G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_object_unref (verifier);
  gdg_job_drain ();
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/jobs/cancelled-work-is-bounded", test_cancelled_work_is_bounded);
  g_test_add_func ("/jobs/memory-is-shared", test_memory_is_shared);
  g_test_add_func ("/jobs/too-large-alone", test_too_large_alone);
  g_test_add_func ("/jobs/small-items-do-not-wait", test_small_items_do_not_wait);
  return g_test_run ();
}
