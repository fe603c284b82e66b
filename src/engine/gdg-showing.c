/* Each configuration that is tried is compared with the whole state. What it lacks becomes a test
 * that the next one must pass, so few are ever synthesized. */
#include "engine/gdg-showing.h"

#include "engine/gdg-compare.h"
#include "engine/gdg-synthesis.h"
#include "engine/gdg-table.h"

/* Beyond these, the best so far will have to do. */
#define MAX_NODES 2000000
#define MAX_SUBSETS 20000
#define MAX_TESTS 16
/* What takes cargo in can be vast. Past this, it is judged as if no more came. */
#define MAX_NODES_WITH_CARGO 6000

/* A construction that starts in any of some states of another. A word past that one's state says
 * whether the choice has been made. */
typedef struct
{
  GdgConstruction base;
  const GdgConstruction *inner;
  const GdgWord *starts;
  guint n_starts;
  gboolean takes_cargo;
} Restarted;

static void
add_move (const Restarted *self, GdgMove move, const GdgWord *state, GdgMoves *out)
{
  GdgWord *copy = gdg_moves_add (out, move.kind, move.target, move.action, self->base.start);

  gdg_words_copy (copy, state, self->inner->n_words);
  copy[self->inner->n_words] = TRUE;
}

/* Returns the home of @place. */
static guint
add_inner_moves (const Restarted *self, const GdgWord *state, guint place, GdgMoves *out)
{
  GdgMoves *moves = gdg_moves_get_inner (out);

  moves->run = out->run;
  gdg_construction_list (self->inner, self->inner->klass->expand, state, place, moves);
  for (guint i = 0; i < moves->length; i++)
    if (moves->moves[i].kind != GDG_MOVE_ESCAPE)
      add_move (self, moves->moves[i], gdg_moves_state (moves, i), out);
  return moves->home;
}

static void
expand (const GdgConstruction *base, const GdgWord *state, guint place, GdgMoves *out)
{
  const Restarted *self = (const Restarted *) base;
  guint n_words = self->inner->n_words;

  if (!self->takes_cargo && place < base->alphabet->n_terminals
      && gdg_alphabet_is_push (base->alphabet, place))
    return;
  if (state[n_words])
    out->home = add_inner_moves (self, state, place, out);
  for (guint i = 0; !state[n_words] && i < self->n_starts; i++)
    if (gdg_construction_is_exit (base, place))
      add_move (self, (GdgMove){ GDG_MOVE_GO, place }, self->starts + (gsize) i * n_words, out);
    else
      add_inner_moves (self, self->starts + (gsize) i * n_words, place, out);
}

static guint
settle (const GdgConstruction *base, const GdgWord *state, guint place)
{
  const GdgConstruction *inner = ((const Restarted *) base)->inner;

  return state[inner->n_words] ? gdg_construction_settle (inner, state, place) : place;
}

static gboolean
is_finished (const GdgConstruction *base, const GdgWord *state)
{
  const Restarted *self = (const Restarted *) base;
  guint n_words = self->inner->n_words;

  for (guint i = 0; !state[n_words] && i < self->n_starts; i++)
    if (gdg_construction_is_finished (self->inner, self->starts + (gsize) i * n_words))
      return TRUE;
  return state[n_words] && gdg_construction_is_finished (self->inner, state);
}

static void
find_zones (const GdgConstruction *base, guint *zones)
{
  const GdgConstruction *inner = ((const Restarted *) base)->inner;

  if (inner->klass->find_zones != NULL)
    inner->klass->find_zones (inner, zones);
}

static void
clear (GdgConstruction *base)
{
}

GdgAutomaton *
gdg_synthesize_from (const GdgConstruction *inner, const GdgWord *starts, guint n_starts,
                     gboolean takes_cargo, GdgRun *run)
{
  static const GdgConstructionClass klass = { .expand = expand,
                                              .settle = settle,
                                              .is_finished = is_finished,
                                              .find_zones = find_zones,
                                              .clear = clear };
  Restarted *self = gdg_construction_new (&klass, sizeof (Restarted), inner->alphabet,
                                          inner->n_words * GDG_WORD_BITS + 1);
  g_autoptr (GdgConstruction) base = &self->base;
  g_auto (GdgSynthesis) synthesis = { 0 };

  self->takes_cargo = takes_cargo;
  self->inner = inner;
  self->starts = starts;
  self->n_starts = n_starts;
  base->n_places = inner->n_places;
  base->can_be_unfinished = inner->can_be_unfinished;
  return gdg_synthesize_lazily (&synthesis, base, &(gboolean){ FALSE }, run, NULL)
             ? gdg_automaton_ref (synthesis.gadget)
             : NULL;
}

static GdgAutomaton *
synthesize_from (const GdgConstruction *inner, const GdgWord *starts, guint n_starts,
                 gboolean takes_cargo, GdgRun *run)
{
  g_autoptr (GdgRun) trial = gdg_run_branch (run, takes_cargo ? MAX_NODES_WITH_CARGO : MAX_NODES);

  gdg_run_limit_subsets (trial, takes_cargo ? MAX_NODES_WITH_CARGO : MAX_SUBSETS);
  return gdg_synthesize_from (inner, starts, n_starts, takes_cargo, trial);
}

typedef struct
{
  GArray *sequence;
  gboolean must_finish;
} Test;

static void
test_clear (gpointer test)
{
  g_array_unref (((Test *) test)->sequence);
}

/* The first of @states from @index on that passes all @tests, or GDG_NONE. */
static guint
find_passing (const GdgConstruction *construction, const GArray *states, guint index,
              const GArray *tests, GdgRun *run)
{
  for (guint i = 0, n_passed = 0; index != GDG_NONE && n_passed < tests->len; i++)
    {
      const Test *test = &g_array_index (tests, Test, tests->len - 1 - i % tests->len);
      guint next = gdg_witness_find_start (construction, states, index, test->sequence,
                                           test->must_finish, run);

      n_passed = next == index ? n_passed + 1 : 1;
      index = next;
    }
  return index;
}

/* What @own lacks of @whole, first among the ways to end well. FALSE if there is nothing. */
static gboolean
add_test (GArray *tests, const GdgAutomaton *whole, const GdgAutomaton *own, const GArray *rest,
          GdgRun *run)
{
  Test test = { gdg_compare_endings (whole, own, rest, run), TRUE };

  if (test.sequence != NULL)
    g_array_append_vals (test.sequence, rest->data, rest->len);
  else if (gdg_compare (whole, own, &test.sequence, run, NULL) && test.sequence != NULL)
    test.must_finish = gdg_automaton_follow (own, 0, test.sequence) != GDG_NONE;
  if (test.sequence != NULL)
    g_array_append_val (tests, test);
  return test.sequence != NULL;
}

static GArray *
slice (const GArray *sequence, guint first, guint end)
{
  GArray *part = gdg_sequence_new ();

  return first < end ? g_array_append_vals (part, &g_array_index (sequence, GdgTraversal, first),
                                            end - first)
                     : part;
}

/* Most visits leave a part with nothing more to offer, which its table shows at once. */
static gboolean
is_spent (const GdgConstruction *table, const GArray *sequence, GdgRun *run)
{
  guint count = 0;
  g_autoptr (GArray) states =
      table != NULL && gdg_table_count_states (table) > 0 && !table->can_be_unfinished
          ? gdg_witness_list_outcomes (table, sequence, G_MAXUINT, &count, run, NULL)
          : NULL;
  g_autoptr (GdgAutomaton) future =
      count > 0 ? synthesize_from (table, &g_array_index (states, GdgWord, 0), count, TRUE, run)
                : NULL;

  return future != NULL && gdg_automaton_is_dead (future, 0);
}

static GdgWord *
choose (const GdgConstruction *construction, const GdgWitnessRequest *request, GdgRun *run)
{
  g_autoptr (GArray) shown = slice (request->sequence, 0, request->n_shown);
  g_autoptr (GArray) rest = slice (request->sequence, request->n_shown, request->sequence->len);
  guint count = 0, best = GDG_NONE;
  g_autoptr (GArray) states =
      is_spent (request->gadget, shown, run)
          ? NULL
          : gdg_witness_list_outcomes (construction, shown, G_MAXUINT, &count, run, NULL);
  g_autoptr (GArray) tests = g_array_new (FALSE, FALSE, sizeof (Test));

  if (count < 2)
    return NULL;

  const GdgWord *words = &g_array_index (states, GdgWord, 0);
  g_autoptr (GdgAutomaton) whole = gdg_alphabet_takes_cargo (construction->alphabet)
                                       ? synthesize_from (construction, words, count, TRUE, run)
                                       : NULL;
  gboolean takes_cargo = whole != NULL;
  if (whole == NULL)
    whole = synthesize_from (construction, words, count, FALSE, run);
  if (whole == NULL || (gdg_automaton_is_dead (whole, 0) && !construction->can_be_unfinished))
    return NULL;
  g_array_set_clear_func (tests, test_clear);
  g_array_append_vals (tests, &(Test){ g_array_ref (rest) }, 1);
  for (guint next = 0; (next = find_passing (construction, states, next, tests, run)) != GDG_NONE;
       next++)
    {
      g_autoptr (GdgAutomaton) own = synthesize_from (
          construction, words + (gsize) next * construction->n_words, 1, takes_cargo, run);

      best = next;
      if (own == NULL || tests->len == MAX_TESTS || !add_test (tests, whole, own, rest, run))
        break;
    }
  return best != GDG_NONE ? g_memdup2 (words + (gsize) best * construction->n_words,
                                       construction->n_words * sizeof (GdgWord))
                          : NULL;
}

GdgWord *
gdg_showing_choose (const GdgConstruction *construction, const GdgWitnessRequest *request,
                    GdgRun *run)
{
  g_autoptr (GdgRun) trial = gdg_run_branch (run, MAX_NODES);

  if (request->shown != NULL)
    return g_memdup2 (request->shown, construction->n_words * sizeof (GdgWord));
  return request->n_shown > 0 ? choose (construction, request, trial) : NULL;
}

GArray *
gdg_showing_find_witness (const GdgConstruction *construction, const GdgWitnessRequest *request,
                          GdgRun *run, GError **error)
{
  g_autofree GdgWord *shown = gdg_showing_choose (construction, request, run);
  GdgWitnessRequest chosen = *request;

  chosen.shown = shown;
  return gdg_witness_find (construction, &chosen, run, error);
}
