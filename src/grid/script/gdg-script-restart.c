/* A restart restores the last checkpoint, or else the level as it was written, and runs the start
 * rules there. That can win, save another checkpoint, or restart once more. */
#include "grid/script/gdg-script-machine.h"

#define NOT_SETTLED (GDG_SCRIPT_UNSETTLED | GDG_SCRIPT_TOO_LONG | GDG_SCRIPT_STOPPED)

typedef enum
{
  SCRATCH_MOVE,
  SCRATCH_TRIAL,
  SCRATCH_LANDMARK,
  N_SCRATCHES,
} Scratch;

static GdgWord *
copy_position (GdgScriptRunner *self, Scratch scratch, const GdgWord *position)
{
  gsize n_words = gdg_script_count_position_words (&self->shape);

  if (self->positions == NULL)
    self->positions = g_new (GdgWord, N_SCRATCHES * n_words);
  return memcpy (self->positions + scratch * n_words, position, n_words * sizeof *position);
}

static gboolean
positions_equal (const GdgScriptRunner *self, const GdgWord *one, const GdgWord *other)
{
  return gdg_words_equal (one, other, gdg_script_count_position_words (&self->shape));
}

static void
set_fallback (const GdgScriptRunner *self, GdgWord *position, const GdgWord *board)
{
  position[self->shape.n_words] = TRUE;
  gdg_words_copy (position + self->shape.n_words + 1, board, self->shape.n_words);
}

/* Carries out the checkpoints and restarts of turns that ended with @outcome. @cause is that of
 * the first restart. */
static GdgScriptOutcome
follow_restarts (GdgScriptRunner *self, GdgWord *position, GdgScriptOutcome outcome,
                 GdgTurnCause cause)
{
  guint n_words = self->shape.n_words;
  const GdgWord *landmark = NULL;
  GdgScriptOutcome events = 0;

  for (guint count = 1; count < GDG_SCRIPT_MAX_AGAINS; count++)
    {
      events |= outcome & (GDG_SCRIPT_CUT_SHORT | GDG_SCRIPT_SAVED | GDG_SCRIPT_RESTARTED);
      if ((outcome & GDG_SCRIPT_SAVED) != 0)
        set_fallback (self, position, self->checkpoint);
      if ((outcome & GDG_SCRIPT_RESTARTED) == 0 || !position[n_words])
        return (outcome | events) & ~GDG_SCRIPT_CHANGED;

      gdg_words_copy (position, position + n_words + 1, n_words);
      if (landmark != NULL && positions_equal (self, position, landmark))
        return events | GDG_SCRIPT_UNSETTLED;
      if (count > 1 && (count & (count - 1)) == 0)
        landmark = copy_position (self, SCRATCH_LANDMARK, position);
      outcome = gdg_machine_run_start_rules (self, position, cause);
      cause = GDG_CAUSE_RESTART_COMMAND;
    }
  gdg_machine_give_up (self, GDG_SCRIPT_LIMIT_AGAINS, 0);
  return GDG_SCRIPT_TOO_LONG;
}

/* Nearly every fallback leads just where it was set. Dropping those keeps the positions few. */
static GdgScriptOutcome
drop_idle_fallback (GdgScriptRunner *self, GdgWord *position)
{
  GdgScriptLimit limit = self->limit;
  guint limit_line = self->limit_line;
  GdgWord *trial = copy_position (self, SCRATCH_TRIAL, position);
  GdgScriptOutcome outcome =
      follow_restarts (self, trial, GDG_SCRIPT_RESTARTED, GDG_CAUSE_RESTART_COMMAND);

  self->limit = limit;
  self->limit_line = limit_line;
  if ((outcome & (NOT_SETTLED | GDG_SCRIPT_WON)) == 0 && positions_equal (self, trial, position))
    memset (position + self->shape.n_words, 0, (self->shape.n_words + 1) * sizeof *position);
  return outcome & GDG_SCRIPT_STOPPED;
}

/* @position has had the turns that ended with @outcome. */
static GdgScriptOutcome
finish (GdgScriptRunner *self, GdgWord *position, GdgScriptOutcome outcome, GdgTurnCause cause)
{
  GdgWord *after = copy_position (self, SCRATCH_MOVE, position);
  GdgScriptOutcome end = follow_restarts (self, after, outcome, cause);

  if ((end & (NOT_SETTLED | GDG_SCRIPT_WON)) == 0 && (end & GDG_SCRIPT_SAVED) != 0)
    end |= drop_idle_fallback (self, after);
  if ((end & NOT_SETTLED) != 0)
    return end;
  if (positions_equal (self, position, after))
    return end | (outcome & GDG_SCRIPT_CHANGED);
  gdg_words_copy (position, after, gdg_script_count_position_words (&self->shape));
  return end | GDG_SCRIPT_CHANGED;
}

GdgScriptOutcome
gdg_script_runner_load (GdgScriptRunner *self, guint64 *position)
{
  GdgScriptOutcome both = GDG_SCRIPT_SAVED | GDG_SCRIPT_RESTARTED;

  /* Loading is a restart from a checkpoint that holds the level as it was written. */
  gdg_words_copy (self->checkpoint, position, self->shape.n_words);
  set_fallback (self, position, position);
  gdg_machine_begin_move (self);
  return finish (self, position, both, GDG_CAUSE_START) & ~both;
}

GdgScriptOutcome
gdg_script_runner_play (GdgScriptRunner *self, guint64 *position, GdgScriptMove move)
{
  GdgScriptOutcome outcome = GDG_SCRIPT_RESTARTED;

  if (move == GDG_SCRIPT_RESTART_KEY)
    gdg_machine_begin_move (self);
  else
    outcome = gdg_script_runner_move (self, position, move);
  if ((outcome & (GDG_SCRIPT_SAVED | GDG_SCRIPT_RESTARTED)) == 0)
    return outcome;
  return finish (self, position, outcome,
                 move == GDG_SCRIPT_RESTART_KEY ? GDG_CAUSE_START : GDG_CAUSE_RESTART_COMMAND);
}
