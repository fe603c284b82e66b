/* Sokoban and Sokopath: Push-1F and Pathology, won when every goal holds a block. */
#include "grid/games/gdg-push.h"

#define COVERING_SHORTCUTS                                                                         \
  (GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_REGIONS | GDG_SHORTCUT_CHAMBERS                        \
   | GDG_SHORTCUT_HALLWAYS | GDG_SHORTCUT_BLOCK_DISTANCE)

static gboolean
goals_are_covered (const GdgBoard *board, const GdgWord *state)
{
  for (guint i = 0; i < board->n_goals; i++)
    if (!gdg_board_has_block (board, state, board->goals[i]))
      return FALSE;
  return TRUE;
}

static gboolean
is_won (const GdgBoard *board, const GdgWord *state, guint agent)
{
  return goals_are_covered (board, state);
}

const GdgGame gdg_game_sokoban = {
  .name = "sokoban",
  .title = N_ ("Sokoban: cover every goal"),
  .tiles = gdg_plain_tiles,
  .step = gdg_push_step,
  .is_won = is_won,
  .shortcuts = COVERING_SHORTCUTS,
  .is_finished = goals_are_covered,
  .may_move = gdg_push_may_move,
  .may_reach_in = gdg_push_may_reach_in,
};

const GdgGame gdg_game_sokopath = {
  .name = "sokopath",
  .title = N_ ("Sokopath: Pathology, covering every goal"),
  .tiles = gdg_pathology_tiles,
  .step = gdg_pathology_step,
  .is_won = is_won,
  .shortcuts = COVERING_SHORTCUTS,
  .is_finished = goals_are_covered,
  .may_move = gdg_push_may_move,
  .may_reach_in = gdg_push_may_reach_in,
};
