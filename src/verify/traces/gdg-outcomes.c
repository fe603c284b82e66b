#include "verify/traces/gdg-outcomes.h"

#include "engine/gdg-witness.h"
#include "verify/kinds/gdg-unit-class.h"
#include "verify/traces/gdg-trace.h"

/* Configurations are those of the flat item, of which one that had to be nested may have no end. */
#define NESTED_BUDGET 20000

void
gdg_outcome_listing_add (GdgOutcomeListing *self, GdgGrid *grid, const char *caption)
{
  if (self->outcomes->grids->len < self->most)
    {
      g_ptr_array_add (self->outcomes->grids, grid);
      g_ptr_array_add (self->outcomes->captions, g_strdup (caption));
    }
  else
    g_clear_pointer (&grid, gdg_grid_free);
}

static void
free_grid_if_any (gpointer grid)
{
  if (grid != NULL)
    gdg_grid_free (grid);
}

GdgOutcomes *
gdg_outcomes_new (const GdgUnit *unit, const GArray *sequence, guint most, GdgCache *cache,
                  GdgRun *run, GError **error)
{
  g_autoptr (GArray) unwrapped = gdg_sequence_unwrap (&unit, sequence, FALSE);
  g_autoptr (GdgEvaluation) evaluation =
      gdg_evaluation_new (&unit, 1, GDG_NEED_CONSTRUCTION, cache, run);
  const GdgBehaviour *behaviour =
      gdg_evaluation_get (evaluation, unit, GDG_NEED_CONSTRUCTION, error);
  guint total = 0;
  g_autoptr (GdgRun) trial = gdg_run_branch (
      run, behaviour != NULL && (behaviour->nest != NULL || behaviour->split != NULL)
               ? NESTED_BUDGET
               : 0);
  g_autoptr (GArray) states = behaviour != NULL ? gdg_witness_list_outcomes (
                                  behaviour->construction, unwrapped, most, &total, trial, error)
                                                : NULL;

  if (states == NULL)
    return NULL;

  GdgOutcomeListing listing = { g_new0 (GdgOutcomes, 1), evaluation, most, run };
  *listing.outcomes = (GdgOutcomes){ total, g_ptr_array_new_with_free_func (free_grid_if_any),
                                     g_ptr_array_new_with_free_func (g_free) };
  for (guint at = 0; at < states->len; at += behaviour->construction->n_words)
    gdg_unit_get_class (unit)->add_outcome (&listing, unit, behaviour->construction,
                                            &g_array_index (states, GdgWord, at));
  return listing.outcomes;
}

void
gdg_outcomes_free (GdgOutcomes *self)
{
  g_ptr_array_unref (self->grids);
  g_ptr_array_unref (self->captions);
  g_free (self);
}
