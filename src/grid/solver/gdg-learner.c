/* In Push-1, any walk that works still works with fewer blocks. Two things follow.
 *
 * A failed search yields a reason: the few blocks that got in its way. Its bound then holds for
 * every position that has those blocks, whatever else has been pushed about.
 *
 * And the search can ignore most blocks. A shortest solution without them is a lower bound; if it
 * also works with them it is the answer, and if not, the blocks that stopped it are brought in. */
#include "grid/solver/gdg-patterns.h"
#include "grid/solver/gdg-solver-private.h"

/* The search recurses once a step. Longer solutions are left to A*. */
#define MAX_STEPS 2000
#define MAX_WORDS (GDG_MAX_PATTERN_SLOTS / GDG_WORD_BITS)

struct GdgLearner
{
  const GdgLevel *level;
  const GdgBoard *board;
  GdgPatterns patterns;
  GdgWord blocks[MAX_WORDS]; /* those that are not ignored */
  guint bound;
  gsize nodes_left;
  GdgSearchOutcome outcome;
  gboolean is_unwinding;
  GArray *steps; /* filled in while unwinding from a goal */
};

/* A step from the cell being searched. Slots are GDG_NONE where no block can be. */
typedef struct
{
  GdgDirection direction;
  guint cell, slot, slot_beyond;
} Move;

static guint search (GdgLearner *self, guint cell, guint budget, GdgWord *reason);

GdgLearner *
gdg_learner_new (const GdgLevel *level)
{
  const GdgBoard *board = level->board;
  const GdgRules *rules = &board->grid->rules;

  if (!gdg_rules_allow (rules, GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_GOAL_DISTANCE)
      || rules->game->mechanic != GDG_MECHANIC_PUSH || rules->strength != 1
      || board->kinds[0] != GDG_TILE_BLOCK || board->kind_bits != 0
      || board->n_slots > GDG_MAX_PATTERN_SLOTS)
    return NULL;

  g_autoptr (GdgLearner) self = g_new0 (GdgLearner, 1);
  self->level = level;
  self->board = board;
  self->bound = level->distance[level->start];
  return gdg_patterns_init (&self->patterns, board, level->run) ? g_steal_pointer (&self) : NULL;
}

void
gdg_learner_free (GdgLearner *self)
{
  gdg_patterns_clear (&self->patterns);
  g_free (self);
}

static inline gboolean
has (const GdgWord *blocks, guint slot)
{
  return slot != GDG_NONE && gdg_bit_get (blocks, slot);
}

static inline void
shift (GdgWord *blocks, guint from, guint to)
{
  gdg_bit_clear (blocks, from);
  gdg_bit_set (blocks, to);
}

static Move
make_move (const GdgBoard *board, guint from, GdgDirection direction)
{
  guint cell = gdg_board_next (board, from, direction),
        beyond = gdg_board_next (board, cell, direction);

  return (Move){ direction, cell, board->squares[cell].slot,
                 beyond != GDG_NONE ? board->squares[beyond].slot : GDG_NONE };
}

static inline gboolean
is_blocked (const GdgWord *blocks, const Move *move)
{
  return has (blocks, move->slot)
         && (move->slot_beyond == GDG_NONE || has (blocks, move->slot_beyond));
}

/* A bound for @move that rests only on the blocks already in @reason, or 0. */
static guint
bound_for_free (GdgLearner *self, const Move *move, guint budget, GdgWord *reason)
{
  gboolean pushes = has (reason, move->slot);

  if (is_blocked (reason, move))
    return GDG_OUT_OF_REACH;
  if (pushes)
    shift (reason, move->slot, move->slot_beyond);

  guint bound = gdg_patterns_find (&self->patterns, move->cell, reason, budget, NULL);
  if (pushes)
    shift (reason, move->slot_beyond, move->slot);
  return bound;
}

static guint
search_move (GdgLearner *self, const Move *move, guint budget, GdgWord *reason)
{
  gboolean pushes = has (self->blocks, move->slot);
  GdgWord inner[MAX_WORDS];

  if (is_blocked (self->blocks, move))
    {
      gdg_bit_set (reason, move->slot);
      if (move->slot_beyond != GDG_NONE)
        gdg_bit_set (reason, move->slot_beyond);
      return GDG_OUT_OF_REACH;
    }
  memset (inner, 0, self->board->n_words * sizeof (GdgWord));
  if (pushes)
    shift (self->blocks, move->slot, move->slot_beyond);

  guint bound = search (self, move->cell, budget - 1, inner);
  if (pushes)
    shift (self->blocks, move->slot_beyond, move->slot);
  if (pushes && has (inner, move->slot_beyond))
    shift (inner, move->slot_beyond, move->slot);
  for (guint w = 0; w < self->board->n_words; w++)
    reason[w] |= inner[w];
  return bound;
}

/* Towards the goal first, and blocked moves last, when the reason may already cover them. */
static guint
list_moves (const GdgLearner *self, guint cell, Move moves[GDG_N_DIRECTIONS])
{
  guint ranks[GDG_N_DIRECTIONS], count = 0;

  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    {
      if (gdg_board_next (self->board, cell, direction) == GDG_NONE)
        continue;

      Move move = make_move (self->board, cell, direction);
      guint rank = is_blocked (self->blocks, &move) ? GDG_NONE : self->level->distance[move.cell],
            at = count++;
      for (; at > 0 && ranks[at - 1] > rank; at--)
        {
          moves[at] = moves[at - 1];
          ranks[at] = ranks[at - 1];
        }
      moves[at] = move;
      ranks[at] = rank;
    }
  return count;
}

static guint
unwind (GdgLearner *self, GdgSearchOutcome outcome)
{
  self->outcome = outcome;
  self->is_unwinding = TRUE;
  return 0;
}

/* Unless it unwinds, returns a bound above @budget and sets @reason, which comes in empty. */
static guint
search (GdgLearner *self, guint cell, guint budget, GdgWord *reason)
{
  const guint16 *distance = self->level->distance;
  Move moves[GDG_N_DIRECTIONS];

  if (distance[cell] == 0)
    return unwind (self, GDG_SEARCH_SOLVED);

  guint bound = gdg_patterns_find (&self->patterns, cell, self->blocks, budget + 1, reason);
  if (bound > 0)
    return bound;
  if (self->nodes_left == 0)
    return unwind (self, GDG_SEARCH_UNFINISHED);
  if (--self->nodes_left % 256 == 0 && !gdg_run_poll (self->level->run))
    return unwind (self, GDG_SEARCH_STOPPED);

  bound = GDG_OUT_OF_REACH;
  for (guint i = 0, count = list_moves (self, cell, moves); i < count; i++)
    {
      guint onward = distance[moves[i].cell] >= budget
                         ? distance[moves[i].cell]
                         : bound_for_free (self, &moves[i], budget, reason);

      if (onward == 0)
        onward = search_move (self, &moves[i], budget, reason);
      if (self->is_unwinding)
        {
          GdgStep step = { moves[i].direction, 0 };

          g_array_prepend_val (self->steps, step);
          return 0;
        }
      bound =
          MIN (bound, onward < GDG_OUT_OF_REACH ? MIN (onward + 1, GDG_OUT_OF_REACH - 1) : onward);
    }
  return gdg_patterns_add (&self->patterns, cell, reason, bound)
             ? bound
             : unwind (self, GDG_SEARCH_STOPPED);
}

/* Plays the steps with all the blocks. If one is refused, the blocks to blame are heeded from now
 * on. */
static gboolean
holds_up (GdgLearner *self)
{
  guint16 origin[GDG_MAX_PATTERN_SLOTS];
  GdgWord real[MAX_WORDS];
  guint cell = self->level->start;

  gdg_words_copy (real, self->board->start, self->board->n_words);
  for (guint slot = 0; slot < GDG_MAX_PATTERN_SLOTS; slot++)
    origin[slot] = (guint16) slot;
  for (guint i = 0; i < self->steps->len; i++)
    {
      Move move = make_move (self->board, cell, g_array_index (self->steps, GdgStep, i).direction);

      if (is_blocked (real, &move))
        {
          gdg_bit_set (self->blocks, origin[move.slot]);
          if (move.slot_beyond != GDG_NONE)
            gdg_bit_set (self->blocks, origin[move.slot_beyond]);
          return FALSE;
        }
      if (has (real, move.slot))
        {
          shift (real, move.slot, move.slot_beyond);
          origin[move.slot_beyond] = origin[move.slot];
        }
      cell = move.cell;
    }
  return TRUE;
}

GdgSearchOutcome
gdg_learner_run (GdgLearner *self, gsize n_nodes, GArray *steps)
{
  self->nodes_left = n_nodes;
  self->steps = steps;
  while (self->bound <= MAX_STEPS)
    {
      GdgWord reason[MAX_WORDS] = { 0 };

      self->is_unwinding = FALSE;
      g_array_set_size (steps, 0);

      guint bound = search (self, self->level->start, self->bound, reason);
      if (!self->is_unwinding)
        self->bound = bound;
      else if (self->outcome != GDG_SEARCH_SOLVED || holds_up (self))
        return self->outcome;
    }
  return self->bound == GDG_OUT_OF_REACH ? GDG_SEARCH_UNSOLVABLE : GDG_SEARCH_UNFINISHED;
}
