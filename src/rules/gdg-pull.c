/* Pull?-k and Pull!-k: the agent cannot push. Stepping away from a row of blocks, it may take
 * up to k of them along, or under Pull! must take as many as it can. */
#include "rules/gdg-board.h"
#include "rules/gdg-terrain.h"

static gboolean
pull_may_move (const GdgTerrain *terrain, guint strength, GdgCell cell, GdgDirection direction)
{
  (void) strength;
  return gdg_terrain_at (terrain, gdg_cell_move (cell, direction, 1)) == GDG_GROUND_OPEN
         && gdg_terrain_at (terrain, gdg_cell_move (cell, direction, 2)) == GDG_GROUND_OPEN;
}

static GdgStepOutcome
pull (const GdgBoard *board, GdgWord *state, guint from, GdgDirection direction, guint most)
{
  GdgDirection back = gdg_direction_opposite (direction);
  guint last = from;

  if (gdg_board_is_filled (board, state, gdg_board_next (board, from, direction)))
    return GDG_STEP_REFUSED;
  for (guint count = 0;
       count < most && gdg_board_is_filled (board, state, gdg_board_next (board, last, back));
       count++)
    last = gdg_board_next (board, last, back);
  if (last == from)
    return GDG_STEP_WALKED;
  gdg_board_move (board, state, last, from);
  return GDG_STEP_SHIFTED;
}

static GdgStepOutcome
optional_pull_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *port)
{
  *port = GDG_NONE;
  return pull (board, state, from, step.direction, MIN (step.pulled, board->grid->rules.strength));
}

static GdgStepOutcome
forced_pull_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *port)
{
  *port = GDG_NONE;
  return pull (board, state, from, step.direction, board->grid->rules.strength);
}

const GdgGame gdg_game_optional_pull = {
  .name = "pull?",
  .title = N_ ("Pull?: pulling is optional"),
  .has_variants = TRUE,
  .pulling = GDG_PULLS_BY_CHOICE,
  .may_move = pull_may_move,
  .step = optional_pull_step,
};

const GdgGame gdg_game_forced_pull = {
  .name = "pull!",
  .title = N_ ("Pull!: pulling is forced"),
  .has_variants = TRUE,
  .pulling = GDG_PULLS_ALWAYS,
  .may_move = pull_may_move,
  .step = forced_pull_step,
};
