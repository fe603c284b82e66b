#include "draw/schematic/gdg-wire-search.h"

#include "base/gdg-heap.h"

#define STEP_COST 2
#define BEND_COST 5
#define CROWDING_COST 2
#define CROSSING_COST 400

static guint
index_of (const GdgLattice *self, GdgCell cell)
{
  GdgArea frame = self->schematic->frame;

  return (guint) ((cell.y - frame.y) * frame.width + cell.x - frame.x);
}

static GdgCell
cell_of (const GdgLattice *self, guint index)
{
  GdgArea frame = self->schematic->frame;

  return (GdgCell){ frame.x + (int) index % frame.width, frame.y + (int) index / frame.width };
}

GdgLatticePoint *
gdg_lattice_at (const GdgLattice *self, GdgCell cell)
{
  GdgLatticePoint *point = &self->points[index_of (self, cell)];

  if (point->stamp != self->stamp)
    {
      point->stamp = self->stamp;
      point->open_sides = 0;
      memset (point->cost, 0xff, sizeof point->cost);
    }
  return point;
}

static void
mark_surroundings (GdgLattice *self, GdgCell cell)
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

void
gdg_lattice_lay (GdgLattice *self, guint hallway, GdgCell from, GdgDirection way)
{
  GdgLatticePoint *to = gdg_lattice_at (self, gdg_cell_move (from, way, 1));

  gdg_lattice_at (self, from)->wires[way] = to->wires[gdg_direction_opposite (way)] = hallway;
  if (to->owner == GDG_LATTICE_FREE)
    to->owner = hallway;
  mark_surroundings (self, from);
}

static void
block_area (GdgLattice *self, GdgArea area)
{
  for (int y = area.y; y < area.y + area.height; y++)
    for (int x = area.x; x < area.x + area.width; x++)
      {
        gdg_lattice_at (self, (GdgCell){ x, y })->owner = GDG_LATTICE_BLOCKED;
        mark_surroundings (self, (GdgCell){ x, y });
      }
}

void
gdg_lattice_prepare (GdgLattice *self)
{
  const GdgSchematic *schematic = self->schematic;
  GdgArea frame = schematic->frame;

  gsize n_points = (gsize) frame.width * (gsize) frame.height;

  self->points =
      memset (g_new (GdgLatticePoint, n_points), 0xff, n_points * sizeof (GdgLatticePoint));
  self->nearness = g_new0 (guint8, n_points);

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
      GdgLatticePoint *stub = gdg_lattice_at (self, gdg_pin_get_stub (schematic->pins[end]));

      if (stub->owner == GDG_LATTICE_FREE)
        stub->owner = self->wiring->ends[end].hallway;
    }
}

void
gdg_lattice_clear (GdgLattice *self)
{
  g_free (self->points);
  g_free (self->nearness);
}

void
gdg_lattice_begin_search (GdgLattice *self)
{
  self->stamp++;
  self->low = (GdgCell){ G_MAXINT / 8, G_MAXINT / 8 };
  self->high = (GdgCell){ G_MININT / 8, G_MININT / 8 };
}

static void
open_side (GdgLattice *self, GdgCell cell, GdgDirection side)
{
  gdg_lattice_at (self, cell)->open_sides |= (guint8) (1U << side);
  self->low = (GdgCell){ MIN (self->low.x, cell.x), MIN (self->low.y, cell.y) };
  self->high = (GdgCell){ MAX (self->high.x, cell.x), MAX (self->high.y, cell.y) };
}

void
gdg_lattice_open_stretch (GdgLattice *self, guint end)
{
  guint hallway = self->wiring->ends[end].hallway;
  GdgPin pin = self->schematic->pins[end];
  GdgCell cell = gdg_pin_get_stub (pin);

  for (GdgDirection way = pin.out; gdg_lattice_at (self, cell)->owner != GDG_LATTICE_BLOCKED;
       cell = gdg_cell_move (cell, way, 1))
    for (way = (way + 3) % GDG_N_DIRECTIONS; gdg_lattice_at (self, cell)->wires[way] != hallway;
         way = (way + 1) % GDG_N_DIRECTIONS)
      if (gdg_lattice_at (self, cell)->wires[way] == GDG_LATTICE_FREE)
        open_side (self, cell, way);
}

static guint
estimate (const GdgLattice *self, GdgCell cell)
{
  return STEP_COST
         * (guint) (MAX (0, MAX (self->low.x - cell.x, cell.x - self->high.x))
                    + MAX (0, MAX (self->low.y - cell.y, cell.y - self->high.y)));
}

/* Rises steeply, so that a wire takes the middle of a channel. */
static guint
price_nearness (const GdgLattice *self, GdgCell cell)
{
  int distance = self->clearance - self->nearness[index_of (self, cell)];

  return distance == self->clearance
             ? 0
             : (guint) (self->clearance * self->clearance / MAX (distance * distance, 1));
}

/* GDG_NONE if a wire of @hallway cannot come to @cell going @way. */
static guint
cost_to_enter (const GdgLattice *self, guint hallway, GdgCell cell, GdgDirection way)
{
  const GdgLatticePoint *point = gdg_lattice_at (self, cell);
  GdgDirection left = (way + 3) % GDG_N_DIRECTIONS, right = (way + 1) % GDG_N_DIRECTIONS;
  guint cost = STEP_COST;

  if ((point->open_sides >> gdg_direction_opposite (way) & 1) != 0)
    return cost;
  if (point->owner == GDG_LATTICE_BLOCKED || point->owner == hallway)
    return GDG_NONE;
  if (point->owner != GDG_LATTICE_FREE)
    {
      gboolean is_square = point->wires[left] == point->owner && point->wires[right] == point->owner
                           && point->wires[way] == GDG_LATTICE_FREE
                           && point->wires[gdg_direction_opposite (way)] == GDG_LATTICE_FREE;

      return is_square ? CROSSING_COST * (guint) (1 + self->clearance * self->clearance) : GDG_NONE;
    }
  for (GdgDirection side = 0; side < GDG_N_DIRECTIONS; side++)
    {
      guint32 owner = gdg_lattice_at (self, gdg_cell_move (cell, side, 1))->owner;

      cost += owner != GDG_LATTICE_FREE && owner != hallway ? CROWDING_COST : 0;
    }
  return cost + price_nearness (self, cell);
}

guint
gdg_lattice_search (GdgLattice *self, guint end)
{
  guint hallway = self->wiring->ends[end].hallway;
  GdgPin pin = self->schematic->pins[end];
  g_auto (GdgVector) heap = GDG_VECTOR (self->run, GdgWord);
  GdgCell stub = gdg_pin_get_stub (pin);

  if (self->low.x > self->high.x || gdg_lattice_at (self, stub)->owner != hallway)
    return GDG_NONE;
  gdg_lattice_at (self, stub)->cost[pin.out] = 0;
  gdg_heap_push (
      &heap, gdg_pair (estimate (self, stub), index_of (self, stub) * GDG_N_DIRECTIONS + pin.out));

  for (gsize count = 1; heap.length > 0 && gdg_run_tick (self->run, count); count++)
    {
      GdgWord top = gdg_heap_pop (&heap);
      GdgCell cell = cell_of (self, gdg_pair_low (top) / GDG_N_DIRECTIONS);
      GdgDirection facing = gdg_pair_low (top) % GDG_N_DIRECTIONS;
      const GdgLatticePoint *point = gdg_lattice_at (self, cell);

      if (point->cost[facing] + estimate (self, cell) < gdg_pair_high (top))
        continue;
      if (point->open_sides != 0)
        return gdg_pair_low (top);
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        {
          GdgCell next = gdg_cell_move (cell, way, 1);
          guint cost =
              way == gdg_direction_opposite (facing) || point->wires[way] != GDG_LATTICE_FREE
                  ? GDG_NONE
                  : cost_to_enter (self, hallway, next, way);

          if (cost == GDG_NONE)
            continue;
          cost += point->cost[facing] + (way != facing ? BEND_COST : 0);
          if (cost >= gdg_lattice_at (self, next)->cost[way])
            continue;
          gdg_lattice_at (self, next)->cost[way] = cost;
          gdg_lattice_at (self, next)->came_facing[way] = (guint8) facing;
          gdg_heap_push (&heap, gdg_pair (cost + estimate (self, next),
                                          index_of (self, next) * GDG_N_DIRECTIONS + way));
        }
    }
  return GDG_NONE;
}

void
gdg_lattice_trace_back (GdgLattice *self, GdgRoute *route, guint arrival)
{
  GdgCell cell = cell_of (self, arrival / GDG_N_DIRECTIONS);

  self->schematic->cost += gdg_lattice_at (self, cell)->cost[arrival % GDG_N_DIRECTIONS];
  for (GdgDirection way = arrival % GDG_N_DIRECTIONS;
       gdg_lattice_at (self, cell)->owner != GDG_LATTICE_BLOCKED;)
    {
      GdgDirection before = gdg_lattice_at (self, cell)->came_facing[way];

      g_array_insert_val (route->points, 1, cell);
      cell = gdg_cell_move (cell, gdg_direction_opposite (way), 1);
      way = before;
    }
  route->n_own = route->points->len;
}
