/* A roomy plan that needs no search: it follows gdg-spanning-tree.h, with each subtree in columns
 * of its own. Links that are not in the tree go on to the bottom, and are joined there. Every link
 * bends twice on its way, so no block could leave a piece and reach a junction. */
#include "builder/layout/gdg-layout-stages.h"

#include "verify/model/gdg-spanning-tree.h"

#define MAX_SIDE (4 * GDG_MAX_GRID_SIDE)
/* Two bends with a cell between them. */
#define MIN_JOG 2

/* A link is an end of the wiring: it joins that end's piece, or the outside, to its hallway. */
typedef struct
{
  guint end;
  GdgCell at;
} Link;

typedef struct
{
  GdgFloorPlan *plan;
  const GdgWiring *wiring;
  int pitch;
  const GdgSpanningTree *tree;
  GArray *loose; /* Link, from left to right */
  int next_column, bottom;
} Drawer;

static gboolean
is_too_large (const Drawer *self)
{
  return self->next_column > MAX_SIDE || self->bottom > MAX_SIDE;
}

static GdgHallwayPath *
route_at (const Drawer *self, guint end)
{
  GdgHallwayPath **route = &self->plan->routes[self->wiring->ends[end].hallway];

  if (*route == NULL)
    *route = gdg_hallway_path_new ();
  return *route;
}

/* Goes along the row or column to @to, digging all but the cell that it starts from. */
static void
dig (Drawer *self, Link *link, GdgCell to)
{
  while (!gdg_cell_equal (link->at, to) && !is_too_large (self))
    {
      link->at.x += CLAMP (to.x - link->at.x, -1, 1);
      link->at.y += CLAMP (to.y - link->at.y, -1, 1);
      gdg_hallway_path_add_cell (route_at (self, link->end), link->at);
    }
  self->bottom = MAX (self->bottom, to.y);
}

static GdgCell draw_piece (Drawer *self, guint piece, guint parent, int top, int min_column);
static GdgCell draw_hallway (Drawer *self, guint parent, int top, int min_column);

/* Leads @links, which are in order from the left and all in one row, to what hangs on them. */
static void
fan_out (Drawer *self, GArray *links, gboolean from_hallway)
{
  for (guint i = 0; i < links->len && !is_too_large (self); i++)
    {
      Link link = g_array_index (links, Link, i);
      int row = link.at.y + (int) (links->len - i) * self->pitch;
      int top = link.at.y + (int) (links->len + 1) * self->pitch, column = link.at.x + MIN_JOG;
      GdgCell last;

      self->bottom = MAX (self->bottom, top);
      if (!self->tree->has_end[link.end])
        {
          last = (GdgCell){ MAX (column, self->next_column), top };
          self->next_column = last.x + self->pitch;
          g_array_append_val (self->loose, ((Link){ link.end, last }));
        }
      else if (from_hallway)
        last = draw_piece (self, self->wiring->ends[link.end].part, link.end, top, column);
      else
        last = draw_hallway (self, link.end, top, column);
      dig (self, &link, (GdgCell){ link.at.x, row });
      dig (self, &link, (GdgCell){ last.x, row });
      dig (self, &link, last);
    }
}

/* A bar with the other ends hanging from it. Returns the cell at which @parent comes down to it. */
static GdgCell
draw_hallway (Drawer *self, guint parent, int top, int min_column)
{
  g_autoptr (GArray) ends =
      gdg_spanning_tree_fork_hallway (self->tree, self->wiring->ends[parent].hallway, parent);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (Link));
  GdgCell entry = { MAX (self->next_column, min_column), top };
  Link bar = { parent, entry };

  for (guint i = 0; i < ends->len; i++)
    {
      dig (self, &bar, (GdgCell){ entry.x + (int) i * self->pitch, top });
      g_array_append_val (links, ((Link){ g_array_index (ends, guint, i), bar.at }));
    }
  fan_out (self, links, TRUE);
  return entry;
}

/* Returns the cell above the doorway @parent, which points up. Without one, the first does. */
static GdgCell
draw_piece (Drawer *self, guint piece, guint parent, int top, int min_column)
{
  const GdgNetlist *netlist = self->plan->netlist;
  const GdgPrefab *prefab = gdg_netlist_prefab (netlist, piece);
  GdgPlace *places = self->plan->places, *place = &places[piece];
  guint upper = parent != GDG_NONE ? parent : self->wiring->first_end[piece];
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (Link));
  g_autoptr (GArray) ends = gdg_spanning_tree_fork_part (self->tree, piece, parent);
  GdgCell tip = { 0, 0 };
  int n_left = 0, n_right = 0;

  place->pose = gdg_pose_make (0, netlist->embedding.mirrored[piece]);
  if (prefab->doorways->len > 0)
    {
      while (gdg_netlist_place_end (netlist, places, upper).out != GDG_UP)
        place->pose = gdg_pose_compose (place->pose, GDG_TURN_RIGHT);
      tip = gdg_netlist_place_end (netlist, places, upper).tip;
    }
  for (guint i = 0; i < ends->len; i++)
    {
      guint end = g_array_index (ends, guint, i);
      GdgDoorway doorway = gdg_netlist_place_end (netlist, places, end);
      gboolean is_left =
          doorway.out == GDG_LEFT || (doorway.out == GDG_UP && doorway.tip.x < tip.x);

      n_left += is_left ? 1 : 0;
      n_right += !is_left && doorway.out != GDG_DOWN ? 1 : 0;
      g_array_append_val (links, ((Link){ end }));
    }
  place->x = MAX (self->next_column + n_left * self->pitch, min_column - tip.x);
  place->y = top + MAX (n_left, n_right) * self->pitch + 1;

  /* Links that do not point down go round the piece, each in a lap of its own. */
  GdgArea area = gdg_prefab_get_area (prefab, *place);
  for (int i = 0; i < (int) links->len; i++)
    {
      Link *link = &g_array_index (links, Link, i);
      GdgDoorway doorway = gdg_netlist_place_end (netlist, places, link->end);
      int lap = (i < n_left ? n_left - i : i + 1 + n_right - (int) links->len) * self->pitch;

      link->at = doorway.tip;
      if (doorway.out == GDG_UP)
        dig (self, link, (GdgCell){ link->at.x, area.y - lap });
      if (doorway.out != GDG_DOWN)
        dig (self, link,
             (GdgCell){ i < n_left ? area.x - lap : area.x + area.width - 1 + lap, link->at.y });
      dig (self, link, (GdgCell){ link->at.x, area.y + area.height });
    }
  fan_out (self, links, FALSE);
  self->next_column =
      MAX (self->next_column, area.x + area.width - 1 + (n_right + 1) * self->pitch);
  return (GdgCell){ place->x + tip.x, place->y + tip.y - 1 };
}

static void
draw_outside (Drawer *self)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (Link));

  for (guint port = 0; port < self->wiring->alphabet->n_ports; port++)
    {
      Link link = { gdg_wiring_end (self->wiring, GDG_OUTER, port),
                    { (int) port * self->pitch, 0 } };
      GdgWayOut way = { port, { link.at, GDG_UP } };

      gdg_hallway_path_add_cell (route_at (self, link.end), link.at);
      g_array_append_val (route_at (self, link.end)->ways_out, way);
      g_array_append_val (links, link);
    }
  fan_out (self, links, FALSE);
}

static void
close_loose_links (Drawer *self)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (Link));
  /* By the number of open links: the lowest row of an arc inside the last of them. */
  g_autofree int *lowest = g_new0 (int, self->loose->len + 1);
  int base = self->bottom;

  for (guint i = 0; i < self->loose->len; i++)
    {
      Link link = g_array_index (self->loose, Link, i);

      if (open->len == 0 || g_array_index (open, Link, open->len - 1).end != link.end)
        {
          g_array_append_val (open, link);
          lowest[open->len] = base;
          continue;
        }

      GdgCell other = g_array_index (open, Link, open->len - 1).at;
      int row = lowest[open->len] + self->pitch;
      g_array_set_size (open, open->len - 1);
      lowest[open->len] = MAX (lowest[open->len], row);
      dig (self, &link, (GdgCell){ link.at.x, row });
      dig (self, &link, (GdgCell){ other.x, row });
      dig (self, &link, (GdgCell){ other.x, other.y + 1 });
    }
  g_assert (open->len == 0 || is_too_large (self));
}

GdgFloorPlan *
gdg_tree_plan_new (const GdgNetlist *netlist)
{
  const GdgWiring *wiring = netlist->wiring;
  g_autoptr (GdgFloorPlan) plan = gdg_floor_plan_new (netlist);
  g_auto (GdgSpanningTree) tree = { 0 };
  g_autoptr (GArray) loose = g_array_new (FALSE, FALSE, sizeof (Link));
  Drawer self = { plan, wiring, netlist->thickness + 1, &tree, loose };

  gdg_spanning_tree_init (&tree, wiring, &netlist->embedding);
  draw_outside (&self);
  for (guint piece = 0; piece < wiring->n_parts && !is_too_large (&self); piece++)
    if (tree.is_root[piece])
      draw_piece (&self, piece, GDG_NONE, 0, 0);
  for (guint piece = 0; piece < wiring->n_parts; piece++)
    {
      GdgArea area = gdg_floor_plan_area (plan, piece);

      self.bottom = MAX (self.bottom, area.y + area.height);
    }
  close_loose_links (&self);
  return is_too_large (&self) ? NULL : g_steal_pointer (&plan);
}
