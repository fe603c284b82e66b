/* Each hallway grows as a tree, one end at a time.
 *
 * Two rules make the drawing follow a planar embedding. Ends that join separate pieces of the
 * drawing go first, since until a loop closes nothing can be shut in. And an end meets its tree
 * only on the stretch between its two neighbours in the embedding. After that, each end that is
 * left faces its tree across one open face. Such a wire also keeps its distance from what is
 * there, to leave a way through for later ones. */
#include "draw/schematic/gdg-layout-stages.h"

#include "base/gdg-union-find.h"
#include "draw/schematic/gdg-wire-search.h"

#define BENT_BLOCK_WIRE_COST 1000

typedef struct
{
  GdgSchematic *schematic;
  const GdgWiring *wiring;
  const GdgEmbedding *embedding;
  GdgLattice *lattice;
  guint *pieces; /* union-find over parts, the frame and hallways */
} Router;

static gboolean
is_attached (const Router *self, guint end)
{
  return self->schematic->routes[end].points != NULL && !self->schematic->routes[end].is_lost;
}

static void
open_tree (Router *self, guint end)
{
  const GdgWiring *wiring = self->wiring;
  guint hallway = wiring->ends[end].hallway, count = gdg_wiring_count_members (wiring, hallway),
        at = 0;
  const guint *members = (self->embedding != NULL ? self->embedding->clockwise : wiring->members)
                         + wiring->first_member[hallway];

  gdg_lattice_begin_search (self->lattice);
  while (members[at] != end)
    at++;
  for (guint back = 1; back < count; back++)
    if (is_attached (self, members[(at + count - back) % count]))
      {
        gdg_lattice_open_stretch (self->lattice, members[(at + count - back) % count]);
        if (self->embedding != NULL)
          return;
      }
}

static GdgRoute *
begin_route (Router *self, guint end)
{
  GdgRoute *route = &self->schematic->routes[end];

  route->points = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  g_array_append_val (route->points, self->schematic->pins[end].at);
  return route;
}

static guint
first_in_hallway (const Router *self, guint end)
{
  return self->wiring->members[self->wiring->first_member[self->wiring->ends[end].hallway]];
}

/* Puts a route's own points on the lattice, and adds the way on from where they meet the tree. */
static void
lay_route (Router *self, guint end)
{
  GdgRoute *route = &self->schematic->routes[end];
  const GdgCell *cells = &g_array_index (route->points, GdgCell, 0);
  guint hallway = self->wiring->ends[end].hallway;
  const GdgLatticePoint met = *gdg_lattice_at (self->lattice, cells[route->n_own - 1]);

  for (guint i = 0; i + 1 < route->n_own; i++)
    {
      GdgLatticePoint *point = gdg_lattice_at (self->lattice, cells[i]);

      gdg_lattice_lay (self->lattice, hallway, cells[i], gdg_cell_towards (cells[i], cells[i + 1]));
      if (point->owner == hallway)
        {
          point->laid_by = end;
          point->index = i;
        }
      else if (point->owner != GDG_LATTICE_BLOCKED)
        self->schematic->n_crossings++;
    }
  if (end == first_in_hallway (self, end))
    return;

  const GArray *onward = self->schematic->routes[met.laid_by].points;
  g_array_append_vals (route->points, &g_array_index (onward, GdgCell, met.index + 1),
                       onward->len - met.index - 1);
}

/* The first end of a hallway has only its stub, and a route from there back to its pin. */
static void
plant_tree (Router *self, guint end)
{
  GdgRoute *route = begin_route (self, end);
  GdgCell stub = gdg_pin_get_stub (self->schematic->pins[end]);

  g_array_prepend_val (route->points, stub);
  route->n_own = 2;
  route->is_lost = gdg_lattice_at (self->lattice, stub)->owner != self->wiring->ends[end].hallway;
  if (route->is_lost)
    return;
  lay_route (self, end);
}

static void
attach (Router *self, guint end)
{
  open_tree (self, end);

  guint arrival = gdg_lattice_search (self->lattice, end);
  GdgRoute *route = begin_route (self, end);
  if (arrival != GDG_NONE)
    {
      gdg_lattice_trace_back (self->lattice, route, arrival);
      lay_route (self, end);
      return;
    }
  g_array_append_val (route->points, self->schematic->pins[first_in_hallway (self, end)].at);
  route->n_own = 2;
  route->is_lost = TRUE;
  self->schematic->n_crossings += 100;
}

/* Returns whether the way was clear. */
static gboolean
attach_straight (Router *self, guint end)
{
  GdgPin pin = self->schematic->pins[end],
         facing = self->schematic->pins[first_in_hallway (self, end)];
  guint hallway = self->wiring->ends[end].hallway;
  int length = gdg_cell_distance (pin.at, facing.at);

  if (!gdg_pins_face (pin, facing))
    return FALSE;
  for (int i = 1; i < length; i++)
    {
      guint32 owner = gdg_lattice_at (self->lattice, gdg_cell_move (pin.at, pin.out, i))->owner;

      if (owner != GDG_LATTICE_FREE && owner != hallway)
        return FALSE;
    }

  GdgRoute *route = begin_route (self, end);
  for (int i = 1; i < length; i++)
    {
      GdgCell cell = gdg_cell_move (pin.at, pin.out, i);

      g_array_append_val (route->points, cell);
    }
  route->n_own = route->points->len;
  self->schematic->cost += 2 * (guint) length;
  lay_route (self, end);
  return TRUE;
}

/* Returns whether the end's part and its hallway were apart until now. */
static gboolean
join_pieces (Router *self, guint end)
{
  const GdgEnd *at = &self->wiring->ends[end];

  return gdg_sets_join (self->pieces, MIN (at->part, self->wiring->n_parts),
                        self->wiring->n_parts + 1 + at->hallway);
}

static void
route_all (Router *self)
{
  const GdgWiring *wiring = self->wiring;
  g_autofree GdgWord *order = g_new0 (GdgWord, wiring->n_ends + 1);
  gsize count = 0;

  for (guint end = 0; end < wiring->n_ends; end++)
    {
      guint first = first_in_hallway (self, end);

      if (end != first)
        order[count++] = gdg_pair ((guint32) gdg_cell_distance (self->schematic->pins[end].at,
                                                                self->schematic->pins[first].at),
                                   end);
      else if (gdg_end_is_wired (wiring, end) && join_pieces (self, end))
        plant_tree (self, end);
    }
  gdg_words_sort_unique (order, count);

  /* A block cannot go round a corner, so its wire is laid before any other can get in the way. */
  for (gsize i = 0; i < count; i++)
    {
      guint end = gdg_pair_low (order[i]);

      if (gdg_wiring_count_members (wiring, wiring->ends[end].hallway) != 2
          || !gdg_wiring_carries_cargo (wiring, wiring->ends[end].hallway))
        continue;
      if (attach_straight (self, end))
        join_pieces (self, end);
      else
        self->schematic->cost += BENT_BLOCK_WIRE_COST;
    }

  for (gboolean closing_loops = self->embedding == NULL; closing_loops <= TRUE; closing_loops++)
    for (gsize i = 0; i < count; i++)
      {
        guint end = gdg_pair_low (order[i]);

        if (self->schematic->routes[end].points == NULL
            && (join_pieces (self, end) || closing_loops))
          attach (self, end);
      }
}

void
gdg_schematic_route (GdgSchematic *self, const GdgEmbedding *embedding, int clearance,
                     GCancellable *cancellable)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, cancellable);
  g_autofree guint *pieces = gdg_sets_new (wiring->n_parts + 1 + wiring->n_hallways);
  GdgLattice lattice = { self, wiring, run, clearance };
  Router router = { self, wiring, embedding, &lattice, pieces };

  self->n_crossings = self->cost = 0;
  gdg_lattice_prepare (&lattice);
  route_all (&router);
  gdg_lattice_clear (&lattice);
}
