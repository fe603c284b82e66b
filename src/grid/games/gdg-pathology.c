/* Pathology: Push-1F with blocks that move only some ways, and holes that a block fills. */
#include "grid/games/gdg-push.h"

#define HOLE 'o'

enum
{
  UP = 1 << GDG_UP,
  RIGHT = 1 << GDG_RIGHT,
  DOWN = 1 << GDG_DOWN,
  LEFT = 1 << GDG_LEFT
};

/* The letters are Pathology's own, in lower case. The editor goes through them in this order. */
const GdgTile gdg_pathology_tiles[] = {
  GDG_PLAIN_TILES,
  { HOLE, GDG_LOOK_HOLE },
  { '>', GDG_LOOK_ONE_WAY_BLOCK, RIGHT },
  { 'v', GDG_LOOK_ONE_WAY_BLOCK, DOWN },
  { '<', GDG_LOOK_ONE_WAY_BLOCK, LEFT },
  { '^', GDG_LOOK_ONE_WAY_BLOCK, UP },
  { 'i', GDG_LOOK_ONE_WAY_BLOCK, RIGHT | LEFT },
  { 'j', GDG_LOOK_ONE_WAY_BLOCK, UP | DOWN },
  { 'a', GDG_LOOK_ONE_WAY_BLOCK, UP | LEFT },
  { 'b', GDG_LOOK_ONE_WAY_BLOCK, UP | RIGHT },
  { 'c', GDG_LOOK_ONE_WAY_BLOCK, RIGHT | DOWN },
  { 'd', GDG_LOOK_ONE_WAY_BLOCK, DOWN | LEFT },
  { 'e', GDG_LOOK_ONE_WAY_BLOCK, UP | RIGHT | DOWN },
  { 'f', GDG_LOOK_ONE_WAY_BLOCK, RIGHT | DOWN | LEFT },
  { 'g', GDG_LOOK_ONE_WAY_BLOCK, UP | DOWN | LEFT },
  { 'h', GDG_LOOK_ONE_WAY_BLOCK, UP | RIGHT | LEFT },
  { 0 },
};

GdgStepOutcome
gdg_pathology_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  guint block = *to;

  if (!gdg_board_is_filled (board, state, block))
    return GDG_STEP_WALKED;

  guint beyond = gdg_board_next (board, block, step.direction);
  if (beyond == GDG_NONE
      || (gdg_tiles_find (gdg_pathology_tiles, gdg_board_piece (board, state, block))->freedom
              >> step.direction
          & 1)
             == 0)
    return GDG_STEP_REFUSED;

  if (board->squares[beyond].port != GDG_NONE)
    return gdg_push_expel (beyond, to);

  if (!gdg_board_is_filled (board, state, beyond))
    gdg_board_move (board, state, block, beyond);
  else if (gdg_board_piece (board, state, beyond) == HOLE)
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
  .tiles = gdg_pathology_tiles,
  .step = gdg_pathology_step,
  .is_won = gdg_board_is_on_goal,
  .shortcuts = GDG_PUSH_SHORTCUTS,
  .mechanic = GDG_MECHANIC_PUSH,
  .may_move = gdg_push_may_move,
  .may_reach_in = gdg_push_may_reach_in,
  .get_wall_thickness = gdg_push_get_wall_thickness,
};
