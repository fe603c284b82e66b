#include "engine/gdg-compare.h"

#include "base/gdg-store.h"

#define MAX_RENAMED_PORTS 8

typedef struct
{
  const GdgAutomaton *sides[2];
  GdgStore pairs;
  GdgVector arrivals; /* for each pair of states, the traversal and the pair before */
} Product;

static GArray *
trace_back (const Product *self, guint32 pair, GdgTraversal last)
{
  GArray *sequence = gdg_sequence_new ();
  const GdgTransition *arrivals = self->arrivals.data;
  guint length = 1;

  for (guint32 at = pair; at != 0; at = arrivals[at].target)
    length++;
  g_array_set_size (sequence, length);
  g_array_index (sequence, GdgTraversal, --length) = last;
  for (guint32 at = pair; at != 0; at = arrivals[at].target)
    g_array_index (sequence, GdgTraversal, --length) = arrivals[at].traversal;
  return sequence;
}

static gboolean
add_pair (Product *self, GdgWord states, GdgTransition arrival)
{
  guint32 number = gdg_store_add (&self->pairs, &states, 1);

  if (number == GDG_NONE)
    return FALSE;
  if (number < self->arrivals.length)
    return TRUE;

  GdgTransition *slot = gdg_vector_grow (&self->arrivals, 1);
  if (slot != NULL)
    *slot = arrival;
  return slot != NULL;
}

static gboolean
finish_apart (const Product *self, guint32 left, guint32 right)
{
  return gdg_automaton_is_finished (self->sides[0], left)
         != gdg_automaton_is_finished (self->sides[1], right);
}

/* A traversal that neither side lists is refused by both or trivial in both. */
static gboolean
expand_pair (Product *self, guint32 pair, GArray **difference)
{
  GdgWord key = *gdg_store_get (&self->pairs, pair, NULL);
  guint32 states[] = { gdg_pair_high (key), gdg_pair_low (key) };

  for (guint side = 0; side < 2; side++)
    for (guint32 i = self->sides[side]->first[states[side]];
         i < self->sides[side]->first[states[side] + 1]; i++)
      {
        GdgTraversal traversal = self->sides[side]->transitions[i].traversal;
        guint32 left = gdg_automaton_step (self->sides[0], states[0], traversal);
        guint32 right = gdg_automaton_step (self->sides[1], states[1], traversal);

        if (left == GDG_NONE || right == GDG_NONE || finish_apart (self, left, right))
          {
            *difference = trace_back (self, pair, traversal);
            return TRUE;
          }
        if (!add_pair (self, gdg_pair (left, right), (GdgTransition){ traversal, pair }))
          return FALSE;
      }
  return TRUE;
}

gboolean
gdg_compare (const GdgAutomaton *left, const GdgAutomaton *right, GArray **difference, GdgRun *run,
             GError **error)
{
  Product product = { .sides = { left, right }, .arrivals = GDG_VECTOR (run, GdgTransition) };

  *difference = finish_apart (&product, 0, 0) ? gdg_sequence_new () : NULL;
  gdg_store_init (&product.pairs, run, 1);

  gboolean going = add_pair (&product, 0, (GdgTransition){ 0 });
  for (guint32 pair = 0; going && *difference == NULL && pair < product.pairs.count; pair++)
    going = gdg_run_tick (run, pair) && expand_pair (&product, pair, difference);

  gdg_store_clear (&product.pairs);
  gdg_vector_clear (&product.arrivals);
  if (!going)
    gdg_run_check (run, error);
  return going;
}

static gboolean
ends_well (const GdgAutomaton *self, guint32 state, const GArray *ending)
{
  guint32 last = state != GDG_NONE ? gdg_automaton_follow (self, state, ending) : GDG_NONE;

  return last != GDG_NONE && gdg_automaton_is_finished (self, last);
}

GArray *
gdg_compare_endings (const GdgAutomaton *large, const GdgAutomaton *small, const GArray *ending,
                     GdgRun *run)
{
  Product product = { .arrivals = GDG_VECTOR (run, GdgTransition) };
  GArray *lack =
      ends_well (large, 0, ending) && !ends_well (small, 0, ending) ? gdg_sequence_new () : NULL;

  gdg_store_init (&product.pairs, run, 1);

  gboolean going = add_pair (&product, 0, (GdgTransition){ 0 });
  for (guint32 pair = 0; going && lack == NULL && pair < product.pairs.count; pair++)
    {
      GdgWord key = *gdg_store_get (&product.pairs, pair, NULL);
      guint32 state = gdg_pair_high (key), own = gdg_pair_low (key);

      going = gdg_run_tick (run, pair);
      for (guint32 i = large->first[state]; going && lack == NULL && i < large->first[state + 1];
           i++)
        {
          GdgTransition move = large->transitions[i];
          guint32 next = own != GDG_NONE ? gdg_automaton_step (small, own, move.traversal) : own;

          if (ends_well (large, move.target, ending) && !ends_well (small, next, ending))
            lack = trace_back (&product, pair, move.traversal);
          going = add_pair (&product, gdg_pair (move.target, next),
                            (GdgTransition){ move.traversal, pair });
        }
    }
  gdg_store_clear (&product.pairs);
  gdg_vector_clear (&product.arrivals);
  return lack;
}

typedef struct
{
  const GdgAutomaton *known, *gadget;
  guint ports[MAX_RENAMED_PORTS];
  GdgRenamingFilter filter;
  guint *best;
  guint best_kept;
} Renaming;

static guint16
rename_terminal (const Renaming *self, guint terminal)
{
  const GdgTerminal *old = &self->known->alphabet->terminals[terminal];

  return (guint16) gdg_alphabet_terminal (self->gadget->alphabet, self->ports[old->port],
                                          old->mode);
}

/* Both are minimal and of one size, so they are equivalent exactly if they are isomorphic. */
static gboolean
renaming_works (const Renaming *self)
{
  const GdgAutomaton *known = self->known, *gadget = self->gadget;
  g_autofree guint32 *image = g_new0 (guint32, known->n_states);
  guint32 n_mapped = 1;

  for (guint32 state = 0; state < known->n_states; state++)
    {
      if (known->first[state + 1] - known->first[state]
          != gadget->first[image[state] + 1] - gadget->first[image[state]])
        return FALSE;
      for (guint32 i = known->first[state]; i < known->first[state + 1]; i++)
        {
          const GdgTransition *old = &known->transitions[i];
          GdgTraversal renamed = { rename_terminal (self, old->traversal.entry),
                                   rename_terminal (self, old->traversal.exit) };
          guint32 target = gdg_automaton_step (gadget, image[state], renamed);

          if (target == GDG_NONE || (target == image[state]) != (old->target == state))
            return FALSE;
          if (old->target == n_mapped)
            image[n_mapped++] = target;
          if (image[old->target] != target)
            return FALSE;
        }
    }
  return TRUE;
}

static void
try_renamings (Renaming *self, guint port, guint taken, guint kept)
{
  const GdgAlphabet *from = self->known->alphabet, *to = self->gadget->alphabet;

  if (port == from->n_ports)
    {
      if ((self->best == NULL || kept > self->best_kept)
          && (self->filter == NULL || self->filter (self->ports, port)) && renaming_works (self))
        {
          g_free (self->best);
          self->best = g_memdup2 (self->ports, sizeof self->ports);
          self->best_kept = kept;
        }
      return;
    }
  for (guint choice = 0; choice < to->n_ports; choice++)
    if ((taken >> choice & 1) == 0)
      {
        self->ports[port] = choice;
        try_renamings (self, port + 1, taken | 1U << choice,
                       kept + (g_str_equal (from->ports[port], to->ports[choice]) ? 1 : 0));
      }
}

guint *
gdg_find_renaming (const GdgAutomaton *known, const GdgAutomaton *gadget, GdgRenamingFilter filter)
{
  Renaming renaming = { .known = known, .gadget = gadget, .filter = filter };

  if (known->n_states == gadget->n_states && known->alphabet->n_ports == gadget->alphabet->n_ports
      && known->alphabet->n_ports <= MAX_RENAMED_PORTS
      && gdg_automaton_count_transitions (known) == gdg_automaton_count_transitions (gadget)
      && g_strv_equal ((const char *const *) known->alphabet->agent_states,
                       (const char *const *) gadget->alphabet->agent_states))
    try_renamings (&renaming, 0, 0, 0);
  return renaming.best;
}
