/* Several packings are routed, with wider gaps until they can be. Those and the tree plan are
 * compacted in heats, each of which keeps the better half. */
#include "builder/layout/gdg-arrangement.h"

#include "builder/layout/gdg-compaction.h"
#include "builder/layout/gdg-packing.h"
#include "builder/layout/gdg-routing.h"
#include "builder/layout/gdg-tree-plan.h"

#define N_PACKINGS 8
#define N_FINALISTS 2
#define MAX_PACKED_PIECES 24
#define MOVES_PER_PIECE 1500
#define MAX_LANES 4
#define ROUTING_WORK 600000
#define WORK_PER_PIECE 150000
#define MAX_WORK 8000000

typedef struct
{
  const GdgNetlist *netlist;
  GdgRun *run;
  guint32 seed, heat;
  double effort;
  GPtrArray *plans;
} Contest;

static GRand *
make_random (const Contest *self, guint index)
{
  return g_rand_new_with_seed_array ((guint32[]){ self->seed, self->heat, index }, 3);
}

static gboolean
route (GdgFloorPlan *plan, int gap)
{
  const GdgNetlist *netlist = plan->netlist;
  int margin = gap + (int) (netlist->wiring->alphabet->n_ports + 2) * (netlist->thickness + 1);
  g_auto (GdgCanvas) canvas = { 0 };

  if (!gdg_canvas_init (&canvas, plan, margin))
    return FALSE;
  for (guint piece = 0; piece < netlist->n_pieces; piece++)
    if (!gdg_canvas_admits (&canvas, plan, piece))
      return FALSE;

  g_autoptr (GdgMaze) maze = gdg_maze_new (&canvas);
  GdgPatience patience = { 4 * (guint) (canvas.frame.width + canvas.frame.height),
                           2 * netlist->wiring->n_hallways, ROUTING_WORK };
  return gdg_route_hallways (&canvas, maze, plan, patience);
}

static void
pack (guint index, gpointer data)
{
  Contest *self = data;
  const GdgNetlist *netlist = self->netlist;
  g_autoptr (GRand) random = make_random (self, index);
  int pitch = netlist->thickness + 1;

  if (!gdg_run_poll (self->run))
    return;

  g_autoptr (GdgPacking) packing =
      gdg_packing_new (netlist, netlist->thickness + pitch,
                       (guint) (self->effort * MOVES_PER_PIECE * netlist->n_pieces), random);
  for (int lanes = 0; lanes <= MAX_LANES && gdg_run_poll (self->run); lanes++)
    {
      int gap = netlist->thickness + lanes * pitch;
      g_autoptr (GdgFloorPlan) plan = gdg_packing_make_plan (packing, gap);

      if (route (plan, gap))
        {
          self->plans->pdata[index] = g_steal_pointer (&plan);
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
  double work = MIN (MAX_WORK, (double) WORK_PER_PIECE * self->netlist->n_pieces);

  self->plans->pdata[index] =
      gdg_compact (plan, (guint64) (self->effort * work / self->plans->len), random, self->run);
}

static int
compare_costs (gconstpointer one, gconstpointer other)
{
  double first = gdg_floor_plan_get_cost (*(GdgFloorPlan *const *) one);
  double second = gdg_floor_plan_get_cost (*(GdgFloorPlan *const *) other);

  return (first > second) - (first < second);
}

static void
keep_best (Contest *self, guint count)
{
  while (g_ptr_array_remove (self->plans, NULL))
    continue;
  g_ptr_array_sort (self->plans, compare_costs);
  g_ptr_array_set_size (self->plans, (int) MIN (self->plans->len, count));
  self->heat++;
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
  Contest self = { netlist, run, seed, 0, effort, plans };
  gboolean searches = effort > 0 && netlist->n_pieces > 0;

  if (searches && netlist->n_pieces <= MAX_PACKED_PIECES)
    {
      g_ptr_array_set_size (plans, N_PACKINGS);
      gdg_run_loop (run, N_PACKINGS, pack, &self);
    }
  if (netlist->flush_ends->len == 0)
    g_ptr_array_add (plans, gdg_tree_plan_new (netlist));
  for (guint count = 2 * N_FINALISTS; searches && count >= N_FINALISTS; count /= 2)
    {
      keep_best (&self, count);
      gdg_run_loop (run, plans->len, compact, &self);
    }
  keep_best (&self, 1);
  return plans->len > 0 && gdg_run_poll (run) ? g_ptr_array_steal_index (plans, 0) : NULL;
}
