#include "engine/gdg-ending.h"

#include "engine/gdg-synthesis.h"
#include "engine/gdg-table.h"

/* No name in UTF-8 is this or sorts after it. */
#define END_PORT "\xff"

/* Its state is the inner one's, and then a bit that says that the game is over. */
typedef struct
{
  GdgConstruction parent;
  const GdgConstruction *inner;
  guint end;   /* the first terminal of the extra port */
  guint shift; /* of the inner places that are not terminals */
} Ending;

static guint
get_end (const GdgAlphabet *alphabet)
{
  return gdg_alphabet_terminal (alphabet, alphabet->n_ports - 1, GDG_MODE_WALK);
}

GdgAlphabet *
gdg_ending_make_alphabet (const GdgAlphabet *alphabet)
{
  g_autofree const char **ports = g_new0 (const char *, alphabet->n_ports + 2);

  memcpy (ports, alphabet->ports, alphabet->n_ports * sizeof *ports);
  ports[alphabet->n_ports] = END_PORT;

  GdgAlphabet *longer = gdg_alphabet_new (ports, (const char *const *) alphabet->agent_states);
  memcpy (longer->cargo, alphabet->cargo, alphabet->n_ports * sizeof (GdgCargo));
  return longer;
}

static guint
to_outer_place (const Ending *self, guint place)
{
  return place < self->inner->alphabet->n_terminals ? place : place + self->shift;
}

static guint
to_inner_place (const Ending *self, guint place)
{
  return place < self->parent.alphabet->n_terminals ? place : place - self->shift;
}

static gboolean
is_end (const Ending *self, guint place)
{
  return place >= self->end && place < self->parent.alphabet->n_terminals;
}

static gboolean
is_over (const Ending *self, const GdgWord *state, guint place)
{
  return gdg_bit_get (state, self->inner->n_bits) || is_end (self, place);
}

static void
ending_expand (const GdgConstruction *construction, const GdgWord *state, guint place,
               GdgMoves *out)
{
  const Ending *self = (const Ending *) construction;
  const GdgConstruction *inner = self->inner;
  GdgMoves *moves = gdg_moves_get_inner (out);

  if (is_over (self, state, place))
    {
      if (gdg_construction_is_exit (construction, place))
        gdg_moves_add (out, GDG_MOVE_LINK, place, (GdgAction){ 0 }, state);
      return;
    }
  moves->run = out->run;
  place = to_inner_place (self, place);
  gdg_construction_list (inner, inner->klass->expand, state, place, moves);
  out->home = to_outer_place (self, moves->home);

  gboolean can_end = gdg_construction_is_finished (inner, state);
  for (guint i = 0; i < moves->length; i++)
    {
      const GdgMove *move = &moves->moves[i];
      const GdgWord *next = gdg_moves_state (moves, i);
      guint target = to_outer_place (self, move->target);

      if (move->kind == GDG_MOVE_ESCAPE)
        continue;
      if (is_end (self, target))
        can_end |= gdg_construction_is_finished (inner, next);
      else
        gdg_words_copy (gdg_moves_add (out, move->kind, target, move->action, state), next,
                        inner->n_words);
    }
  if (can_end
      || (inner->klass->finishes_in_passing != NULL
          && inner->klass->finishes_in_passing (inner, state, place, moves)))
    gdg_bit_set (gdg_moves_add (out, GDG_MOVE_GO, self->end, (GdgAction){ 0 }, construction->start),
                 inner->n_bits);
}

static guint
ending_settle (const GdgConstruction *construction, const GdgWord *state, guint place)
{
  const Ending *self = (const Ending *) construction;

  if (is_over (self, state, place))
    return place;
  return to_outer_place (
      self, gdg_construction_settle (self->inner, state, to_inner_place (self, place)));
}

static gboolean
ending_is_finished (const GdgConstruction *construction, const GdgWord *state)
{
  const GdgConstruction *inner = ((const Ending *) construction)->inner;

  return !gdg_bit_get (state, inner->n_bits) && gdg_construction_is_finished (inner, state);
}

static void
ending_clear (GdgConstruction *construction)
{
}

GdgAutomaton *
gdg_ending_synthesize (const GdgConstruction *inner, GdgAlphabet *alphabet, GdgRun *run,
                       GError **error)
{
  static const GdgConstructionClass klass = { .expand = ending_expand,
                                              .settle = ending_settle,
                                              .is_finished = ending_is_finished,
                                              .clear = ending_clear };
  g_autoptr (GdgConstruction) construction =
      gdg_construction_new (&klass, sizeof (Ending), alphabet, inner->n_bits + 1);
  Ending *self = (Ending *) construction;
  g_auto (GdgSynthesis) synthesis = { 0 };

  self->inner = inner;
  self->end = get_end (alphabet);
  self->shift = alphabet->n_terminals - inner->alphabet->n_terminals;
  gdg_words_copy (construction->start, inner->start, inner->n_words);
  construction->n_places = inner->n_places + self->shift;
  construction->can_be_unfinished = TRUE;
  return gdg_synthesize (&synthesis, construction, run, error) ? g_steal_pointer (&synthesis.gadget)
                                                               : NULL;
}

/* A finished state that the agent could leave behind instead of taking the transition @last, which
 * ends the game; or GDG_NONE. The other ways out of the same visit are sorted just before it. */
static guint32
find_way_out (const GdgAutomaton *ending, guint32 state, guint32 last)
{
  const GdgTransition *transitions = ending->transitions;

  if (gdg_automaton_is_finished (ending, state))
    return state;
  for (guint32 i = last; i-- > ending->first[state]
                         && transitions[i].traversal.entry == transitions[last].traversal.entry;)
    if (gdg_automaton_is_finished (ending, transitions[i].target))
      return transitions[i].target;
  return GDG_NONE;
}

guint
gdg_ending_find_trap (const GdgAutomaton *ending, guint32 state)
{
  for (guint32 i = ending->first[state]; i < ending->first[state + 1]; i++)
    if (ending->transitions[i].traversal.exit == get_end (ending->alphabet)
        && find_way_out (ending, state, i) == GDG_NONE)
      return ending->transitions[i].traversal.entry;
  return GDG_NONE;
}

/* Only a trap leads to the new, last state, so a part without one adds no states to its system. */
GdgConstruction *
gdg_ending_make_part (const GdgAutomaton *ending, GdgAlphabet *alphabet, const guint8 *dropped,
                      GdgRun *run, GError **error)
{
  g_auto (GdgVector) memory = GDG_VECTOR (run, GdgTableRow);
  GdgTableRow *rows = gdg_vector_fill (&memory, gdg_automaton_count_transitions (ending) + 1, 0);
  g_autofree guint8 *unfinished = g_new0 (guint8, (gsize) ending->n_states + 1);
  g_autofree guint *kept = g_new0 (guint, ending->alphabet->n_terminals);
  GdgTableSpec spec = { alphabet, ending->n_states + 1, alphabet->n_terminals, .rows = rows,
                        .unfinished = unfinished };

  if (rows == NULL)
    {
      gdg_run_check (run, error);
      return NULL;
    }
  for (guint t = 0; t < ending->alphabet->n_terminals; t++)
    kept[t] = gdg_alphabet_find_terminal (alphabet, ending->alphabet->terminals[t].name);
  for (guint32 state = 0; state < ending->n_states; state++)
    {
      unfinished[state] = !gdg_automaton_is_finished (ending, state);
      for (guint32 i = ending->first[state]; i < ending->first[state + 1]; i++)
        {
          GdgTransition transition = ending->transitions[i];
          GdgTableRow row = { state, kept[transition.traversal.entry],
                              kept[transition.traversal.exit], transition.target };

          if (row.to == get_end (alphabet))
            row.next = MIN (find_way_out (ending, state, i), ending->n_states);
          else if (dropped != NULL && dropped[row.next])
            continue;
          if (row.from != GDG_NONE && row.to != GDG_NONE)
            rows[spec.n_rows++] = row;
        }
    }
  return gdg_table_new (&spec, run, error);
}
