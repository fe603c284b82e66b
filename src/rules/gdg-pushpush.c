/* PushPush-k: a pushed row of at most k blocks slides until its front meets a wall or a block. */
#include "rules/gdg-push.h"

static GdgStepOutcome
pushpush_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *port)
{
  guint back = gdg_board_next (board, from, step.direction);
  guint gap = gdg_push_find_gap (board, state, back, step.direction);

  if (gap == back)
    return GDG_STEP_WALKED;
  if (gap == GDG_NONE)
    return GDG_STEP_REFUSED;

  while (gap != GDG_NONE && !gdg_board_is_filled (board, state, gap))
    {
      *port = board->squares[gap].port;
      if (*port != GDG_NONE)
        return GDG_STEP_EXPELLED;
      gdg_board_move (board, state, back, gap);
      back = gdg_board_next (board, back, step.direction);
      gap = gdg_board_next (board, gap, step.direction);
    }
  return GDG_STEP_SHIFTED;
}

const GdgGame gdg_game_pushpush = {
  .name = "pushpush",
  .title = N_ ("PushPush: blocks slide"),
  .has_variants = TRUE,
  .may_move = gdg_push_may_move,
  .step = pushpush_step,
};
