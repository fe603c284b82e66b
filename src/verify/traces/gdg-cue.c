#include "verify/traces/gdg-cue.h"

#include <glib/gi18n.h>

/* Takes @sequence, which may be NULL. */
static GdgCue *
cue_new (GdgCueKind kind, const GdgUnit *unit, GArray *sequence)
{
  GdgCue *self = g_atomic_rc_box_new0 (GdgCue);

  self->kind = kind;
  self->item = g_strdup (unit->item->name);
  self->sequence = sequence != NULL ? sequence : gdg_sequence_new ();
  return self;
}

/* Takes @ending. */
static void
end_with_attempt (GdgCue *self, GdgTraversal attempt, char *ending)
{
  self->has_attempt = self->ends_badly = TRUE;
  self->attempt = attempt;
  self->ending = ending;
}

/* A broken gadget is shown failing its check. If @shows_pass, an unbroken one is shown passing,
 * which also makes the search pick moves that leave it unbroken. */
static GdgCue *
end_with_check (GdgCue *self, const GdgVerdict *verdict, gboolean shows_pass)
{
  const GdgUnit *unit = verdict->unit;
  const GdgAutomaton *whole = verdict->gadgets[GDG_VIEW_WHOLE];
  guint32 state = gdg_automaton_follow (whole, 0, self->sequence);

  if (!gdg_unit_has_check (unit)
      && gdg_verdict_get_mark (verdict, GDG_VIEW_WHOLE, state) == GDG_STATE_BROKEN)
    {
      self->ends_badly = TRUE;
      self->ending =
          g_strdup (_ ("It counts as broken: the agent can no longer finish it and get out."));
    }
  if (!gdg_unit_has_check (unit))
    return self;

  GdgTraversal check = {
    (guint16) gdg_alphabet_terminal (unit->alphabet, unit->check_entry, GDG_MODE_WALK),
    (guint16) gdg_alphabet_terminal (unit->alphabet, unit->check_exit, GDG_MODE_WALK)
  };
  if (verdict->marks[state] == GDG_STATE_BROKEN)
    end_with_attempt (self, check,
                      g_strdup_printf (_ ("Stuck: it is broken, so the check %s → %s fails."),
                                       unit->item->check[0], unit->item->check[1]));
  else if (shows_pass && gdg_automaton_step (whole, state, check) != GDG_NONE)
    g_array_append_val (self->sequence, check);
  return self;
}

static GdgCue *
cue_for_path (const GdgVerdict *verdict, GdgView view, const GArray *path)
{
  return cue_new (
      GDG_CUE_SEQUENCE, verdict->unit,
      gdg_sequence_translate (path, verdict->gadgets[view]->alphabet, verdict->unit->alphabet));
}

GdgCue *
gdg_cue_new_for_state (const GdgVerdict *verdict, GdgView view, guint32 state)
{
  g_autoptr (GArray) path = gdg_automaton_find_path (verdict->gadgets[view], state);

  return cue_for_path (verdict, view, path);
}

GdgCue *
gdg_cue_new_for_transition (const GdgVerdict *verdict, GdgView view, guint32 transition)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];
  g_autoptr (GArray) path =
      gdg_automaton_find_path (gadget, gdg_automaton_find_source (gadget, transition));
  GdgCue *self = cue_for_path (
      verdict, view, g_array_append_val (path, gadget->transitions[transition].traversal));

  self->n_skipped = path->len - 1;
  return end_with_check (self, verdict, FALSE);
}

GdgCue *
gdg_cue_new_for_evidence (const GdgVerdict *verdict, const GdgEvidence *evidence)
{
  GdgCue *self = cue_new (GDG_CUE_SEQUENCE, evidence->unit, gdg_evidence_get_playable (evidence));

  self->ends_badly = TRUE;
  if (evidence == &verdict->difference && verdict->differs_in_finishing)
    {
      self->ending = g_strdup (verdict->difference_is_extra ? _ ("It should not be finished here.")
                                                            : _ ("It should be finished here."));
      return self;
    }

  GdgTraversal last = g_array_index (evidence->sequence, GdgTraversal,
                                     MIN (evidence->n_allowed, evidence->sequence->len - 1));
  g_autofree char *traversal = gdg_alphabet_describe (evidence->unit->alphabet, last);

  if (evidence->n_allowed < evidence->sequence->len)
    end_with_attempt (self, last, g_strdup_printf (_ ("Stuck: %s is missing here."), traversal));
  else if (evidence == &verdict->difference)
    end_with_check (self, verdict, TRUE);
  if (self->ending == NULL)
    self->ending = g_strdup_printf (_ ("%s should not have been possible here."), traversal);
  return self;
}

GdgCue *
gdg_cue_new_for_breaking (const GdgVerdict *verdict)
{
  for (guint32 state = 0;
       verdict->marks != NULL && state < verdict->gadgets[GDG_VIEW_WHOLE]->n_states; state++)
    if (verdict->marks[state] == GDG_STATE_BROKEN)
      return end_with_check (gdg_cue_new_for_state (verdict, GDG_VIEW_WHOLE, state), verdict,
                             FALSE);
  return NULL;
}

GdgCue *
gdg_cue_new_for_solution (const GdgUnit *unit)
{
  GdgCue *self = cue_new (GDG_CUE_SOLUTION, unit, NULL);

  self->ending = g_strdup (_ ("Solved, in the fewest steps."));
  return self;
}

GdgCue *
gdg_cue_new_for_route (const GdgUnit *unit, GdgTraversal route)
{
  GdgCue *self = cue_new (GDG_CUE_ROUTE, unit, NULL);

  self->attempt = route;
  return self;
}

static void
cue_clear (gpointer data)
{
  GdgCue *self = data;

  g_free (self->item);
  g_free (self->ending);
  g_array_unref (self->sequence);
}

GDG_DEFINE_SHARED (GdgCue, gdg_cue, cue_clear)

GdgTrace *
gdg_cue_trace (const GdgCue *self, GdgModel *model, GdgCache *cache, GdgRun *run, GError **error)
{
  const GdgUnit *unit = gdg_model_require (model, self->item, error);
  g_autoptr (GError) cause = NULL;

  if (unit == NULL)
    return NULL;
  if (self->kind == GDG_CUE_SEQUENCE)
    return gdg_trace_new_with_attempt (
        model, unit, self->sequence, self->has_attempt ? &self->attempt : NULL, cache, run, error);

  GdgTrace *trace = self->kind == GDG_CUE_SOLUTION
                        ? gdg_trace_new_solution (model, unit, run, &cause)
                        : gdg_trace_new_route (model, unit, self->attempt, cache, run, &cause);
  if (cause != NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  else if (trace == NULL)
    g_set_error_literal (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED, _ ("There is no solution."));
  return trace;
}
