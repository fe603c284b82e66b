/* The most promising of several packings are routed, with wider gaps until they can be. Those and
 * the tree plan are then compacted in two heats, each of which keeps the better plans. Every
 * entrant has its own random numbers and a budget of work, not of time, so threads change
 * nothing. */
#include "builder/layout/gdg-layout-stages.h"

#include "builder/layout/gdg-routing.h"

#include <math.h>

typedef struct
{
  const GdgNetlist *netlist;
  GdgRun *run;
  guint32 seed, heat;
  double effort;
  int lanes; /* how many hallways fit between pieces, at first */
  GPtrArray *packings, *plans;
  guint first_packing; /* of those being routed */
} Contest;

static GRand *
make_random (const Contest *self, guint index)
{
  return g_rand_new_with_seed_array ((guint32[]){ self->seed, self->heat, index }, 3);
}

static int
get_gap (const GdgNetlist *netlist, int lanes)
{
  return netlist->thickness + lanes * (netlist->thickness + 1);
}

static int
choose_lanes (const GdgNetlist *netlist)
{
  double area = 0;

  for (guint piece = 0; piece < netlist->n_pieces; piece++)
    area += gdg_grid_size (gdg_netlist_prefab (netlist, piece)->grid);
  return sqrt (area / netlist->n_pieces) > get_gap (netlist, PACK_LARGE_PIECE) ? 3 : 1;
}

static void
pack (guint index, gpointer data)
{
  Contest *self = data;
  g_autoptr (GRand) random = make_random (self, index);
  guint count = self->netlist->n_pieces;

  self->packings->pdata[index] = gdg_packing_new (
      self->netlist, get_gap (self->netlist, self->lanes),
      (guint) (self->effort * MIN (PACK_MOVES_PER_PAIR * count * count, PACK_MOVES)), random,
      self->run);
}

static gboolean
route_plan (GdgFloorPlan *plan, int gap, GdgRun *run)
{
  const GdgNetlist *netlist = plan->netlist;
  int margin = gap + get_gap (netlist, (int) netlist->wiring->alphabet->n_ports + 1);
  g_auto (GdgChart) chart = { 0 };

  if (!gdg_chart_init (&chart, plan, margin))
    return FALSE;
  for (guint piece = 0; piece < netlist->n_pieces; piece++)
    if (!gdg_chart_admits (&chart, plan, piece))
      return FALSE;

  g_autoptr (GdgMaze) maze = gdg_maze_new (&chart, run);
  GdgPatience patience = { .max_length =
                               ROUTE_LENGTH * (guint) (chart.frame.width + chart.frame.height),
                           .max_tears = ROUTE_TEARS * netlist->wiring->n_hallways,
                           .max_work = ROUTE_WORK,
                           .leeway = gap / 2 };

  gdg_chart_discourage_hugging (&chart, gap / 2 + 2);
  if (!gdg_route_hallways (&chart, maze, plan, patience))
    return FALSE;
  g_clear_pointer (&chart.surcharges, g_free);
  gdg_tighten_hallways (&chart, maze, plan);
  return TRUE;
}

static void
route_packing (guint index, gpointer data)
{
  Contest *self = data;
  GdgPacking *packing = self->packings->pdata[self->first_packing + index];

  for (int lanes = self->lanes; lanes <= PACK_LANES && gdg_run_poll (self->run); lanes += 2)
    {
      int gap = get_gap (self->netlist, lanes);
      g_autoptr (GdgFloorPlan) plan = gdg_packing_make_plan (packing, gap);

      if (route_plan (plan, gap, self->run))
        {
          self->plans->pdata[self->plans->len - 1 - index] = g_steal_pointer (&plan);
          return;
        }
    }
}

static void
compact (guint index, gpointer data)
{
  Contest *self = data;
  g_autoptr (GRand) random = make_random (self, index);
  g_autoptr (GdgFloorPlan) plan = self->plans->pdata[index];
  double work = MIN (COMPACT_WORK, (double) COMPACT_PIECE_WORK * self->netlist->n_pieces);

  self->plans->pdata[index] =
      gdg_compact (plan, (guint64) (self->effort * work / self->plans->len), random, self->run);
}

static int
compare (double one, double other)
{
  return (one > other) - (one < other);
}

static int
compare_packings (gconstpointer one, gconstpointer other)
{
  return compare (gdg_packing_get_cost (*(GdgPacking *const *) one),
                  gdg_packing_get_cost (*(GdgPacking *const *) other));
}

static int
compare_plans (gconstpointer one, gconstpointer other)
{
  return compare (gdg_floor_plan_get_cost (*(GdgFloorPlan *const *) one),
                  gdg_floor_plan_get_cost (*(GdgFloorPlan *const *) other));
}

static void
keep_best (Contest *self, guint count)
{
  while (g_ptr_array_remove (self->plans, NULL))
    continue;
  g_ptr_array_sort (self->plans, compare_plans);
  g_ptr_array_set_size (self->plans, (int) MIN (self->plans->len, count));
}

static void
hold_heat (Contest *self, guint count)
{
  self->heat++;
  keep_best (self, count);
  gdg_run_loop (self->run, self->plans->len, compact, self);
}

/* Large plans are slow to route, so fewer take part. */
static guint
count_contestants (const Contest *self)
{
  return self->lanes > 1 ? COMPACT_FINALISTS : 2 * COMPACT_FINALISTS;
}

static void
add_packed_plans (Contest *self)
{
  g_autoptr (GPtrArray) packings =
      g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_packing_free);

  self->lanes = choose_lanes (self->netlist);
  self->packings = packings;
  g_ptr_array_set_size (packings, PACK_TRIES);
  gdg_run_loop (self->run, PACK_TRIES, pack, self);
  g_ptr_array_sort (packings, compare_packings);

  guint n_wanted = count_contestants (self);
  for (; self->first_packing < PACK_TRIES && self->plans->len < n_wanted;
       self->first_packing += COMPACT_FINALISTS)
    {
      g_ptr_array_set_size (self->plans, (int) self->plans->len + COMPACT_FINALISTS);
      gdg_run_loop (self->run, COMPACT_FINALISTS, route_packing, self);
      keep_best (self, n_wanted);
    }
}

static void
free_plan (gpointer plan)
{
  if (plan != NULL)
    gdg_floor_plan_free (plan);
}

GdgFloorPlan *
gdg_arrange (const GdgNetlist *netlist, guint32 seed, double effort, GdgRun *run)
{
  g_autoptr (GPtrArray) plans = g_ptr_array_new_with_free_func (free_plan);
  Contest self = { netlist, run, seed, .effort = effort, .plans = plans };
  gboolean searches = effort > 0 && netlist->n_pieces > 0;

  if (searches && netlist->n_pieces <= GROUP_ABOVE)
    add_packed_plans (&self);
  if (netlist->flush_ends->len == 0)
    g_ptr_array_add (plans, gdg_tree_plan_new (netlist));
  if (searches)
    {
      hold_heat (&self, count_contestants (&self));
      hold_heat (&self, COMPACT_FINALISTS);
    }
  keep_best (&self, 1);
  return plans->len > 0 && gdg_run_poll (run) ? g_ptr_array_steal_index (plans, 0) : NULL;
}
