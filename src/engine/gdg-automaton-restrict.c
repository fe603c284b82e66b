/* A gadget without some of its states and ports, minimized again. */
#include "engine/gdg-minimize.h"

static gboolean
add_kept_arcs (const GdgAutomaton *self, const GdgAlphabet *alphabet, const guint *kept,
               const guint8 *dropped, guint32 state, GdgVector *arcs)
{
  guint n_terminals = self->alphabet->n_terminals;

  if (self->unfinished != NULL && !self->unfinished[state]
      && !gdg_arcs_add (arcs, state, GDG_FINISH_ENTRY, 0, 0))
    return FALSE;
  for (guint t = 0; t < n_terminals; t++)
    if (kept[t] != GDG_NONE && !gdg_alphabet_is_push (alphabet, kept[t])
        && gdg_automaton_step (self, state, (GdgTraversal){ (guint16) t, (guint16) t }) == state
        && !gdg_arcs_add (arcs, state, kept[t], kept[t], state))
      return FALSE;

  for (guint32 i = self->first[state]; i < self->first[state + 1]; i++)
    {
      GdgTraversal traversal = self->transitions[i].traversal;
      guint32 target = self->transitions[i].target;

      if (traversal.exit >= n_terminals || kept[traversal.entry] == GDG_NONE
          || kept[traversal.exit] == GDG_NONE)
        continue;
      if (target == state && gdg_traversal_can_be_trivial (self->alphabet, traversal))
        continue;
      if (dropped != NULL && (dropped[state] || dropped[target]))
        {
          if (!gdg_traversal_can_be_trivial (self->alphabet, traversal))
            continue;
          target = state; /* standing still remains allowed */
        }
      if (!gdg_arcs_add (arcs, state, kept[traversal.entry], kept[traversal.exit], target))
        return FALSE;
    }
  return TRUE;
}

GdgAutomaton *
gdg_automaton_restrict (const GdgAutomaton *self, GdgAlphabet *alphabet, const guint8 *dropped,
                        GdgRun *run, GError **error)
{
  g_autofree guint *kept = g_new0 (guint, self->alphabet->n_terminals + 1);
  g_auto (GdgVector) arcs = GDG_VECTOR (run, GdgArc);
  gboolean going = TRUE;

  for (guint t = 0; t < self->alphabet->n_terminals; t++)
    kept[t] = gdg_alphabet_find_terminal (alphabet, self->alphabet->terminals[t].name);
  for (guint32 state = 0; going && state < self->n_states; state++)
    going =
        gdg_run_tick (run, state) && add_kept_arcs (self, alphabet, kept, dropped, state, &arcs);

  GdgAutomaton *result =
      going ? gdg_minimize (alphabet, self->n_states, &arcs, self->unfinished != NULL, run) : NULL;
  if (result == NULL)
    gdg_run_check (run, error);
  return result;
}
