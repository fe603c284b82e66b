/* Simulated annealing on whole floor plans. A move shifts, turns or swaps pieces, drops their
 * hallways and any that are now too near, and routes those again. It is kept only if the pieces are
 * clear of each other and every hallway is found, so the search can stop at any time with a sound
 * plan. */
#include "builder/layout/gdg-layout-stages.h"

#include "base/gdg-anneal.h"
#include "builder/layout/gdg-routing.h"

typedef struct
{
  const GdgNetlist *netlist;
  GdgChart chart;
  GdgMaze *maze;
  GRand *random;
  GdgFloorPlan *plan; /* the one on the chart */
  GdgCell middle;
  double cost;
} Compactor;

static int
pick (Compactor *self, int low, int high)
{
  return g_rand_int_range (self->random, low, high + 1);
}

static guint
pick_index (Compactor *self, guint count)
{
  return (guint) pick (self, 0, (int) count - 1);
}

/* From 1 to @most, with each order of magnitude as likely. */
static int
pick_distance (Compactor *self, int most)
{
  return pick (self, 1, MAX (1, most >> pick_index (self, g_bit_storage ((gulong) MAX (1, most)))));
}

static double
get_cost (const Compactor *self, const GdgFloorPlan *plan)
{
  double cost = gdg_floor_plan_get_cost (plan);

  for (guint piece = 0; piece < self->netlist->n_pieces; piece++)
    {
      GdgArea area = gdg_floor_plan_area (plan, piece);

      cost += COMPACT_GRAVITY * (area.width + area.height) / 2
              * gdg_cell_distance (gdg_area_middle (area), self->middle);
    }
  return cost;
}

static void
nudge (Compactor *self, GdgFloorPlan *plan, guint piece)
{
  GdgArea area = gdg_floor_plan_area (plan, piece);

  for (int i = pick (self, 1, 2); i > 0; i--)
    gdg_place_slide (&plan->places[piece], pick_index (self, GDG_N_DIRECTIONS),
                     pick_distance (self, MAX (area.width, area.height) / 2));
}

/* Slides the piece, and with it all that it runs into. */
static void
shove (Compactor *self, GdgFloorPlan *plan, guint piece)
{
  GdgDirection direction = pick_index (self, GDG_N_DIRECTIONS);
  GdgArea area = gdg_floor_plan_area (plan, piece);
  int distance = pick_distance (self, MAX (area.width, area.height) / 8);

  for (guint i = 0; i < self->netlist->n_pieces; i++)
    if (gdg_area_measure_beyond (area, gdg_area_middle (gdg_floor_plan_area (plan, i)), direction)
        >= 0)
      gdg_place_slide (&plan->places[i], direction, distance);
}

static void
turn_about (Compactor *self, GdgFloorPlan *plan, guint piece, GdgCell middle)
{
  GdgPlace *place = &plan->places[piece];
  guint turns = pick_index (self, GDG_N_DIRECTIONS);

  place->pose = gdg_pose_make (turns, g_rand_boolean (self->random));

  GdgArea area = gdg_floor_plan_area (plan, piece);
  place->x = middle.x - area.width / 2;
  place->y = middle.y - area.height / 2;
}

/* Stands the piece with one of its doorways by the hallway that it is on. */
static void
dock (Compactor *self, GdgFloorPlan *plan, guint piece)
{
  const GdgWiring *wiring = self->netlist->wiring;
  guint n_doorways = wiring->first_end[piece + 1] - wiring->first_end[piece];
  guint end = wiring->first_end[piece] + pick_index (self, MAX (1, n_doorways));
  const GdgHallwayPath *route = n_doorways > 0 ? plan->routes[wiring->ends[end].hallway] : NULL;

  turn_about (self, plan, piece, self->middle);
  if (route == NULL || route->cells->len == 0)
    return;

  GdgCell cell = g_array_index (route->cells, GdgCell, pick_index (self, route->cells->len));
  GdgDoorway doorway = gdg_netlist_place_end (self->netlist, plan->places, end);
  plan->places[piece].x += cell.x - doorway.tip.x;
  plan->places[piece].y += cell.y - doorway.tip.y;
  gdg_place_slide (&plan->places[piece], doorway.out,
                   -pick (self, 0, 2 * self->netlist->thickness + 2));
}

static void
move_pieces (Compactor *self, GdgFloorPlan *plan)
{
  guint piece = pick_index (self, self->netlist->n_pieces);
  guint other = pick_index (self, self->netlist->n_pieces);
  GdgCell middle = gdg_area_middle (gdg_floor_plan_area (plan, piece));
  int choice = pick (self, 0, 15);

  if (choice < 1)
    shove (self, plan, piece);
  else if (choice < 6)
    nudge (self, plan, piece);
  else if (choice < 12)
    dock (self, plan, piece);
  else
    {
      turn_about (self, plan, piece,
                  choice < 14 ? middle : gdg_area_middle (gdg_floor_plan_area (plan, other)));
      if (choice >= 14)
        turn_about (self, plan, other, middle);
      if (g_rand_boolean (self->random))
        nudge (self, plan, piece);
    }
}

static gboolean
has_moved (const GdgFloorPlan *one, const GdgFloorPlan *other, guint piece)
{
  GdgPlace from = one->places[piece], to = other->places[piece];

  return from.x != to.x || from.y != to.y || from.pose != to.pose;
}

/* Changes the chart from showing @from to showing @to. */
static void
repaint (Compactor *self, const GdgFloorPlan *from, const GdgFloorPlan *to)
{
  for (guint pass = 0; pass < 2; pass++)
    {
      const GdgFloorPlan *plan = pass == 0 ? from : to;

      for (guint i = 0; i < self->netlist->n_pieces; i++)
        if (has_moved (from, to, i))
          gdg_chart_paint_piece (&self->chart, i, plan->places[i],
                                 pass == 0 ? GDG_PAINT_NONE : GDG_PAINT_SOLID);
      for (guint i = 0; i < self->netlist->wiring->n_hallways; i++)
        if (from->routes[i] != to->routes[i] && plan->routes[i] != NULL)
          gdg_chart_paint_route (&self->chart, plan->routes[i],
                                 pass == 0 ? GDG_PAINT_NONE : gdg_paint_for_hallway (i));
    }
}

/* Drops the hallways of the pieces that moved, those in their way, and perhaps one more. Returns
 * the length of the longest. */
static guint
drop_hallways (Compactor *self, GdgFloorPlan *plan)
{
  const GdgWiring *wiring = self->netlist->wiring;
  g_autofree guint8 *is_dropped = g_new0 (guint8, wiring->n_hallways + 1);
  guint longest = 0;

  if (pick (self, 0, 3) == 0)
    is_dropped[pick_index (self, MAX (1, wiring->n_hallways))] = TRUE;
  for (guint piece = 0; piece < wiring->n_parts; piece++)
    if (has_moved (self->plan, plan, piece))
      {
        gdg_chart_find_hallways_near (&self->chart, piece, plan->places[piece], is_dropped);
        for (guint end = wiring->first_end[piece]; end < wiring->first_end[piece + 1]; end++)
          is_dropped[wiring->ends[end].hallway] = TRUE;
      }
  for (guint i = 0; i < wiring->n_hallways; i++)
    if (is_dropped[i] && plan->routes[i] != NULL)
      {
        longest = MAX (longest, plan->routes[i]->cells->len);
        g_clear_pointer (&plan->routes[i], gdg_hallway_path_unref);
      }
  return longest;
}

static gboolean
pieces_fit (Compactor *self, const GdgFloorPlan *plan)
{
  for (guint piece = 0; piece < self->netlist->n_pieces; piece++)
    if (has_moved (self->plan, plan, piece) && !gdg_chart_admits (&self->chart, plan, piece))
      return FALSE;
  return TRUE;
}

static void
try_move (Compactor *self, double temperature)
{
  g_autoptr (GdgFloorPlan) plan = gdg_floor_plan_copy (self->plan);
  double limit = self->cost + gdg_anneal_draw_slack (self->random, temperature);

  self->chart.work += self->netlist->n_pieces + 8;
  move_pieces (self, plan);
  if (!pieces_fit (self, plan))
    return;

  guint longest = drop_hallways (self, plan);
  if (get_cost (self, plan) > limit)
    return;

  GdgArea frame = self->chart.frame;
  GdgPatience patience = { 2 * longest + (guint) (frame.width + frame.height) / 2, COMPACT_TEARS,
                           G_MAXUINT64 };
  repaint (self, self->plan, plan);
  if (gdg_route_hallways (&self->chart, self->maze, plan, patience)
      && get_cost (self, plan) <= limit)
    {
      gdg_floor_plan_free (self->plan);
      self->plan = g_steal_pointer (&plan);
      self->cost = get_cost (self, self->plan);
    }
  else
    repaint (self, plan, self->plan);
}

GdgFloorPlan *
gdg_compact (const GdgFloorPlan *plan, guint64 work, GRand *random, GdgRun *run)
{
  const GdgNetlist *netlist = plan->netlist;
  Compactor self = { netlist, .random = random, .plan = gdg_floor_plan_copy (plan) };
  GdgFloorPlan *best = gdg_floor_plan_copy (plan);
  double least = gdg_floor_plan_get_cost (plan);

  for (guint round = COMPACT_ROUNDS;
       round-- > 0
       && gdg_chart_init (&self.chart, self.plan, COMPACT_MARGIN * (netlist->thickness + 1));)
    {
      double heat = (double) round / COMPACT_ROUNDS;
      double temperature = COMPACT_HOT * heat * heat * least / netlist->n_pieces;

      self.maze = gdg_maze_new (&self.chart, run);
      self.middle = gdg_area_middle (gdg_floor_plan_get_bounds (self.plan));
      self.cost = get_cost (&self, self.plan);
      for (gsize move = 0;
           self.chart.work < work / COMPACT_ROUNDS && (move % 16 != 0 || gdg_run_poll (run));
           move++)
        {
          double before = self.cost;

          try_move (&self, temperature);
          if (self.cost != before && gdg_floor_plan_get_cost (self.plan) < least)
            {
              least = gdg_floor_plan_get_cost (self.plan);
              gdg_floor_plan_free (best);
              best = gdg_floor_plan_copy (self.plan);
            }
        }
      gdg_maze_free (self.maze);
      gdg_chart_clear (&self.chart);
    }
  gdg_floor_plan_free (self.plan);
  return best;
}
