/* A runner makes moves on boards of one shape. It keeps nothing from one move to the next but its
 * scratch memory, so each thread needs its own. */
#pragma once

#include "grid/script/gdg-script-board.h"

#define GDG_SCRIPT_MAX_AGAINS 10000    /* turns in one move */
#define GDG_SCRIPT_MAX_PASSES 200      /* of a rule group or a loop, as in PuzzleScript */
#define GDG_SCRIPT_MAX_MATCHES 4000000 /* of one rule at one time */
#define GDG_SCRIPT_MAX_STEPS 500000000 /* in one move; a step is a few tests or edits */

typedef struct GdgScriptRunner GdgScriptRunner;

/* Each is its letter in gdg_script_get_moves(). */
typedef enum
{
  GDG_SCRIPT_UP = 'U',
  GDG_SCRIPT_DOWN = 'D',
  GDG_SCRIPT_LEFT = 'L',
  GDG_SCRIPT_RIGHT = 'R',
  GDG_SCRIPT_ACTION = 'X',
  GDG_SCRIPT_TICK = '.',
  GDG_SCRIPT_RESTART_KEY = 'r', /* no move of a game; only for gdg_script_runner_play() */
} GdgScriptMove;

/* Without GDG_SCRIPT_CHANGED the board is as it was. CANCELLED to STOPPED never come with it,
 * but for a restart that gdg_script_runner_play() takes. */
typedef enum
{
  GDG_SCRIPT_CHANGED = 1 << 0,
  GDG_SCRIPT_WON = 1 << 1,         /* by the win conditions or by command */
  GDG_SCRIPT_WIN_COMMAND = 1 << 2, /* by command */
  GDG_SCRIPT_CANCELLED = 1 << 3,   /* by the cancel command or require_player_movement */
  GDG_SCRIPT_RESTARTED = 1 << 4,
  GDG_SCRIPT_UNSETTLED = 1 << 5, /* its agains provably go round for ever */
  GDG_SCRIPT_TOO_LONG = 1 << 6,  /* it met a limit, so what it does is unknown */
  GDG_SCRIPT_STOPPED = 1 << 7,   /* the run has stopped */
  /* A rule group or a loop was still changing things at its last pass. PuzzleScript complains and
   * goes on with the turn, and so does this; the flag comes with any other. */
  GDG_SCRIPT_CUT_SHORT = 1 << 8,
  GDG_SCRIPT_SAVED = 1 << 9, /* a checkpoint; this too comes with any other */
} GdgScriptOutcome;

/* @run may be NULL; otherwise it must outlive the runner, and long moves poll it. */
GdgScriptRunner *gdg_script_runner_new (GdgScript *script, const GdgScriptShape *shape,
                                        GdgRun *run);
void gdg_script_runner_free (GdgScriptRunner *self);

/* A gadget's room is never over: with this set, only the command wins. */
void gdg_script_runner_ignore_win_conditions (GdgScriptRunner *self);

/* Makes one move in place, with every again up to a win. Under noaction, the action does nothing.
 * A restart is not taken. */
GdgScriptOutcome gdg_script_runner_move (GdgScriptRunner *self, guint64 *board, GdgScriptMove move);

/* A position is a board, and then its fallback: a word that tells whether a restart leads anywhere
 * new, and the board that it restores. The fallback is all zeros if a restart would only return to
 * an earlier position, and such a restart is not taken. */
static inline guint
gdg_script_count_position_words (const GdgScriptShape *shape)
{
  return 2 * shape->n_words + 1;
}

/* As the two above, on a position. Loading needs only its board. */
GdgScriptOutcome gdg_script_runner_load (GdgScriptRunner *self, guint64 *position);
GdgScriptOutcome gdg_script_runner_play (GdgScriptRunner *self, guint64 *position,
                                         GdgScriptMove move);

/* The limit that the last GDG_SCRIPT_TOO_LONG or GDG_SCRIPT_CUT_SHORT met, as a sentence. */
char *gdg_script_runner_describe_limit (const GdgScriptRunner *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgScriptRunner, gdg_script_runner_free)
