/* Play under a scripted game. A state is a room's whole board, players included, or a level's
 * position. */
#include "grid/gdg-play-class.h"
#include "grid/gdg-step-text.h"
#include "grid/scripted/gdg-stage.h"

typedef struct
{
  GdgPlay parent;
  GdgStage *stage;
} ScriptedPlay;

static GdgStage *
stage_of (const GdgPlay *play)
{
  return ((const ScriptedPlay *) play)->stage;
}

static gboolean
enter (GdgPlay *play, GdgWord *state, guint terminal)
{
  const GdgStage *stage = stage_of (play);

  gdg_players_put (&stage->players, state, gdg_stage_get_agent (stage, terminal));
  return !stage->is_level;
}

static gboolean
escapes (const GdgStage *stage, const GdgWord *board)
{
  g_autofree GdgWord *room = gdg_stage_copy_board (stage, board);

  gdg_players_remove_all (&stage->players, room);
  return gdg_stage_find_escapes (stage, room) != 0;
}

static gboolean
differ_beyond_players (const GdgStage *stage, GdgWord *before, const GdgWord *after)
{
  g_autofree GdgWord *room = gdg_stage_copy_board (stage, after);

  gdg_players_remove_all (&stage->players, before);
  gdg_players_remove_all (&stage->players, room);
  return !gdg_words_equal (before, room, stage->shape.n_words);
}

/* A play can outlast its run, so it keeps no runner. */
static GdgPlayOutcome
step (GdgPlay *play, GdgWord *state, GdgMoment *moment, guint *exit)
{
  const GdgStage *stage = stage_of (play);
  GdgRun *run = play->run;
  g_autoptr (GdgScriptRunner) runner = gdg_stage_make_runner (stage, run);
  g_autofree GdgWord *before = gdg_stage_copy_board (stage, state);
  char move = gdg_step_get_letter (moment->step);
  GdgAgent agent = { moment->agent, 0 };

  if (strchr (gdg_script_get_moves (stage->grid->script), move) == NULL)
    return GDG_PLAY_REFUSED;

  GdgScriptOutcome outcome = stage->is_level
                                 ? gdg_script_runner_play (runner, state, (GdgScriptMove) move)
                                 : gdg_script_runner_move (runner, state, (GdgScriptMove) move);
  g_clear_error (&play->failure);
  if (!gdg_stage_check_outcome (stage, runner, outcome, run, &play->failure))
    return GDG_PLAY_FAILED;
  if ((outcome & (GDG_SCRIPT_CHANGED | GDG_SCRIPT_WON)) == 0)
    return GDG_PLAY_REFUSED;
  if (!stage->is_level && escapes (stage, state))
    return GDG_PLAY_ESCAPE;
  gdg_players_count (&stage->players, state, &agent);
  moment->agent = agent.cell;
  moment->shifted = differ_beyond_players (stage, before, state);
  moment->is_won = (outcome & GDG_SCRIPT_WON) != 0;
  return GDG_PLAY_MOVED;
}

static guint
leave (GdgPlay *play, GdgWord *state, guint port)
{
  const GdgStage *stage = stage_of (play);
  GdgAgent agent;

  if (gdg_players_count (&stage->players, state, &agent) != 1)
    return GDG_NONE;
  gdg_players_remove_all (&stage->players, state);
  return gdg_stage_get_terminal (stage, agent);
}

static guint
count_choices (const GdgPlay *play, const GdgWord *state, GdgDirection direction)
{
  return 0;
}

static GdgGrid *
to_grid (const GdgPlay *play, const GdgWord *state)
{
  return gdg_scripted_grid_show (play->grid, state);
}

static void
clear (GdgPlay *play)
{
  gdg_stage_free (stage_of (play));
}

GdgPlay *
gdg_scripted_play_new (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error)
{
  static const GdgPlayClass klass = { enter, step, leave, count_choices, to_grid, clear };
  GdgStage *stage = gdg_stage_new (grid, as_level, run, error);
  GdgAgent agent = { GDG_NONE, 0 };

  if (stage == NULL)
    return NULL;

  /* Some games go on with no player at all. */
  if (gdg_players_count (&stage->players, stage->start, &agent) == 0 && as_level
      && stage->alphabet->n_ports == 0)
    agent.cell = 0;

  ScriptedPlay *self = gdg_play_allocate (
      &klass, sizeof (ScriptedPlay), stage->grid, stage->start,
      as_level ? gdg_script_count_position_words (&stage->shape) : stage->shape.n_words,
      (GdgMoment){ .agent = agent.cell, .is_won = stage->starts_won, .entry = GDG_NONE });
  self->stage = stage;
  self->parent.run = run;
  return &self->parent;
}
