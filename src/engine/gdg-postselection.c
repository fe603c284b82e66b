#include "engine/gdg-postselection.h"

#include "base/gdg-vector.h"

static guint
port_of (const GdgAutomaton *gadget, guint terminal)
{
  return gadget->alphabet->terminals[terminal].port;
}

/* Copies @gadget with its states renumbered breadth first. A traversal into the state @dead
 * goes to a twin of it instead, unless it leaves by @exit. */
static GdgAutomaton *
split_dead_state (const GdgAutomaton *gadget, guint32 dead, guint exit, GdgRun *run)
{
  g_auto (GdgVector) memory = GDG_VECTOR (run, guint32);
  guint32 twin = gadget->n_states, n_numbered = 1, n_transitions = 0;
  guint32 *number_after = gdg_vector_fill (&memory, 2 * ((gsize) twin + 1), 0);
  GdgAutomaton *copy = number_after != NULL
                           ? gdg_automaton_new (run, gadget->alphabet, twin + 1,
                                                gdg_automaton_count_transitions (gadget))
                           : NULL;

  if (copy == NULL)
    return NULL;

  guint32 *order = number_after + twin + 1;
  number_after[0] = 1;
  if (gadget->unfinished != NULL)
    copy->unfinished = g_new0 (guint8, twin + 1);
  for (guint32 state = 0; state < n_numbered; state++)
    {
      guint32 old = order[state] == twin ? dead : order[state];

      for (guint32 i = gadget->first[old]; i < gadget->first[old + 1]; i++)
        {
          GdgTransition transition = gadget->transitions[i];

          if (transition.target == dead && port_of (gadget, transition.traversal.exit) != exit)
            transition.target = twin;
          if (number_after[transition.target] == 0)
            {
              order[n_numbered++] = transition.target;
              number_after[transition.target] = n_numbered;
            }
          transition.target = number_after[transition.target] - 1;
          copy->transitions[n_transitions++] = transition;
        }
      copy->first[state + 1] = n_transitions;
      if (gadget->unfinished != NULL)
        copy->unfinished[state] = gadget->unfinished[old];
    }
  copy->n_states = n_numbered;
  return copy;
}

static GdgAutomaton *
show_dead_states_apart (GdgAutomaton *gadget, GdgTraversal check, GdgRun *run)
{
  for (guint32 state = 0; state < gadget->n_states; state++)
    {
      guint32 checked = gdg_automaton_step (gadget, state, check);

      if (checked != GDG_NONE && gdg_automaton_is_dead (gadget, checked))
        return split_dead_state (gadget, checked, port_of (gadget, check.exit), run);
    }
  return gdg_automaton_ref (gadget);
}

/* Adds to the states that @flags flags all from which one of them can be reached. */
static gboolean
spread_backwards (const GdgAutomaton *gadget, guint8 *flags, GdgRun *run)
{
  g_auto (GdgArrivals) arrivals = { 0 };
  g_auto (GdgVector) memory = GDG_VECTOR (run, guint32);
  guint32 *waiting = gdg_vector_fill (&memory, gadget->n_states, 0);
  gsize n_waiting = 0;

  if (waiting == NULL || !gdg_arrivals_init (&arrivals, gadget, run))
    return FALSE;
  for (guint32 state = 0; state < gadget->n_states; state++)
    if (flags[state])
      waiting[n_waiting++] = state;
  for (gsize done = 0; done < n_waiting; done++)
    {
      for (guint32 i = arrivals.last[waiting[done]]; i != GDG_NONE; i = arrivals.earlier[i])
        if (!flags[arrivals.source[i]])
          {
            flags[arrivals.source[i]] = TRUE;
            waiting[n_waiting++] = arrivals.source[i];
          }
      if (!gdg_run_tick (run, done))
        return FALSE;
    }
  return TRUE;
}

/* For each state, whether a finished one can be reached. NULL if the run stopped. */
static guint8 *
find_finishable_states (const GdgAutomaton *gadget, GdgRun *run)
{
  g_autofree guint8 *flags = g_new0 (guint8, gadget->n_states);

  for (guint32 state = 0; state < gadget->n_states; state++)
    flags[state] = (guint8) gdg_automaton_is_finished (gadget, state);
  return gadget->unfinished == NULL || spread_backwards (gadget, flags, run)
             ? g_steal_pointer (&flags)
             : NULL;
}

/* A check counts only if the level can still be won after it. */
static gboolean
find_checkable_states (const GdgAutomaton *gadget, GdgTraversal check, guint8 *can_check,
                       GdgRun *run)
{
  g_autofree guint8 *can_finish = find_finishable_states (gadget, run);

  for (guint32 state = 0; can_finish != NULL && state < gadget->n_states; state++)
    {
      guint32 checked = gdg_automaton_step (gadget, state, check);

      can_check[state] = checked != GDG_NONE && can_finish[checked];
      if (!gdg_run_tick (run, state))
        return FALSE;
    }
  return can_finish != NULL && spread_backwards (gadget, can_check, run);
}

/* Keeps the shortest evidence: the way to @state, then @count more traversals. */
static void
note_flaw (GdgPostselection *self, GdgFlaw flaw, guint32 state, const GdgTraversal *more,
           guint count)
{
  g_autoptr (GArray) evidence = gdg_automaton_find_path (self->whole, state);

  g_array_append_vals (evidence, more, count);
  if (self->evidence == NULL || evidence->len < self->evidence->len)
    {
      g_clear_pointer (&self->evidence, g_array_unref);
      self->evidence = g_steal_pointer (&evidence);
      self->flaw = flaw;
    }
}

static GdgFlaw
judge_transition (const GdgAutomaton *gadget, const GdgTransition *transition, GdgTraversal check,
                  const guint8 *can_check)
{
  guint in = port_of (gadget, check.entry), out = port_of (gadget, check.exit);
  guint entry = port_of (gadget, transition->traversal.entry),
        exit = port_of (gadget, transition->traversal.exit);

  if (gdg_traversal_equal (transition->traversal, check))
    return gdg_automaton_is_dead (gadget, transition->target) ? GDG_FLAW_NONE : GDG_FLAW_GOES_ON;
  if (exit == out)
    return GDG_FLAW_STRAY_EXIT;
  if ((entry == in || entry == out || exit == in) && can_check[transition->target])
    return GDG_FLAW_CHECK_PORT_USED;
  return GDG_FLAW_NONE;
}

static gboolean
passes_check (const GdgPostselection *self, guint32 state, GdgTraversal check)
{
  guint32 checked = gdg_automaton_step (self->whole, state, check);

  return checked != GDG_NONE && self->marks[checked] == GDG_STATE_CHECKED;
}

/* States come breadth first, so the first case of each flaw is its shortest. */
static void
find_path_flaws (GdgPostselection *self, GdgTraversal check, const guint8 *can_check)
{
  const GdgAutomaton *whole = self->whole;
  gboolean noted[GDG_FLAW_MENDED + 1] = { [GDG_FLAW_NONE] = TRUE };

  if (self->marks[0] == GDG_STATE_BROKEN)
    note_flaw (self, GDG_FLAW_START_BROKEN, 0, &check, 1);
  for (guint32 state = 0; state < whole->n_states; state++)
    {
      if (!noted[GDG_FLAW_CHECK_NOT_OFFERED] && self->marks[state] == GDG_STATE_PLAIN
          && !passes_check (self, state, check))
        {
          noted[GDG_FLAW_CHECK_NOT_OFFERED] = TRUE;
          note_flaw (self, GDG_FLAW_CHECK_NOT_OFFERED, state, &check, 1);
        }
      for (guint32 i = whole->first[state]; i < whole->first[state + 1]; i++)
        {
          const GdgTransition *transition = &whole->transitions[i];
          GdgFlaw flaw = judge_transition (whole, transition, check, can_check);
          GdgTraversal more[] = { transition->traversal,
                                  whole->transitions[whole->first[transition->target]].traversal };

          if (!noted[flaw])
            note_flaw (self, flaw, state, more, flaw == GDG_FLAW_GOES_ON ? 2 : 1);
          noted[flaw] = TRUE;
        }
    }
}

GdgAlphabet *
gdg_alphabet_drop_check (const GdgAlphabet *alphabet, guint entry, guint exit)
{
  g_autofree const char **ports = g_new0 (const char *, alphabet->n_ports + 1);

  for (guint port = 0, n_kept = 0; port < alphabet->n_ports; port++)
    if (port != entry && port != exit)
      ports[n_kept++] = alphabet->ports[port];
  return gdg_alphabet_new_subset (alphabet, ports);
}

gboolean
gdg_postselect_by_path (GdgPostselection *self, GdgAutomaton *gadget, guint entry, guint exit,
                        GdgRun *run, GError **error)
{
  GdgTraversal check = { (guint16) gdg_alphabet_terminal (gadget->alphabet, entry, GDG_MODE_WALK),
                         (guint16) gdg_alphabet_terminal (gadget->alphabet, exit, GDG_MODE_WALK) };
  g_autofree guint8 *can_check = g_new0 (guint8, (gsize) gadget->n_states + 1);

  *self = (GdgPostselection){ .whole = show_dead_states_apart (gadget, check, run) };
  if (self->whole == NULL || !find_checkable_states (self->whole, check, can_check, run))
    {
      gdg_run_check (run, error);
      return FALSE;
    }

  self->marks = g_new0 (guint8, self->whole->n_states);
  for (guint32 state = 0; state < self->whole->n_states; state++)
    {
      guint32 checked = gdg_automaton_step (self->whole, state, check);

      if (!can_check[state] && self->marks[state] != GDG_STATE_CHECKED)
        self->marks[state] = GDG_STATE_BROKEN;
      if (checked != GDG_NONE && can_check[state]
          && gdg_automaton_is_finished (self->whole, checked))
        self->marks[checked] = GDG_STATE_CHECKED;
    }
  find_path_flaws (self, check, can_check);

  g_autoptr (GdgAlphabet) kept = gdg_alphabet_drop_check (gadget->alphabet, entry, exit);
  self->selected = gdg_automaton_restrict (self->whole, kept, self->marks, run, error);
  return self->selected != NULL;
}

static void
find_mended_state (GdgPostselection *self, const GdgAlphabet *kept)
{
  const GdgAutomaton *whole = self->whole;
  g_autofree guint8 *is_kept = g_new0 (guint8, whole->alphabet->n_ports + 1);

  for (guint port = 0; port < kept->n_ports; port++)
    is_kept[gdg_alphabet_find_port (whole->alphabet, kept->ports[port])] = TRUE;
  for (guint32 state = 0; state < whole->n_states; state++)
    for (guint32 i = whole->first[state];
         self->marks[state] == GDG_STATE_BROKEN && i < whole->first[state + 1]; i++)
      {
        const GdgTransition *transition = &whole->transitions[i];

        if (self->marks[transition->target] == GDG_STATE_PLAIN
            && is_kept[port_of (whole, transition->traversal.entry)]
            && is_kept[port_of (whole, transition->traversal.exit)])
          {
            note_flaw (self, GDG_FLAW_MENDED, state, &transition->traversal, 1);
            return;
          }
      }
}

gboolean
gdg_postselect_by_sequence (GdgPostselection *self, GdgAutomaton *gadget, const GArray *sequence,
                            GdgAlphabet *kept, GdgRun *run, GError **error)
{
  *self = (GdgPostselection){ .whole = gdg_automaton_ref (gadget),
                              .marks = g_new0 (guint8, gadget->n_states) };

  g_autofree guint8 *can_finish = find_finishable_states (gadget, run);
  for (guint32 state = 0; state < gadget->n_states; state++)
    {
      if (can_finish == NULL || !gdg_run_tick (run, state))
        return gdg_run_check (run, error);

      guint32 end = gdg_automaton_follow (gadget, state, sequence);
      if (end == GDG_NONE || !can_finish[end])
        self->marks[state] = GDG_STATE_BROKEN;
    }
  if (self->marks[0] == GDG_STATE_BROKEN)
    note_flaw (self, GDG_FLAW_START_BROKEN, 0,
               (const GdgTraversal *) (gconstpointer) sequence->data, sequence->len);
  else
    find_mended_state (self, kept);

  self->selected = gdg_automaton_restrict (gadget, kept, self->marks, run, error);
  return self->selected != NULL;
}

gboolean
gdg_postselect_by_finishing (GdgPostselection *self, GdgAutomaton *gadget, GdgRun *run,
                             GError **error)
{
  g_autoptr (GArray) nothing = gdg_sequence_new ();

  if (!gdg_postselect_by_sequence (self, gadget, nothing, gadget->alphabet, run, error))
    return FALSE;
  /* The game itself enforces this one, so there is no check that could be flawed. */
  self->flaw = GDG_FLAW_NONE;
  return TRUE;
}

void
gdg_postselection_clear (GdgPostselection *self)
{
  g_clear_pointer (&self->whole, gdg_automaton_unref);
  g_clear_pointer (&self->selected, gdg_automaton_unref);
  g_clear_pointer (&self->marks, g_free);
  g_clear_pointer (&self->evidence, g_array_unref);
}
