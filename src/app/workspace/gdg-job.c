#include "app/workspace/gdg-job.h"

typedef struct
{
  const GdgJobKind *kind;
  GdgJob *job; /* NULL once it is cancelled */
  gpointer owner, input, result;
  GError *error;
  GdgRun *run;
} Work;

static guint n_unfinished;

static void
work_free (gpointer data)
{
  Work *work = data;

  if (work->result != NULL && work->kind->free_result != NULL)
    work->kind->free_result (work->result);
  work->kind->free_input (work->input);
  g_clear_error (&work->error);
  gdg_run_free (work->run);
  g_free (work);
}

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Work *work = data;

  work->result = work->kind->work (work->input, work->run, &work->error);
  g_task_return_boolean (task, TRUE);
}

static void
deliver (GObject *source, GAsyncResult *task, gpointer data)
{
  const Work *work = data;

  n_unfinished--;
  if (work->job == NULL)
    return;
  g_clear_object (&work->job->task);
  work->kind->done (work->owner, work->input, work->result, work->error);
}

void
gdg_job_start (GdgJob *self, const GdgJobKind *kind, gpointer owner, gpointer input,
               gsize max_memory)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Work *work = g_new0 (Work, 1);

  gdg_job_cancel (self);
  *work = (Work){ .kind = kind,
                  .job = self,
                  .owner = owner,
                  .input = input,
                  .run = gdg_run_new (&(GdgLimits){ .max_memory = max_memory }, cancellable) };
  self->task = g_task_new (NULL, cancellable, deliver, work);
  g_task_set_task_data (self->task, work, work_free);
  n_unfinished++;
  g_task_run_in_thread (self->task, work_in_thread);
}

void
gdg_job_interrupt (GdgJob *self)
{
  if (self->task != NULL)
    g_cancellable_cancel (g_task_get_cancellable (self->task));
}

void
gdg_job_cancel (GdgJob *self)
{
  if (self->task == NULL)
    return;
  ((Work *) g_task_get_task_data (self->task))->job = NULL;
  gdg_job_interrupt (self);
  g_clear_object (&self->task);
}

char *
gdg_job_describe (const GdgJob *self)
{
  return self->task != NULL
             ? gdg_run_describe (((const Work *) g_task_get_task_data (self->task))->run)
             : g_strdup ("");
}

void
gdg_job_drain (void)
{
  while (n_unfinished > 0)
    g_main_context_iteration (NULL, TRUE);
}
