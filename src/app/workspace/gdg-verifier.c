#include "app/workspace/gdg-verifier.h"

#include "app/workspace/gdg-job.h"

#define MAX_BACKGROUND_RUNS 2
#define UPDATE_MILLISECONDS 40
/* A run in the background gives way to an item that has had far less time. Turns grow fast, so that
 * little work is done twice. */
#define FIRST_TURN_MILLISECONDS 250
#define TURN_GROWTH 8

typedef struct
{
  GdgVerifier *verifier;
  GdgVerifierState state;
  GdgVerdict *verdict;
  GdgJob job;
  gboolean is_optional;
  gboolean is_requested; /* an optional one is being worked out in full, while it stays selected */
  gboolean is_kept_going;
  gint64 started, longest_turn; /* in milliseconds */
} Entry;

typedef struct
{
  GdgModel *model;
  const GdgUnit *unit;
  GdgCache *cache;
  gboolean only_if_small, is_for_audit;
} Request;

struct _GdgVerifier
{
  GObject parent;
  GdgCache *cache;
  GdgModel *model;
  const GdgUnit *selected;
  GHashTable *entries; /* by verdict key */
  GPtrArray *queue;    /* units, parts first */
  GPtrArray *running;  /* entries, oldest first */
  guint n_tried;       /* none so far up the queue is waiting for its first turn */
  guint update_source, turn_source;
};

G_DEFINE_FINAL_TYPE (GdgVerifier, gdg_verifier, G_TYPE_OBJECT)

static void schedule (GdgVerifier *self);

static Entry *
entry_of (GdgVerifier *self, const GdgUnit *unit)
{
  return g_hash_table_lookup (self->entries, unit->verdict_key);
}

static gboolean
is_selected (const Entry *entry)
{
  return entry->verifier->selected != NULL
         && entry_of (entry->verifier, entry->verifier->selected) == entry;
}

static void
update_rank (Entry *entry)
{
  gdg_job_set_rank (&entry->job, is_selected (entry) ? GDG_JOB_YIELDING : GDG_JOB_BACKGROUND);
}

static gint64
get_milliseconds (void)
{
  return g_get_monotonic_time () / 1000;
}

static void
set_state (Entry *entry, GdgVerifierState state)
{
  if (entry->state == GDG_VERIFIER_RUNNING)
    g_ptr_array_remove (entry->verifier->running, entry);
  if (state == GDG_VERIFIER_RUNNING)
    g_ptr_array_add (entry->verifier->running, entry);
  entry->state = state;
  if (state != GDG_VERIFIER_RUNNING)
    gdg_job_cancel (&entry->job);
}

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  set_state (entry, GDG_VERIFIER_WAITING);
  g_clear_pointer (&entry->verdict, gdg_verdict_unref);
  g_free (entry);
}

static void
announce_now (gpointer data)
{
  GdgVerifier *self = data;

  self->update_source = 0;
  g_signal_emit_by_name (self, "updated");
}

/* Many small items finish faster than a window can show them, so their news is batched. */
static void
announce (GdgVerifier *self, gboolean is_urgent)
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

  if (request->only_if_small)
    return gdg_verify_if_small (request->model, request->unit, request->cache, run);
  if (request->is_for_audit)
    return gdg_verify_one (request->model, request->unit, request->cache, run);
  return gdg_verify_promptly (request->model, request->unit, request->cache, run);
}

/* A verdict that awaits its audit stays on show until a second run has made that. */
static gboolean
awaits_audit (const Entry *entry)
{
  return entry->verdict != NULL && entry->verdict->awaits_audit;
}

static void
verified (gpointer owner, gpointer input, gpointer verdict, const GError *error)
{
  Entry *entry = owner;
  GdgVerifier *self = entry->verifier;

  g_clear_pointer (&entry->verdict, gdg_verdict_unref);
  entry->verdict = verdict != NULL ? gdg_verdict_ref (verdict) : NULL;
  if (awaits_audit (entry))
    {
      set_state (entry, GDG_VERIFIER_WAITING);
      entry->longest_turn++;
    }
  else
    set_state (entry, verdict != NULL ? GDG_VERIFIER_DONE : GDG_VERIFIER_SKIPPED);
  schedule (self);
  announce (self, is_selected (entry));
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
start (GdgVerifier *self, const GdgUnit *unit, gsize max_memory)
{
  static const GdgJobKind kind = { verify_in_thread, verified, request_free,
                                   (GDestroyNotify) gdg_verdict_unref };
  Entry *entry = entry_of (self, unit);
  Request request = { gdg_model_ref (self->model), unit, gdg_cache_ref (self->cache),
                      entry->is_optional && !entry->is_requested,
                      awaits_audit (entry) || max_memory == 0 };

  if (!awaits_audit (entry))
    g_clear_pointer (&entry->verdict, gdg_verdict_unref);
  set_state (entry, GDG_VERIFIER_RUNNING);
  entry->started = get_milliseconds ();
  entry->is_kept_going = max_memory == 0;
  update_rank (entry);
  gdg_job_start (&entry->job, &kind, entry, g_memdup2 (&request, sizeof request), max_memory);
}

/* The waiting unit that has had the least time, or NULL. */
static const GdgUnit *
find_next (GdgVerifier *self)
{
  const GdgUnit *next = NULL;
  gint64 least = G_MAXINT64;

  for (; self->n_tried < self->queue->len; self->n_tried++)
    {
      const Entry *entry = entry_of (self, self->queue->pdata[self->n_tried]);

      if (entry->state == GDG_VERIFIER_WAITING && entry->longest_turn == 0)
        return self->queue->pdata[self->n_tried];
    }
  for (guint i = 0; i < self->queue->len; i++)
    {
      const Entry *entry = entry_of (self, self->queue->pdata[i]);

      if (entry->state == GDG_VERIFIER_WAITING && entry->longest_turn < least)
        {
          next = self->queue->pdata[i];
          least = entry->longest_turn;
        }
    }
  return next;
}

/* The runs that the user is not waiting for. */
static guint
count_background (GdgVerifier *self, Entry **youngest)
{
  guint count = 0;

  for (guint i = 0; i < self->running->len; i++)
    {
      Entry *entry = self->running->pdata[i];

      if (!is_selected (entry) && !entry->is_kept_going)
        {
          *youngest = entry;
          count++;
        }
    }
  return count;
}

static void
end_turn (Entry *entry)
{
  entry->longest_turn = MAX (entry->longest_turn, get_milliseconds () - entry->started + 1);
  set_state (entry, GDG_VERIFIER_WAITING);
}

/* Only the youngest run gives way, so the oldest always gets to its end. */
static gboolean
take_turns (gpointer data)
{
  GdgVerifier *self = data;
  Entry *youngest = NULL;
  const GdgUnit *next =
      count_background (self, &youngest) == MAX_BACKGROUND_RUNS ? find_next (self) : NULL;

  if (next != NULL && youngest != NULL
      && get_milliseconds () - youngest->started
             >= FIRST_TURN_MILLISECONDS + TURN_GROWTH * entry_of (self, next)->longest_turn)
    {
      end_turn (youngest);
      schedule (self);
      announce (self, FALSE);
    }
  if (self->running->len == 0)
    self->turn_source = 0;
  return self->turn_source != 0;
}

static void
schedule (GdgVerifier *self)
{
  Entry *youngest = NULL;
  const GdgUnit *next;

  while (count_background (self, &youngest) > MAX_BACKGROUND_RUNS)
    end_turn (youngest);
  if (self->selected != NULL && entry_of (self, self->selected)->state == GDG_VERIFIER_WAITING)
    start (self, self->selected, GDG_WINDOW_MEMORY);
  while (count_background (self, &youngest) < MAX_BACKGROUND_RUNS
         && (next = find_next (self)) != NULL)
    start (self, next, GDG_WINDOW_MEMORY);
  for (guint i = 0; i < self->running->len; i++)
    update_rank (self->running->pdata[i]);
  if (self->running->len > 0 && self->turn_source == 0)
    self->turn_source = g_timeout_add (FIRST_TURN_MILLISECONDS / 2, take_turns, self);
}

static GHashTable *
entries_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, entry_free);
}

static void
refile_entries (GdgVerifier *self, GdgModel *model)
{
  g_autoptr (GHashTable) old = g_steal_pointer (&self->entries);
  g_autoptr (GdgSurvey) survey = gdg_survey_new (model);
  guint n_units = model->n_units + model->n_restarts;
  g_autofree const GdgUnit **units = g_new0 (const GdgUnit *, n_units + 1);

  self->entries = entries_new ();
  for (guint i = 0; i < n_units; i++)
    {
      gpointer key, kept;

      units[i] = &model->units[i];
      if (!g_hash_table_steal_extended (old, units[i]->verdict_key, &key, &kept))
        {
          key = g_strdup (units[i]->verdict_key);
          kept = g_memdup2 (&(Entry){ .verifier = self }, sizeof (Entry));
        }

      Entry *entry = kept;
      entry->is_optional = gdg_survey_is_optional (survey, units[i]);
      if (entry->state == GDG_VERIFIER_SKIPPED && !entry->is_optional)
        set_state (entry, GDG_VERIFIER_WAITING);
      g_hash_table_insert (self->entries, key, entry);
    }
  g_ptr_array_unref (self->queue);
  self->queue = gdg_units_closure (units, n_units);
}

void
gdg_verifier_set_model (GdgVerifier *self, GdgModel *model, const GdgUnit *selected)
{
  g_autoptr (GdgModel) old = self->model;

  if (self->selected != NULL
      && (selected == NULL || !g_str_equal (selected->verdict_key, self->selected->verdict_key)))
    {
      Entry *left = entry_of (self, self->selected);

      if (left->is_requested && left->state == GDG_VERIFIER_RUNNING)
        set_state (left, GDG_VERIFIER_WAITING);
      left->is_requested = FALSE;
    }
  self->model = gdg_model_ref (model);
  self->selected = selected;
  self->n_tried = 0;
  if (model != old)
    refile_entries (self, model);
  schedule (self);
  announce (self, FALSE);
}

GdgVerifierState
gdg_verifier_get_state (GdgVerifier *self, const GdgUnit *unit)
{
  return entry_of (self, unit)->state;
}

GdgVerdict *
gdg_verifier_get_verdict (GdgVerifier *self, const GdgUnit *unit)
{
  return unit != NULL ? entry_of (self, unit)->verdict : NULL;
}

char *
gdg_verifier_describe_progress (GdgVerifier *self, const GdgUnit *unit)
{
  return gdg_job_describe (&entry_of (self, unit)->job);
}

void
gdg_verifier_stop (GdgVerifier *self, const GdgUnit *unit)
{
  gdg_job_interrupt (&entry_of (self, unit)->job);
}

void
gdg_verifier_keep_going (GdgVerifier *self, const GdgUnit *unit)
{
  entry_of (self, unit)->is_requested = entry_of (self, unit)->is_optional;
  start (self, unit, 0);
  schedule (self);
  announce (self, TRUE);
}

void
gdg_verifier_work_out_alone (GdgVerifier *self, const GdgUnit *unit)
{
  entry_of (self, unit)->is_requested = TRUE;
  start (self, unit, GDG_WINDOW_MEMORY);
  schedule (self);
  announce (self, TRUE);
}

gboolean
gdg_verifier_may_skip (GdgVerifier *self, const GdgUnit *unit)
{
  const Entry *entry = entry_of (self, unit);

  return entry->is_optional && !entry->is_requested && entry->verdict == NULL;
}

GdgSurvey *
gdg_verifier_take_survey (GdgVerifier *self)
{
  GdgSurvey *survey = gdg_survey_new (self->model);

  for (guint i = 0; i < self->model->n_units + self->model->n_restarts; i++)
    {
      GdgVerdict *verdict = gdg_verifier_get_verdict (self, &self->model->units[i]);

      survey->verdicts[i] = verdict != NULL ? gdg_verdict_ref (verdict) : NULL;
    }
  return survey;
}

GdgCache *
gdg_verifier_get_cache (GdgVerifier *self)
{
  return self->cache;
}

gboolean
gdg_verifier_is_idle (GdgVerifier *self)
{
  return self->running->len == 0;
}

static void
gdg_verifier_finalize (GObject *object)
{
  GdgVerifier *self = GDG_VERIFIER (object);

  g_clear_handle_id (&self->update_source, g_source_remove);
  g_clear_handle_id (&self->turn_source, g_source_remove);
  g_hash_table_unref (self->entries);
  g_ptr_array_unref (self->running);
  g_ptr_array_unref (self->queue);
  g_clear_pointer (&self->model, gdg_model_unref);
  gdg_cache_unref (self->cache);
  G_OBJECT_CLASS (gdg_verifier_parent_class)->finalize (object);
}

static void
gdg_verifier_class_init (GdgVerifierClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_verifier_finalize;
  g_signal_new ("updated", GDG_TYPE_VERIFIER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
gdg_verifier_init (GdgVerifier *self)
{
  self->cache = gdg_cache_new ();
  self->entries = entries_new ();
  self->queue = g_ptr_array_new ();
  self->running = g_ptr_array_new ();
}

GdgVerifier *
gdg_verifier_new (void)
{
  return g_object_new (GDG_TYPE_VERIFIER, NULL);
}
