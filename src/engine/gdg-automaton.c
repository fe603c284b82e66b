#include "engine/gdg-automaton.h"

GdgAutomaton *
gdg_automaton_new (GdgRun *run, GdgAlphabet *alphabet, guint32 n_states, gsize n_transitions)
{
  g_autoptr (GdgAutomaton) self = g_atomic_rc_box_new0 (GdgAutomaton);

  self->alphabet = gdg_alphabet_ref (alphabet);
  self->n_states = n_states;
  self->first = g_try_new0 (guint32, (gsize) n_states + 1);
  self->transitions = g_try_new0 (GdgTransition, n_transitions + 1);
  if (self->first == NULL || self->transitions == NULL)
    {
      gdg_run_starve (run);
      return NULL;
    }
  return g_steal_pointer (&self);
}

static void
automaton_clear (gpointer data)
{
  GdgAutomaton *self = data;

  gdg_alphabet_unref (self->alphabet);
  g_free (self->first);
  g_free (self->transitions);
  g_free (self->unfinished);
}

GDG_DEFINE_SHARED (GdgAutomaton, gdg_automaton, automaton_clear)

guint32
gdg_automaton_step (const GdgAutomaton *self, guint32 state, GdgTraversal traversal)
{
  guint32 low = self->first[state], high = self->first[state + 1];

  while (low < high)
    {
      guint32 middle = low + (high - low) / 2;
      const GdgTransition *transition = &self->transitions[middle];

      if (gdg_traversal_equal (transition->traversal, traversal))
        return transition->target;
      if (gdg_traversal_rank (transition->traversal) < gdg_traversal_rank (traversal))
        low = middle + 1;
      else
        high = middle;
    }
  return gdg_traversal_can_be_trivial (self->alphabet, traversal) ? state : GDG_NONE;
}

guint32
gdg_automaton_follow (const GdgAutomaton *self, guint32 state, const GArray *sequence)
{
  for (guint i = 0; i < sequence->len && state != GDG_NONE; i++)
    state = gdg_automaton_step (self, state, g_array_index (sequence, GdgTraversal, i));
  return state;
}

guint32
gdg_automaton_find_source (const GdgAutomaton *self, guint32 transition)
{
  guint32 low = 0, high = self->n_states;

  while (high - low > 1)
    if (self->first[low + (high - low) / 2] <= transition)
      low += (high - low) / 2;
    else
      high = low + (high - low) / 2;
  return low;
}

/* States are numbered breadth first, so the first transition into one is on a shortest path. */
GArray *
gdg_automaton_find_path (const GdgAutomaton *self, guint32 state)
{
  g_autofree GdgTransition *arrivals = g_new0 (GdgTransition, (gsize) state + 1);
  GArray *path = gdg_sequence_new ();
  guint length = 0;

  for (guint32 source = state; source-- > 0;)
    for (guint32 i = self->first[source + 1]; i-- > self->first[source];)
      if (self->transitions[i].target <= state)
        arrivals[self->transitions[i].target] =
            (GdgTransition){ self->transitions[i].traversal, source };

  for (guint32 at = state; at != 0; at = arrivals[at].target)
    length++;
  g_array_set_size (path, length);
  for (guint32 at = state; at != 0; at = arrivals[at].target)
    g_array_index (path, GdgTraversal, --length) = arrivals[at].traversal;
  return path;
}

gboolean
gdg_arrivals_init (GdgArrivals *self, const GdgAutomaton *automaton, GdgRun *run)
{
  gsize n_transitions = gdg_automaton_count_transitions (automaton);

  self->memory = GDG_VECTOR (run, guint32);
  self->last = gdg_vector_fill (&self->memory, automaton->n_states + 2 * n_transitions, 0xff);
  if (self->last == NULL)
    return FALSE;
  self->earlier = self->last + automaton->n_states;
  self->source = self->earlier + n_transitions;
  for (guint32 state = 0; state < automaton->n_states; state++)
    for (guint32 i = automaton->first[state]; i < automaton->first[state + 1]; i++)
      {
        if (!gdg_run_tick (run, i))
          return FALSE;
        self->source[i] = state;
        self->earlier[i] = self->last[automaton->transitions[i].target];
        self->last[automaton->transitions[i].target] = i;
      }
  return TRUE;
}

void
gdg_arrivals_clear (GdgArrivals *self)
{
  gdg_vector_clear (&self->memory);
}
