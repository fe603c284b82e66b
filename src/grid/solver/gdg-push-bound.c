#include "grid/solver/gdg-push-bound.h"

#define MAX_TABLE_SIZE (1U << 22)
#define UNREACHABLE G_MAXUINT16

struct GdgPushBound
{
  const GdgBoard *board;
  guint n_goals;   /* without those under a block that never moves */
  guint16 *pushes; /* by slot, then goal */
  guint *cell_at;  /* by slot */
  gboolean is_hopeless;
};

/* Backwards from the goal: a block came from next door, with the agent behind it. */
static void
measure (GdgPushBound *self, guint goal, guint cell)
{
  const GdgBoard *board = self->board;
  g_autofree guint *queue = g_new0 (guint, board->n_slots + 1);
  guint count = 1;

  queue[0] = cell;
  self->pushes[board->squares[cell].slot * self->n_goals + goal] = 0;
  for (guint done = 0; done < count; done++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        guint from = gdg_board_next (board, queue[done], way);

        if (from == GDG_NONE || board->squares[from].slot == GDG_NONE
            || gdg_board_next (board, from, way) == GDG_NONE)
          continue;

        guint16 *pushes = &self->pushes[board->squares[from].slot * self->n_goals + goal];
        if (*pushes == UNREACHABLE)
          {
            *pushes = (guint16) MIN (
                self->pushes[board->squares[queue[done]].slot * self->n_goals + goal] + 1,
                UNREACHABLE - 1);
            queue[count++] = from;
          }
      }
}

GdgPushBound *
gdg_push_bound_new (const GdgBoard *board)
{
  gsize size = (gsize) board->n_slots * board->n_goals;

  if (!gdg_rules_allow (&board->grid->rules,
                        GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_BLOCK_DISTANCE)
      || size > MAX_TABLE_SIZE)
    return NULL;

  GdgPushBound *self = g_new0 (GdgPushBound, 1);
  self->board = board;
  self->pushes = memset (g_new (guint16, size + 1), 0xff, size * sizeof (guint16));
  self->cell_at = g_new0 (guint, board->n_slots + 1);
  for (guint cell = 0; cell < gdg_grid_size (board->grid); cell++)
    if (board->squares[cell].slot != GDG_NONE)
      self->cell_at[board->squares[cell].slot] = cell;
  for (guint i = 0; i < board->n_goals; i++)
    if (board->squares[board->goals[i]].slot != GDG_NONE)
      self->n_goals++;
    else
      self->is_hopeless |= !gdg_board_has_block (board, board->start, board->goals[i]);
  for (guint i = 0, goal = 0; i < board->n_goals; i++)
    if (board->squares[board->goals[i]].slot != GDG_NONE)
      measure (self, goal++, board->goals[i]);
  return self;
}

void
gdg_push_bound_free (GdgPushBound *self)
{
  g_free (self->pushes);
  g_free (self->cell_at);
  g_free (self);
}

/* Each goal needs its nearest block. If no block is spare, each also needs its nearest goal. */
guint
gdg_push_bound_get (const GdgPushBound *self, const GdgWord *state)
{
  guint16 *nearest =
      memset (g_newa (guint16, self->n_goals + 1), 0xff, self->n_goals * sizeof (guint16));
  guint n_useful = 0, by_blocks = 0, by_goals = 0;

  for (guint word = 0; word * GDG_WORD_BITS < self->board->n_slots; word++)
    for (GdgWord filled = state[word]; filled != 0;)
      {
        guint slot = word * GDG_WORD_BITS + gdg_word_pop (&filled), least = UNREACHABLE;

        if (slot >= self->board->n_slots
            || !gdg_board_has_block (self->board, state, self->cell_at[slot]))
          continue;
        for (guint goal = 0; goal < self->n_goals; goal++)
          {
            least = MIN (least, self->pushes[slot * self->n_goals + goal]);
            nearest[goal] = MIN (nearest[goal], self->pushes[slot * self->n_goals + goal]);
          }
        n_useful += least != UNREACHABLE ? 1 : 0;
        by_blocks += least != UNREACHABLE ? least : 0;
      }
  for (guint goal = 0; goal < self->n_goals; goal++)
    {
      if (nearest[goal] == UNREACHABLE)
        return GDG_NONE;
      by_goals += nearest[goal];
    }
  if (self->is_hopeless || n_useful < self->n_goals)
    return GDG_NONE;
  return n_useful == self->n_goals ? MAX (by_blocks, by_goals) : by_goals;
}
