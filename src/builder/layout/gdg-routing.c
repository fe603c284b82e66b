/* Rip-up and reroute. A hallway grows as a tree, one branch to each doorway and way out. Any other
 * that a branch comes too near is torn up, waits to be found again, and costs more to tear up next
 * time. So those on the chart always keep to the rule, and the plan is whole once none waits. */
#include "builder/layout/gdg-routing.h"

#include "base/gdg-union-find.h"

typedef struct
{
  GdgChart *chart;
  GdgMaze *maze;
  GdgFloorPlan *plan;
  GdgQuest quest;
  guint *tolls, first_toll, n_tears;
  GArray *waiting; /* hallways, the next one last */

  /* Of the hallway in hand. */
  GArray *doorways, *sources; /* GdgDoorway */
  GArray *dug;                /* GdgCell */
  GArray *ways_out;           /* GdgWayOut, with tips on the edge */
  GArray *ranks;              /* of the ways out so far, in the order of their ports */
  guint own_rank;             /* where among them the one being sought goes */
} Router;

static void
tear_up (GdgChart *chart, GdgFloorPlan *plan, guint hallway)
{
  if (plan->routes[hallway] != NULL)
    gdg_chart_paint_route (chart, plan->routes[hallway], GDG_PAINT_NONE);
  g_clear_pointer (&plan->routes[hallway], gdg_hallway_path_unref);
}

static void
clear_way (Router *self, const GdgPaint *cell)
{
  if (*cell == GDG_PAINT_NONE || *cell == GDG_PAINT_SOLID || *cell == self->quest.paint)
    return;

  guint hallway = *cell - 1U;
  tear_up (self->chart, self->plan, hallway);
  g_array_append_val (self->waiting, hallway);
  self->tolls[hallway] += self->first_toll;
  self->n_tears++;
}

static void
dig_cell (Router *self, GdgCell cell, GdgPaint paint)
{
  GdgPaint *here = gdg_chart_at (self->chart, cell);

  clear_way (self, here);
  *here = paint;
  g_array_append_val (self->dug, cell);
  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    for (int distance = 1; distance <= self->chart->netlist->thickness; distance++)
      {
        const GdgPaint *near = here + distance * self->chart->steps[way];

        /* A thin piece may have another hallway just behind it. */
        if (*near == GDG_PAINT_SOLID)
          break;
        clear_way (self, near);
      }
}

/* Whether each wall beside @cell is thick enough, and only @n_neighbours open cells touch it. */
static gboolean
keeps_clear (const Router *self, GdgCell cell, guint n_neighbours)
{
  const GdgPaint *here = gdg_chart_at (self->chart, cell);

  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    for (int distance = 1; distance <= self->chart->netlist->thickness; distance++)
      if (here[distance * self->chart->steps[way]] != GDG_PAINT_NONE)
        {
          if (distance > 1 || n_neighbours-- == 0)
            return FALSE;
          break;
        }
  return TRUE;
}

/* From a doorway that leaks, no branch may join before the first bend is past. The search cannot
 * see a branch come too near itself, so that is checked here. */
static gboolean
dig_branch (Router *self, GdgGoal goal)
{
  const GdgDoorway *source = &g_array_index (self->sources, GdgDoorway, 0);
  gboolean is_sealed = source->leaks, joins = goal == GDG_GOAL_DOORWAY || goal == GDG_GOAL_HALLWAY;

  self->quest.goal = goal;

  const GArray *steps = gdg_maze_search (self->maze, &self->quest);
  for (guint i = 0; steps != NULL && i < steps->len; i++)
    {
      GdgMazeStep step = g_array_index (steps, GdgMazeStep, i);

      is_sealed &= step.heading == source->out;
      dig_cell (self, step.cell, is_sealed ? GDG_PAINT_SOLID : self->quest.paint);
    }
  for (guint i = 0; steps != NULL && i < steps->len; i++)
    if (!keeps_clear (self, g_array_index (steps, GdgMazeStep, i).cell,
                      joins || i + 1 < steps->len ? 2 : 1))
      return FALSE;
  return steps != NULL;
}

static gboolean
dig_from (Router *self, GdgDoorway source, GdgGoal goal, GdgDoorway target)
{
  g_array_set_size (self->sources, 0);
  g_array_append_val (self->sources, source);
  self->quest.target = target;
  return dig_branch (self, goal);
}

/* Takes out the doorway that is nearest to @cell. */
static GdgDoorway
take_nearest (GArray *doorways, GdgCell cell)
{
  guint best = 0;

  for (guint i = 1; i < doorways->len; i++)
    if (gdg_cell_distance (g_array_index (doorways, GdgDoorway, i).tip, cell)
        < gdg_cell_distance (g_array_index (doorways, GdgDoorway, best).tip, cell))
      best = i;

  GdgDoorway nearest = g_array_index (doorways, GdgDoorway, best);
  g_array_remove_index (doorways, best);
  return nearest;
}

static gboolean
is_dug (const Router *self, GdgCell cell)
{
  return *gdg_chart_at (self->chart, cell) == self->quest.paint;
}

static GdgDoorway
find_nearest_junction (const Router *self, GdgCell cell)
{
  GdgDoorway nearest = { cell };
  int least = G_MAXINT;

  for (guint i = 0; i < self->dug->len; i++)
    {
      GdgCell dug = g_array_index (self->dug, GdgCell, i);

      if (gdg_cell_distance (dug, cell) < least && is_dug (self, dug))
        {
          least = gdg_cell_distance (dug, cell);
          nearest.tip = dug;
        }
    }
  return nearest;
}

/* @first is not among the doorways, and leaks only if they all do. */
static gboolean
join_doorways (Router *self, GdgDoorway first, guint n_ports)
{
  if (first.leaks && (self->doorways->len > 0 || n_ports > 1))
    {
      if (!dig_from (self, first, GDG_GOAL_BEND,
                     self->doorways->len > 0 ? g_array_index (self->doorways, GdgDoorway, 0)
                                             : first))
        return FALSE;
    }
  else if (self->doorways->len > 0
           && !dig_from (self, take_nearest (self->doorways, first.tip), GDG_GOAL_DOORWAY, first))
    return FALSE;
  while (self->doorways->len > 0)
    {
      GdgDoorway next = take_nearest (self->doorways, first.tip);

      if (!dig_from (self, next, GDG_GOAL_HALLWAY, find_nearest_junction (self, next.tip)))
        return FALSE;
    }
  return TRUE;
}

static const GdgWayOut *
find_way_out (const GArray *ways_out, guint port)
{
  for (guint i = 0; i < ways_out->len; i++)
    if (g_array_index (ways_out, GdgWayOut, i).port == port)
      return &g_array_index (ways_out, GdgWayOut, i);
  return NULL;
}

static void
list_ranks (Router *self, guint own_port)
{
  const GdgWiring *wiring = self->chart->netlist->wiring;

  g_array_set_size (self->ranks, 0);
  for (guint port = 0; port < wiring->alphabet->n_ports; port++)
    {
      const GdgHallwayPath *route =
          self->plan->routes[wiring->ends[gdg_wiring_end (wiring, GDG_OUTER, port)].hallway];
      const GdgWayOut *way = find_way_out (route != NULL ? route->ways_out : self->ways_out, port);
      gint64 rank = way != NULL ? gdg_way_out_get_rank (way->doorway.tip, way->doorway.out) : 0;

      if (port == own_port)
        self->own_rank = self->ranks->len;
      if (port == own_port || way != NULL)
        g_array_append_val (self->ranks, rank);
    }
}

/* The ports may go round either way, since the whole can be mirrored. */
static gboolean
keeps_order (GdgCell cell, GdgDirection out, gpointer data)
{
  Router *self = data;
  gint64 *ranks = &g_array_index (self->ranks, gint64, 0);

  ranks[self->own_rank] = gdg_way_out_get_rank (cell, out);

  guint n_falls = gdg_ranks_count_falls (ranks, self->ranks->len);
  return n_falls <= 1 || n_falls == self->ranks->len - 1;
}

static gboolean
lead_out (Router *self, GdgDoorway first, guint port)
{
  GdgArea inside = gdg_area_grow (self->chart->frame, -1);

  g_array_set_size (self->sources, 0);
  if (self->dug->len == 0)
    g_array_append_val (self->sources, first);
  for (guint i = 0; i < self->dug->len; i++)
    {
      GdgDoorway source = { g_array_index (self->dug, GdgCell, i) };

      if (is_dug (self, source.tip) && gdg_area_contains (inside, source.tip))
        for (; source.out < GDG_N_DIRECTIONS; source.out++)
          g_array_append_val (self->sources, source);
    }
  list_ranks (self, port);
  if (self->sources->len == 0 || !dig_branch (self, GDG_GOAL_EDGE))
    return FALSE;

  GdgWayOut way = { port, { g_array_index (self->dug, GdgCell, self->dug->len - 1) } };
  while (gdg_area_measure_beyond (self->chart->frame, way.doorway.tip, way.doorway.out) > 0)
    way.doorway.out++;
  g_array_append_val (self->ways_out, way);
  return TRUE;
}

static gboolean
keeps_straight (const Router *self, GdgCell cell, GdgDirection across)
{
  return *gdg_chart_at (self->chart, gdg_cell_move (cell, across, 1)) == GDG_PAINT_NONE
         && *gdg_chart_at (self->chart, gdg_cell_move (cell, across, -1)) == GDG_PAINT_NONE;
}

/* Takes the cells off the chart. The straight end of a way out is not part of the route. */
static GdgHallwayPath *
collect_route (Router *self, GdgDoorway first)
{
  GdgHallwayPath *route = gdg_hallway_path_new ();

  for (guint i = 0; i < self->dug->len; i++)
    *gdg_chart_at (self->chart, g_array_index (self->dug, GdgCell, i)) = self->quest.paint;
  g_array_append_vals (route->ways_out, self->ways_out->data, self->ways_out->len);

  /* All tips are found first, or one way out could run on through the junction of another. */
  for (guint i = 0; i < route->ways_out->len; i++)
    {
      GdgDoorway *way = &g_array_index (route->ways_out, GdgWayOut, i).doorway;
      GdgDirection across = gdg_direction_turn (way->out, 1);

      while (is_dug (self, way->tip) && keeps_straight (self, way->tip, across))
        way->tip = gdg_cell_move (way->tip, way->out, -1);
      way->leaks = first.leaks && gdg_cell_equal (way->tip, first.tip);
    }
  gdg_chart_paint_route (self->chart, route, GDG_PAINT_NONE);
  for (guint i = 0; i < self->dug->len; i++)
    {
      GdgCell cell = g_array_index (self->dug, GdgCell, i);

      if (is_dug (self, cell))
        gdg_hallway_path_add_cell (route, cell);
      *gdg_chart_at (self->chart, cell) = GDG_PAINT_NONE;
    }
  return route;
}

static gboolean
route_hallway (Router *self, guint hallway)
{
  const GdgNetlist *netlist = self->chart->netlist;
  const guint *members = netlist->wiring->members + netlist->wiring->first_member[hallway];
  guint count = gdg_wiring_count_members (netlist->wiring, hallway), n_doorways = 0, safest = 0;

  self->quest.paint = gdg_paint_for_hallway (hallway);
  g_array_set_size (self->doorways, 0);
  g_array_set_size (self->dug, 0);
  g_array_set_size (self->ways_out, 0);
  for (; n_doorways < count && netlist->wiring->ends[members[n_doorways]].part != GDG_OUTER;
       n_doorways++)
    {
      GdgDoorway doorway = gdg_netlist_place_end (netlist, self->plan->places, members[n_doorways]);

      g_array_append_val (self->doorways, doorway);
      safest = doorway.leaks ? safest : n_doorways;
    }

  GdgDoorway first = g_array_index (self->doorways, GdgDoorway, safest);
  g_array_remove_index (self->doorways, safest);

  gboolean is_done = join_doorways (self, first, count - n_doorways);
  for (guint i = n_doorways; is_done && i < count; i++)
    is_done = lead_out (self, first, netlist->wiring->ends[members[i]].port);

  g_autoptr (GdgHallwayPath) route = collect_route (self, first);
  if (!is_done)
    return FALSE;
  gdg_chart_paint_route (self->chart, route, self->quest.paint);
  self->plan->routes[hallway] = g_steal_pointer (&route);
  return TRUE;
}

/* How far apart its doorways are. Ways out have the most choice, so they count as long. */
static int
estimate_length (const GdgFloorPlan *plan, guint hallway)
{
  const GdgWiring *wiring = plan->netlist->wiring;
  GdgArea bounds = { 0 };
  int length = 0;

  for (guint i = wiring->first_member[hallway]; i < wiring->first_member[hallway + 1]; i++)
    if (wiring->ends[wiring->members[i]].part == GDG_OUTER)
      length = GDG_MAX_GRID_SIDE;
    else
      bounds = gdg_area_include (
          bounds, gdg_netlist_place_end (plan->netlist, plan->places, wiring->members[i]).tip);
  return length + bounds.width + bounds.height;
}

static int
compare_longest_first (gconstpointer one, gconstpointer other, gpointer plan)
{
  return estimate_length (plan, *(const guint *) other)
         - estimate_length (plan, *(const guint *) one);
}

/* Returns whether that joined any pieces, or a piece and the outside, that were apart. */
static gboolean
join_groups (const GdgWiring *wiring, guint hallway, guint *groups)
{
  const guint *members = wiring->members + wiring->first_member[hallway];
  gboolean has_joined = FALSE;

  for (guint i = 1; i < gdg_wiring_count_members (wiring, hallway); i++)
    has_joined |= gdg_sets_join (groups, wiring->ends[members[0]].part,
                                 MIN (wiring->ends[members[i]].part, wiring->n_parts));
  return has_joined;
}

/* Such a hallway closes a loop with the ring. Outer ports are listed last. */
static gboolean
has_two_ways_out (const GdgWiring *wiring, guint hallway)
{
  return wiring->ends[wiring->members[wiring->first_member[hallway + 1] - 2]].part == GDG_OUTER;
}

/* Short hallways go first, but those that close a loop go after all that do not. A loop then cannot
 * go the wrong way round anything. */
static void
put_in_order (GArray *waiting, GdgFloorPlan *plan)
{
  const GdgWiring *wiring = plan->netlist->wiring;
  g_autofree guint *groups = gdg_sets_new (wiring->n_parts + 1);
  guint n_loops = 0;

  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    if (plan->routes[hallway] != NULL)
      join_groups (wiring, hallway, groups);
  g_array_sort_with_data (waiting, compare_longest_first, plan);
  for (guint i = waiting->len; i-- > n_loops;)
    {
      guint hallway = g_array_index (waiting, guint, i);

      if (!has_two_ways_out (wiring, hallway) && join_groups (wiring, hallway, groups))
        continue;
      g_array_prepend_val (g_array_remove_index (waiting, i++), hallway);
      n_loops++;
    }
}

gboolean
gdg_route_hallways (GdgChart *chart, GdgMaze *maze, GdgFloorPlan *plan, GdgPatience patience)
{
  const GdgWiring *wiring = plan->netlist->wiring;
  GdgArea core = gdg_area_grow (gdg_floor_plan_get_bounds (plan), patience.leeway);
  g_autofree guint *tolls = g_new0 (guint, wiring->n_hallways + 1);
  g_autoptr (GArray) waiting = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) doorways = g_array_new (FALSE, FALSE, sizeof (GdgDoorway));
  g_autoptr (GArray) sources = g_array_new (FALSE, FALSE, sizeof (GdgDoorway));
  g_autoptr (GArray) dug = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  g_autoptr (GArray) ways_out = g_array_new (FALSE, FALSE, sizeof (GdgWayOut));
  g_autoptr (GArray) ranks = g_array_new (FALSE, FALSE, sizeof (gint64));
  Router self = { chart,   maze, plan,     .tolls = tolls, .waiting = waiting, .doorways = doorways,
                  sources, dug,  ways_out, ranks };

  self.quest = (GdgQuest){ .sources = sources,
                           .core = core,
                           .tolls = tolls,
                           .max_price = patience.max_length * PRICE_OF_STEP,
                           .may_leave = keeps_order,
                           .data = &self };
  self.first_toll = 1 + (guint) (ROUTE_CROSSING * 2 * (core.width + core.height) * PRICE_OF_STEP);
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    {
      tolls[hallway] = patience.max_tears > 0 ? self.first_toll : self.quest.max_price;
      if (plan->routes[hallway] == NULL && gdg_wiring_count_members (wiring, hallway) > 1)
        g_array_append_val (waiting, hallway);
    }
  put_in_order (waiting, plan);
  while (waiting->len > 0)
    {
      guint hallway = g_array_index (waiting, guint, waiting->len - 1);

      g_array_set_size (waiting, waiting->len - 1);
      if (self.n_tears > patience.max_tears || chart->work > patience.max_work
          || !route_hallway (&self, hallway))
        return FALSE;
    }
  return TRUE;
}

static gboolean
tighten_hallway (GdgChart *chart, GdgMaze *maze, GdgFloorPlan *plan, guint hallway)
{
  g_autoptr (GdgHallwayPath) before = gdg_hallway_path_ref (plan->routes[hallway]);
  double cost = gdg_floor_plan_get_cost (plan);
  GdgPatience patience = { 3 * before->cells->len + (guint) chart->frame.width, 0, G_MAXUINT64 };

  tear_up (chart, plan, hallway);
  if (gdg_route_hallways (chart, maze, plan, patience) && gdg_floor_plan_get_cost (plan) <= cost)
    return gdg_floor_plan_get_cost (plan) < cost;
  tear_up (chart, plan, hallway);
  gdg_chart_paint_route (chart, before, gdg_paint_for_hallway (hallway));
  plan->routes[hallway] = g_steal_pointer (&before);
  return FALSE;
}

void
gdg_tighten_hallways (GdgChart *chart, GdgMaze *maze, GdgFloorPlan *plan)
{
  gboolean has_changed = TRUE;

  for (guint pass = 0; pass < ROUTE_TIGHTENINGS && has_changed; pass++)
    {
      has_changed = FALSE;
      for (guint hallway = 0; hallway < plan->netlist->wiring->n_hallways; hallway++)
        has_changed |=
            plan->routes[hallway] != NULL && tighten_hallway (chart, maze, plan, hallway);
    }
}
