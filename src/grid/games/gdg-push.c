/* Push-k: the agent pushes a row of at most k blocks one cell. */
#include "grid/games/gdg-push.h"

#include "grid/gdg-terrain.h"

gboolean
gdg_push_may_move (const GdgTerrain *terrain, guint strength, GdgCell cell, GdgDirection direction)
{
  guint length = 1;

  for (int way = -1; way <= 1; way += 2)
    for (int distance = way;; distance += way)
      {
        GdgGround ground = gdg_terrain_at (terrain, gdg_cell_move (cell, direction, distance));

        if (ground == GDG_GROUND_OPEN)
          break;
        if (ground == GDG_GROUND_SOLID || ++length > strength)
          return FALSE;
      }
  return TRUE;
}

gboolean
gdg_push_may_reach_in (const GdgBoard *board, const GdgWord *state, guint port)
{
  return FALSE;
}

guint
gdg_push_get_wall_thickness (guint strength)
{
  return strength != GDG_ANY_NUMBER ? strength + 1 : GDG_ANY_NUMBER;
}

GdgStepOutcome
gdg_push_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  guint first = *to;
  guint gap = gdg_push_find_gap (board, state, first, step.direction);

  if (gap == first)
    return GDG_STEP_WALKED;
  if (gap == GDG_NONE)
    return GDG_STEP_REFUSED;

  /* Blocks are alike, so the row has moved once its first is at the far end. */
  gdg_bit_clear (state, board->squares[first].slot);
  if (board->squares[gap].port != GDG_NONE)
    return gdg_push_expel (gap, to);
  gdg_bit_set (state, board->squares[gap].slot);
  return GDG_STEP_SHIFTED;
}

const GdgGame gdg_game_push = {
  .name = "push",
  .title = N_ ("Push: blocks move one cell"),
  .has_variants = TRUE,
  .tiles = gdg_plain_tiles,
  .step = gdg_push_step,
  .is_won = gdg_board_is_on_goal,
  .shortcuts = GDG_PUSH_SHORTCUTS | GDG_SHORTCUT_PLAIN_PUSHING | GDG_SHORTCUT_PASSES_BLOCKS,
  .may_move = gdg_push_may_move,
  .may_reach_in = gdg_push_may_reach_in,
  .get_wall_thickness = gdg_push_get_wall_thickness,
};
