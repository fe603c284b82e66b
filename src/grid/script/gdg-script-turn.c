/* A turn is rules, movement and late rules. A move is a turn and the agains that follow it. */
#include "grid/script/gdg-script-machine.h"

#define NO_INPUT GDG_N_WAYS

static inline void
load (GdgScriptRunner *self, const GdgWord *board)
{
  guint n_words = self->shape.plane_words;
  guint n_objects = self->n_objects;
  GdgWord *planes = self->planes;

  for (guint object = 0; object < n_objects; object++)
    {
      GdgWord any = 0;

      for (guint word = 0; word < n_words; word++)
        any |= *planes++ = *board++;
      self->is_live[object] = any != 0;
    }
}

/* Copies the planes to @board, and returns whether that has changed it. */
static inline gboolean
store (const GdgScriptRunner *self, GdgWord *board)
{
  const GdgWord *planes = self->planes;
  GdgWord changes = 0;

  for (guint word = 0, n_words = self->shape.n_words; word < n_words; word++)
    {
      changes |= board[word] ^ planes[word];
      board[word] = planes[word];
    }
  return changes != 0;
}

static gboolean
player_is_stuck (const GdgScriptRunner *self, const GdgWord *before)
{
  const GdgScriptName *player = self->script->player;
  GdgScriptName any_part = { .kind = GDG_NAME_PROPERTY, .set = player->set };
  guint n_words = self->shape.plane_words;
  gboolean had_player = FALSE;

  for (guint word = 0; word < n_words; word++)
    {
      GdgWord cells = gdg_script_name_cells (player, before, n_words, word);

      if ((cells & ~gdg_script_name_cells (&any_part, self->planes, n_words, word)) != 0)
        return FALSE;
      had_player |= cells != 0;
    }
  return had_player;
}

/* The planes hold @before. A blocked rigid group is banned, and the turn starts over without it. */
static inline gboolean
take_turn (GdgScriptRunner *self, const GdgWord *before, GdgWay input)
{
  const GdgFittedStage *early = &self->stages[GDG_STAGE_EARLY];
  const GdgFittedStage *late = &self->stages[GDG_STAGE_LATE];

  for (GdgFittedGroup *group = early->groups; self->has_rigid_rules && group < early->end; group++)
    group->is_banned = FALSE;
  for (;; load (self, before))
    {
      self->commands = 0;
      if (input != NO_INPUT)
        gdg_machine_steer_players (self, input);
      if (!gdg_machine_apply_stage (self, early))
        {
          gdg_machine_wipe_movements (self);
          return FALSE;
        }
      if (!gdg_machine_resolve_movements (self))
        break;
    }
  if (late->groups < late->end)
    gdg_machine_apply_stage (self, late);
  if (self->player_must_move && input != NO_INPUT && player_is_stuck (self, before))
    self->commands |= GDG_COMMAND_CANCEL;
  return self->failure == 0;
}

static inline GdgScriptOutcome
test_conditions (const GdgScriptRunner *self, const GdgWord *board)
{
  return self->tests_win && gdg_script_board_is_won (self->script, &self->shape, board)
             ? GDG_SCRIPT_WON
             : 0;
}

static inline GdgScriptOutcome
test_win (const GdgScriptRunner *self)
{
  if ((self->commands & GDG_COMMAND_WIN) != 0)
    return GDG_SCRIPT_WON | GDG_SCRIPT_WIN_COMMAND;
  return test_conditions (self, self->planes);
}

static inline void
save_checkpoint (GdgScriptRunner *self)
{
  if ((self->commands & GDG_COMMAND_CHECKPOINT) == 0)
    return;
  gdg_words_copy (self->checkpoint, self->planes, self->shape.n_words);
  self->events |= GDG_SCRIPT_SAVED;
}

/* Brent's method: a cycle comes back to the board that was noted at the last power of two. */
static gboolean
is_repeating (GdgScriptRunner *self, guint n_agains)
{
  enum
  {
    FIRST_NOTED = 8
  };

  if (n_agains > FIRST_NOTED && gdg_words_equal (self->planes, self->landmark, self->shape.n_words))
    return TRUE;
  if (n_agains >= FIRST_NOTED && (n_agains & (n_agains - 1)) == 0)
    gdg_words_copy (self->landmark, self->planes, self->shape.n_words);
  return FALSE;
}

/* The planes hold @previous. Leaves the last board in them, unless it sets @failure. */
static GdgScriptOutcome
run_agains (GdgScriptRunner *self)
{
  guint n_words = self->shape.n_words;

  for (guint n_agains = 0; n_agains < GDG_SCRIPT_MAX_AGAINS; n_agains++)
    {
      if (is_repeating (self, n_agains))
        return self->failure = GDG_SCRIPT_UNSETTLED;
      if (!gdg_machine_spend (self, n_words / 4) || !take_turn (self, self->previous, NO_INPUT))
        return 0;
      if ((self->commands & GDG_COMMAND_CANCEL) != 0)
        {
          load (self, self->previous);
          return 0;
        }
      if ((self->commands & GDG_COMMAND_RESTART) != 0)
        return self->failure = GDG_SCRIPT_RESTARTED;
      /* An again that would change nothing is not run, unless it has the win command. */
      if (!store (self, self->previous) && (self->commands & GDG_COMMAND_WIN) == 0)
        return 0;

      GdgScriptOutcome win = test_win (self);
      if (win != 0)
        return win;
      save_checkpoint (self);
      if ((self->commands & GDG_COMMAND_AGAIN) == 0)
        return 0;
    }
  return gdg_machine_give_up (self, GDG_SCRIPT_LIMIT_AGAINS, 0);
}

static inline GdgScriptOutcome
test_first_win (const GdgScriptRunner *self, GdgTurnCause cause)
{
  if (cause == GDG_CAUSE_MOVE)
    return test_win (self);
  return cause == GDG_CAUSE_RESTART_COMMAND ? test_conditions (self, self->planes) : 0;
}

/* The start rules ignore a restart in their first turn. */
static inline GdgScriptOutcome
run_turns (GdgScriptRunner *self, GdgWord *board, GdgWay input, GdgTurnCause cause)
{
  load (self, board);
  if (!take_turn (self, board, input))
    return self->failure;
  if ((self->commands & GDG_COMMAND_CANCEL) != 0)
    return GDG_SCRIPT_CANCELLED;
  if ((self->commands & GDG_COMMAND_RESTART) != 0 && cause == GDG_CAUSE_MOVE)
    return GDG_SCRIPT_RESTARTED;

  GdgScriptOutcome outcome = test_first_win (self, cause);
  if (outcome == 0)
    save_checkpoint (self);
  if (outcome == 0 && (self->commands & GDG_COMMAND_AGAIN) != 0)
    {
      gdg_words_copy (self->previous, board, self->shape.n_words);
      if (!store (self, self->previous))
        return 0;
      outcome = run_agains (self);
      if (self->failure != 0)
        return self->failure;
    }
  return store (self, board) ? outcome | GDG_SCRIPT_CHANGED : outcome;
}

static GdgScriptOutcome
make_move (GdgScriptRunner *self, GdgWord *board, GdgWay input, GdgTurnCause cause)
{
  self->failure = 0;
  self->events = 0;

  GdgScriptOutcome outcome = run_turns (self, board, input, cause);
  return outcome | self->events;
}

GdgScriptOutcome
gdg_machine_run_start_rules (GdgScriptRunner *self, GdgWord *board, GdgTurnCause cause)
{
  GdgScriptOutcome outcome = GDG_SCRIPT_CANCELLED;

  if (gdg_script_get_option (self->script, "run_rules_on_level_start") != NULL)
    outcome = make_move (self, board, NO_INPUT, cause);
  if ((outcome & GDG_SCRIPT_CANCELLED) != 0 && cause == GDG_CAUSE_RESTART_COMMAND)
    outcome |= test_conditions (self, board);
  return outcome & ~GDG_SCRIPT_CANCELLED;
}

GdgScriptOutcome
gdg_script_runner_move (GdgScriptRunner *self, guint64 *board, GdgScriptMove move)
{
  /* Counted back from NO_INPUT, so that the tick needs no entry. */
  static const guint8 inputs[G_MAXUINT8 + 1] = {
    [GDG_SCRIPT_UP] = NO_INPUT - GDG_WAY_UP,         [GDG_SCRIPT_DOWN] = NO_INPUT - GDG_WAY_DOWN,
    [GDG_SCRIPT_LEFT] = NO_INPUT - GDG_WAY_LEFT,     [GDG_SCRIPT_RIGHT] = NO_INPUT - GDG_WAY_RIGHT,
    [GDG_SCRIPT_ACTION] = NO_INPUT - GDG_WAY_ACTION,
  };

  if (move == GDG_SCRIPT_ACTION && !self->has_action)
    return 0;
  gdg_machine_begin_move (self);
  return make_move (self, board, NO_INPUT - inputs[(guint8) move], GDG_CAUSE_MOVE);
}
