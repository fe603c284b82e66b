/* Push-k: the agent pushes a row of at most k blocks one cell. Under PushPush-k the row slides on
 * until its front meets a wall or a block. */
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

static inline GdgStepOutcome
push (const GdgBoard *board, GdgWord *state, GdgDirection direction, gboolean slides, guint *to)
{
  guint back = *to, gap = back;

  for (guint length = 0; gdg_board_is_filled (board, state, gap);
       gap = gdg_board_next (board, gap, direction))
    if (++length > board->grid->rules.strength)
      return GDG_STEP_REFUSED;
  if (gap == back)
    return GDG_STEP_WALKED;
  if (gap == GDG_NONE)
    return GDG_STEP_REFUSED;

  /* Blocks are alike, so the row has moved once its back is at the far end. */
  do
    {
      gdg_bit_clear (state, board->squares[back].slot);
      if (board->squares[gap].port != GDG_NONE)
        return gdg_push_expel (gap, to);
      gdg_bit_set (state, board->squares[gap].slot);
      back = gdg_board_next (board, back, direction);
      gap = gdg_board_next (board, gap, direction);
    }
  while (slides && gap != GDG_NONE && !gdg_board_is_filled (board, state, gap));
  return GDG_STEP_SHIFTED;
}

GdgStepOutcome
gdg_push_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  return push (board, state, step.direction, FALSE, to);
}

static GdgStepOutcome
pushpush_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  return push (board, state, step.direction, TRUE, to);
}

const GdgGame gdg_game_push = {
  .name = "push",
  .title = N_ ("Push: blocks move one cell"),
  .has_variants = TRUE,
  .tiles = gdg_plain_tiles,
  .step = gdg_push_step,
  .is_won = gdg_board_is_on_goal,
  .shortcuts = GDG_PUSH_SHORTCUTS | GDG_SHORTCUT_PASSES_BLOCKS,
  .mechanic = GDG_MECHANIC_PUSH,
  .may_move = gdg_push_may_move,
  .may_reach_in = gdg_push_may_reach_in,
  .get_wall_thickness = gdg_push_get_wall_thickness,
};

const GdgGame gdg_game_pushpush = {
  .name = "pushpush",
  .title = N_ ("PushPush: blocks slide"),
  .has_variants = TRUE,
  .tiles = gdg_plain_tiles,
  .step = pushpush_step,
  .is_won = gdg_board_is_on_goal,
  .shortcuts = GDG_PUSH_SHORTCUTS,
  .mechanic = GDG_MECHANIC_SLIDE,
  .may_move = gdg_push_may_move,
  .may_reach_in = gdg_push_may_reach_in,
  .get_wall_thickness = gdg_push_get_wall_thickness,
};
