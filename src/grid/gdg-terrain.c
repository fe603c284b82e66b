#include "grid/gdg-terrain.h"

static gboolean
may_move (const GdgTerrain *terrain, guint index, GdgDirection direction)
{
  const GdgRules *rules = &terrain->grid->rules;

  return rules->game->may_move == NULL
         || rules->game->may_move (terrain, rules->strength, gdg_grid_cell (terrain->grid, index),
                                   direction);
}

static gboolean
release (GdgTerrain *terrain, guint index)
{
  if (terrain->ground[index] != GDG_GROUND_BLOCK)
    return FALSE;
  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    if (may_move (terrain, index, direction))
      {
        terrain->ground[index] = GDG_GROUND_OPEN;
        return TRUE;
      }
  return FALSE;
}

/* The largest set of blocks none of which can move while the others stand. */
static guint8 *
find_standing (const GdgGrid *grid, gboolean ring_is_fixed)
{
  guint size = gdg_grid_size (grid);
  GdgTerrain terrain = { grid, g_new0 (guint8, size) };

  for (guint i = 0; i < size; i++)
    {
      gboolean fixed =
          grid->rules.fixed_walls
          || (ring_is_fixed && gdg_grid_count_edges (grid, gdg_grid_cell (grid, i)) > 0);
      const GdgTile *tile = gdg_tiles_find (grid->rules.game->tiles, grid->tiles[i]);

      if (grid->tiles[i] == GDG_TILE_WALL)
        terrain.ground[i] = fixed ? GDG_GROUND_SOLID : GDG_GROUND_BLOCK;
      else if (tile != NULL && tile->freedom != 0)
        terrain.ground[i] = GDG_GROUND_BLOCK;
    }
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (guint i = 0; i < size; i++)
        changed |= release (&terrain, i);
      for (guint i = size; changed && i-- > 0;)
        release (&terrain, i);
    }
  return terrain.ground;
}

guint8 *
gdg_terrain_find_immobile (const GdgGrid *grid)
{
  return find_standing (grid, TRUE);
}

guint8 *
gdg_terrain_find_loose_walls (const GdgGrid *grid)
{
  guint8 *flags = find_standing (grid, FALSE);

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    flags[i] = grid->tiles[i] == GDG_TILE_WALL && flags[i] == GDG_GROUND_OPEN;
  return flags;
}

static gboolean
takes_blocks_from_port (const GdgGrid *grid, GdgCell cell)
{
  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    {
      char tile = gdg_grid_tile (grid, gdg_cell_move (cell, direction, 1));

      if (gdg_tile_is_port (tile) && (grid->blocks[tile - 'A'] & GDG_CARGO_IN) != 0)
        return TRUE;
    }
  return FALSE;
}

guint8 *
gdg_terrain_find_live (const GdgGrid *grid, const guint8 *immobile)
{
  guint size = gdg_grid_size (grid), n_waiting = 0;
  g_autofree guint8 *ground = g_new0 (guint8, size);
  g_autofree guint *waiting = g_new0 (guint, size);
  GdgTerrain terrain = { grid, ground };
  guint8 *live = g_new0 (guint8, size);

  for (guint i = 0; i < size; i++)
    {
      GdgCell cell = gdg_grid_cell (grid, i);

      ground[i] = immobile[i] ? GDG_GROUND_SOLID : GDG_GROUND_OPEN;
      live[i] = !immobile[i] && gdg_grid_count_edges (grid, cell) == 0
                && (grid->rules.game->may_move == NULL || grid->tiles[i] != GDG_TILE_FLOOR
                    || takes_blocks_from_port (grid, cell));
      if (live[i])
        waiting[n_waiting++] = i;
    }
  while (n_waiting > 0)
    {
      guint from = waiting[--n_waiting];

      for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
        {
          GdgCell cell = gdg_cell_move (gdg_grid_cell (grid, from), direction, 1);
          guint to = gdg_grid_index (grid, cell);

          if (!live[to] && !immobile[to] && gdg_grid_count_edges (grid, cell) == 0
              && may_move (&terrain, from, direction))
            {
              live[to] = TRUE;
              waiting[n_waiting++] = to;
            }
        }
    }
  return live;
}
