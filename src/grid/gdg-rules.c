#include "grid/gdg-rules.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

#define MAX_STRENGTH 9999

const GdgGame *const *
gdg_games (void)
{
  static const GdgGame *const games[] = {
    &gdg_game_push,      &gdg_game_pushpush, &gdg_game_optional_pull, &gdg_game_forced_pull,
    &gdg_game_pathology, &gdg_game_sokoban,  &gdg_game_sokopath,      NULL,
  };

  return games;
}

const GdgTile *
gdg_games_find_tile (char symbol)
{
  const GdgTile *tile = NULL;

  for (const GdgGame *const *game = gdg_games (); tile == NULL && *game != NULL; game++)
    tile = gdg_tiles_find ((*game)->tiles, symbol);
  return tile;
}

guint
gdg_tile_freedom (char symbol)
{
  const GdgTile *tile = gdg_games_find_tile (symbol);

  return tile != NULL ? tile->freedom : 0;
}

static char
find_block (guint freedom)
{
  for (const GdgGame *const *game = gdg_games (); *game != NULL; game++)
    for (const GdgTile *tile = (*game)->tiles; tile->symbol != '\0'; tile++)
      if (tile->freedom == freedom && freedom != 0)
        return tile->symbol;
  return '\0';
}

char
gdg_tile_turn (char symbol, GdgPose pose)
{
  guint before = gdg_tile_freedom (symbol), after = 0;

  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    after |= (before >> way & 1) << gdg_pose_direction (pose, way);
  if (after == before)
    return symbol;
  return find_block (after);
}

gboolean
gdg_tile_is_known (char symbol)
{
  return gdg_tile_is_port (symbol) || gdg_games_find_tile (symbol) != NULL;
}

static gboolean
parse_variant (GdgRules *self, char *variant)
{
  guint64 strength = GDG_ANY_NUMBER;

  self->fixed_walls = g_str_has_suffix (variant, "f");
  if (self->fixed_walls)
    variant[strlen (variant) - 1] = '\0';
  if (!g_str_equal (variant, "*")
      && !g_ascii_string_to_unsigned (variant, 10, 1, MAX_STRENGTH, &strength, NULL))
    return FALSE;
  self->strength = (guint) strength;
  return TRUE;
}

gboolean
gdg_rules_parse (GdgRules *self, const char *name, GError **error)
{
  g_autofree char *lower = g_strstrip (g_ascii_strdown (name, -1));
  g_autoptr (GString) examples = g_string_new (NULL);
  char *variant = strchr (lower, '-');

  if (variant != NULL)
    *variant++ = '\0';
  for (const GdgGame *const *game = gdg_games (); *game != NULL; game++)
    {
      GdgRules rules = { *game, 1, TRUE };

      if (g_str_equal (lower, (*game)->name)
          && (variant != NULL ? (*game)->has_variants && parse_variant (&rules, variant)
                              : !(*game)->has_variants))
        {
          *self = rules;
          return TRUE;
        }
      g_string_append_printf (examples, "%s%s%s", examples->len > 0 ? ", " : "", (*game)->name,
                              (*game)->has_variants ? "-K" : "");
    }
  return gdg_fail (error,
                   _ ("unknown rules “%s”; the rules are %s, where K is a number or *, followed by "
                      "f for fixed walls, as in push-1f"),
                   name, examples->str);
}

char *
gdg_rules_to_string (const GdgRules *self)
{
  const char *suffix = self->fixed_walls ? "f" : "";

  if (!self->game->has_variants)
    return g_strdup (self->game->name);
  if (self->strength == GDG_ANY_NUMBER)
    return g_strdup_printf ("%s-*%s", self->game->name, suffix);
  return g_strdup_printf ("%s-%u%s", self->game->name, self->strength, suffix);
}
