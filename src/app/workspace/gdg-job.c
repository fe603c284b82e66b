#include "app/workspace/gdg-job.h"

#include <glib/gi18n.h>

/* Work waits while so many of its kind are cancelled but have not yet stopped. */
#define MAX_LINGERING 2

typedef struct GdgWork
{
  const GdgJobKind *kind;
  GdgJob *job; /* NULL once it is cancelled */
  gpointer owner, input, result;
  GError *error;
  gsize max_memory;
  GdgCommonMemory *memory;
  GdgJobRank rank;
  GdgRun *run; /* the latest attempt's, if there has been one */
  gboolean is_on_thread, is_interrupted;
  gboolean is_crowded_out; /* the latest attempt was stopped for another's sake */
  _Atomic gsize wanted;    /* the most memory that it is known to need */
} Work;

static gboolean make_room (gpointer tenant, gsize wanted);
static void launch_waiting (void);

static GdgCommonMemory window_memory = { GDG_WINDOW_MEMORY, make_room };
static GdgCommonMemory machine_memory = { 0, make_room };

/* Oldest first. Only the main thread changes the list, and make_room() reads it on others. */
static GQueue works = G_QUEUE_INIT;
G_LOCK_DEFINE_STATIC (works);

static void
forget_attempt (Work *work)
{
  if (work->result != NULL && work->kind->free_result != NULL)
    work->kind->free_result (work->result);
  work->result = NULL;
  g_clear_error (&work->error);
  g_clear_pointer (&work->run, gdg_run_free);
}

static void
unlist (Work *work)
{
  G_LOCK (works);
  g_queue_remove (&works, work);
  G_UNLOCK (works);
}

static void
work_free (Work *work)
{
  forget_attempt (work);
  work->kind->free_input (work->input);
  g_free (work);
}

static gboolean
is_stopping (const Work *work)
{
  return g_cancellable_is_cancelled (gdg_run_get_cancellable (work->run));
}

/* Work that is stopping gives its memory back soon, so then nobody else need go. */
static gboolean
make_room (gpointer tenant, gsize wanted)
{
  Work *asker = tenant, *least = NULL;
  gboolean is_coming = FALSE, has_rival = FALSE;

  G_LOCK (works);
  asker->wanted = MAX (asker->wanted, wanted);
  for (const GList *link = works.head; link != NULL; link = link->next)
    {
      Work *work = link->data;

      if (!work->is_on_thread || work->memory != asker->memory
          || (work != asker && gdg_run_get_memory (work->run) <= GDG_PETTY_MEMORY))
        continue;
      has_rival |= work != asker;
      is_coming |= is_stopping (work);
      if (least == NULL || work->rank >= least->rank)
        least = work;
    }
  if (has_rival && !is_coming)
    {
      least->is_crowded_out = TRUE;
      least->wanted = MAX (least->wanted, gdg_run_get_memory (least->run));
      g_cancellable_cancel (gdg_run_get_cancellable (least->run));
    }
  G_UNLOCK (works);
  return !has_rival;
}

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Work *work = data;

  gdg_run_share_memory (work->run, work->memory, work);
  work->result = work->kind->work (work->input, work->run, &work->error);
  gdg_run_share_memory (work->run, NULL, NULL);
  g_task_return_boolean (task, TRUE);
}

static void
attempt_ended (GObject *source, GAsyncResult *task, gpointer data)
{
  Work *work = data;

  G_LOCK (works);
  work->is_on_thread = FALSE;
  G_UNLOCK (works);
  if (work->job == NULL || work->is_interrupted || !work->is_crowded_out)
    {
      unlist (work);
      if (work->job != NULL)
        {
          work->job->work = NULL;
          work->kind->done (work->owner, work->input, work->result, work->error);
        }
      work_free (work);
    }
  launch_waiting ();
}

static void
launch (Work *work)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, attempt_ended, work);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  /* What it had when it was crowded out is more than a new attempt would have. */
  gboolean is_over = work->is_interrupted && work->run != NULL;

  if (!is_over)
    {
      forget_attempt (work);
      work->run = gdg_run_new (&(GdgLimits){ .max_memory = work->max_memory }, cancellable);
    }
  if (work->is_interrupted)
    g_cancellable_cancel (cancellable);
  G_LOCK (works);
  work->is_on_thread = TRUE;
  work->is_crowded_out = FALSE;
  G_UNLOCK (works);
  g_task_set_task_data (task, work, NULL);
  if (is_over)
    g_task_return_boolean (task, TRUE);
  else
    g_task_run_in_thread (task, work_in_thread);
}

/* Work that was crowded out waits for what it wanted, except what lesser work holds. */
static gboolean
may_launch (const Work *work)
{
  guint n_lingering = 0;
  gsize used = 0;

  for (const GList *link = works.head; link != NULL; link = link->next)
    {
      const Work *other = link->data;

      n_lingering += other->job == NULL && other->kind == work->kind ? 1 : 0;
      if (other->is_on_thread && other->memory == work->memory && other->rank <= work->rank)
        used += MAX (other->wanted, gdg_run_get_memory (other->run));
    }
  return n_lingering < MAX_LINGERING
         && (!work->is_crowded_out || work->is_interrupted || used == 0
             || used + work->wanted <= work->memory->limit);
}

static void
launch_waiting (void)
{
  for (const GList *link = works.head; link != NULL; link = link->next)
    if (!((const Work *) link->data)->is_on_thread && may_launch (link->data))
      launch (link->data);
}

void
gdg_job_start (GdgJob *self, const GdgJobKind *kind, gpointer owner, gpointer input,
               gsize max_memory)
{
  gdg_job_cancel (self);
  self->work = g_new0 (Work, 1);
  *self->work = (Work){ .kind = kind,
                        .job = self,
                        .owner = owner,
                        .input = input,
                        .max_memory = max_memory,
                        .rank = self->rank,
                        .memory = max_memory > 0 ? &window_memory : &machine_memory };
  G_LOCK (works);
  g_queue_push_tail (&works, self->work);
  G_UNLOCK (works);
  if (may_launch (self->work))
    launch (self->work);
}

void
gdg_job_set_rank (GdgJob *self, GdgJobRank rank)
{
  Work *work = self->work;

  self->rank = rank;
  if (work == NULL || work->rank == rank)
    return;
  G_LOCK (works);
  work->rank = rank;
  G_UNLOCK (works);
  launch_waiting ();
}

void
gdg_job_interrupt (GdgJob *self)
{
  if (self->work == NULL)
    return;
  self->work->is_interrupted = TRUE;
  if (self->work->is_on_thread)
    g_cancellable_cancel (gdg_run_get_cancellable (self->work->run));
  else if (may_launch (self->work))
    launch (self->work);
}

void
gdg_job_cancel (GdgJob *self)
{
  Work *work = g_steal_pointer (&self->work);

  if (work == NULL)
    return;
  work->job = NULL;
  if (work->is_on_thread)
    g_cancellable_cancel (gdg_run_get_cancellable (work->run));
  else
    {
      unlist (work);
      work_free (work);
    }
}

char *
gdg_job_describe (const GdgJob *self)
{
  if (self->work == NULL || self->work->run == NULL)
    return g_strdup ("");
  return self->work->is_on_thread ? gdg_run_describe (self->work->run)
                                  : g_strdup (_ ("Waiting for memory that other work holds"));
}

void
gdg_job_drain (void)
{
  while (works.length > 0)
    g_main_context_iteration (NULL, TRUE);
}
