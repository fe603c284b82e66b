/* Weighted A* with a bucket queue. From each cell it looks a wall's thickness ahead and to both
 * sides, and goes on only if it sees nothing there but its goal, or hallways that it pays to tear
 * up. So a branch keeps to the rule against all that stays on the chart. It need not be the
 * shortest. */
#include "builder/layout/gdg-maze.h"

#define FIRST_CAPACITY 1024
#define FULL_FREEDOM 15U

typedef struct
{
  guint16 search;
  guint16 freedoms; /* four bits for each heading: the most that any branch had on arriving */
} Visit;

G_STATIC_ASSERT (FULL_FREEDOM << 4 * (GDG_N_DIRECTIONS - 1) <= G_MAXUINT16);

typedef struct
{
  GdgCell cell;
  guint price;
  guint parent, next; /* entries, plus one: the one before it, and the next in its bucket */
  guint16 wait;       /* steps until it may go @back, which would be too near its own track */
  guint8 heading, back, has_paid;
  guint toll; /* what it has paid since it was last clear of other hallways */
} Entry;

typedef enum
{
  SIGHT_CLEAR,
  SIGHT_BLOCKED,
  SIGHT_GOAL
} Sight;

struct GdgMaze
{
  GdgChart *chart;
  GdgRun *run;
  const GdgQuest *quest;
  Visit *visits;
  guint16 search;
  Entry *entries;
  guint n_entries, capacity, n_waiting;
  GArray *buckets; /* by estimated price: the latest entry, plus one */
  guint lowest, highest;
  GArray *steps;
};

static gsize
count_cells (const GdgChart *chart)
{
  return (gsize) chart->area.width * (gsize) chart->area.height;
}

GdgMaze *
gdg_maze_new (GdgChart *chart, GdgRun *run)
{
  GdgMaze *self = g_new0 (GdgMaze, 1);

  self->chart = chart;
  self->run = run;
  self->visits = g_new0 (Visit, count_cells (chart));
  self->buckets = g_array_new (FALSE, TRUE, sizeof (guint));
  self->lowest = G_MAXUINT;
  self->steps = g_array_new (FALSE, FALSE, sizeof (GdgMazeStep));
  return self;
}

void
gdg_maze_free (GdgMaze *self)
{
  g_free (self->visits);
  g_free (self->entries);
  g_array_unref (self->buckets);
  g_array_unref (self->steps);
  g_free (self);
}

static Visit *
visit_at (const GdgMaze *self, GdgCell cell)
{
  return &self->visits[gdg_chart_at (self->chart, cell) - self->chart->cells];
}

/* How a branch arrives at a cell matters only near a doorway that it must turn into. */
static gboolean
is_near_doorway (const GdgMaze *self, GdgCell cell)
{
  GdgCell tip = self->quest->target.tip;

  return self->quest->goal == GDG_GOAL_DOORWAY
         && gdg_cell_distance (cell, tip) <= ROUTE_NEAR * (self->chart->netlist->thickness + 1);
}

/* From 1 up: the more, the sooner it may turn into the doorway. */
static guint
get_freedom (const GdgMaze *self, const Entry *entry)
{
  return entry->back == gdg_direction_opposite (self->quest->target.out)
             ? FULL_FREEDOM - MIN (entry->wait, FULL_FREEDOM - 1U)
             : FULL_FREEDOM;
}

static gboolean
is_visited (const GdgMaze *self, const Entry *entry)
{
  const Visit *visit = visit_at (self, entry->cell);

  return visit->search == self->search
         && (!is_near_doorway (self, entry->cell)
             || (visit->freedoms >> 4 * entry->heading & FULL_FREEDOM)
                    >= get_freedom (self, entry));
}

static void
mark_visited (GdgMaze *self, const Entry *entry)
{
  Visit *visit = visit_at (self, entry->cell);
  guint shift = 4U * entry->heading;
  guint others = visit->search == self->search ? visit->freedoms & ~(FULL_FREEDOM << shift) : 0;

  *visit = (Visit){ self->search, (guint16) (others | get_freedom (self, entry) << shift) };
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
    distance = gdg_cell_distance (cell, quest->target.tip);
  else
    for (GdgDirection side = 0; side < GDG_N_DIRECTIONS; side++)
      distance = MIN (distance, MAX (0, gdg_area_measure_beyond (quest->core, cell, side)));
  return PRICE_AHEAD * (guint) distance;
}

static guint *
bucket_at (const GdgMaze *self, guint total)
{
  return &g_array_index (self->buckets, guint, total);
}

static void
push (GdgMaze *self, Entry entry)
{
  guint total = entry.price + estimate (self->quest, entry.cell);

  if (total > self->quest->max_price)
    return;
  if (self->n_entries == self->capacity)
    {
      self->capacity = 2 * self->capacity + FIRST_CAPACITY;
      self->entries = g_renew (Entry, self->entries, self->capacity);
    }
  entry.next = *bucket_at (self, total);
  self->entries[self->n_entries++] = entry;
  *bucket_at (self, total) = self->n_entries;
  self->lowest = MIN (self->lowest, total);
  self->highest = MAX (self->highest, total);
  self->n_waiting++;
}

/* Returns an entry, plus one. */
static guint
pop (GdgMaze *self)
{
  while (*bucket_at (self, self->lowest) == 0)
    self->lowest++;

  guint first = *bucket_at (self, self->lowest);
  *bucket_at (self, self->lowest) = self->entries[first - 1].next;
  self->n_waiting--;
  return first;
}

/* Looks a wall's thickness from @cell, past other hallways, and raises *@toll to theirs. Returns
 * how far off the first thing is that cannot be paid for, or 0. */
static inline int
look (const GdgMaze *self, const GdgPaint *cell, GdgDirection direction, guint *toll)
{
  for (int distance = 1; distance <= self->chart->netlist->thickness; distance++)
    {
      GdgPaint paint = *(cell += self->chart->steps[direction]);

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
          : quest->goal != GDG_GOAL_HALLWAY || *gdg_chart_at (self->chart, to) != quest->paint)
    return FALSE;
  for (int i = 1; i < distance; i++)
    {
      const GdgPaint *between = gdg_chart_at (self->chart, gdg_cell_move (from, direction, i));

      if (look (self, between, gdg_direction_turn (direction, 1), toll) > 0
          || look (self, between, gdg_direction_turn (direction, 3), toll) > 0)
        return FALSE;
    }
  return !is_in_line (quest, from, direction);
}

static gboolean
is_on_edge (const GdgMaze *self, const Entry *entry)
{
  return gdg_area_measure_beyond (self->chart->frame, entry->cell, entry->heading) == 0;
}

/* At the goal, *@way and *@length are those of the straight piece that is still needed. */
static Sight
survey (const GdgMaze *self, const Entry *entry, guint *toll, GdgDirection *way, int *length)
{
  const GdgQuest *quest = self->quest;
  const GdgPaint *cell = gdg_chart_at (self->chart, entry->cell);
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
      next.price += PRICE_OF_BEND;
      next.wait = (guint16) self->chart->netlist->thickness;
      next.back = (guint8) gdg_direction_opposite (from->heading);
    }
  if (!may_go (from, heading) || is_visited (self, &next))
    return;
  if (self->chart->surcharges != NULL)
    next.price +=
        self->chart->surcharges[gdg_chart_at (self->chart, next.cell) - self->chart->cells];
  if (gdg_area_contains (quest->core, next.cell))
    next.price += PRICE_OF_STEP;
  else if (quest->goal != GDG_GOAL_EDGE
           || gdg_area_measure_beyond (quest->core, next.cell, heading) >= 0)
    next.price += PRICE_OF_STEP + PRICE_OF_OUTSIDE;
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
    *bucket_at (self, total) = 0;
  self->quest = quest;
  if (++self->search == 0)
    {
      memset (self->visits, 0, count_cells (self->chart) * sizeof (Visit));
      self->search++;
    }
  self->n_entries = self->n_waiting = self->highest = 0;
  self->lowest = G_MAXUINT;
  g_array_set_size (self->buckets, MAX (self->buckets->len, quest->max_price + 1));
  for (guint i = 0; i < quest->sources->len; i++)
    {
      GdgDoorway source = g_array_index (quest->sources, GdgDoorway, i);

      push (self, (Entry){ gdg_cell_move (source.tip, source.out, 1), PRICE_OF_STEP,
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
      if (!gdg_run_tick (self->run, ++self->chart->work))
        return NULL;

      Sight sight = survey (self, &entry, &toll, &way, &length);
      if (sight == SIGHT_BLOCKED)
        continue;
      if (toll > 0 && !entry.has_paid)
        {
          guint paid = entry.parent > 0 ? self->entries[entry.parent - 1].toll : 0;

          entry.toll = MAX (toll, paid);
          entry.price += entry.toll - paid + PRICE_OF_TRESPASS;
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
