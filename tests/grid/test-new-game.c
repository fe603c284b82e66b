/* A game that makes no promises must get right answers from the shared code. Here the agent skates
 * until something stops it, nudges a block that it starts beside, and wins when every goal holds a
 * block. */
#include "grid/chambers/gdg-split.h"
#include "grid/gdg-play.h"
#include "grid/gdg-room.h"
#include "grid/solver/gdg-solver.h"
#include "support/support.h"

static GdgStepOutcome
skate (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  if (*to == GDG_NONE)
    return GDG_STEP_REFUSED;

  guint beyond = gdg_board_next (board, *to, step.direction);
  if (gdg_board_is_filled (board, state, *to))
    {
      if (beyond == GDG_NONE || board->squares[beyond].port != GDG_NONE
          || gdg_board_is_filled (board, state, beyond))
        return GDG_STEP_REFUSED;
      gdg_board_move (board, state, *to, beyond);
      *to = from;
      return GDG_STEP_SHIFTED;
    }
  for (; beyond != GDG_NONE && !gdg_board_is_filled (board, state, beyond);
       beyond = gdg_board_next (board, beyond, step.direction))
    *to = beyond;
  return GDG_STEP_WALKED;
}

static gboolean
goals_are_covered (const GdgBoard *board, const GdgWord *state, guint agent)
{
  for (guint cell = 0; cell < gdg_grid_size (board->grid); cell++)
    if ((board->grid->marks[cell] & GDG_MARK_GOAL) != 0
        && !gdg_board_is_filled (board, state, cell))
      return FALSE;
  return TRUE;
}

static const GdgGame skating = {
  .name = "skating", .tiles = gdg_plain_tiles, .step = skate, .is_won = goals_are_covered
};

static GdgGrid *
rink (const char *rows)
{
  GdgGrid *grid = test_grid ("push-1f", rows);

  grid->rules.game = &skating;
  return grid;
}

static void
assert_gadget (const char *rows, const char *expected)
{
  g_autoptr (GdgGrid) grid = rink (rows);
  g_autoptr (GdgConstruction) room = gdg_room_new (grid);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_auto (GdgSynthesis) synthesis = { 0 };

  g_assert_null (gdg_split_new (room, TRUE, run, NULL));
  g_assert_true (gdg_synthesize (&synthesis, room, run, NULL));

  g_autofree char *found = test_describe (synthesis.gadget);
  g_assert_cmpstr (found, ==, expected);
}

/* From B the agent skates past the turning to A, so an empty room is a diode. */
static void
test_walking_is_one_way (void)
{
  assert_gadget ("##A## #...B #####", "0 A B 0");
}

/* Two blocks that can go nowhere would part a pushing game's room into chambers. */
static void
test_no_chambers (void)
{
  assert_gadget ("###A### #$....B ##.#### #$.#### #######", "0 A B 0");
}

/* The agent never stands on the goal, and skates up to the block before each nudge. */
static void
test_own_winning (void)
{
  g_autoptr (GdgGrid) grid = rink ("######## #...$..# ########");
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GArray) steps = NULL;

  grid->marks[gdg_grid_index (grid, (GdgCell){ 1, 1 })] = GDG_MARK_START;
  grid->marks[gdg_grid_index (grid, (GdgCell){ 6, 1 })] = GDG_MARK_GOAL;
  g_assert_true (grid->klass->solve (grid, &steps, run, NULL));
  g_assert_cmpuint (steps->len, ==, 4);

  g_autoptr (GdgPlay) play = gdg_play_new (grid, TRUE, NULL, NULL);
  for (guint i = 0; i < steps->len; i++)
    {
      g_assert_false (gdg_play_is_won (play));
      g_assert_cmpint (gdg_play_step (play, g_array_index (steps, GdgStep, i)), ==, GDG_PLAY_MOVED);
    }
  g_assert_true (gdg_play_is_won (play));
  g_assert_cmpuint (gdg_play_now (play)->agent, ==, gdg_grid_index (grid, (GdgCell){ 4, 1 }));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/new-game/walking-is-one-way", test_walking_is_one_way);
  g_test_add_func ("/new-game/no-chambers", test_no_chambers);
  g_test_add_func ("/new-game/own-winning", test_own_winning);
  return g_test_run ();
}
