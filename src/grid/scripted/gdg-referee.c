#include "grid/scripted/gdg-referee.h"

#include "grid/script/gdg-script-scope.h"
#include "grid/scripted/gdg-legend.h"

typedef struct
{
  guint condition;
  GdgScript *script;       /* narrowed to it */
  GdgScriptRunner *runner; /* made when it is first needed */
  gboolean is_met_anywhere;
  /* Whether it holds in a hallway: an empty one, and one with the agent in each form. */
  gboolean when_empty, when_walked[GDG_MAX_PLAYER_FORMS];
} Watch;

struct GdgReferee
{
  const GdgStage *stage;
  GdgRun *run;
  gboolean has_agains;
  Watch finishing;
  GArray *others; /* Watch */
  GdgWord *board;
};

static void
watch_clear (gpointer data)
{
  Watch *watch = data;

  g_clear_pointer (&watch->runner, gdg_script_runner_free);
  gdg_script_free_narrowed (watch->script);
}

/* Three cells will do: a wall, floor, and floor with the agent if @form is not GDG_NONE. */
static gboolean
holds_in_hallway (const GdgScript *script, guint form)
{
  GdgScriptShape shape = { 3, 1, 1, gdg_script_get_n_objects (script) };
  GdgPlayers players = gdg_players_make (script, shape);
  g_autofree GdgWord *board = g_new0 (GdgWord, shape.n_words);
  guint wall = gdg_legend_find_wall (script);

  board[gdg_script_get_backgrounds (script)->objects[0]] = gdg_low_bits (shape.width);
  if (wall != GDG_NONE)
    gdg_script_board_put (script, &shape, board, 0, wall);
  if (form != GDG_NONE)
    gdg_players_put (&players, board, (GdgAgent){ 2, form });
  return gdg_script_board_is_won (script, &shape, board);
}

GdgReferee *
gdg_referee_new (const GdgStage *stage, GdgRun *run)
{
  GdgReferee *self = g_new0 (GdgReferee, 1);
  GdgScript *script = stage->grid->script;

  self->stage = stage;
  self->run = run;
  self->has_agains = gdg_script_find_reach (script).has_agains;
  self->finishing.script = gdg_script_narrow (script, GDG_NONE);
  self->others = g_array_new (FALSE, FALSE, sizeof (Watch));
  self->board = gdg_stage_copy_board (stage, stage->start);
  g_array_set_clear_func (self->others, watch_clear);
  for (guint i = 0; i < gdg_script_count_conditions (script); i++)
    {
      GdgConditionKind kind = gdg_script_get_condition_kind (script, i);

      if (kind == GDG_CONDITION_FINISHING)
        continue;

      Watch watch = { i, gdg_script_narrow (script, i), NULL, kind == GDG_CONDITION_SOMEWHERE };
      watch.when_empty = holds_in_hallway (watch.script, GDG_NONE);
      for (guint form = 0; form < MIN (stage->players.n_forms, GDG_MAX_PLAYER_FORMS); form++)
        watch.when_walked[form] = holds_in_hallway (watch.script, form);
      g_array_append_val (self->others, watch);
    }
  return self;
}

void
gdg_referee_free (GdgReferee *self)
{
  watch_clear (&self->finishing);
  g_array_unref (self->others);
  g_free (self->board);
  g_free (self);
}

/* Whether it holds in a room and its empty hallways together. */
static gboolean
holds_in_level (const Watch *watch, gboolean holds_in_room)
{
  return watch->is_met_anywhere ? holds_in_room || watch->when_empty
                                : holds_in_room && watch->when_empty;
}

static gboolean
holds_on (const GdgReferee *self, const Watch *watch, const GdgWord *board)
{
  return holds_in_level (watch,
                         gdg_script_board_is_won (watch->script, &self->stage->shape, board));
}

/* The game tests for a win after each again, and no configuration shows those boards. */
static gboolean
holds_in_passing (GdgReferee *self, Watch *watch, const GdgRoomMove *move)
{
  if (!self->has_agains)
    return FALSE;
  if (watch->runner == NULL)
    watch->runner = gdg_script_runner_new (watch->script, &self->stage->shape, self->run);
  gdg_agent_join (self->stage, move->from, move->before, self->board);
  return (gdg_script_runner_move (watch->runner, self->board, move->move) & GDG_SCRIPT_WON) != 0;
}

guint
gdg_referee_judge_room (GdgReferee *self, const GdgWord *room)
{
  for (guint i = 0; i < self->others->len; i++)
    {
      const Watch *watch = &g_array_index (self->others, Watch, i);

      if (holds_on (self, watch, room) != watch->when_empty)
        return watch->condition;
    }
  return GDG_NONE;
}

guint
gdg_referee_judge_move (GdgReferee *self, const GdgRoomMove *move)
{
  for (guint i = 0; i < self->others->len; i++)
    {
      Watch *watch = &g_array_index (self->others, Watch, i);
      GdgAgent agent;

      gdg_agent_join (self->stage, move->to, move->after, self->board);

      gboolean holds = holds_on (self, watch, self->board);
      /* Once no player is left, the game is lost whatever else is spoilt. */
      if (watch->when_walked[move->from.form]
              ? !holds && gdg_players_count (&self->stage->players, self->board, &agent) > 0
              : holds || holds_in_level (watch, holds_in_passing (self, watch, move)))
        return watch->condition;
    }
  return GDG_NONE;
}

gboolean
gdg_referee_finishes_in_passing (GdgReferee *self, const GdgWord *room, GdgAgent agent)
{
  for (const char *letter = gdg_script_get_moves (self->finishing.script); *letter != '\0';
       letter++)
    if (holds_in_passing (
            self, &self->finishing,
            &(GdgRoomMove){ .before = room, .from = agent, .move = (GdgScriptMove) *letter }))
      return TRUE;
  return FALSE;
}
