#include "engine/gdg-unselected.h"

#include "base/gdg-vector.h"
#include "engine/gdg-table.h"

typedef struct
{
  const GdgAutomaton *whole;
  GdgAlphabet *alphabet;
  guint *kept;       /* by terminal of the whole: its number among those kept, or GDG_NONE */
  guint8 *is_probed; /* by terminal of the whole: the check may enter by it */
  GdgVector hazards; /* by state: an escape that the check can cause, or GDG_NONE */
  GdgRun *run;
} Builder;

/* The escape that @traversal of the whole amounts to, or GDG_NONE. */
static guint32
escape_of (const Builder *self, GdgTraversal traversal, gboolean at_kept_ports_too)
{
  const GdgAlphabet *alphabet = self->whole->alphabet;

  if (traversal.exit >= alphabet->n_terminals)
    return traversal.exit - alphabet->n_terminals;
  return gdg_alphabet_is_push (alphabet, traversal.exit)
                 && (at_kept_ports_too || self->kept[traversal.exit] == GDG_NONE)
             ? GDG_FIRST_PORT_ESCAPE + alphabet->terminals[traversal.exit].port
             : GDG_NONE;
}

/* Gives a hazard to each state that has none, and from which the check can reach such an escape. */
static gboolean
spread_hazards (Builder *self, gboolean at_kept_ports_too)
{
  const GdgAutomaton *whole = self->whole;
  g_auto (GdgArrivals) arrivals = { 0 };
  g_auto (GdgVector) memory = GDG_VECTOR (self->run, guint32);
  guint32 *hazards = self->hazards.data, *waiting = gdg_vector_fill (&memory, whole->n_states, 0);
  gsize n_waiting = 0;

  if (waiting == NULL || !gdg_arrivals_init (&arrivals, whole, self->run))
    return FALSE;
  for (guint32 state = 0; state < whole->n_states; state++)
    for (guint32 i = whole->first[state]; hazards[state] == GDG_NONE && i < whole->first[state + 1];
         i++)
      if (self->is_probed[whole->transitions[i].traversal.entry])
        {
          hazards[state] = escape_of (self, whole->transitions[i].traversal, at_kept_ports_too);
          if (hazards[state] != GDG_NONE)
            waiting[n_waiting++] = state;
        }

  while (n_waiting > 0)
    {
      guint32 state = waiting[--n_waiting];

      for (guint32 i = arrivals.last[state]; i != GDG_NONE; i = arrivals.earlier[i])
        if (hazards[arrivals.source[i]] == GDG_NONE
            && self->is_probed[whole->transitions[i].traversal.entry])
          {
            hazards[arrivals.source[i]] = hazards[state];
            waiting[n_waiting++] = arrivals.source[i];
          }
    }
  return gdg_run_poll (self->run);
}

static gboolean
add_row (GdgVector *rows, GdgTableRow row)
{
  GdgTableRow *slot = gdg_vector_grow (rows, 1);

  if (slot != NULL)
    *slot = row;
  return slot != NULL;
}

static gboolean
add_rows (const Builder *self, guint32 state, const GdgTransition *transition, GdgVector *rows)
{
  guint entry = self->kept[transition->traversal.entry];
  guint32 escape = escape_of (self, transition->traversal, FALSE);

  if (entry == GDG_NONE)
    return TRUE;
  if (escape == GDG_NONE)
    {
      guint exit = self->kept[transition->traversal.exit];

      if (exit != GDG_NONE
          && !add_row (rows, (GdgTableRow){ state, entry, exit, transition->target }))
        return FALSE;
      escape = gdg_vector_at (&self->hazards, guint32, transition->target);
    }
  return escape == GDG_NONE
         || add_row (rows, (GdgTableRow){ state, entry, self->alphabet->n_terminals + escape, 0 });
}

static void
mark_probed (Builder *self, const GArray *sequence)
{
  const GdgAlphabet *alphabet = self->whole->alphabet;

  for (guint t = 0; t < alphabet->n_terminals; t++)
    {
      self->kept[t] = gdg_alphabet_find_terminal (self->alphabet, alphabet->terminals[t].name);
      self->is_probed[t] = self->kept[t] == GDG_NONE && !gdg_alphabet_is_push (alphabet, t);
    }
  for (guint i = 0; i < sequence->len; i++)
    {
      GdgTraversal traversal = g_array_index (sequence, GdgTraversal, i);

      self->is_probed[traversal.entry] = TRUE;
      self->is_probed[traversal.exit] |= !gdg_alphabet_is_push (alphabet, traversal.exit);
    }
}

GdgConstruction *
gdg_unselected_new (const GdgSynthesis *whole, GdgAlphabet *kept, const GArray *sequence,
                    guint32 *at_start, GdgRun *run, GError **error)
{
  const GdgAutomaton *automaton = whole->with_escapes;
  g_autofree guint *numbers = g_new0 (guint, automaton->alphabet->n_terminals + 1);
  g_autofree guint8 *is_probed = g_new0 (guint8, automaton->alphabet->n_terminals + 1);
  g_auto (GdgVector) rows = GDG_VECTOR (run, GdgTableRow);
  Builder self = { automaton, kept, numbers, is_probed, GDG_VECTOR (run, guint32), run };

  mark_probed (&self, sequence);

  /* The escapes that count wherever the post-selection stands go first. */
  gboolean going = gdg_vector_fill (&self.hazards, automaton->n_states, 0xff) != NULL
                   && spread_hazards (&self, FALSE) && spread_hazards (&self, TRUE);
  for (guint32 state = 0; going && state < automaton->n_states; state++)
    for (guint32 i = automaton->first[state]; going && i < automaton->first[state + 1]; i++)
      going = gdg_run_tick (run, i) && add_rows (&self, state, &automaton->transitions[i], &rows);
  *at_start = going ? gdg_vector_at (&self.hazards, guint32, 0) : GDG_NONE;
  gdg_vector_clear (&self.hazards);
  if (!going)
    {
      gdg_run_check (run, error);
      return NULL;
    }

  GdgTableSpec spec = { kept,
                        automaton->n_states,
                        kept->n_terminals,
                        GDG_FIRST_PORT_ESCAPE + automaton->alphabet->n_ports,
                        rows.data,
                        rows.length };
  return gdg_table_new (&spec, run, error);
}
