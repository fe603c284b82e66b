#include "grid/scripted/gdg-legend.h"

#include "grid/gdg-tile.h"
#include "grid/scripted/gdg-players.h"

guint
gdg_legend_find_wall (const GdgScript *script)
{
  const GdgScriptSet *named = gdg_script_find_name (script, "wall");
  guint wall = GDG_NONE;

  for (guint object = gdg_script_get_n_objects (script); object-- > 0;)
    if (gdg_script_get_object (script, object)->is_wall
        && (gdg_script_set_has (named, object) || !gdg_script_set_has (named, wall)))
      wall = object;
  return wall;
}

/* How many objects of @set are not in @other, nor the background that every cell gets anyway. */
static guint
count_extra (const GdgScript *script, const GdgScriptSet *set, const GdgScriptSet *other)
{
  guint count = 0;

  for (guint i = 0; i < set->n_objects; i++)
    count += set->objects[i] != gdg_script_get_backgrounds (script)->objects[0]
             && !gdg_script_set_has (other, set->objects[i]);
  return count;
}

static gunichar
find_exactly (const GdgScript *script, const GdgScriptSet *wanted, gunichar fallback)
{
  for (guint i = 0; i < gdg_script_get_n_glyphs (script); i++)
    {
      const GdgScriptGlyph *glyph = gdg_script_get_glyph (script, i);

      if (count_extra (script, &glyph->contents, wanted) == 0
          && count_extra (script, wanted, &glyph->contents) == 0)
        return glyph->character;
    }
  return fallback;
}

gunichar
gdg_legend_get_floor (const GdgScript *script)
{
  return find_exactly (script, &(GdgScriptSet){ NULL, 0 }, GDG_TILE_FLOOR);
}

gunichar
gdg_legend_get_wall (const GdgScript *script)
{
  guint wall = gdg_legend_find_wall (script);
  gunichar fallback = gdg_script_find_glyph (script, GDG_TILE_WALL) != NULL
                          ? GDG_TILE_WALL
                          : gdg_legend_get_floor (script);

  return wall != GDG_NONE ? find_exactly (script, &(GdgScriptSet){ &wall, 1 }, fallback) : fallback;
}

guint
gdg_legend_find_obstacle (const GdgScript *script, gunichar glyph)
{
  const GdgScriptGlyph *known = gdg_script_find_glyph (script, glyph);

  for (guint i = 0; known != NULL && i < known->contents.n_objects; i++)
    if (gdg_players_collide_with (script, known->contents.objects[i])
        && !gdg_script_set_has (gdg_script_get_players (script), known->contents.objects[i]))
      return known->contents.objects[i];
  return GDG_NONE;
}

gunichar
gdg_legend_take_out_player (const GdgScript *script, gunichar glyph)
{
  const GdgScriptSet *players = gdg_script_get_players (script);
  const GdgScriptGlyph *known = gdg_script_find_glyph (script, glyph);
  const GdgScriptSet *contents = known != NULL ? &known->contents : &(GdgScriptSet){ NULL, 0 };
  g_autofree guint *rest = g_new0 (guint, contents->n_objects + 1);
  guint count = 0;

  for (guint i = 0; i < contents->n_objects; i++)
    if (!gdg_script_set_has (players, contents->objects[i]))
      rest[count++] = contents->objects[i];
  if (contents->n_objects - count
      < (gdg_script_player_is_aggregate (script) ? players->n_objects : 1))
    return glyph;
  return find_exactly (script, &(GdgScriptSet){ rest, count }, glyph);
}

char *
gdg_legend_describe (const GdgScript *script, const GdgScriptGlyph *glyph)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < glyph->contents.n_objects; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? " and " : "",
                            gdg_script_get_object (script, glyph->contents.objects[i])->name);
  return g_string_free (text, FALSE);
}
