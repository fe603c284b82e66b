#include "verify/gdg-evaluation.h"

#include "engine/gdg-system.h"
#include "engine/gdg-unselected.h"
#include "grid/chambers/gdg-chambers.h"
#include "grid/gdg-room.h"

#include <glib/gi18n.h>

/* A part that takes blocks in can be huge alone and small in its system. It is synthesized only
 * if that takes no more nodes than this. A system gets more, as it costs more in place. */
#define GRID_BUDGET 6000
#define SYSTEM_BUDGET 50000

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
  gboolean is_unselected;
};

/* Most parts are used as their minimal gadgets. */
static GdgNeed
simplify_need (const GdgUnit *unit, GdgNeed need)
{
  gboolean may_stay_in_place =
      unit->item->kind != GDG_ITEM_POSTSELECTION && gdg_alphabet_takes_cargo (unit->alphabet);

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

static GdgConstruction *
build_system (const Job *job, GError **error)
{
  const GdgUnit *unit = job->unit;
  g_autofree GdgConstruction **parts = g_new0 (GdgConstruction *, unit->n_parts + 1);

  for (guint i = 0; i < unit->n_parts; i++)
    {
      const GdgBehaviour *part =
          gdg_evaluation_get (job->evaluation, unit->parts[i], GDG_NEED_PART, error);

      if (part == NULL)
        return NULL;
      parts[i] = gdg_behaviour_as_part (part);
    }
  return gdg_system_new (unit->wiring, parts, error);
}

static GdgConstruction *
build_construction (const Job *job, GdgRun *run, GError **error)
{
  const GdgUnit *unit = job->unit;

  if (unit->item->kind == GDG_ITEM_GRID)
    return gdg_room_new (unit->grid);
  if (unit->item->kind == GDG_ITEM_SYSTEM)
    return build_system (job, error);

  GdgTableSpec spec = { unit->alphabet,
                        unit->state_names->len,
                        unit->n_places,
                        0,
                        (const GdgTableRow *) (gconstpointer) unit->rows->data,
                        unit->rows->len };
  return gdg_table_new (&spec, run, error);
}

static gboolean
synthesize (const Job *job, GdgBehaviour *behaviour, GdgRun *run, GError **error)
{
  if (job->unit->item->kind == GDG_ITEM_GRID)
    return gdg_synthesize_room (&behaviour->synthesis, behaviour->construction, run, error);
  return gdg_synthesize (&behaviour->synthesis, behaviour->construction, run, error);
}

static gboolean
postselect (const Job *job, GdgBehaviour *behaviour, GdgRun *run, GError **error)
{
  const GdgUnit *unit = job->unit;
  const GdgBehaviour *whole =
      gdg_evaluation_get (job->evaluation, unit->parts[0], GDG_NEED_WHOLE, error);

  if (whole == NULL)
    return FALSE;
  if (job->evaluation->is_unselected)
    {
      behaviour->construction =
          gdg_unselected_new (&whole->synthesis, unit->alphabet, unit->sequence,
                              &behaviour->escape_at_start, run, error);
      return behaviour->construction != NULL && synthesize (job, behaviour, run, error);
    }
  if (!gdg_postselect_by_sequence (&behaviour->selection, whole->synthesis.gadget, unit->sequence,
                                   unit->alphabet, run, error))
    return FALSE;
  behaviour->synthesis.gadget = gdg_automaton_ref (behaviour->selection.selected);
  behaviour->synthesis.as_part =
      gdg_table_new_from_automaton (behaviour->synthesis.gadget, 0, run, error);
  return behaviour->synthesis.as_part != NULL;
}

static GdgBehaviour *
compute_construction (gconstpointer data, GdgRun *run, GError **error)
{
  g_autoptr (GdgBehaviour) behaviour = gdg_behaviour_new ();

  behaviour->construction = build_construction (data, run, error);
  return behaviour->construction != NULL ? g_steal_pointer (&behaviour) : NULL;
}

static GdgBehaviour *
compute_whole (gconstpointer data, GdgRun *run, GError **error)
{
  const Job *job = data;
  gboolean selects = job->unit->item->kind == GDG_ITEM_POSTSELECTION;
  g_autoptr (GdgBehaviour) behaviour =
      selects ? gdg_behaviour_new () : compute_construction (job, run, error);

  return behaviour != NULL && (selects ? postselect : synthesize) (job, behaviour, run, error)
             ? g_steal_pointer (&behaviour)
             : NULL;
}

static GdgBehaviour *
compute_part (gconstpointer data, GdgRun *run, GError **error)
{
  const Job *job = data;
  g_autoptr (GdgBehaviour) behaviour = compute_construction (job, run, error);
  g_autoptr (GdgRun) trial =
      gdg_run_branch (run, job->unit->item->kind == GDG_ITEM_GRID ? GRID_BUDGET : SYSTEM_BUDGET);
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

static void
do_job (guint index, gpointer data)
{
  static const GdgComputeFunc computers[] = { compute_construction, compute_part, compute_whole };
  const GdgEvaluation *self = data;
  Job *job = &self->wave[index];

  for (GdgNeed need = 0; need < GDG_N_NEEDS; need++)
    {
      if (!job->wanted[need])
        continue;

      g_autoptr (GdgRun) run = gdg_run_branch (self->run, 0);
      g_autofree char *key =
          g_strdup_printf ("%u%d%s", need, self->is_unselected && job->unit->has_selection,
                           job->unit->behaviour_key);
      if (job->unit->error != NULL)
        gdg_fail (&job->errors[need], _ ("item “%s”: %s"), job->unit->item->name, job->unit->error);
      else
        job->behaviours[need] =
            gdg_cache_get (self->cache, key, computers[need], job, run, &job->errors[need]);
    }
}

static void
want (GdgEvaluation *self, const GdgUnit *unit, GdgNeed need)
{
  if (unit != NULL)
    ((Job *) g_hash_table_lookup (self->by_unit, unit))->wanted[simplify_need (unit, need)] = TRUE;
}

static GdgEvaluation *
evaluate (const GdgUnit *const *units, guint n_units, GdgNeed need, gboolean is_unselected,
          GdgCache *cache, GdgRun *run)
{
  GdgEvaluation *self = g_new0 (GdgEvaluation, 1);
  g_autoptr (GPtrArray) closure = gdg_units_closure (units, n_units);

  self->cache = cache != NULL ? gdg_cache_ref (cache) : gdg_cache_new ();
  self->run = run;
  self->is_unselected = is_unselected;
  self->by_unit = g_hash_table_new (NULL, NULL);
  self->n_jobs = closure->len;
  self->jobs = g_new0 (Job, closure->len + 1);
  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *unit = closure->pdata[i];

      self->jobs[i] = (Job){ .evaluation = self, .unit = unit };
      g_hash_table_insert (self->by_unit, (gpointer) unit, &self->jobs[i]);
      for (guint part = 0; part < unit->n_parts; part++)
        want (self, unit->parts[part],
              unit->item->kind == GDG_ITEM_SYSTEM ? GDG_NEED_PART : GDG_NEED_WHOLE);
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
  return evaluate (units, n_units, need, FALSE, cache, run);
}

GdgEvaluation *
gdg_evaluation_new_unselected (const GdgUnit *const *units, guint n_units, GdgCache *cache,
                               GdgRun *run)
{
  return evaluate (units, n_units, GDG_NEED_WHOLE, TRUE, cache, run);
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
