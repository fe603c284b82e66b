/* Pathology: Push-1F with blocks that move only some ways, and holes that a block fills. */
#include "rules/gdg-push.h"

static GdgStepOutcome
pathology_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *port)
{
  guint block = gdg_board_next (board, from, step.direction);

  if (!gdg_board_is_filled (board, state, block))
    return GDG_STEP_WALKED;

  guint beyond = gdg_board_next (board, block, step.direction);
  if (beyond == GDG_NONE
      || (gdg_tile_freedom (gdg_board_piece (board, state, block)) >> step.direction & 1) == 0)
    return GDG_STEP_REFUSED;

  *port = board->squares[beyond].port;
  if (*port != GDG_NONE)
    return GDG_STEP_EXPELLED;

  if (!gdg_board_is_filled (board, state, beyond))
    gdg_board_move (board, state, block, beyond);
  else if (gdg_board_piece (board, state, beyond) == GDG_TILE_HOLE)
    {
      gdg_board_remove (board, state, block);
      gdg_board_remove (board, state, beyond);
    }
  else
    return GDG_STEP_REFUSED;
  return GDG_STEP_SHIFTED;
}

const GdgGame gdg_game_pathology = {
  .name = "pathology",
  .title = N_ ("Pathology: holes and one-way blocks"),
  .has_obstacles = TRUE,
  .may_move = gdg_push_may_move,
  .step = pathology_step,
};
