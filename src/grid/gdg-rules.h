/* A game in one of its variants, and the list of games. */
#pragma once

#include "grid/gdg-game.h"
#include "grid/gdg-pose.h"

typedef struct
{
  const GdgGame *game;
  guint strength; /* how many blocks move at once, or GDG_ANY_NUMBER */
  gboolean fixed_walls;
} GdgRules;

extern const GdgGame gdg_game_push, gdg_game_pushpush, gdg_game_optional_pull, gdg_game_forced_pull,
    gdg_game_pathology, gdg_game_sokoban, gdg_game_sokopath;

#define GDG_DEFAULT_RULES ((GdgRules){ &gdg_game_push, 1, FALSE })

/* NULL-terminated. */
const GdgGame *const *gdg_games (void);

/* Names are read in any letter case. */
gboolean gdg_rules_parse (GdgRules *self, const char *name, GError **error);
char *gdg_rules_to_string (const GdgRules *self);

/* The tile of any game, as a half-finished grid may hold those of another. NULL if there is none.
 */
const GdgTile *gdg_games_find_tile (char symbol);

/* The directions that a tile of any game can be moved in, as bits. */
guint gdg_tile_freedom (char symbol);
/* What a tile becomes in a posed grid. */
char gdg_tile_turn (char symbol, GdgPose pose);
gboolean gdg_tile_is_known (char symbol);

static inline gboolean
gdg_rules_allow (const GdgRules *self, GdgShortcuts shortcuts)
{
  return (self->game->shortcuts & shortcuts) == shortcuts;
}

/* How many walls side by side the agent cannot move, or GDG_ANY_NUMBER if no number is enough. */
static inline guint
gdg_rules_wall_thickness (const GdgRules *self)
{
  if (self->fixed_walls)
    return 1;
  return self->game->get_wall_thickness != NULL ? self->game->get_wall_thickness (self->strength)
                                                : GDG_ANY_NUMBER;
}

static inline gboolean
gdg_rules_pass_blocks (const GdgRules *self)
{
  return gdg_rules_allow (self, GDG_SHORTCUT_PASSES_BLOCKS) && self->strength == 1;
}
