#include "verify/gdg-survey.h"

#include <glib/gi18n.h>

GdgSurvey *
gdg_survey_new (GdgModel *model)
{
  GdgSurvey *self = g_new0 (GdgSurvey, 1);

  self->model = gdg_model_ref (model);
  self->verdicts = g_new0 (GdgVerdict *, model->n_units + model->n_restarts + 1);
  self->is_part = g_new0 (guint8, model->n_units + model->n_restarts + 1);
  for (guint i = 0; i < model->n_units; i++)
    for (guint part = 0; part < model->units[i].n_parts; part++)
      if (model->units[i].parts[part] != NULL)
        self->is_part[model->units[i].parts[part]->original - model->units] = TRUE;
  return self;
}

gboolean
gdg_survey_is_optional (const GdgSurvey *self, const GdgUnit *unit)
{
  return self->is_part[unit->original - self->model->units] && unit->error == NULL
         && !gdg_item_has_claim (unit->item) && gdg_alphabet_takes_cargo (unit->alphabet);
}

GdgVerdict *
gdg_verify_if_small (GdgModel *model, const GdgUnit *unit, GdgCache *cache, GdgRun *run)
{
  g_autoptr (GdgEvaluation) evaluation = gdg_evaluation_new (&unit, 1, GDG_NEED_PART, cache, run);
  const GdgBehaviour *behaviour = gdg_evaluation_get (evaluation, unit, GDG_NEED_PART, NULL);

  return behaviour != NULL && behaviour->synthesis.gadget != NULL
             ? gdg_verify_one (model, unit, cache, run)
             : NULL;
}

GdgSurvey *
gdg_survey_new_complete (GdgModel *model, GdgCache *cache, GdgRun *run)
{
  GdgSurvey *self = gdg_survey_new (model);
  g_autoptr (GdgCache) shared = cache != NULL ? gdg_cache_ref (cache) : gdg_cache_new ();
  g_autofree const GdgUnit **wanted = g_new0 (const GdgUnit *, model->n_units + 1);
  guint n_wanted = 0;

  for (guint i = 0; i < model->n_units; i++)
    if (!gdg_survey_is_optional (self, &model->units[i]))
      wanted[n_wanted++] = &model->units[i];

  g_autoptr (GPtrArray) verdicts = gdg_verify (model, wanted, n_wanted, shared, run);
  for (guint i = 0; i < n_wanted; i++)
    self->verdicts[wanted[i] - model->units] = gdg_verdict_ref (verdicts->pdata[i]);
  for (guint i = 0; i < model->n_units + model->n_restarts; i++)
    if (self->verdicts[i] == NULL)
      self->verdicts[i] = gdg_verify_if_small (model, &model->units[i], shared, run);
  return self;
}

void
gdg_survey_free (GdgSurvey *self)
{
  for (guint i = 0; i < self->model->n_units + self->model->n_restarts; i++)
    g_clear_pointer (&self->verdicts[i], gdg_verdict_unref);
  g_free (self->verdicts);
  g_free (self->is_part);
  gdg_model_unref (self->model);
  g_free (self);
}

const char *
gdg_survey_get_status (const GdgSurvey *self, const GdgUnit *unit, GdgTone *tone)
{
  const GdgVerdict *verdict = gdg_survey_get (self, unit);

  if (verdict != NULL)
    return gdg_explain_status (verdict, tone);
  if (gdg_unit_get_fault (unit) != NULL)
    {
      *tone = GDG_TONE_BAD;
      return _ ("error");
    }
  *tone = gdg_survey_is_optional (self, unit) ? GDG_TONE_NEUTRAL : GDG_TONE_UNKNOWN;
  return *tone == GDG_TONE_NEUTRAL ? _ ("no claim") : _ ("waiting");
}

GdgTally
gdg_survey_tally (const GdgSurvey *self)
{
  GdgTally tally = { 0 };

  for (guint i = 0; i < self->model->n_units; i++)
    {
      const GdgVerdict *verdict = self->verdicts[i];

      tally.has_faults |= gdg_unit_get_fault (&self->model->units[i]) != NULL;
      if (!gdg_item_has_claim (self->model->units[i].item))
        continue;
      tally.n_claims++;
      if (verdict == NULL)
        continue;
      tally.n_holding += verdict->holds == GDG_ANSWER_YES ? 1 : 0;
      tally.n_failing += verdict->holds == GDG_ANSWER_NO ? 1 : 0;
      tally.n_unbuildable += verdict->buildable == GDG_ANSWER_NO ? 1 : 0;
      tally.n_unaudited += verdict->buildable == GDG_ANSWER_UNKNOWN ? 1 : 0;
    }
  return tally;
}

char *
gdg_survey_summarize (const GdgSurvey *self, GdgTone *tone)
{
  GdgTally tally = gdg_survey_tally (self);

  *tone = tally.has_faults ? GDG_TONE_BAD : GDG_TONE_NEUTRAL;
  if (tally.n_claims == 0)
    return g_strdup (tally.has_faults ? _ ("Some items have errors.")
                                      : _ ("Nothing is claimed yet."));
  if (tally.n_holding < tally.n_claims || tally.has_faults)
    {
      *tone = tally.n_failing > 0 || tally.has_faults ? GDG_TONE_BAD : GDG_TONE_UNKNOWN;
      return g_strdup_printf (
          _ ("Claims that hold: %u of %u. Failing: %u. Undecided: %u.%s%s"), tally.n_holding,
          tally.n_claims, tally.n_failing, tally.n_claims - tally.n_holding - tally.n_failing,
          tally.has_faults ? " " : "", tally.has_faults ? _ ("Some items have errors.") : "");
    }
  *tone = tally.n_unbuildable + tally.n_unaudited > 0 ? GDG_TONE_WARNING : GDG_TONE_GOOD;
  if (tally.n_unbuildable > 0)
    return g_strdup_printf (_ ("Claims that hold: %u of %u. Not buildable: %u."), tally.n_holding,
                            tally.n_claims, tally.n_unbuildable);
  if (tally.n_unaudited > 0)
    return g_strdup_printf (_ ("Claims that hold: %u of %u. Not known to be buildable: %u."),
                            tally.n_holding, tally.n_claims, tally.n_unaudited);
  return g_strdup_printf (ngettext ("The %u claim holds, and is buildable.",
                                    "All %u claims hold, and all are buildable.", tally.n_claims),
                          tally.n_claims);
}

GPtrArray *
gdg_survey_list_parts (const GdgSurvey *self, GdgItemKind kind)
{
  g_autoptr (GPtrArray) roots = g_ptr_array_new ();
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GPtrArray *found = g_ptr_array_new ();

  for (guint i = 0; i < self->model->n_units; i++)
    for (guint part = 0;
         gdg_item_has_claim (self->model->units[i].item) && part < self->model->units[i].n_parts;
         part++)
      g_ptr_array_add (roots, (gpointer) self->model->units[i].parts[part]);

  g_autoptr (GPtrArray) closure =
      gdg_units_closure ((const GdgUnit *const *) roots->pdata, roots->len);
  for (guint i = 0; i < closure->len; i++)
    {
      const GdgUnit *unit = ((const GdgUnit *) closure->pdata[i])->original;

      if (unit->item->kind == kind && g_hash_table_add (seen, (gpointer) unit))
        g_ptr_array_add (found, (gpointer) unit);
    }
  return found;
}

char *
gdg_survey_list_rules (const GdgSurvey *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, NULL, TRUE);

  for (guint i = 0; i < self->model->n_units; i++)
    {
      char *rules = self->verdicts[i] != NULL ? self->verdicts[i]->audit.rules : NULL;

      if (rules != NULL && gdg_item_has_claim (self->model->units[i].item)
          && !g_ptr_array_find_with_equal_func (names, rules, g_str_equal, NULL))
        g_ptr_array_add (names, rules);
    }
  return names->len > 0 ? g_strjoinv (", ", (GStrv) names->pdata) : NULL;
}
