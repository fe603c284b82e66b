/* Tries each promise of a game against the game's own moves. The moves are made on the board of a
 * copy that promises nothing but single steps, so that no promise hides its own failure. */
#include "grid/gdg-board.h"
#include "grid/gdg-grid-edit.h"
#include "grid/gdg-pose.h"
#include "support/support.h"

#define MAX_WORDS 8

/* A step that has been taken. A refused one leaves the state as it was. */
typedef struct
{
  const GdgBoard *board;
  guint from, to;
  GdgStep step;
  GdgStepOutcome outcome;
  GdgWord before[MAX_WORDS], after[MAX_WORDS];
} Move;

typedef struct
{
  GdgRules rules; /* with the promises */
  GdgGame bare;
  GRand *random;
  const char *broken; /* the first promise that was */
} Trial;

static void
expect (Trial *self, const char *promise, gboolean holds)
{
  if (!holds && self->broken == NULL)
    self->broken = promise;
}

static GdgBoard *
make_bare_board (Trial *self, GdgGrid *grid)
{
  grid->rules = self->rules;
  grid->rules.game = &self->bare;

  GdgBoard *board = gdg_board_new (grid);
  g_assert_cmpuint (board->n_words, <=, MAX_WORDS);
  return board;
}

static Move
take (const GdgBoard *board, const GdgWord *state, guint from, GdgStep step)
{
  Move move = { board, from, .step = step };

  gdg_words_copy (move.before, state, board->n_words);
  gdg_words_copy (move.after, state, board->n_words);
  move.outcome = gdg_board_step (board, move.after, from, step, &move.to);
  if (move.outcome == GDG_STEP_REFUSED)
    gdg_words_copy (move.after, state, board->n_words);
  return move;
}

static gboolean
is_alike (const Move *one, const Move *other)
{
  return one->outcome == other->outcome && one->to == other->to
         && gdg_words_equal (one->after, other->after, MAX_WORDS);
}

static gboolean
changes (const Move *move, guint cell)
{
  return gdg_board_get_tile (move->board, move->before, cell)
         != gdg_board_get_tile (move->board, move->after, cell);
}

/* The cell @distance ahead of the agent, or behind it; GDG_NONE if a wall is in the way. */
static guint
look (const Move *move, int distance)
{
  GdgDirection way =
      distance < 0 ? gdg_direction_opposite (move->step.direction) : move->step.direction;
  guint cell = move->from;

  for (int i = 0; i < ABS (distance) && cell != GDG_NONE; i++)
    cell = gdg_board_next (move->board, cell, way);
  return cell;
}

static gboolean
sees_piece (const Move *move, int distance)
{
  return gdg_board_is_filled (move->board, move->before, look (move, distance));
}

static int
measure_row (const Move *move, int way)
{
  int length = 0;

  while (sees_piece (move, way * (length + 1)))
    length++;
  return length;
}

static gboolean
is_port (const Move *move, guint cell)
{
  return cell != GDG_NONE && move->board->squares[cell].port != GDG_NONE;
}

/* Works out what @mechanic does, as a row of blocks that goes some distance. */
static gboolean
follows (const Move *move, GdgMechanic mechanic)
{
  const GdgBoard *board = move->board;
  guint strength = board->grid->rules.strength;
  int length = measure_row (move, 1), first = 1, distance = 0;
  GdgWord state[MAX_WORDS];

  if (mechanic == GDG_MECHANIC_MAY_PULL || mechanic == GDG_MECHANIC_MUST_PULL)
    {
      if (length > 0 || look (move, 1) == GDG_NONE)
        return move->outcome == GDG_STEP_REFUSED;
      length = (int) MIN ((guint) measure_row (move, -1), strength);
      length = mechanic == GDG_MECHANIC_MAY_PULL ? MIN (length, (int) move->step.choice) : length;
      first = -length;
      distance = 1;
    }
  else
    {
      while (look (move, length + distance + 1) != GDG_NONE
             && !sees_piece (move, length + distance + 1)
             && (distance == 0 || (length > 0 && mechanic == GDG_MECHANIC_SLIDE)))
        distance++;
      if (distance == 0 || (guint) length > strength)
        return move->outcome == GDG_STEP_REFUSED;
      if (length > 0 && is_port (move, look (move, length + distance)))
        return move->outcome == GDG_STEP_EXPELLED && move->to == look (move, length + distance);
    }

  gdg_words_copy (state, move->before, MAX_WORDS);
  for (int at = first + length - 1; at >= first; at--)
    gdg_board_move (board, state, look (move, at), look (move, at + distance));
  return move->outcome == (length > 0 ? GDG_STEP_SHIFTED : GDG_STEP_WALKED)
         && move->to == look (move, 1) && gdg_words_equal (state, move->after, MAX_WORDS);
}

/* Whether the move stays the same without a piece that is neither in a row with the agent nor in
 * its line ahead, where a pushed row may go. */
static gboolean
is_local (Trial *self, const Move *move)
{
  guint cell = test_pick (self->random, gdg_grid_size (move->board->grid));
  Move lighter = *move;

  if (look (move, 1) != GDG_NONE && !sees_piece (move, 1) && !sees_piece (move, -1)
      && move->outcome != GDG_STEP_WALKED)
    return FALSE;
  for (int at = -measure_row (move, -1); look (move, at) != GDG_NONE; at++)
    if (look (move, at) == cell)
      return TRUE;
  if (!gdg_board_is_filled (move->board, move->before, cell))
    return TRUE;
  gdg_board_remove (move->board, lighter.before, cell);
  gdg_board_remove (move->board, lighter.after, cell);

  Move again = take (move->board, lighter.before, move->from, move->step);
  return !changes (move, cell) && is_alike (&lighter, &again);
}

static guint
pose_cell (const GdgGrid *grid, const GdgGrid *posed, GdgPose pose, guint cell)
{
  return gdg_grid_index (posed, gdg_place_cell ((GdgPlace){ .pose = pose }, grid->width,
                                                grid->height, gdg_grid_cell (grid, cell)));
}

static gboolean
is_same_in_pose (Trial *self, const Move *move, GdgPose pose)
{
  g_autoptr (GdgGrid) grid = gdg_board_to_grid (move->board, move->before);
  GdgArea area = gdg_place_area ((GdgPlace){ .pose = pose }, grid->width, grid->height);
  g_autoptr (GdgGrid) posed = gdg_grid_new (area.width, area.height);

  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    posed->tiles[pose_cell (grid, posed, pose, cell)] = gdg_tile_turn (grid->tiles[cell], pose);

  g_autoptr (GdgBoard) board = make_bare_board (self, posed);
  Move image =
      take (board, board->start, pose_cell (grid, posed, pose, move->from),
            (GdgStep){ gdg_pose_direction (pose, move->step.direction), move->step.choice });
  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    if (changes (move, cell) != changes (&image, pose_cell (grid, posed, pose, cell)))
      return FALSE;
  return image.outcome == move->outcome;
}

static void
try_shortcuts (Trial *self, const Move *move)
{
  const GdgRules *rules = &self->rules;
  const GdgBoard *board = move->board;
  gboolean moves = move->outcome == GDG_STEP_WALKED || move->outcome == GDG_STEP_SHIFTED;
  gboolean is_open = look (move, 1) != GDG_NONE && !sees_piece (move, 1);
  gboolean walks = move->outcome == GDG_STEP_WALKED && move->to == look (move, 1);
  gboolean is_plain = board->kind_bits == 0 && board->kinds[0] == GDG_TILE_BLOCK;

  if (gdg_rules_allow (rules, GDG_SHORTCUT_SINGLE_STEPS))
    expect (self, "single steps", !moves || move->to == look (move, 1));
  if (gdg_rules_allow (rules, GDG_SHORTCUT_REGIONS) && is_open)
    expect (self, "regions", walks || (move->step.choice > 0 && sees_piece (move, -1)));
  if (gdg_rules_allow (rules, GDG_SHORTCUT_CHAMBERS))
    expect (self, "chambers", is_local (self, move));
  if (gdg_rules_allow (rules, GDG_SHORTCUT_HALLWAYS))
    expect (self, "hallways",
            (walks || !is_open || sees_piece (move, -1))
                && is_same_in_pose (self, move, test_pick (self->random, GDG_N_POSES)));
  if (gdg_rules_allow (rules, GDG_SHORTCUT_BLOCK_DISTANCE))
    for (guint cell = 0; cell < gdg_grid_size (board->grid); cell++)
      expect (self, "block distance",
              !changes (move, cell) || cell == look (move, 1) || cell == look (move, 2));
  /* The room on the far side of a cut sees only that one plain block has come in. */
  if (gdg_rules_pass_blocks (rules))
    expect (self, "passes blocks",
            is_plain && follows (move, GDG_MECHANIC_PUSH)
                && (move->outcome != GDG_STEP_EXPELLED || changes (move, look (move, 1))));
  if (rules->game->mechanic != GDG_MECHANIC_OTHER && is_plain)
    expect (self, "mechanic", follows (move, rules->game->mechanic));
}

static void
try_winning (Trial *self, const GdgBoard *board, const GdgWord *state, guint agent)
{
  const GdgGame *game = self->rules.game;
  gboolean is_won = game->is_won (board, state, agent);

  if (gdg_rules_allow (&self->rules, GDG_SHORTCUT_GOAL_DISTANCE))
    expect (self, "goal distance", is_won == gdg_board_is_on_goal (board, state, agent));
  if (gdg_rules_allow (&self->rules, GDG_SHORTCUT_BLOCK_DISTANCE))
    for (guint i = 0; i < board->n_goals; i++)
      expect (self, "block distance",
              !is_won || gdg_board_has_block (board, state, board->goals[i]));
  if (game->is_finished != NULL)
    expect (self, "is_finished", is_won == game->is_finished (board, state));
}

/* Tries every step from a position, and returns one of them. */
static Move
try_position (Trial *self, const GdgBoard *board, const GdgWord *state, guint agent)
{
  Move chosen = { 0 };
  guint count = 0;

  try_winning (self, board, state, agent);
  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    {
      guint most = gdg_board_count_choices (board, state, agent, way);
      Move beyond = take (board, state, agent, (GdgStep){ way, most + 1 });
      gboolean is_known = beyond.outcome == GDG_STEP_REFUSED;

      for (guint choice = 0; choice <= most; choice++)
        {
          Move move = take (board, state, agent, (GdgStep){ way, choice });

          try_shortcuts (self, &move);
          is_known |= is_alike (&move, &beyond);
          if (test_pick (self->random, ++count) == 0)
            chosen = move;
        }
      expect (self, "count_choices", is_known);
    }
  return chosen;
}

/* Backs away from the letter of the first port, down a hallway. */
static void
try_reaching_in (Trial *self, const GdgBoard *board)
{
  GdgDirection out = gdg_direction_opposite (board->ports[0].inward);
  GdgCell letter = gdg_grid_cell (board->grid, board->ports[0].cell);

  if (gdg_board_leaks_at (board, board->start, 0))
    return;

  g_autoptr (GdgGrid) grid = gdg_grid_resize (board->grid, out, 1, NULL);
  g_autoptr (GdgBoard) longer = make_bare_board (self, grid);
  guint cell =
      gdg_grid_index (grid, (GdgCell){ letter.x + (out == GDG_LEFT), letter.y + (out == GDG_UP) });
  for (guint choice = 0; choice <= gdg_board_count_choices (longer, longer->start, cell, out);
       choice++)
    expect (self, "may_reach_in",
            take (longer, longer->start, cell, (GdgStep){ out, choice }).outcome
                != GDG_STEP_SHIFTED);
}

static void
try_random_play (Trial *self, const char *model)
{
  g_autoptr (GdgGrid) grid = test_random_grid (self->random, model, 6, 2);

  grid->rules = self->rules;
  for (guint i = test_pick (self->random, 3); i > 0; i--)
    gdg_grid_mark (grid, gdg_grid_cell (grid, test_pick (self->random, gdg_grid_size (grid))),
                   GDG_MARK_GOAL, TRUE);

  g_autoptr (GdgBoard) promised = gdg_board_new (grid);
  g_autoptr (GdgBoard) board = make_bare_board (self, grid);
  Move last = { .to = test_pick (self->random, gdg_grid_size (grid)) };

  try_reaching_in (self, promised);
  if (grid->tiles[last.to] != GDG_TILE_FLOOR)
    last.to = board->ports[0].cell;
  gdg_words_copy (last.after, board->start, board->n_words);
  for (guint i = 0; i < 30; i++)
    {
      Move move = try_position (self, board, last.after, last.to);

      if (move.outcome == GDG_STEP_REFUSED || move.outcome == GDG_STEP_EXPELLED)
        continue;
      for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
        expect (self, "may_move",
                !changes (&move, cell) || promised->squares[cell].slot != GDG_NONE);
      last = move;
    }
}

static void
try_wall (Trial *self)
{
  guint thickness = gdg_rules_wall_thickness (&self->rules);

  if (thickness == GDG_ANY_NUMBER)
    return;

  g_autoptr (GdgGrid) grid = gdg_grid_new ((int) thickness + 6, 3);
  guint agent = gdg_grid_index (grid, (GdgCell){ 2, 1 });
  memset (grid->tiles + agent + 1, GDG_TILE_WALL, thickness);

  g_autoptr (GdgBoard) board = make_bare_board (self, grid);
  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    for (guint choice = 0; choice <= thickness; choice++)
      expect (self, "get_wall_thickness",
              take (board, board->start, agent, (GdgStep){ way, choice }).outcome
                  != GDG_STEP_SHIFTED);
}

/* NULL if @game keeps them all, in each of its variants. */
static const char *
find_broken_promise (const GdgGame *game)
{
  static const guint strengths[] = { 1, 2, 3, GDG_ANY_NUMBER };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  Trial self = { { game, 1, TRUE }, *game, random };

  self.bare.may_move = NULL;
  self.bare.shortcuts &= GDG_SHORTCUT_SINGLE_STEPS;
  for (guint round = 0; round < test_count_rounds (120) && self.broken == NULL; round++)
    {
      if (game->has_variants)
        self.rules = (GdgRules){ game, strengths[round / 2 % 4], round % 2 == 0 };
      try_wall (&self);
      /* These rules only choose the tiles. */
      try_random_play (&self,
                       game->tiles != gdg_plain_tiles && round % 3 != 0 ? "pathology" : "push-1");
    }
  return self.broken;
}

static void
test_game (gconstpointer game)
{
  g_assert_cmpstr (find_broken_promise (game), ==, NULL);
}

/* The agent stays where it is as it pushes. */
static GdgStepOutcome
nudge (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  GdgStepOutcome outcome = gdg_game_push.step (board, state, from, step, to);

  *to = outcome == GDG_STEP_SHIFTED ? from : *to;
  return outcome;
}

/* A block at the left hand keeps the agent from pushing, which no mirror image respects. */
static GdgStepOutcome
push_with_elbow_room (const GdgBoard *board, GdgWord *state, guint from, GdgStep step, guint *to)
{
  guint left = gdg_board_next (board, from, (step.direction + 3) % GDG_N_DIRECTIONS);

  if (gdg_board_is_filled (board, state, *to) && gdg_board_is_filled (board, state, left))
    return GDG_STEP_REFUSED;
  return gdg_game_push.step (board, state, from, step, to);
}

static guint
get_strength (guint strength)
{
  return strength;
}

#define assert_caught(honest, promise, ...)                                                        \
  G_STMT_START                                                                                     \
  {                                                                                                \
    GdgGame liar = gdg_game_##honest;                                                              \
                                                                                                   \
    __VA_ARGS__;                                                                                   \
    g_assert_cmpstr (find_broken_promise (&liar), ==, promise);                                    \
  }                                                                                                \
  G_STMT_END

static void
test_false_promises (void)
{
  GdgShortcuts steps = GDG_SHORTCUT_SINGLE_STEPS;

  assert_caught (push, "single steps", liar.step = nudge);
  assert_caught (forced_pull, "regions", liar.shortcuts |= GDG_SHORTCUT_REGIONS);
  assert_caught (sokoban, "chambers", liar.step = push_with_elbow_room,
                 liar.shortcuts = steps | GDG_SHORTCUT_CHAMBERS);
  assert_caught (sokoban, "hallways", liar.step = push_with_elbow_room,
                 liar.shortcuts = steps | GDG_SHORTCUT_HALLWAYS);
  assert_caught (sokoban, "goal distance", liar.shortcuts |= GDG_SHORTCUT_GOAL_DISTANCE);
  assert_caught (pathology, "block distance", liar.shortcuts |= GDG_SHORTCUT_BLOCK_DISTANCE);
  assert_caught (sokoban, "block distance", liar.step = gdg_game_pushpush.step);
  assert_caught (pushpush, "passes blocks", liar.shortcuts |= GDG_SHORTCUT_PASSES_BLOCKS);
  assert_caught (pushpush, "mechanic", liar.mechanic = GDG_MECHANIC_PUSH);
  assert_caught (optional_pull, "mechanic", liar.mechanic = GDG_MECHANIC_MUST_PULL);
  assert_caught (pathology, "is_finished", liar.is_finished = gdg_game_sokoban.is_finished);
  assert_caught (optional_pull, "count_choices", liar.count_choices = NULL);
  assert_caught (push, "may_move", liar.may_move = gdg_game_forced_pull.may_move);
  assert_caught (forced_pull, "may_reach_in", liar.may_reach_in = gdg_game_push.may_reach_in);
  assert_caught (push, "get_wall_thickness", liar.get_wall_thickness = get_strength);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const GdgGame *const *game = gdg_games (); *game != NULL; game++)
    {
      g_autofree char *path = g_strconcat ("/promises/kept/", (*game)->name, NULL);

      g_test_add_data_func (path, *game, test_game);
    }
  g_test_add_func ("/promises/false", test_false_promises);
  return g_test_run ();
}
