/* Each hallway grows as a tree, one end at a time, by A* over the lattice.
 *
 * Two rules make the drawing follow a planar embedding. Ends that join separate pieces of the
 * drawing go first, since until a loop closes nothing can be shut in. And an end meets its tree
 * only on the stretch between its two neighbours in the embedding. After that, each end that is
 * left faces its tree across one open face. Such a wire also keeps its distance from what is
 * there, to leave a way through for later ones. */
#include "draw/gdg-grid-draw.h"
#include "draw/gdg-schematic-private.h"
#include "engine/gdg-heap.h"

#define STEP_COST 2
#define BEND_COST 5
#define CROWDING_COST 2
#define CROSSING_COST 400
#define TIED_LINE_COST 30
#define FREE GDG_NONE
#define BLOCKED (GDG_NONE - 1)

typedef struct
{
  guint32 owner;                   /* a hallway, FREE or BLOCKED */
  guint32 wires[GDG_N_DIRECTIONS]; /* the hallway that leaves each way, or FREE */
  guint32 laid_by, index;          /* an end whose route has this point, and where */
  guint32 stamp;                   /* the search that the fields below belong to */
  guint32 cost[GDG_N_DIRECTIONS];
  guint8 came_facing[GDG_N_DIRECTIONS];
  guint8 open_sides; /* the sides from which the search may end here */
} Point;

typedef struct
{
  GdgSchematic *schematic;
  const GdgWiring *wiring;
  const GdgEmbedding *embedding;
  GdgRun *run;
  Point *points;
  int clearance;
  guint8 *nearness;     /* by point: how far it lies within the clearance of something */
  gboolean may_stretch; /* while it may, no wire crosses another */
  guint8 *ties[GDG_N_AXES];
  GArray *laid; /* the ends that have routes, in order */
  guint32 stamp;
  GdgCell low, high; /* round the points where the search may end */
  guint *pieces;     /* union-find over parts, the frame and hallways */
} Router;

static guint
index_of (const Router *self, GdgCell cell)
{
  GdgArea frame = self->schematic->frame;

  return (guint) ((cell.y - frame.y) * frame.width + cell.x - frame.x);
}

static GdgCell
cell_of (const Router *self, guint index)
{
  GdgArea frame = self->schematic->frame;

  return (GdgCell){ frame.x + (int) index % frame.width, frame.y + (int) index / frame.width };
}

static Point *
point_at (const Router *self, GdgCell cell)
{
  Point *point = &self->points[index_of (self, cell)];

  if (point->stamp != self->stamp)
    {
      point->stamp = self->stamp;
      point->open_sides = 0;
      memset (point->cost, 0xff, sizeof point->cost);
    }
  return point;
}

static void
mark_surroundings (Router *self, GdgCell cell)
{
  GdgArea frame = self->schematic->frame;

  for (int y = MAX (cell.y - self->clearance, frame.y);
       y < MIN (cell.y + self->clearance + 1, frame.y + frame.height); y++)
    for (int x = MAX (cell.x - self->clearance, frame.x);
         x < MIN (cell.x + self->clearance + 1, frame.x + frame.width); x++)
      {
        guint8 *nearness = &self->nearness[index_of (self, (GdgCell){ x, y })];

        *nearness =
            (guint8) MAX (*nearness, self->clearance - MAX (ABS (x - cell.x), ABS (y - cell.y)));
      }
}

static void
lay_wire (Router *self, guint hallway, GdgCell from, GdgDirection way)
{
  Point *to = point_at (self, gdg_cell_move (from, way, 1));

  point_at (self, from)->wires[way] = to->wires[gdg_direction_opposite (way)] = hallway;
  if (to->owner == FREE)
    to->owner = hallway;
  mark_surroundings (self, from);
}

static void
block_area (Router *self, GdgArea area)
{
  for (int y = area.y; y < area.y + area.height; y++)
    for (int x = area.x; x < area.x + area.width; x++)
      {
        point_at (self, (GdgCell){ x, y })->owner = BLOCKED;
        mark_surroundings (self, (GdgCell){ x, y });
      }
}

static void
prepare_lattice (Router *self)
{
  const GdgSchematic *schematic = self->schematic;
  GdgArea frame = schematic->frame;

  gsize n_points = (gsize) frame.width * (gsize) frame.height;

  self->points = memset (g_new (Point, n_points), 0xff, n_points * sizeof (Point));
  self->nearness = g_new0 (guint8, n_points);
  for (GdgAxis axis = 0; axis < GDG_N_AXES; axis++)
    self->ties[axis] = gdg_schematic_list_ties (schematic, axis);
  block_area (self, (GdgArea){ frame.x, frame.y, frame.width, 1 });
  block_area (self, (GdgArea){ frame.x, frame.y + frame.height - 1, frame.width, 1 });
  block_area (self, (GdgArea){ frame.x, frame.y, 1, frame.height });
  block_area (self, (GdgArea){ frame.x + frame.width - 1, frame.y, 1, frame.height });
  for (guint i = 0; i < self->wiring->n_parts; i++)
    {
      block_area (self, schematic->parts[i].body);
      block_area (self, schematic->parts[i].caption);
    }
  /* Every pin keeps the point in front of it. */
  for (guint end = 0; end < self->wiring->n_ends; end++)
    {
      Point *stub = point_at (self, gdg_pin_get_stub (schematic->pins[end]));

      if (stub->owner == FREE)
        stub->owner = self->wiring->ends[end].hallway;
    }
}

static void
clear_lattice (Router *self)
{
  g_free (self->points);
  g_free (self->nearness);
  for (GdgAxis axis = 0; axis < GDG_N_AXES; axis++)
    g_free (self->ties[axis]);
}

static void
open_side (Router *self, GdgCell cell, GdgDirection side)
{
  point_at (self, cell)->open_sides |= (guint8) (1U << side);
  self->low = (GdgCell){ MIN (self->low.x, cell.x), MIN (self->low.y, cell.y) };
  self->high = (GdgCell){ MAX (self->high.x, cell.x), MAX (self->high.y, cell.y) };
}

/* Walks clockwise round the tree from the pin of @end to the next pin. */
static void
open_stretch (Router *self, guint end)
{
  guint hallway = self->wiring->ends[end].hallway;
  GdgPin pin = self->schematic->pins[end];
  GdgCell cell = gdg_pin_get_stub (pin);

  for (GdgDirection way = pin.out; point_at (self, cell)->owner != BLOCKED;
       cell = gdg_cell_move (cell, way, 1))
    for (way = (way + 3) % GDG_N_DIRECTIONS; point_at (self, cell)->wires[way] != hallway;
         way = (way + 1) % GDG_N_DIRECTIONS)
      if (point_at (self, cell)->wires[way] == FREE)
        open_side (self, cell, way);
}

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

  self->stamp++;
  self->low = (GdgCell){ G_MAXINT / 8, G_MAXINT / 8 };
  self->high = (GdgCell){ G_MININT / 8, G_MININT / 8 };
  while (members[at] != end)
    at++;
  for (guint back = 1; back < count; back++)
    if (is_attached (self, members[(at + count - back) % count]))
      {
        open_stretch (self, members[(at + count - back) % count]);
        if (self->embedding != NULL)
          return;
      }
}

static guint
estimate (const Router *self, GdgCell cell)
{
  return STEP_COST
         * (guint) (MAX (0, MAX (self->low.x - cell.x, cell.x - self->high.x))
                    + MAX (0, MAX (self->low.y - cell.y, cell.y - self->high.y)));
}

/* Rises steeply, so that a wire takes the middle of a channel. */
static guint
price_nearness (const Router *self, GdgCell cell)
{
  int distance = self->clearance - self->nearness[index_of (self, cell)];

  return distance == self->clearance
             ? 0
             : (guint) (self->clearance * self->clearance / MAX (distance * distance, 1));
}

/* No room can be made beside a wire on a line that a part ties down, so it keeps off those. */
static guint
price_line (const Router *self, GdgCell cell, GdgDirection way)
{
  GdgArea frame = self->schematic->frame;
  const guint8 *tie = way % 2 == 0 ? &self->ties[GDG_AXIS_X][cell.x - frame.x]
                                   : &self->ties[GDG_AXIS_Y][cell.y - frame.y];

  return self->may_stretch && (tie[0] || tie[-1]) ? TIED_LINE_COST : 0;
}

/* GDG_NONE if a wire of @hallway cannot come to @cell going @way. */
static guint
cost_to_enter (const Router *self, guint hallway, GdgCell cell, GdgDirection way)
{
  const Point *point = point_at (self, cell);
  GdgDirection left = (way + 3) % GDG_N_DIRECTIONS, right = (way + 1) % GDG_N_DIRECTIONS;
  guint cost = STEP_COST;

  if ((point->open_sides >> gdg_direction_opposite (way) & 1) != 0)
    return cost;
  if (point->owner == BLOCKED || point->owner == hallway
      || (point->owner != FREE && self->may_stretch))
    return GDG_NONE;
  if (point->owner != FREE)
    {
      gboolean is_square = point->wires[left] == point->owner && point->wires[right] == point->owner
                           && point->wires[way] == FREE
                           && point->wires[gdg_direction_opposite (way)] == FREE;

      return is_square ? CROSSING_COST * (guint) (1 + self->clearance * self->clearance) : GDG_NONE;
    }
  for (GdgDirection side = 0; side < GDG_N_DIRECTIONS; side++)
    {
      guint32 owner = point_at (self, gdg_cell_move (cell, side, 1))->owner;

      cost += owner != FREE && owner != hallway ? CROWDING_COST : 0;
    }
  return cost + price_nearness (self, cell) + price_line (self, cell, way);
}

/* Returns the point and direction at which the search met the tree, or GDG_NONE. */
static guint
search (Router *self, guint end)
{
  guint hallway = self->wiring->ends[end].hallway;
  GdgPin pin = self->schematic->pins[end];
  g_auto (GdgVector) heap = GDG_VECTOR (self->run, GdgWord);
  GdgCell stub = gdg_pin_get_stub (pin);

  if (point_at (self, stub)->owner != hallway)
    return GDG_NONE;
  point_at (self, stub)->cost[pin.out] = 0;
  gdg_heap_push (
      &heap, gdg_pair (estimate (self, stub), index_of (self, stub) * GDG_N_DIRECTIONS + pin.out));

  for (gsize count = 1; heap.length > 0 && gdg_run_tick (self->run, count); count++)
    {
      GdgWord top = gdg_heap_pop (&heap);
      GdgCell cell = cell_of (self, gdg_pair_low (top) / GDG_N_DIRECTIONS);
      GdgDirection facing = gdg_pair_low (top) % GDG_N_DIRECTIONS;
      const Point *point = point_at (self, cell);

      if (point->cost[facing] + estimate (self, cell) < gdg_pair_high (top))
        continue;
      if (point->open_sides != 0)
        return gdg_pair_low (top);
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        {
          GdgCell next = gdg_cell_move (cell, way, 1);
          guint cost = way == gdg_direction_opposite (facing) || point->wires[way] != FREE
                           ? GDG_NONE
                           : cost_to_enter (self, hallway, next, way);

          if (cost == GDG_NONE)
            continue;
          cost += point->cost[facing] + (way != facing ? BEND_COST : 0);
          if (cost >= point_at (self, next)->cost[way])
            continue;
          point_at (self, next)->cost[way] = cost;
          point_at (self, next)->came_facing[way] = (guint8) facing;
          gdg_heap_push (&heap, gdg_pair (cost + estimate (self, next),
                                          index_of (self, next) * GDG_N_DIRECTIONS + way));
        }
    }
  return GDG_NONE;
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
  const Point met = *point_at (self, cells[route->n_own - 1]);

  for (guint i = 0; i + 1 < route->n_own; i++)
    {
      Point *point = point_at (self, cells[i]);

      lay_wire (self, hallway, cells[i], gdg_cell_towards (cells[i], cells[i + 1]));
      if (point->owner == hallway)
        {
          point->laid_by = end;
          point->index = i;
        }
      else if (point->owner != BLOCKED)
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
  route->is_lost = point_at (self, stub)->owner != self->wiring->ends[end].hallway;
  if (route->is_lost)
    return;
  lay_route (self, end);
  g_array_append_val (self->laid, end);
}

static void
trace_back (Router *self, GdgRoute *route, guint arrival)
{
  GdgCell cell = cell_of (self, arrival / GDG_N_DIRECTIONS);

  self->schematic->cost += point_at (self, cell)->cost[arrival % GDG_N_DIRECTIONS];
  for (GdgDirection way = arrival % GDG_N_DIRECTIONS; point_at (self, cell)->owner != BLOCKED;)
    {
      GdgDirection before = point_at (self, cell)->came_facing[way];

      g_array_insert_val (route->points, 1, cell);
      cell = gdg_cell_move (cell, gdg_direction_opposite (way), 1);
      way = before;
    }
  route->n_own = route->points->len;
}

static gboolean
make_room (Router *self)
{
  if (!gdg_run_poll (self->run) || !gdg_schematic_stretch (self->schematic))
    return FALSE;
  clear_lattice (self);
  prepare_lattice (self);
  for (guint i = 0; i < self->laid->len; i++)
    lay_route (self, g_array_index (self->laid, guint, i));
  return TRUE;
}

static guint
find_tree (Router *self, guint end)
{
  open_tree (self, end);
  return self->low.x <= self->high.x ? search (self, end) : GDG_NONE;
}

static void
attach (Router *self, guint end)
{
  guint arrival = find_tree (self, end);

  while (arrival == GDG_NONE && self->may_stretch)
    {
      self->may_stretch = make_room (self);
      arrival = find_tree (self, end);
    }

  GdgRoute *route = begin_route (self, end);
  if (arrival != GDG_NONE)
    {
      trace_back (self, route, arrival);
      lay_route (self, end);
      g_array_append_val (self->laid, end);
      return;
    }
  g_array_append_val (route->points, self->schematic->pins[first_in_hallway (self, end)].at);
  route->n_own = 2;
  route->is_lost = TRUE;
  self->schematic->n_crossings += 100;
}

static guint
find_piece (const Router *self, guint piece)
{
  while (self->pieces[piece] != piece)
    piece = self->pieces[piece] = self->pieces[self->pieces[piece]];
  return piece;
}

/* Returns whether the end's part and its hallway were apart until now. */
static gboolean
join_pieces (Router *self, guint end)
{
  const GdgEnd *at = &self->wiring->ends[end];
  guint part = find_piece (self, MIN (at->part, self->wiring->n_parts)),
        hallway = find_piece (self, self->wiring->n_parts + 1 + at->hallway);

  self->pieces[part] = hallway;
  return part != hallway;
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
gdg_schematic_route (GdgSchematic *self, GdgRouting routing, GCancellable *cancellable)
{
  const GdgWiring *wiring = self->unit->wiring;
  guint n_pieces = wiring->n_parts + 1 + wiring->n_hallways;
  g_autoptr (GdgRun) run = gdg_run_new (&(GdgLimits){ .threads = 1 }, cancellable);
  g_autoptr (GArray) laid = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint *pieces = g_new0 (guint, n_pieces);
  Router router = { .schematic = self,
                    .wiring = wiring,
                    .embedding = routing.embedding,
                    .clearance = routing.clearance,
                    .may_stretch = routing.may_stretch,
                    .laid = laid,
                    .run = run,
                    .pieces = pieces };

  for (guint i = 0; i < n_pieces; i++)
    pieces[i] = i;
  self->n_crossings = self->cost = 0;
  prepare_lattice (&router);
  route_all (&router);
  clear_lattice (&router);
}
