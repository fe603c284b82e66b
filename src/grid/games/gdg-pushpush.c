/* PushPush-k: a pushed row of at most k blocks slides until its front meets a wall or a block. */
#include "grid/games/gdg-push.h"

static GdgStepOutcome
pushpush_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  guint back = *to;
  guint gap = gdg_push_find_gap (board, state, back, step.direction);

  if (gap == back)
    return GDG_STEP_WALKED;
  if (gap == GDG_NONE)
    return GDG_STEP_REFUSED;

  while (gap != GDG_NONE && !gdg_board_is_filled (board, state, gap))
    {
      if (board->squares[gap].port != GDG_NONE)
        return gdg_push_expel (gap, to);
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
  .tiles = gdg_plain_tiles,
  .step = pushpush_step,
  .is_won = gdg_board_is_on_goal,
  .shortcuts = GDG_PUSH_SHORTCUTS,
  .may_move = gdg_push_may_move,
  .may_reach_in = gdg_push_may_reach_in,
  .get_wall_thickness = gdg_push_get_wall_thickness,
};
