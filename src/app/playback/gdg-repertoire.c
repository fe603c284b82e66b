#include "app/playback/gdg-playback.h"

#define MAX_CUES 64

typedef enum
{
  INTEREST_CROSSING,
  INTEREST_CHECK,
  INTEREST_RETURN, /* it leaves as it came, as in A → A */
  INTEREST_BREAKING,
  N_INTERESTS
} Interest;

static Interest
rate (const GdgUnit *unit, const GdgAlphabet *alphabet, GdgTraversal traversal)
{
  if (traversal.entry == traversal.exit)
    return INTEREST_RETURN;
  return gdg_unit_has_check (unit)
                 && g_str_equal (alphabet->terminals[traversal.entry].name, unit->item->check[0])
             ? INTEREST_CHECK
             : INTEREST_CROSSING;
}

static void
add_transitions (GPtrArray *cues, const GdgVerdict *verdict, GdgView view, Interest interest)
{
  const GdgAutomaton *gadget = verdict->gadgets[view];

  for (guint32 i = 0; i < gdg_automaton_count_transitions (gadget) && cues->len < MAX_CUES; i++)
    {
      const GdgTransition *transition = &gadget->transitions[i];
      gboolean breaks =
          gdg_verdict_get_mark (verdict, view, transition->target) == GDG_STATE_BROKEN;

      if ((breaks ? INTEREST_BREAKING
                  : rate (verdict->unit, gadget->alphabet, transition->traversal))
          == interest)
        g_ptr_array_add (cues, gdg_cue_new_for_transition (verdict, view, i));
    }
}

static void
add_routes (GPtrArray *cues, const GdgUnit *unit, Interest interest)
{
  const GdgAlphabet *alphabet = unit->alphabet;

  for (guint entry = 0; entry < alphabet->n_terminals; entry++)
    for (guint exit = 0; exit < alphabet->n_terminals && cues->len < MAX_CUES; exit++)
      {
        GdgTraversal route = { (guint16) entry, (guint16) exit };
        gboolean can_leave =
            !gdg_alphabet_is_push (alphabet, exit)
            || (alphabet->cargo[alphabet->terminals[exit].port] & GDG_CARGO_OUT) != 0;

        if (entry != exit && gdg_alphabet_can_enter (alphabet, entry) && can_leave
            && rate (unit, alphabet, route) == interest)
          g_ptr_array_add (cues, gdg_cue_new_for_route (unit, route));
      }
}

GPtrArray *
gdg_repertoire_list_traversals (const GdgUnit *unit, const GdgVerdict *verdict, GdgView view)
{
  GPtrArray *cues = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_cue_unref);

  if (unit->error != NULL)
    return cues;
  if (unit->is_level)
    {
      g_ptr_array_add (cues, gdg_cue_new_for_solution (unit));
      return cues;
    }
  /* Breaking it is left to another key, unless there is nothing else to see. */
  for (Interest interest = 0; interest < (cues->len > 0 ? INTEREST_BREAKING : N_INTERESTS);
       interest++)
    if (verdict != NULL && verdict->gadgets[view] != NULL)
      add_transitions (cues, verdict, view, interest);
    else
      add_routes (cues, unit, interest);
  return cues;
}

GdgCue *
gdg_repertoire_find_failure (const GdgVerdict *verdict)
{
  if (verdict == NULL || verdict->error != NULL)
    return NULL;

  const GdgEvidence *evidence = gdg_verdict_get_counterexample (verdict);
  return evidence != NULL ? gdg_cue_new_for_evidence (verdict, evidence)
                          : gdg_cue_new_for_breaking (verdict);
}
