#include "builder/layout/gdg-maze.h"

#define BEND_PRICE 3
#define OUTSIDE_PRICE 4
/* A little above the price of a step, which finds nearly as short a way much sooner. */
#define ESTIMATE_PER_CELL 5
/* Prices are kept modulo this. None waiting is further than a toll above the cheapest. */
#define N_BUCKETS 4096

/* A visit packs the number of the search, and a bit for each way of arriving. */
#define VISIT_SHIFT 8
#define ALL_ARRIVALS ((1U << VISIT_SHIFT) - 1)
#define NEAR_IN_PITCHES 3

typedef struct
{
  GdgCell cell;
  guint price;
  guint parent, next; /* entries, plus one: the one before it, and the next in its bucket */
  guint16 wait;       /* steps until it may go @back, which would be too near its own track */
  guint8 heading, back, has_paid;
} Entry;

typedef enum
{
  SIGHT_CLEAR,
  SIGHT_BLOCKED,
  SIGHT_GOAL
} Sight;

struct GdgMaze
{
  GdgCanvas *canvas;
  const GdgQuest *quest;
  guint32 *visits, search;
  Entry *entries;
  guint n_entries, capacity, n_waiting;
  guint buckets[N_BUCKETS], lowest, highest;
  GArray *steps;
};

GdgMaze *
gdg_maze_new (GdgCanvas *canvas)
{
  GdgMaze *self = g_new0 (GdgMaze, 1);

  self->canvas = canvas;
  self->visits = g_new0 (guint32, (gsize) canvas->area.width * (gsize) canvas->area.height);
  self->steps = g_array_new (FALSE, FALSE, sizeof (GdgMazeStep));
  return self;
}

void
gdg_maze_free (GdgMaze *self)
{
  g_free (self->visits);
  g_free (self->entries);
  g_array_unref (self->steps);
  g_free (self);
}

static guint32 *
visit_at (const GdgMaze *self, GdgCell cell)
{
  return &self->visits[gdg_canvas_at (self->canvas, cell) - self->canvas->cells];
}

/* How a branch arrives matters only near a doorway that it must turn into. */
static guint32
get_arrival (const GdgMaze *self, const Entry *entry)
{
  GdgCell tip = self->quest->target.tip;

  return self->quest->goal == GDG_GOAL_DOORWAY
                 && ABS (entry->cell.x - tip.x) + ABS (entry->cell.y - tip.y)
                        <= NEAR_IN_PITCHES * (self->canvas->netlist->thickness + 1)
             ? 1U << (entry->heading + (entry->wait > 0 ? GDG_N_DIRECTIONS : 0))
             : ALL_ARRIVALS;
}

static gboolean
is_visited (const GdgMaze *self, const Entry *entry)
{
  guint32 visit = *visit_at (self, entry->cell);

  return visit >> VISIT_SHIFT == self->search && (visit & get_arrival (self, entry)) != 0;
}

static void
mark_visited (GdgMaze *self, const Entry *entry)
{
  guint32 *visit = visit_at (self, entry->cell);

  *visit = (*visit >> VISIT_SHIFT == self->search ? *visit : self->search << VISIT_SHIFT)
           | get_arrival (self, entry);
}

static gboolean
may_go (const Entry *entry, GdgDirection direction)
{
  return entry->wait == 0 || direction != entry->back;
}

static guint
estimate (const GdgQuest *quest, GdgCell cell)
{
  int distance = G_MAXINT;

  if (quest->goal != GDG_GOAL_EDGE)
    distance = ABS (cell.x - quest->target.tip.x) + ABS (cell.y - quest->target.tip.y);
  else
    for (GdgDirection side = 0; side < GDG_N_DIRECTIONS; side++)
      distance = MIN (distance, MAX (0, gdg_area_measure_beyond (quest->core, cell, side)));
  return ESTIMATE_PER_CELL * (guint) distance;
}

static void
push (GdgMaze *self, Entry entry)
{
  guint total = entry.price + estimate (self->quest, entry.cell);

  if (total > self->quest->max_price)
    return;
  total = CLAMP (total, self->lowest, self->lowest + N_BUCKETS - 1);
  if (self->n_entries == self->capacity)
    {
      self->capacity = 2 * self->capacity + N_BUCKETS;
      self->entries = g_renew (Entry, self->entries, self->capacity);
    }
  entry.next = self->buckets[total % N_BUCKETS];
  self->entries[self->n_entries++] = entry;
  self->buckets[total % N_BUCKETS] = self->n_entries;
  self->highest = MAX (self->highest, total);
  self->n_waiting++;
}

/* Returns an entry, plus one. */
static guint
pop (GdgMaze *self)
{
  while (self->buckets[self->lowest % N_BUCKETS] == 0)
    self->lowest++;

  guint first = self->buckets[self->lowest % N_BUCKETS];
  self->buckets[self->lowest % N_BUCKETS] = self->entries[first - 1].next;
  self->n_waiting--;
  return first;
}

/* Looks a wall's thickness from @cell, past other hallways, and raises *@toll to theirs. Returns
 * how far off the first thing is that cannot be paid for, or 0. */
static inline int
look (const GdgMaze *self, const GdgPaint *cell, GdgDirection direction, guint *toll)
{
  for (int distance = 1; distance <= self->canvas->netlist->thickness; distance++)
    {
      GdgPaint paint = *(cell += self->canvas->steps[direction]);

      if (paint == GDG_PAINT_SOLID || paint == self->quest->paint)
        return distance;
      if (paint != GDG_PAINT_NONE)
        *toll = MAX (*toll, self->quest->tolls[paint - 1]);
    }
  return 0;
}

/* Whether a block from the source could get to @cell by going straight. */
static gboolean
is_in_line (const GdgQuest *quest, GdgCell cell, GdgDirection heading)
{
  const GdgDoorway *source = &g_array_index (quest->sources, GdgDoorway, 0);

  return source->leaks && heading == source->out
         && (heading % 2 == GDG_UP ? cell.x == source->tip.x : cell.y == source->tip.y);
}

/* Whether what lies @distance from @from is the goal, with room for a branch straight to it. */
static gboolean
can_join (const GdgMaze *self, GdgCell from, GdgDirection direction, int distance, guint *toll)
{
  const GdgQuest *quest = self->quest;
  GdgCell to = gdg_cell_move (from, direction, distance);

  if (quest->goal == GDG_GOAL_DOORWAY
          ? !gdg_cell_equal (to, quest->target.tip)
                || direction != gdg_direction_opposite (quest->target.out)
          : quest->goal != GDG_GOAL_HALLWAY || *gdg_canvas_at (self->canvas, to) != quest->paint)
    return FALSE;
  for (int i = 1; i < distance; i++)
    {
      const GdgPaint *between = gdg_canvas_at (self->canvas, gdg_cell_move (from, direction, i));

      if (look (self, between, gdg_direction_turn (direction, 1), toll) > 0
          || look (self, between, gdg_direction_turn (direction, 3), toll) > 0)
        return FALSE;
    }
  return !is_in_line (quest, from, direction);
}

static gboolean
is_on_edge (const GdgMaze *self, const Entry *entry)
{
  return gdg_area_measure_beyond (self->canvas->frame, entry->cell, entry->heading) == 0;
}

/* At the goal, *@way and *@length are those of the straight piece that is still needed. */
static Sight
survey (const GdgMaze *self, const Entry *entry, guint *toll, GdgDirection *way, int *length)
{
  const GdgQuest *quest = self->quest;
  const GdgPaint *cell = gdg_canvas_at (self->canvas, entry->cell);
  Sight sight = SIGHT_CLEAR;

  if (*cell == GDG_PAINT_SOLID || *cell == quest->paint)
    return SIGHT_BLOCKED;
  if (*cell != GDG_PAINT_NONE)
    *toll = quest->tolls[*cell - 1];
  for (guint turn = 3; turn <= 5; turn++)
    {
      GdgDirection direction = gdg_direction_turn (entry->heading, turn);
      int distance = look (self, cell, direction, toll);

      if (distance == 0)
        continue;
      if (sight == SIGHT_GOAL || !may_go (entry, direction)
          || !can_join (self, entry->cell, direction, distance, toll))
        return SIGHT_BLOCKED;
      sight = SIGHT_GOAL;
      *way = direction;
      *length = distance - 1;
    }
  if (is_on_edge (self, entry))
    return quest->goal == GDG_GOAL_EDGE
                   && quest->may_leave (entry->cell, entry->heading, quest->data)
               ? SIGHT_GOAL
               : SIGHT_BLOCKED;
  return quest->goal == GDG_GOAL_BEND && !is_in_line (quest, entry->cell, entry->heading)
             ? SIGHT_GOAL
             : sight;
}

static void
step_on (GdgMaze *self, guint parent, GdgDirection heading)
{
  const GdgQuest *quest = self->quest;
  const Entry *from = &self->entries[parent - 1];
  Entry next = { gdg_cell_move (from->cell, heading, 1),    from->price,      parent,
                 .wait = (guint16) MAX (from->wait - 1, 0), (guint8) heading, from->back };

  if (heading != from->heading)
    {
      next.price += BEND_PRICE;
      next.wait = (guint16) self->canvas->netlist->thickness;
      next.back = (guint8) gdg_direction_opposite (from->heading);
    }
  if (!may_go (from, heading) || is_visited (self, &next))
    return;
  if (gdg_area_contains (quest->core, next.cell))
    next.price += GDG_STEP_PRICE;
  else if (quest->goal != GDG_GOAL_EDGE
           || gdg_area_measure_beyond (quest->core, next.cell, heading) >= 0)
    next.price += GDG_STEP_PRICE + OUTSIDE_PRICE;
  push (self, next);
}

static void
trace_back (GdgMaze *self, guint goal, GdgDirection way, int length)
{
  GdgCell last = self->entries[goal - 1].cell;
  guint count = 0;

  for (guint at = goal; at > 0; at = self->entries[at - 1].parent)
    count++;
  g_array_set_size (self->steps, count);
  for (guint at = goal; at > 0; at = self->entries[at - 1].parent)
    g_array_index (self->steps, GdgMazeStep, --count) =
        (GdgMazeStep){ self->entries[at - 1].cell, self->entries[at - 1].heading };
  for (int i = 1; i <= length; i++)
    g_array_append_val (self->steps, ((GdgMazeStep){ gdg_cell_move (last, way, i), way }));
}

static void
begin (GdgMaze *self, const GdgQuest *quest)
{
  for (guint total = self->lowest; total <= self->highest; total++)
    self->buckets[total % N_BUCKETS] = 0;
  self->quest = quest;
  self->search++;
  self->n_entries = self->n_waiting = self->highest = 0;
  self->lowest = G_MAXUINT;
  for (guint i = 0; i < quest->sources->len; i++)
    self->lowest =
        MIN (self->lowest, estimate (quest, g_array_index (quest->sources, GdgDoorway, i).tip));
  for (guint i = 0; i < quest->sources->len; i++)
    {
      GdgDoorway source = g_array_index (quest->sources, GdgDoorway, i);

      push (self, (Entry){ gdg_cell_move (source.tip, source.out, 1), GDG_STEP_PRICE,
                           .heading = (guint8) source.out });
    }
}

const GArray *
gdg_maze_search (GdgMaze *self, const GdgQuest *quest)
{
  for (begin (self, quest); self->n_waiting > 0;)
    {
      guint index = pop (self);
      Entry entry = self->entries[index - 1];
      GdgDirection way = entry.heading;
      guint toll = 0;
      int length = 0;

      if (is_visited (self, &entry))
        continue;
      self->canvas->work++;

      Sight sight = survey (self, &entry, &toll, &way, &length);
      if (sight == SIGHT_BLOCKED)
        continue;
      if (toll > 0 && !entry.has_paid)
        {
          entry.price += toll;
          entry.has_paid = TRUE;
          push (self, entry);
          continue;
        }
      mark_visited (self, &entry);
      if (sight == SIGHT_GOAL)
        {
          trace_back (self, index, way, length);
          return self->steps;
        }
      step_on (self, index, gdg_direction_turn (entry.heading, 1));
      step_on (self, index, gdg_direction_turn (entry.heading, 3));
      step_on (self, index, entry.heading);
    }
  return NULL;
}
