/* Takes the audit's own assembly of the rooms, so they fit as it found. Each corridor is then cut
 * back for as long as it has a full wall on both sides: from there a straight way out keeps to the
 * rule, and makes a doorway. */
#include "builder/gdg-cluster.h"

#include "document/gdg-part-region.h"
#include "grid/gdg-terrain.h"

char *
gdg_leaf_get_name (const GdgLeaf *leaf)
{
  return g_strndup (leaf->path, strlen (leaf->path) - 1);
}

static gboolean
has_walls_beside (const GdgGrid *grid, GdgCell cell, GdgDirection along)
{
  int thickness = (int) MIN (gdg_rules_wall_thickness (&grid->rules), GDG_MAX_GRID_SIDE);

  for (int distance = -thickness; distance <= thickness; distance++)
    {
      GdgCell beside = gdg_cell_move (cell, gdg_direction_turn (along, 1), distance);

      if (distance != 0 && gdg_grid_contains (grid, beside)
          && gdg_grid_tile (grid, beside) != GDG_TILE_WALL)
        return FALSE;
    }
  return TRUE;
}

/* Fills in the straight end of a corridor, which a hallway may not need. Returns the tip. */
static GdgCell
shorten_corridor (const GdgAssembly *assembly, GdgMouth exit)
{
  GdgCell cell = exit.at;
  const GdgMouth *letter = &g_array_index (assembly->letters, GdgMouth, 0);

  while (letter->end != exit.end)
    letter++;
  g_assert (letter < &g_array_index (assembly->letters, GdgMouth, assembly->letters->len));
  for (gboolean is_outside = TRUE; is_outside && has_walls_beside (assembly->grid, cell, exit.out);
       cell = gdg_cell_move (cell, exit.out, -1))
    {
      assembly->grid->tiles[gdg_grid_index (assembly->grid, cell)] = GDG_TILE_WALL;
      is_outside = !gdg_cell_equal (cell, letter->at);
    }
  return cell;
}

static GArray *
make_doorways (const GdgAssembly *assembly)
{
  GArray *doorways = g_array_new (FALSE, FALSE, sizeof (GdgDoorway));
  g_autoptr (GdgGrid) dug = gdg_grid_copy (assembly->grid);
  g_autofree guint8 *immobile = gdg_terrain_find_immobile (dug);
  g_autofree guint8 *live = gdg_terrain_find_live (dug, immobile);
  const GdgGame *game = dug->rules.game;
  GdgTerrain terrain = { dug, immobile };

  for (guint i = 0; i < gdg_grid_size (dug); i++)
    terrain.ground[i] = immobile[i] ? GDG_GROUND_SOLID : GDG_GROUND_OPEN;
  for (guint i = 0; i < assembly->exits->len; i++)
    {
      GdgMouth exit = g_array_index (assembly->exits, GdgMouth, i);
      GdgDoorway doorway = { shorten_corridor (assembly, exit), exit.out };

      doorway.leaks = live[gdg_grid_index (dug, doorway.tip)] && game->may_move != NULL
                      && game->may_move (&terrain, dug->rules.strength, doorway.tip, exit.out);
      g_array_append_val (doorways, doorway);
    }
  return doorways;
}

static GArray *
make_regions (const GdgAssemblyPlan *plan, GdgCell corner)
{
  GArray *regions = gdg_part_regions_new ();

  for (guint i = 0; i < plan->n_rooms; i++)
    {
      const GdgLeaf *leaf = gdg_flat_leaf (plan->flat, plan->rooms[i]);
      g_autofree char *name = gdg_leaf_get_name (leaf);
      GdgPlace place = plan->places[plan->rooms[i]];
      GdgArea area = gdg_place_area (place, gdg_unit_get_grid (leaf->unit)->width,
                                     gdg_unit_get_grid (leaf->unit)->height);

      area.x -= corner.x;
      area.y -= corner.y;
      gdg_part_regions_add (regions, 0, name, leaf->unit->item->name, gdg_area_grow (area, -1));
    }
  return regions;
}

GdgPrefab *
gdg_cluster_make_prefab (const GdgJoints *joints, const GArray *rooms, GdgRules rules, GArray *ends)
{
  GdgAssemblyPlan plan = { .flat = joints->flat,
                           .roles = joints->roles,
                           .places = joints->fitting.places,
                           .rooms = &g_array_index (rooms, guint, 0),
                           .n_rooms = rooms->len,
                           .is_complete = TRUE,
                           .rules = rules };
  g_auto (GdgAssembly) assembly = { 0 };

  gdg_assembly_init (&assembly, &plan);
  if (assembly.grid == NULL)
    return NULL;
  for (guint i = 0; i < assembly.exits->len; i++)
    g_array_append_val (ends, g_array_index (assembly.exits, GdgMouth, i).end);

  GArray *doorways = make_doorways (&assembly);
  return gdg_prefab_new (assembly.grid, doorways, make_regions (&plan, assembly.corner));
}
