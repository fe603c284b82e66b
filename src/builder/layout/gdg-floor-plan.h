/* Where the pieces of a netlist stand, and how its hallways run. */
#pragma once

#include "builder/gdg-netlist.h"

/* An outer port's hallway goes straight on from its doorway for ever. */
typedef struct
{
  guint port;
  GdgDoorway doorway;
} GdgWayOut;

/* One hallway. It is never changed once it is in a plan, so plans can share it. */
typedef struct
{
  GArray *cells;    /* GdgCell */
  GArray *ways_out; /* GdgWayOut */
  GdgArea bounds;
} GdgHallwayPath;

GdgHallwayPath *gdg_hallway_path_new (void);
GdgHallwayPath *gdg_hallway_path_ref (GdgHallwayPath *self);
void gdg_hallway_path_unref (GdgHallwayPath *self);
void gdg_hallway_path_add_cell (GdgHallwayPath *self, GdgCell cell);

typedef struct
{
  const GdgNetlist *netlist;
  GdgPlace *places;        /* by piece */
  GdgHallwayPath **routes; /* by hallway; NULL for a dead end, or while there is none */
} GdgFloorPlan;

GdgFloorPlan *gdg_floor_plan_new (const GdgNetlist *netlist);
GdgFloorPlan *gdg_floor_plan_copy (const GdgFloorPlan *self);
void gdg_floor_plan_free (GdgFloorPlan *self);

/* Of the pieces, and of the routes that there are. */
GdgArea gdg_floor_plan_get_bounds (const GdgFloorPlan *self);
gboolean gdg_floor_plan_fits_grid (const GdgFloorPlan *self);
/* What the search makes small, in cells: mostly the area, and a little the hallways. */
double gdg_floor_plan_get_cost (const GdgFloorPlan *self);
/* The share of the cost for bounds of this size. It leans towards squares, which pack well. */
double gdg_netlist_get_area_cost (const GdgNetlist *netlist, int width, int height);

/* Its doorways are the outer ports. It is mirrored if that makes them run clockwise. */
GdgPrefab *gdg_floor_plan_make_prefab (const GdgFloorPlan *self);

/* A number that grows clockwise over ways out that do not cross. */
gint64 gdg_way_out_get_rank (GdgCell tip, GdgDirection out);
/* How often @ranks falls, going round once: 1 if they are clockwise, and @count - 1 if they are
 * the reverse. */
guint gdg_ranks_count_falls (const gint64 *ranks, guint count);

static inline GdgArea
gdg_floor_plan_area (const GdgFloorPlan *self, guint piece)
{
  return gdg_prefab_get_area (gdg_netlist_prefab (self->netlist, piece), self->places[piece]);
}

static inline void
gdg_place_slide (GdgPlace *place, GdgDirection direction, int distance)
{
  GdgCell to = gdg_cell_move ((GdgCell){ place->x, place->y }, direction, distance);

  *place = (GdgPlace){ to.x, to.y, place->pose };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgHallwayPath, gdg_hallway_path_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgFloorPlan, gdg_floor_plan_free)
