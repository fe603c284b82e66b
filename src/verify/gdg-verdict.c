#include "verify/gdg-verdict.h"

#include "engine/gdg-compare.h"
#include "verify/audit/gdg-audit-endings.h"
#include "verify/audit/gdg-audit-escapes.h"
#include "verify/gdg-state-names.h"

#include <glib/gi18n.h>

typedef struct
{
  GdgModel *model;
  const GdgUnit *const *units;
  GdgEvaluation *evaluation, *exact, *unselected;
  GdgEndings *endings;
  GdgRun *run;
  GPtrArray *verdicts;
} Batch;

static GdgAnswer
answer (gboolean yes)
{
  return yes ? GDG_ANSWER_YES : GDG_ANSWER_NO;
}

/* Without a check, both gadgets of @check are the unit's own. */
static gboolean
apply_check (GdgPostselection *check, const GdgUnit *unit, const GdgEvaluation *evaluation,
             GdgRun *run, GError **error)
{
  const GdgBehaviour *behaviour = gdg_evaluation_get (evaluation, unit, GDG_NEED_WHOLE, error);

  if (behaviour == NULL)
    return FALSE;
  if (gdg_unit_has_check (unit))
    return gdg_postselect_by_path (check, behaviour->synthesis.gadget, unit->check_entry,
                                   unit->check_exit, run, error);
  if (behaviour->synthesis.gadget->unfinished != NULL)
    return gdg_postselect_by_finishing (check, behaviour->synthesis.gadget, run, error);
  check->whole = gdg_automaton_ref (behaviour->synthesis.gadget);
  check->selected = gdg_automaton_ref (behaviour->synthesis.gadget);
  return TRUE;
}

/* Takes @sequence. */
static GdgEvidence
make_evidence (const GdgUnit *unit, const GdgAutomaton *whole, GArray *sequence)
{
  GdgEvidence evidence = { unit, sequence, 0 };

  for (guint32 state = 0; evidence.n_allowed < sequence->len; evidence.n_allowed++)
    {
      state = gdg_automaton_step (whole, state,
                                  g_array_index (sequence, GdgTraversal, evidence.n_allowed));
      if (state == GDG_NONE)
        break;
    }
  return evidence;
}

/* The first flaw of @unit: in its post-selection if it is one, or else in @check. */
static GdgFlaw
find_flaw (const GdgUnit *unit, const GdgPostselection *check, const GdgEvaluation *evaluation,
           GdgEvidence *evidence)
{
  const GdgPostselection *selection =
      &gdg_evaluation_get (evaluation, unit, GDG_NEED_WHOLE, NULL)->selection;

  if (selection->flaw != GDG_FLAW_NONE)
    {
      check = selection;
      unit = unit->parts[0];
    }
  if (check->flaw != GDG_FLAW_NONE)
    *evidence = make_evidence (unit, check->whole, g_array_ref (check->evidence));
  return check->flaw;
}

static gboolean
find_gadgets (GdgVerdict *self, const GdgEvaluation *evaluation, GdgRun *run)
{
  const GdgUnit *unit = self->unit;
  g_auto (GdgPostselection) check = { 0 };

  if (!apply_check (&check, unit, evaluation, run, &self->error))
    return FALSE;

  const GdgBehaviour *behaviour = gdg_evaluation_get (evaluation, unit, GDG_NEED_WHOLE, NULL);
  self->flaw = find_flaw (unit, &check, evaluation, &self->flaw_evidence);
  if (gdg_unit_get_sequence (unit) != NULL || gdg_unit_has_check (unit))
    self->checkable = answer (self->flaw == GDG_FLAW_NONE);
  if (gdg_unit_get_grid (unit) != NULL)
    self->escapes = g_memdup2 (behaviour->synthesis.escapes, unit->alphabet->n_ports + 1);
  self->gadgets[GDG_VIEW_WHOLE] = g_steal_pointer (&check.whole);
  self->gadgets[GDG_VIEW_POSTSELECTED] = g_steal_pointer (&check.selected);
  self->marks = g_steal_pointer (&check.marks);
  return TRUE;
}

static void
name_states (GdgVerdict *self, const GdgUnit *table, const GdgEvaluation *evaluation, GdgRun *run)
{
  gdg_state_names_find (
      self, table, gdg_evaluation_get (evaluation, table, GDG_NEED_WHOLE, NULL)->construction, run);
}

static gboolean
compare_with_spec (GdgVerdict *self, const GdgEvaluation *evaluation, GdgRun *run)
{
  const GdgAutomaton *own = self->gadgets[GDG_VIEW_POSTSELECTED];
  g_auto (GdgPostselection) spec = { 0 };
  g_autoptr (GArray) difference = NULL;

  if (!apply_check (&spec, self->unit->spec, evaluation, run, &self->error)
      || !gdg_compare (own, spec.selected, &difference, run, &self->error))
    return FALSE;
  self->spec_flaw = find_flaw (self->unit->spec, &spec, evaluation, &self->spec_flaw_evidence);
  self->equivalent = answer (difference == NULL);
  if (difference != NULL)
    {
      guint32 end = gdg_automaton_follow (own, 0, difference);

      self->differs_in_finishing =
          end != GDG_NONE && gdg_automaton_follow (spec.selected, 0, difference) != GDG_NONE;
      self->difference_is_extra =
          end != GDG_NONE && (!self->differs_in_finishing || gdg_automaton_is_finished (own, end));
      self->difference =
          make_evidence (self->unit, self->gadgets[GDG_VIEW_WHOLE],
                         gdg_sequence_translate (difference, own->alphabet, self->unit->alphabet));
    }
  return TRUE;
}

static GdgVerdict *
verdict_new (GdgModel *model, const GdgUnit *unit)
{
  GdgVerdict *self = g_atomic_rc_box_new0 (GdgVerdict);

  self->model = gdg_model_ref (model);
  self->unit = unit;
  self->culprits = g_ptr_array_new ();
  gdg_audit_init (&self->audit);
  return self;
}

static void
judge_claim (guint index, gpointer data)
{
  const Batch *batch = data;
  const GdgUnit *unit = batch->units[index];
  g_autoptr (GdgRun) run = gdg_run_branch (batch->run, 0);
  GdgVerdict *self = batch->verdicts->pdata[index] = verdict_new (batch->model, unit);
  gboolean finished = find_gadgets (self, batch->evaluation, run);

  if (finished && unit->claim_error != NULL)
    finished = gdg_fail (&self->error, _ ("item “%s”: %s"), unit->item->name, unit->claim_error);
  if (finished && unit->spec != NULL)
    finished = compare_with_spec (self, batch->evaluation, run);
  if (finished)
    self->holds = answer (self->equivalent != GDG_ANSWER_NO && self->flaw == GDG_FLAW_NONE
                          && self->spec_flaw == GDG_FLAW_NONE);

  if (self->gadgets[GDG_VIEW_WHOLE] != NULL && gdg_unit_get_table (unit) != NULL)
    name_states (self, unit, batch->evaluation, run);
  else if (unit->spec != NULL && self->equivalent == GDG_ANSWER_YES
           && gdg_unit_get_table (unit->spec) != NULL)
    name_states (self, unit->spec, batch->evaluation, run);
}

/* Fills in the batch's evaluation and verdicts, with no audit. */
static void
judge_claims (Batch *batch, guint n_units, GdgCache *cache)
{
  g_autofree const GdgUnit **needed = g_new0 (const GdgUnit *, 2 * (gsize) n_units + 1);
  guint n_needed = 0;

  for (guint i = 0; i < n_units; i++)
    {
      needed[n_needed++] = batch->units[i];
      if (batch->units[i]->spec != NULL && gdg_unit_get_fault (batch->units[i]) == NULL)
        needed[n_needed++] = batch->units[i]->spec;
    }
  batch->evaluation = gdg_evaluation_new (needed, n_needed, GDG_NEED_WHOLE, cache, batch->run);
  batch->verdicts = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_verdict_unref);
  g_ptr_array_set_size (batch->verdicts, (int) n_units);
  gdg_run_loop (batch->run, n_units, judge_claim, batch);
}

static void
batch_clear (Batch *batch)
{
  g_clear_pointer (&batch->evaluation, gdg_evaluation_free);
  g_clear_pointer (&batch->exact, gdg_evaluation_free);
  g_clear_pointer (&batch->unselected, gdg_evaluation_free);
  g_clear_pointer (&batch->endings, gdg_endings_free);
  g_clear_pointer (&batch->verdicts, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Batch, batch_clear)

static gboolean
needs_unselected (const Batch *batch, const GdgVerdict *verdict)
{
  return verdict->gadgets[GDG_VIEW_WHOLE] != NULL
         && gdg_escapes_need_unselected (verdict->unit, batch->evaluation);
}

static gboolean
needs_exact (const Batch *batch, const GdgVerdict *verdict)
{
  return gdg_evaluation_get (batch->evaluation, verdict->unit, GDG_NEED_WHOLE, NULL) != NULL
         && verdict->audit.hunted == NULL
         && gdg_evaluation_may_hide_escapes (batch->evaluation, verdict->unit);
}

static void
hunt_escapes (guint index, gpointer data)
{
  const Batch *batch = data;
  GdgVerdict *self = batch->verdicts->pdata[index];

  if (needs_exact (batch, self))
    self->audit.hunted = gdg_escapes_hunt (self->unit, batch->evaluation, batch->run);
}

/* Those that the audit went by, which a lazy synthesis did not have. */
static void
update_escapes (GdgVerdict *self, const GdgEvaluation *evaluation)
{
  const GdgBehaviour *behaviour = gdg_evaluation_peek (evaluation, self->unit);

  if (self->escapes != NULL && behaviour != NULL && behaviour->synthesis.escapes != NULL)
    memcpy (self->escapes,
            self->audit.hunted != NULL ? self->audit.hunted : behaviour->synthesis.escapes,
            self->unit->alphabet->n_ports);
}

static void
audit_one (guint index, gpointer data)
{
  const Batch *batch = data;
  GdgVerdict *self = batch->verdicts->pdata[index];
  g_autoptr (GdgRun) run = gdg_run_branch (batch->run, 0);

  if (self->unit->error != NULL || !gdg_run_check_wanted (run, &self->audit.error))
    return;

  const GdgEvaluation *for_escapes = needs_exact (batch, self) ? batch->exact : batch->evaluation;
  if (needs_unselected (batch, self))
    for_escapes = batch->unselected;
  gdg_audit_run (&self->audit, self->unit, batch->evaluation, for_escapes, batch->endings, run);
  update_escapes (self, for_escapes);
  if (self->audit.problems->len > 0
      || (self->audit.error == NULL && self->gadgets[GDG_VIEW_WHOLE] != NULL))
    self->buildable = answer (self->audit.problems->len == 0);
}

/* The units of the verdicts that pass @test. */
static GPtrArray *
list_units (const Batch *batch, gboolean (*test) (const Batch *, const GdgVerdict *))
{
  GPtrArray *units = g_ptr_array_new ();

  for (guint i = 0; i < batch->verdicts->len; i++)
    if (test (batch, batch->verdicts->pdata[i]))
      g_ptr_array_add (units, (gpointer) batch->units[i]);
  return units;
}

static gboolean
has_gadget (const Batch *batch, const GdgVerdict *verdict)
{
  return verdict->gadgets[GDG_VIEW_WHOLE] != NULL;
}

static void
audit_all (Batch *batch, GdgCache *cache)
{
  gdg_run_loop (batch->run, batch->verdicts->len, hunt_escapes, batch);

  g_autoptr (GPtrArray) hiding = list_units (batch, needs_exact);
  g_autoptr (GPtrArray) selecting = list_units (batch, needs_unselected);
  g_autoptr (GPtrArray) known = list_units (batch, has_gadget);
  batch->exact = gdg_evaluation_new_exact ((const GdgUnit *const *) hiding->pdata, hiding->len,
                                           cache, batch->run);
  batch->unselected = gdg_evaluation_new_unselected ((const GdgUnit *const *) selecting->pdata,
                                                     selecting->len, cache, batch->run);
  batch->endings = gdg_endings_new ((const GdgUnit *const *) known->pdata, known->len,
                                    batch->evaluation, cache, batch->run);
  gdg_run_loop (batch->run, batch->verdicts->len, audit_one, batch);
}

static gboolean
contains_any (const GdgUnit *unit, const GPtrArray *others)
{
  for (guint i = 0; i < others->len; i++)
    if (gdg_unit_contains (unit, others->pdata[i]))
      return TRUE;
  return FALSE;
}

/* Only parts whose gadgets are at hand are looked at, so this costs little. */
static void
find_culprits (GdgVerdict *self, const Batch *batch, GdgCache *cache)
{
  g_autoptr (GPtrArray) closure = gdg_units_closure (&self->unit, 1);
  g_autofree const GdgUnit **claims = g_new0 (const GdgUnit *, closure->len);
  g_auto (Batch) below = { .model = batch->model, .units = claims, .run = batch->run };
  guint n_claims = 0;

  for (guint i = 0; i + 1 < closure->len; i++)
    {
      const GdgUnit *unit = closure->pdata[i];
      const GdgBehaviour *behaviour = gdg_evaluation_peek (batch->evaluation, unit);

      if (gdg_item_has_claim (unit->item) && behaviour != NULL
          && behaviour->synthesis.gadget != NULL)
        claims[n_claims++] = unit;
    }
  judge_claims (&below, n_claims, cache);
  for (guint i = 0; i < n_claims; i++)
    if (((const GdgVerdict *) below.verdicts->pdata[i])->holds == GDG_ANSWER_NO
        && !contains_any (claims[i], self->culprits))
      g_ptr_array_add (self->culprits, (gpointer) claims[i]);
}

static void
assign_blame (GdgVerdict *self, const Batch *batch, GdgCache *cache)
{
  gboolean fails = self->equivalent == GDG_ANSWER_NO || self->checkable == GDG_ANSWER_NO;

  if (fails)
    find_culprits (self, batch, cache);
  if (gdg_unit_get_wiring (self->unit) == NULL || self->unit->error != NULL)
    return;
  self->part_blames = gdg_blame_parts (self->unit, fails, self->culprits, self->audit.problems);
  self->hallway_blames = gdg_blame_hallways (self->unit, self->audit.problems);
}

GPtrArray *
gdg_verify (GdgModel *model, const GdgUnit *const *units, guint n_units, GdgCache *cache,
            GdgRun *run)
{
  g_autoptr (GdgCache) shared = cache != NULL ? gdg_cache_ref (cache) : gdg_cache_new ();
  g_auto (Batch) batch = { .model = model, .units = units, .run = run };

  judge_claims (&batch, n_units, shared);
  audit_all (&batch, shared);
  for (guint i = 0; i < n_units; i++)
    assign_blame (batch.verdicts->pdata[i], &batch, shared);
  return g_steal_pointer (&batch.verdicts);
}

GdgVerdict *
gdg_verify_one (GdgModel *model, const GdgUnit *unit, GdgCache *cache, GdgRun *run)
{
  g_autoptr (GPtrArray) verdicts = gdg_verify (model, &unit, 1, cache, run);

  return gdg_verdict_ref (verdicts->pdata[0]);
}

GdgVerdict *
gdg_verify_promptly (GdgModel *model, const GdgUnit *unit, GdgCache *cache, GdgRun *run)
{
  g_auto (Batch) batch = { .model = model, .units = &unit, .run = run };

  judge_claims (&batch, 1, cache);

  GdgVerdict *self = batch.verdicts->pdata[0];
  self->awaits_audit = needs_exact (&batch, self);
  if (self->awaits_audit)
    gdg_fail (&self->audit.error, _ ("The audit is still running."));
  else
    audit_all (&batch, cache);
  assign_blame (self, &batch, cache);
  return gdg_verdict_ref (self);
}

GdgVerdict *
gdg_verdict_new_gadget_only (GdgModel *model, const GdgUnit *unit, GdgCache *cache, GdgRun *run)
{
  g_autoptr (GdgEvaluation) evaluation = gdg_evaluation_new (&unit, 1, GDG_NEED_WHOLE, cache, run);
  GdgVerdict *self = verdict_new (model, unit);

  if (find_gadgets (self, evaluation, run) && gdg_unit_get_table (unit) != NULL)
    name_states (self, unit, evaluation, run);
  return self;
}

static void
verdict_clear (gpointer data)
{
  GdgVerdict *self = data;

  for (GdgView view = 0; view < GDG_N_VIEWS; view++)
    {
      g_clear_pointer (&self->gadgets[view], gdg_automaton_unref);
      g_strfreev (self->names[view]);
    }
  g_free (self->marks);
  g_free (self->escapes);
  g_clear_error (&self->error);
  g_clear_pointer (&self->difference.sequence, g_array_unref);
  g_clear_pointer (&self->flaw_evidence.sequence, g_array_unref);
  g_clear_pointer (&self->spec_flaw_evidence.sequence, g_array_unref);
  gdg_audit_clear (&self->audit);
  g_ptr_array_unref (self->culprits);
  g_free (self->part_blames);
  g_free (self->hallway_blames);
  gdg_model_unref (self->model);
}

GDG_DEFINE_SHARED (GdgVerdict, gdg_verdict, verdict_clear)

const GdgEvidence *
gdg_verdict_get_counterexample (const GdgVerdict *self)
{
  if (self->holds != GDG_ANSWER_NO)
    return NULL;
  if (self->difference.sequence != NULL)
    return &self->difference;
  return self->flaw != GDG_FLAW_NONE ? &self->flaw_evidence : &self->spec_flaw_evidence;
}

GArray *
gdg_evidence_get_playable (const GdgEvidence *evidence)
{
  return g_array_append_vals (gdg_sequence_new (), evidence->sequence->data, evidence->n_allowed);
}
