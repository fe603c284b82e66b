/* Measures a plan, and paints it into a prefab. The router lets the ways out go round in either
 * direction, so a prefab that comes out anticlockwise is mirrored. That changes no behaviour under
 * the rules that the audit admits. */
#include "builder/layout/gdg-floor-plan.h"

#include "document/gdg-part-region.h"

GdgHallwayPath *
gdg_hallway_path_new (void)
{
  GdgHallwayPath *self = g_atomic_rc_box_new0 (GdgHallwayPath);

  self->cells = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  self->ways_out = g_array_new (FALSE, FALSE, sizeof (GdgWayOut));
  return self;
}

static void
route_clear (gpointer data)
{
  GdgHallwayPath *self = data;

  g_array_unref (self->cells);
  g_array_unref (self->ways_out);
}

GDG_DEFINE_SHARED (GdgHallwayPath, gdg_hallway_path, route_clear)

void
gdg_hallway_path_add_cell (GdgHallwayPath *self, GdgCell cell)
{
  g_array_append_val (self->cells, cell);
  self->bounds = gdg_area_include (self->bounds, cell);
}

GdgFloorPlan *
gdg_floor_plan_new (const GdgNetlist *netlist)
{
  GdgFloorPlan *self = g_new0 (GdgFloorPlan, 1);

  self->netlist = netlist;
  self->places = g_new0 (GdgPlace, netlist->n_pieces + 1);
  self->routes = g_new0 (GdgHallwayPath *, netlist->wiring->n_hallways + 1);
  return self;
}

GdgFloorPlan *
gdg_floor_plan_copy (const GdgFloorPlan *self)
{
  GdgFloorPlan *copy = gdg_floor_plan_new (self->netlist);

  memcpy (copy->places, self->places, self->netlist->n_pieces * sizeof (GdgPlace));
  for (guint i = 0; i < self->netlist->wiring->n_hallways; i++)
    copy->routes[i] = self->routes[i] != NULL ? gdg_hallway_path_ref (self->routes[i]) : NULL;
  return copy;
}

void
gdg_floor_plan_free (GdgFloorPlan *self)
{
  for (guint i = 0; i < self->netlist->wiring->n_hallways; i++)
    g_clear_pointer (&self->routes[i], gdg_hallway_path_unref);
  g_free (self->routes);
  g_free (self->places);
  g_free (self);
}

GdgArea
gdg_floor_plan_get_bounds (const GdgFloorPlan *self)
{
  const GdgNetlist *netlist = self->netlist;
  GdgArea bounds = { 0 };

  for (guint i = 0; i < netlist->n_pieces; i++)
    bounds = gdg_area_unite (bounds, gdg_floor_plan_area (self, i));
  for (guint i = 0; i < netlist->wiring->n_hallways; i++)
    if (self->routes[i] != NULL)
      bounds = gdg_area_unite (bounds, self->routes[i]->bounds);
  return bounds.width > 0 ? bounds : (GdgArea){ 0, 0, 1, 1 };
}

gboolean
gdg_floor_plan_fits_grid (const GdgFloorPlan *self)
{
  GdgArea bounds = gdg_floor_plan_get_bounds (self);

  return MAX (bounds.width, bounds.height) <= GDG_MAX_GRID_SIDE;
}

double
gdg_netlist_get_area_cost (const GdgNetlist *netlist, int width, int height)
{
  double excess = (width - height) / 2.0;

  return (double) (width + netlist->thickness) * (height + netlist->thickness)
         + COST_OF_OBLONG * excess * excess;
}

double
gdg_floor_plan_get_cost (const GdgFloorPlan *self)
{
  GdgArea bounds = gdg_floor_plan_get_bounds (self);
  guint length = 0;

  for (guint i = 0; i < self->netlist->wiring->n_hallways; i++)
    length += self->routes[i] != NULL ? self->routes[i]->cells->len : 0;
  return gdg_netlist_get_area_cost (self->netlist, bounds.width, bounds.height)
         + COST_OF_HALLWAY * (self->netlist->thickness + 1) * length;
}

gint64
gdg_way_out_get_rank (GdgCell tip, GdgDirection out)
{
  const int along[GDG_N_DIRECTIONS] = { tip.x, tip.y, -tip.x, -tip.y };

  return ((gint64) out << 32) + along[out];
}

guint
gdg_ranks_count_falls (const gint64 *ranks, guint count)
{
  guint n_falls = 0;

  for (guint i = 0; i < count; i++)
    n_falls += ranks[(i + 1) % count] < ranks[i] ? 1 : 0;
  return n_falls;
}

static void
paint_piece (const GdgNetlistPiece *piece, GdgPlace place, GdgGrid *grid, GArray *regions)
{
  if (piece->part_name != NULL)
    gdg_part_regions_add (regions, 0, piece->part_name, piece->item_name,
                          gdg_prefab_get_area (piece->prefab, place));

  guint first = regions->len;
  gdg_prefab_paint (piece->prefab, place, grid, regions);
  for (guint i = first; piece->part_name != NULL && i < regions->len; i++)
    g_array_index (regions, GdgPartRegion, i).depth++;
}

static void
paint_route (const GdgHallwayPath *route, GdgCell corner, GdgGrid *grid, GArray *doorways)
{
  for (guint i = 0; i < route->cells->len; i++)
    {
      GdgCell cell = g_array_index (route->cells, GdgCell, i);

      grid->tiles[gdg_grid_index (grid, (GdgCell){ cell.x - corner.x, cell.y - corner.y })] =
          GDG_TILE_FLOOR;
    }
  for (guint i = 0; i < route->ways_out->len; i++)
    {
      GdgWayOut way = g_array_index (route->ways_out, GdgWayOut, i);

      way.doorway.tip = (GdgCell){ way.doorway.tip.x - corner.x, way.doorway.tip.y - corner.y };
      g_array_index (doorways, GdgDoorway, way.port) = way.doorway;
    }
}

static gboolean
runs_clockwise (const GArray *doorways)
{
  g_autofree gint64 *ranks = g_new0 (gint64, doorways->len + 1);

  for (guint i = 0; i < doorways->len; i++)
    ranks[i] = gdg_way_out_get_rank (g_array_index (doorways, GdgDoorway, i).tip,
                                     g_array_index (doorways, GdgDoorway, i).out);
  return gdg_ranks_count_falls (ranks, doorways->len) <= 1;
}

static GdgPrefab *
mirror (const GdgPrefab *prefab)
{
  GdgPlace place = { .pose = GDG_FLIP_SIDEWAYS };
  g_autoptr (GdgGrid) grid =
      gdg_grid_new_solid (prefab->grid->width, prefab->grid->height, prefab->grid->rules);
  GArray *doorways = g_array_copy (prefab->doorways), *regions = gdg_part_regions_new ();

  gdg_prefab_paint (prefab, place, grid, regions);
  for (guint i = 0; i < doorways->len; i++)
    g_array_index (doorways, GdgDoorway, i) = gdg_prefab_place_doorway (prefab, place, i);
  return gdg_prefab_new (grid, doorways, regions);
}

GdgPrefab *
gdg_floor_plan_make_prefab (const GdgFloorPlan *self)
{
  const GdgNetlist *netlist = self->netlist;
  GdgArea bounds = gdg_floor_plan_get_bounds (self);
  g_autoptr (GdgGrid) grid = gdg_grid_new_solid (bounds.width, bounds.height, netlist->rules);
  GArray *doorways = g_array_new (FALSE, TRUE, sizeof (GdgDoorway));
  GArray *regions = gdg_part_regions_new ();

  g_array_set_size (doorways, netlist->wiring->alphabet->n_ports);
  for (guint i = 0; i < netlist->n_pieces; i++)
    {
      GdgPlace place = self->places[i];

      place.x -= bounds.x;
      place.y -= bounds.y;
      paint_piece (&g_array_index (netlist->pieces, GdgNetlistPiece, i), place, grid, regions);
    }
  for (guint i = 0; i < netlist->wiring->n_hallways; i++)
    if (self->routes[i] != NULL)
      paint_route (self->routes[i], (GdgCell){ bounds.x, bounds.y }, grid, doorways);

  g_autoptr (GdgPrefab) prefab = gdg_prefab_new (grid, doorways, regions);
  if (!runs_clockwise (doorways))
    return mirror (prefab);
  return g_steal_pointer (&prefab);
}
