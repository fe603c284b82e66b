/* Lays out each group, from the bottom up, and makes it a piece of the one above. A group is a disc
 * in the planar embedding, so what is left stays planar. Twins share a floor plan rather than a
 * prefab, since each has its own parts' names in it. */
#include "builder/layout/gdg-layout-stages.h"

#include "builder/layout/gdg-groups.h"

typedef struct
{
  GdgPrefab *prefab;   /* until a netlist takes it */
  GdgNetlist *netlist; /* for as long as a plan refers to it */
  GdgFloorPlan *plan;
} Node;

typedef struct
{
  const GdgNetlist *whole;
  GdgGroups groups;
  Node *nodes;
} Condenser;

static void
take_piece (Condenser *self, guint node, GdgNetlist *netlist)
{
  GdgNetlistPiece piece = { g_steal_pointer (&self->nodes[node].prefab) };

  if (node < self->whole->n_pieces)
    {
      piece = g_array_index (self->whole->pieces, GdgNetlistPiece, node);
      gdg_prefab_ref (piece.prefab);
      piece.part_name = g_strdup (piece.part_name);
    }
  g_array_append_val (netlist->pieces, piece);
}

static gboolean
lay_out_group (Condenser *self, guint node, guint32 seed, double effort, GdgRun *run)
{
  const GdgGroup *group = &self->groups.groups[node];
  GdgNetlist *netlist = self->nodes[node].netlist = gdg_netlist_new_empty (self->whole->rules);

  for (guint i = 0; i < group->members->len; i++)
    take_piece (self, g_array_index (group->members, guint, i), netlist);
  if (!gdg_run_poll (run) || !gdg_netlist_wire (netlist, group->doorways->len, group->hallways))
    return FALSE;
  if (group->twin == node)
    self->nodes[node].plan = gdg_arrange (netlist, seed, effort, run);

  const GdgFloorPlan *plan = self->nodes[group->twin].plan;
  if (plan == NULL || !gdg_floor_plan_fits_grid (plan))
    return FALSE;
  self->nodes[node].prefab =
      gdg_floor_plan_make_prefab (&(GdgFloorPlan){ netlist, plan->places, plan->routes });
  if (group->twin != node)
    g_clear_pointer (&self->nodes[node].netlist, gdg_netlist_free);
  return TRUE;
}

static double
share_effort (const Condenser *self)
{
  double n_members = 1;

  for (guint node = self->whole->n_pieces; node < self->groups.tree.n_nodes; node++)
    if (self->groups.groups[node].members != NULL && self->groups.groups[node].twin == node)
      n_members += self->groups.groups[node].members->len;
  return CLAMP (GROUP_FULL_EFFORT / n_members, GROUP_LEAST_EFFORT, 1);
}

static gboolean
is_flush (const GdgNetlist *netlist, guint end)
{
  for (guint i = 0; i < netlist->flush_ends->len; i++)
    if (g_array_index (netlist->flush_ends, guint, i) == end)
      return TRUE;
  return FALSE;
}

static GdgNetlist *
join_roots (Condenser *self)
{
  const GdgWiring *wiring = self->whole->wiring;
  g_autoptr (GdgNetlist) netlist = gdg_netlist_new_empty (self->whole->rules);
  g_autoptr (GArray) hallways = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint node = 0; node < self->groups.tree.n_nodes; node++)
    if (self->groups.tree.nodes[node].is_root)
      {
        const GArray *doorways = self->groups.groups[node].doorways;

        take_piece (self, node, netlist);
        for (guint i = 0; i < doorways->len; i++)
          {
            guint end = g_array_index (doorways, guint, i);

            if (is_flush (self->whole, end))
              g_array_append_val (netlist->flush_ends, hallways->len);
            g_array_append_val (hallways, wiring->ends[end].hallway);
          }
      }
  for (guint end = wiring->first_end[wiring->n_parts]; end < wiring->n_ends; end++)
    g_array_append_val (hallways, wiring->ends[end].hallway);
  return gdg_netlist_wire (netlist, wiring->alphabet->n_ports, hallways)
             ? g_steal_pointer (&netlist)
             : NULL;
}

GdgNetlist *
gdg_condense (const GdgNetlist *netlist, guint32 seed, double effort, GdgRun *run)
{
  Condenser self = { netlist };
  gboolean is_done = TRUE;

  gdg_groups_init (&self.groups, netlist);

  guint n_nodes = self.groups.tree.n_nodes;
  double share = share_effort (&self);
  self.nodes = g_new0 (Node, n_nodes);
  for (guint node = netlist->n_pieces; is_done && node < n_nodes; node++)
    if (self.groups.groups[node].members != NULL)
      is_done = lay_out_group (&self, node, seed, effort * share, run);

  GdgNetlist *condensed = is_done ? join_roots (&self) : NULL;
  for (guint node = 0; node < n_nodes; node++)
    {
      g_clear_pointer (&self.nodes[node].prefab, gdg_prefab_unref);
      g_clear_pointer (&self.nodes[node].plan, gdg_floor_plan_free);
      g_clear_pointer (&self.nodes[node].netlist, gdg_netlist_free);
    }
  g_free (self.nodes);
  gdg_groups_clear (&self.groups);
  return condensed;
}
