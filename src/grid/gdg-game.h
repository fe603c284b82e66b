/* A game is one file that fills in a GdgGame; docs/adding-a-game.md walks through it. Whatever it
 * leaves out, the shared code takes the slow and safe way. */
#pragma once

#include "base/gdg-bits.h"
#include "grid/gdg-tile.h"

#include <glib/gi18n.h>

#define GDG_ANY_NUMBER G_MAXUINT

/* A move as the player gives it. Under optional pulling, `choice` is how many blocks come along. */
typedef struct
{
  GdgDirection direction;
  guint choice;
} GdgStep;

typedef enum
{
  GDG_STEP_REFUSED,
  GDG_STEP_WALKED,
  GDG_STEP_SHIFTED,  /* the state changed */
  GDG_STEP_EXPELLED, /* a block left by a port */
} GdgStepOutcome;

/* Promises that let the shared code skip work. A false one gives wrong verdicts. */
typedef enum
{
  /* A step takes the agent exactly one cell, and never into a wall. */
  GDG_SHORTCUT_SINGLE_STEPS = 1 << 0,
  /* With single steps: a plain step to an empty cell is always allowed and changes nothing, and
   * any other step goes straight towards or away from a piece beside the agent. So the agent is
   * as good as anywhere in its region. */
  GDG_SHORTCUT_REGIONS = 1 << 1,
  /* With single steps: a step depends only on the cells that the agent and the pieces in line with
   * it leave and enter, and on floor that no piece reaches it just walks. Such floor is a hallway.
   */
  GDG_SHORTCUT_CHAMBERS = 1 << 2,
  /* With single steps: the agent wins just on a goal, so the way there is a lower bound. */
  GDG_SHORTCUT_GOAL_DISTANCE = 1 << 3,
  /* At strength 1, a grid that is cut in two and wired back is equivalent to the whole. */
  GDG_SHORTCUT_PASSES_BLOCKS = 1 << 4,
  /* Hallways of any shape can be walked both ways, and a room may be turned and mirrored. */
  GDG_SHORTCUT_HALLWAYS = 1 << 5,
  /* With single steps: winning needs a block on every goal, and a step at most pushes one block
   * one cell, so the pushes to get them there are a lower bound. */
  GDG_SHORTCUT_BLOCK_DISTANCE = 1 << 6,
} GdgShortcuts;

/* A promise that among plain blocks, the steps are exactly those of a well-known game. */
typedef enum
{
  GDG_MECHANIC_OTHER,
  GDG_MECHANIC_PUSH,
  GDG_MECHANIC_SLIDE,     /* PushPush */
  GDG_MECHANIC_MAY_PULL,  /* Pull? */
  GDG_MECHANIC_MUST_PULL, /* Pull! */
} GdgMechanic;

typedef struct GdgBoard GdgBoard;
typedef struct GdgTerrain GdgTerrain;

typedef struct
{
  const char *name;
  const char *title;     /* for menus; translated where it is shown */
  gboolean has_variants; /* the name takes a strength and an optional f, as in push-2f */
  const GdgTile *tiles;

  /* Takes one step from cell number @from, and sets *@to to the agent's cell after it, or if a
   * block is expelled, to that port's; it begins as the next cell that way. May leave @state
   * changed when it refuses. */
  GdgStepOutcome (*step) (const GdgBoard *board, GdgWord *state, guint from, GdgStep step,
                          guint *to);
  gboolean (*is_won) (const GdgBoard *board, const GdgWord *state, guint agent);

  /* The rest is optional. */
  GdgShortcuts shortcuts;
  GdgMechanic mechanic;
  /* For a game that is won by the state of the whole level: whether a room with goals has done its
   * share. */
  gboolean (*is_finished) (const GdgBoard *board, const GdgWord *state);
  /* The largest `choice` that a step can have. Without this it is 0. */
  guint (*count_choices) (const GdgBoard *board, const GdgWord *state, guint from,
                          GdgDirection direction);
  /* FALSE only if a block at @cell can never move in @direction, whatever the open cells hold.
   * Pieces must then move cell by cell. Without this, any piece may turn up anywhere. */
  gboolean (*may_move) (const GdgTerrain *terrain, guint strength, GdgCell cell,
                        GdgDirection direction);
  /* FALSE only if an agent on or beyond the letter of @port can do nothing to the room but step
   * in. Without this, any piece just inside a port is an escape. */
  gboolean (*may_reach_in) (const GdgBoard *board, const GdgWord *state, guint port);
  /* How many walls side by side the agent cannot move. Without this, or at GDG_ANY_NUMBER, a
   * hallway needs fixed walls. */
  guint (*get_wall_thickness) (guint strength);
} GdgGame;
