#include "app/workspace/gdg-verifier.h"

#include "app/workspace/gdg-job.h"

#define MAX_BACKGROUND_RUNS 2
#define UPDATE_MILLISECONDS 40

typedef struct
{
  GdgChecker *checker;
  GdgCheckState state;
  GdgVerdict *verdict;
  GdgJob job;
  gboolean is_optional, only_while_selected;
} Entry;

typedef struct
{
  GdgModel *model;
  const GdgUnit *unit;
  GdgCache *cache;
  gboolean only_if_small;
} Request;

struct _GdgChecker
{
  GObject parent;
  GdgCache *cache;
  GdgModel *model;
  const GdgUnit *selected;
  GHashTable *entries; /* by verdict key */
  GPtrArray *queue;    /* units, parts first */
  guint n_taken, n_running, update_source;
};

G_DEFINE_FINAL_TYPE (GdgChecker, gdg_checker, G_TYPE_OBJECT)

static void schedule (GdgChecker *self);

static Entry *
entry_of (GdgChecker *self, const GdgUnit *unit)
{
  return g_hash_table_lookup (self->entries, unit->verdict_key);
}

static void
set_state (Entry *entry, GdgCheckState state)
{
  entry->checker->n_running +=
      (state == GDG_CHECK_RUNNING ? 1 : 0) - (entry->state == GDG_CHECK_RUNNING ? 1 : 0);
  entry->state = state;
  if (state != GDG_CHECK_RUNNING)
    gdg_job_cancel (&entry->job);
}

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  set_state (entry, GDG_CHECK_WAITING);
  g_clear_pointer (&entry->verdict, gdg_verdict_unref);
  g_free (entry);
}

static void
announce_now (gpointer data)
{
  GdgChecker *self = data;

  self->update_source = 0;
  g_signal_emit_by_name (self, "updated");
}

/* Many small items finish faster than a window can show them, so their news is batched. */
static void
announce (GdgChecker *self, gboolean is_urgent)
{
  if (is_urgent)
    {
      g_clear_handle_id (&self->update_source, g_source_remove);
      announce_now (self);
    }
  else if (self->update_source == 0)
    self->update_source = g_timeout_add_once (UPDATE_MILLISECONDS, announce_now, self);
}

static gpointer
verify_in_thread (gpointer input, GdgRun *run, GError **error)
{
  const Request *request = input;

  return (request->only_if_small ? gdg_verify_if_small : gdg_verify_one) (
      request->model, request->unit, request->cache, run);
}

static void
verified (gpointer owner, gpointer input, gpointer verdict, const GError *error)
{
  Entry *entry = owner;
  GdgChecker *self = entry->checker;

  entry->verdict = verdict != NULL ? gdg_verdict_ref (verdict) : NULL;
  set_state (entry, verdict != NULL ? GDG_CHECK_DONE : GDG_CHECK_SKIPPED);
  schedule (self);
  announce (self, self->selected != NULL && entry_of (self, self->selected) == entry);
}

static void
request_free (gpointer data)
{
  Request *request = data;

  gdg_model_unref (request->model);
  gdg_cache_unref (request->cache);
  g_free (request);
}

static void
start (GdgChecker *self, const GdgUnit *unit, gsize max_memory)
{
  static const GdgJobKind kind = { verify_in_thread, verified, request_free,
                                   (GDestroyNotify) gdg_verdict_unref };
  Entry *entry = entry_of (self, unit);
  Request request = { gdg_model_ref (self->model), unit, gdg_cache_ref (self->cache),
                      entry->is_optional && unit != self->selected };

  g_clear_pointer (&entry->verdict, gdg_verdict_unref);
  entry->only_while_selected = entry->is_optional && unit == self->selected && max_memory > 0;
  set_state (entry, GDG_CHECK_RUNNING);
  gdg_job_start (&entry->job, &kind, entry, g_memdup2 (&request, sizeof request), max_memory);
}

static void
schedule (GdgChecker *self)
{
  if (self->selected != NULL
      && (entry_of (self, self->selected)->state == GDG_CHECK_WAITING
          || entry_of (self, self->selected)->state == GDG_CHECK_SKIPPED))
    start (self, self->selected, GDG_WINDOW_MEMORY);
  for (; self->n_taken < self->queue->len && self->n_running < MAX_BACKGROUND_RUNS; self->n_taken++)
    if (entry_of (self, self->queue->pdata[self->n_taken])->state == GDG_CHECK_WAITING)
      start (self, self->queue->pdata[self->n_taken], GDG_WINDOW_MEMORY);
}

static GHashTable *
entries_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, entry_free);
}

static void
refile_entries (GdgChecker *self, GdgModel *model)
{
  g_autoptr (GHashTable) old = g_steal_pointer (&self->entries);
  g_autoptr (GdgSurvey) survey = gdg_survey_new (model);
  g_autofree const GdgUnit **units = g_new0 (const GdgUnit *, model->n_units + 1);

  self->entries = entries_new ();
  for (guint i = 0; i < model->n_units; i++)
    {
      gpointer key, kept;

      units[i] = &model->units[i];
      if (!g_hash_table_steal_extended (old, units[i]->verdict_key, &key, &kept))
        {
          key = g_strdup (units[i]->verdict_key);
          kept = g_memdup2 (&(Entry){ .checker = self }, sizeof (Entry));
        }

      Entry *entry = kept;
      entry->is_optional = gdg_survey_is_optional (survey, units[i]);
      if (entry->state == GDG_CHECK_SKIPPED && !entry->is_optional)
        set_state (entry, GDG_CHECK_WAITING);
      g_hash_table_insert (self->entries, key, entry);
    }
  g_ptr_array_unref (self->queue);
  self->queue = gdg_units_closure (units, model->n_units);
}

void
gdg_checker_set_model (GdgChecker *self, GdgModel *model, const GdgUnit *selected)
{
  g_autoptr (GdgModel) old = self->model;

  if (self->selected != NULL
      && (selected == NULL || !g_str_equal (selected->verdict_key, self->selected->verdict_key)))
    {
      Entry *left = entry_of (self, self->selected);

      if (left->only_while_selected && left->state == GDG_CHECK_RUNNING)
        set_state (left, GDG_CHECK_WAITING);
    }
  self->model = gdg_model_ref (model);
  self->selected = selected;
  self->n_taken = 0;
  if (model != old)
    refile_entries (self, model);
  schedule (self);
  announce (self, FALSE);
}

GdgCheckState
gdg_checker_get_state (GdgChecker *self, const GdgUnit *unit)
{
  return entry_of (self, unit)->state;
}

GdgVerdict *
gdg_checker_get_verdict (GdgChecker *self, const GdgUnit *unit)
{
  return unit != NULL ? entry_of (self, unit)->verdict : NULL;
}

char *
gdg_checker_describe_progress (GdgChecker *self, const GdgUnit *unit)
{
  return gdg_job_describe (&entry_of (self, unit)->job);
}

void
gdg_checker_stop (GdgChecker *self, const GdgUnit *unit)
{
  gdg_job_interrupt (&entry_of (self, unit)->job);
}

void
gdg_checker_keep_going (GdgChecker *self, const GdgUnit *unit)
{
  start (self, unit, 0);
  announce (self, TRUE);
}

GdgSurvey *
gdg_checker_take_survey (GdgChecker *self)
{
  GdgSurvey *survey = gdg_survey_new (self->model);

  for (guint i = 0; i < self->model->n_units; i++)
    {
      GdgVerdict *verdict = gdg_checker_get_verdict (self, &self->model->units[i]);

      survey->verdicts[i] = verdict != NULL ? gdg_verdict_ref (verdict) : NULL;
    }
  return survey;
}

GdgCache *
gdg_checker_get_cache (GdgChecker *self)
{
  return self->cache;
}

gboolean
gdg_checker_is_idle (GdgChecker *self)
{
  return self->n_running == 0;
}

static void
gdg_checker_finalize (GObject *object)
{
  GdgChecker *self = GDG_CHECKER (object);

  g_clear_handle_id (&self->update_source, g_source_remove);
  g_hash_table_unref (self->entries);
  g_ptr_array_unref (self->queue);
  g_clear_pointer (&self->model, gdg_model_unref);
  gdg_cache_unref (self->cache);
  G_OBJECT_CLASS (gdg_checker_parent_class)->finalize (object);
}

static void
gdg_checker_class_init (GdgCheckerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_checker_finalize;
  g_signal_new ("updated", GDG_TYPE_CHECKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
gdg_checker_init (GdgChecker *self)
{
  self->cache = gdg_cache_new ();
  self->entries = entries_new ();
  self->queue = g_ptr_array_new ();
}

GdgChecker *
gdg_checker_new (void)
{
  return g_object_new (GDG_TYPE_CHECKER, NULL);
}
