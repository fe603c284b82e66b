#include "verify/gdg-evaluation.h"

#include "verify/kinds/gdg-unit-class.h"

#include <glib/gi18n.h>

typedef enum
{
  LAZY,
  EXACT,
  UNSELECTED /* and exact */
} Mode;

typedef struct
{
  const GdgEvaluation *evaluation;
  const GdgUnit *unit;
  gboolean wanted[GDG_N_NEEDS];
  GdgBehaviour *behaviours[GDG_N_NEEDS];
  GError *errors[GDG_N_NEEDS];
} Job;

struct GdgEvaluation
{
  GdgCache *cache;
  GdgRun *run;
  GHashTable *by_unit;
  Job *jobs, *wave;
  guint n_jobs;
  Mode mode;
};

/* Most parts are used as their minimal gadgets. */
static GdgNeed
simplify_need (const GdgUnit *unit, GdgNeed need)
{
  gboolean may_stay_in_place =
      gdg_unit_get_class (unit)->part_budget > 0 && gdg_alphabet_takes_cargo (unit->alphabet);

  return need == GDG_NEED_PART && !may_stay_in_place ? GDG_NEED_WHOLE : need;
}

GdgBehaviour *
gdg_evaluation_get (const GdgEvaluation *self, const GdgUnit *unit, GdgNeed need, GError **error)
{
  const Job *job = g_hash_table_lookup (self->by_unit, unit);

  need = simplify_need (unit, need);
  g_assert (job != NULL && job->wanted[need]);
  if (job->errors[need] != NULL)
    g_propagate_error (error, g_error_copy (job->errors[need]));
  return job->behaviours[need];
}

const GdgBehaviour *
gdg_evaluation_peek (const GdgEvaluation *self, const GdgUnit *unit)
{
  const Job *job = g_hash_table_lookup (self->by_unit, unit);

  if (job == NULL)
    return NULL;
  return job->behaviours[job->behaviours[GDG_NEED_WHOLE] != NULL ? GDG_NEED_WHOLE : GDG_NEED_PART];
}

static gboolean
hides_escapes (const Job *job)
{
  for (GdgNeed need = 0; job != NULL && need < GDG_N_NEEDS; need++)
    if (job->behaviours[need] != NULL && job->behaviours[need]->may_hide_escapes)
      return TRUE;
  return FALSE;
}

gboolean
gdg_evaluation_is_unselected (const GdgEvaluation *self)
{
  return self->mode == UNSELECTED;
}

gboolean
gdg_evaluation_may_hide_escapes (const GdgEvaluation *self, const GdgUnit *unit)
{
  g_autoptr (GPtrArray) closure = gdg_units_closure (&unit, 1);

  for (guint i = 0; i < closure->len; i++)
    if (hides_escapes (g_hash_table_lookup (self->by_unit, closure->pdata[i])))
      return TRUE;
  return FALSE;
}

static GdgBehaviour *
build (const Job *job, GdgNeed need, GdgRun *run, GError **error)
{
  g_autoptr (GdgBehaviour) behaviour = gdg_behaviour_new ();

  for (guint i = 0; i < job->unit->n_parts; i++)
    behaviour->may_hide_escapes |=
        hides_escapes (g_hash_table_lookup (job->evaluation->by_unit, job->unit->parts[i]));
  return gdg_run_check_wanted (run, error)
                 && gdg_unit_get_class (job->unit)->build (job->unit, job->evaluation, behaviour,
                                                           need, run, error)
             ? g_steal_pointer (&behaviour)
             : NULL;
}

static gboolean
synthesize (const Job *job, GdgBehaviour *behaviour, GdgRun *run, GError **error)
{
  g_autoptr (GdgSplit) split = g_steal_pointer (&behaviour->split);

  if (behaviour->synthesis.gadget != NULL)
    return TRUE;
  if (behaviour->nest != NULL)
    return gdg_nest_synthesize (behaviour->nest, behaviour->construction, &behaviour->synthesis,
                                run, error);
  if (split != NULL && !behaviour->is_searched_whole)
    behaviour->split = gdg_split_ref (split);

  const GdgConstruction *top =
      split != NULL ? gdg_nest_get_top (split->nest) : behaviour->construction;
  if (job->evaluation->mode != LAZY)
    return gdg_synthesize (&behaviour->synthesis, top, run, error);
  return gdg_synthesize_lazily (&behaviour->synthesis, top, &behaviour->may_hide_escapes, run,
                                error);
}

static GdgBehaviour *
compute_construction (gconstpointer data, GdgRun *run, GError **error)
{
  return build (data, GDG_NEED_CONSTRUCTION, run, error);
}

static GdgBehaviour *
compute_whole (gconstpointer data, GdgRun *run, GError **error)
{
  g_autoptr (GdgBehaviour) behaviour = build (data, GDG_NEED_WHOLE, run, error);

  return behaviour != NULL
                 && (behaviour->construction == NULL || synthesize (data, behaviour, run, error))
             ? g_steal_pointer (&behaviour)
             : NULL;
}

static GdgBehaviour *
compute_part (gconstpointer data, GdgRun *run, GError **error)
{
  const Job *job = data;
  g_autoptr (GdgBehaviour) behaviour = build (job, GDG_NEED_PART, run, error);
  g_autoptr (GdgRun) trial = gdg_run_branch (run, gdg_unit_get_class (job->unit)->part_budget);
  g_autoptr (GError) cause = NULL;

  if (behaviour == NULL)
    return NULL;
  if (!synthesize (job, behaviour, trial, &cause))
    {
      if (!g_error_matches (cause, GDG_ERROR, GDG_ERROR_BUDGET))
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return NULL;
        }
      gdg_synthesis_clear (&behaviour->synthesis);
    }
  return g_steal_pointer (&behaviour);
}

static char *
make_key (const Job *job, GdgNeed need)
{
  return g_strdup_printf ("%u%d%s", need,
                          job->evaluation->mode == UNSELECTED && job->unit->has_selection,
                          job->unit->behaviour_key);
}

static GdgBehaviour *
get_behaviour (const Job *job, GdgNeed need, GError **error)
{
  static const GdgComputeFunc computers[] = { compute_construction, compute_part, compute_whole };
  GdgCache *cache = job->evaluation->cache;
  g_autoptr (GdgRun) run = gdg_run_branch (job->evaluation->run, 0);
  g_autofree char *key = make_key (job, need);
  g_autofree char *whole_key = make_key (job, GDG_NEED_WHOLE);

  /* The whole has its construction too, with any nesting that it took long to find. */
  g_autoptr (GdgBehaviour) found =
      need == GDG_NEED_CONSTRUCTION ? gdg_cache_peek (cache, whole_key) : NULL;
  if (found == NULL)
    found = gdg_cache_get (cache, key, computers[need], job, run, error);
  if (found == NULL || !found->may_hide_escapes || job->evaluation->mode == LAZY)
    return g_steal_pointer (&found);

  g_autofree char *exact_key = g_strconcat ("exact ", key, NULL);
  return gdg_cache_get (cache, exact_key, computers[need], job, run, error);
}

static void
do_job (guint index, gpointer data)
{
  Job *job = &((const GdgEvaluation *) data)->wave[index];

  for (GdgNeed need = 0; need < GDG_N_NEEDS; need++)
    if (job->wanted[need] && job->unit->error != NULL)
      gdg_fail (&job->errors[need], _ ("item “%s”: %s"), job->unit->item->name, job->unit->error);
    else if (job->wanted[need])
      job->behaviours[need] = get_behaviour (job, need, &job->errors[need]);
}

static void
want (GdgEvaluation *self, const GdgUnit *unit, GdgNeed need)
{
  if (unit != NULL)
    ((Job *) g_hash_table_lookup (self->by_unit, unit))->wanted[simplify_need (unit, need)] = TRUE;
}

static GdgEvaluation *
evaluate (const GdgUnit *const *units, guint n_units, GdgNeed need, Mode mode, GdgCache *cache,
          GdgRun *run)
{
  GdgEvaluation *self = g_new0 (GdgEvaluation, 1);
  g_autoptr (GPtrArray) closure = gdg_units_closure (units, n_units);

  self->cache = cache != NULL ? gdg_cache_ref (cache) : gdg_cache_new ();
  self->run = run;
  self->mode = mode;
  self->by_unit = g_hash_table_new (NULL, NULL);
  self->n_jobs = closure->len;
  self->jobs = g_new0 (Job, closure->len + 1);
  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *unit = closure->pdata[i];

      self->jobs[i] = (Job){ .evaluation = self, .unit = unit };
      g_hash_table_insert (self->by_unit, (gpointer) unit, &self->jobs[i]);
      for (guint part = 0; part < unit->n_parts; part++)
        want (self, unit->parts[part], gdg_unit_get_class (unit)->need_of_parts);
    }
  for (guint i = 0; i < n_units; i++)
    want (self, units[i], need);

  for (guint first = 0, end = 0; first < self->n_jobs; first = end)
    {
      while (end < self->n_jobs && self->jobs[end].unit->depth == self->jobs[first].unit->depth)
        end++;
      self->wave = self->jobs + first;
      gdg_run_loop (run, end - first, do_job, self);
    }
  return self;
}

GdgEvaluation *
gdg_evaluation_new (const GdgUnit *const *units, guint n_units, GdgNeed need, GdgCache *cache,
                    GdgRun *run)
{
  return evaluate (units, n_units, need, LAZY, cache, run);
}

GdgEvaluation *
gdg_evaluation_new_exact (const GdgUnit *const *units, guint n_units, GdgCache *cache, GdgRun *run)
{
  return evaluate (units, n_units, GDG_NEED_WHOLE, EXACT, cache, run);
}

GdgEvaluation *
gdg_evaluation_new_unselected (const GdgUnit *const *units, guint n_units, GdgCache *cache,
                               GdgRun *run)
{
  return evaluate (units, n_units, GDG_NEED_WHOLE, UNSELECTED, cache, run);
}

void
gdg_evaluation_free (GdgEvaluation *self)
{
  for (guint i = 0; i < self->n_jobs; i++)
    for (GdgNeed need = 0; need < GDG_N_NEEDS; need++)
      {
        g_clear_pointer (&self->jobs[i].behaviours[need], gdg_behaviour_unref);
        g_clear_error (&self->jobs[i].errors[need]);
      }
  g_hash_table_unref (self->by_unit);
  gdg_cache_unref (self->cache);
  g_free (self->jobs);
  g_free (self);
}
