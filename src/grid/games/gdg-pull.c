/* Pull?-k and Pull!-k: the agent cannot push. Stepping away from a row of blocks, it may take
 * up to k of them along, or under Pull! must take as many as it can. */
#include "grid/gdg-board.h"
#include "grid/gdg-terrain.h"

#define PULL_SHORTCUTS                                                                             \
  (GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_CHAMBERS | GDG_SHORTCUT_GOAL_DISTANCE                  \
   | GDG_SHORTCUT_HALLWAYS)

static gboolean
pull_may_move (const GdgTerrain *terrain, guint strength, GdgCell cell, GdgDirection direction)
{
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

static guint
count_pullable (const GdgBoard *board, const GdgWord *state, guint cell, GdgDirection direction)
{
  GdgDirection back = gdg_direction_opposite (direction);
  guint count = 0;

  while (count < board->grid->rules.strength
         && gdg_board_is_filled (board, state, cell = gdg_board_next (board, cell, back)))
    count++;
  return count;
}

static GdgStepOutcome
optional_pull_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  return pull (board, state, from, step.direction, MIN (step.choice, board->grid->rules.strength));
}

static GdgStepOutcome
forced_pull_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  return pull (board, state, from, step.direction, board->grid->rules.strength);
}

const GdgGame gdg_game_optional_pull = {
  .name = "pull?",
  .title = N_ ("Pull?: pulling is optional"),
  .has_variants = TRUE,
  .tiles = gdg_plain_tiles,
  .step = optional_pull_step,
  .is_won = gdg_board_is_on_goal,
  .shortcuts = PULL_SHORTCUTS | GDG_SHORTCUT_REGIONS,
  .mechanic = GDG_MECHANIC_MAY_PULL,
  .count_choices = count_pullable,
  .may_move = pull_may_move,
};

const GdgGame gdg_game_forced_pull = {
  .name = "pull!",
  .title = N_ ("Pull!: pulling is forced"),
  .has_variants = TRUE,
  .tiles = gdg_plain_tiles,
  .step = forced_pull_step,
  .is_won = gdg_board_is_on_goal,
  .shortcuts = PULL_SHORTCUTS,
  .mechanic = GDG_MECHANIC_MUST_PULL,
  .may_move = pull_may_move,
};
