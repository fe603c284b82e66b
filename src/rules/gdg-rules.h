/* A game is one file that fills in a GdgGame; docs/adding-a-game.md walks through it. */
#pragma once

#include "engine/gdg-bits.h"

#include <glib/gi18n.h>

#define GDG_ANY_NUMBER G_MAXUINT

/* Clockwise. */
typedef enum
{
  GDG_UP,
  GDG_RIGHT,
  GDG_DOWN,
  GDG_LEFT,
  GDG_N_DIRECTIONS
} GdgDirection;

typedef struct
{
  int x, y;
} GdgCell;

/* The agent moves one cell, and under optional pulling takes `pulled` blocks along. */
typedef struct
{
  GdgDirection direction;
  guint pulled;
} GdgStep;

typedef enum
{
  GDG_STEP_REFUSED,
  GDG_STEP_WALKED,
  GDG_STEP_SHIFTED,  /* some block moved */
  GDG_STEP_EXPELLED, /* a block left by a port */
} GdgStepOutcome;

typedef enum
{
  GDG_PULLS_NEVER,
  GDG_PULLS_BY_CHOICE,
  GDG_PULLS_ALWAYS
} GdgPulling;

typedef struct GdgBoard GdgBoard;
typedef struct GdgTerrain GdgTerrain;

typedef struct
{
  const char *name;
  const char *title;      /* for menus; translated where it is shown */
  gboolean has_variants;  /* the name takes a strength and an optional f, as in push-2f */
  gboolean passes_blocks; /* at strength 1, ports can pass blocks exactly */
  gboolean has_obstacles; /* holes and one-way blocks */
  GdgPulling pulling;

  /* FALSE only if a block at @cell can never move in @direction, whatever the open cells hold. */
  gboolean (*may_move) (const GdgTerrain *terrain, guint strength, GdgCell cell,
                        GdgDirection direction);

  /* Takes one step from cell number @from, towards something that is not a wall. May leave
   * @state changed when it refuses. Sets *@port when a block is expelled. */
  GdgStepOutcome (*step) (const GdgBoard *board, GdgWord *state, guint from, GdgStep step,
                          guint *port);
} GdgGame;

typedef struct
{
  const GdgGame *game;
  guint strength; /* how many blocks move at once, or GDG_ANY_NUMBER */
  gboolean fixed_walls;
} GdgRules;

extern const GdgGame gdg_game_push, gdg_game_pushpush, gdg_game_optional_pull, gdg_game_forced_pull,
    gdg_game_pathology;

#define GDG_DEFAULT_RULES ((GdgRules){ &gdg_game_push, 1, FALSE })

/* NULL-terminated. */
const GdgGame *const *gdg_games (void);

/* Names are read in any letter case. */
gboolean gdg_rules_parse (GdgRules *self, const char *name, GError **error);
char *gdg_rules_to_string (const GdgRules *self);

/* How many walls side by side the agent cannot move, or GDG_ANY_NUMBER if no number is enough. */
static inline guint
gdg_rules_wall_thickness (const GdgRules *self)
{
  if (self->fixed_walls)
    return 1;
  return self->game->pulling != GDG_PULLS_NEVER || self->strength == GDG_ANY_NUMBER
             ? GDG_ANY_NUMBER
             : self->strength + 1;
}

static inline gboolean
gdg_rules_pass_blocks (const GdgRules *self)
{
  return self->game->passes_blocks && self->strength == 1;
}

static inline GdgDirection
gdg_direction_opposite (GdgDirection direction)
{
  return (direction + 2) % GDG_N_DIRECTIONS;
}

static inline GdgCell
gdg_cell_move (GdgCell cell, GdgDirection direction, int distance)
{
  static const GdgCell offsets[] = { { 0, -1 }, { 1, 0 }, { 0, 1 }, { -1, 0 } };

  return (GdgCell){ cell.x + distance * offsets[direction].x,
                    cell.y + distance * offsets[direction].y };
}

static inline gboolean
gdg_cell_equal (GdgCell a, GdgCell b)
{
  return a.x == b.x && a.y == b.y;
}
