/* A depth-first search, in a random order, over walks through solid rock. A step digs out the next
 * cell, or makes it a block and digs out the cell behind. It only proposes rooms to the judge. */
#include "search/rooms/gdg-dig.h"

#include "search/gdg-search-private.h"
#include "search/rooms/gdg-mutation.h"

#define MAX_CHECKED_POSITIONS 48

typedef struct
{
  GdgJudge *judge;
  GRand *chances;
  GdgRoomFunc func;
  gpointer data;

  GdgDraft *draft; /* with the port where the walk begins */
  guint stride;
  GdgWord inside;
  GdgWord door;      /* the cell before that port */
  GdgDirection side; /* the way from there to the port */
  char last_letter;
  guint n_pushes; /* that a whole walk has */
  guint n_steps_left;
} Dig;

typedef struct
{
  GdgWord floor, blocks; /* as the room starts */
  GdgWord empty, at;     /* as it is now */
  GdgDirection heading;
  guint n_pushes;
} Walk;

gboolean
gdg_dig_suits (const GdgJudge *judge)
{
  return judge->quick != NULL && gdg_floor_is_push_1 (&judge->floor)
         && judge->space->is_free == NULL && strlen (judge->space->order) == 2;
}

static inline GdgWord
step (const Dig *self, GdgWord cells, GdgDirection direction)
{
  return gdg_bitboard_step (cells, self->stride, direction) & self->inside;
}

/* The positions that some pushes lead to, as far as they fit. */
typedef struct
{
  guint count;
  GdgWord empty[MAX_CHECKED_POSITIONS], region[MAX_CHECKED_POSITIONS];
} Reach;

static inline void
add_position (const Dig *self, Reach *reach, GdgWord empty, GdgWord at)
{
  for (guint i = 0; i < reach->count; i++)
    if (reach->empty[i] == empty && (reach->region[i] & at) != 0)
      return;
  if (reach->count == MAX_CHECKED_POSITIONS)
    return;
  reach->empty[reach->count] = empty;
  reach->region[reach->count++] = gdg_bitboard_flood (at, self->stride, empty);
}

static void
add_pushes (const Dig *self, Reach *reach, guint position, GdgWord movable)
{
  GdgWord empty = reach->empty[position];

  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    for (GdgWord blocks = gdg_bitboard_list_pushable (step (self, reach->region[position], way)
                                                          & movable & ~empty,
                                                      self->stride, empty, way);
         blocks != 0; blocks &= blocks - 1)
      {
        GdgWord block = blocks & -blocks;

        add_position (self, reach, gdg_bitboard_push (block, self->stride, empty, way), block);
      }
}

/* Whether fewer pushes get the agent to where it is, or a block out. More digging mends neither. */
static gboolean
is_spoiled (Dig *self, const Walk *walk)
{
  GdgWord movable =
      self->judge->space->pattern->rules.fixed_walls ? walk->floor | walk->blocks : self->inside;
  gboolean is_found = FALSE;
  Reach reach;

  reach.count = 0;
  add_position (self, &reach, walk->floor, self->door);
  for (guint depth = 1, i = 0; depth <= walk->n_pushes; depth++)
    for (guint end = reach.count; i < end && !is_found; i++)
      {
        is_found =
            (reach.region[i] & walk->at) != 0
            || (step (self, reach.region[i], self->side) & self->door & ~reach.empty[i]) != 0;
        if (!is_found && depth < walk->n_pushes)
          add_pushes (self, &reach, i, movable);
      }
  gdg_judge_spend (self->judge, reach.count / 2);
  return is_found;
}

static void
leave (Dig *self, const Walk *walk, GdgDirection way)
{
  GdgDraft *draft = self->draft;
  int bit = __builtin_ctzll (walk->at), stride = (int) self->stride;
  GdgCell port = gdg_cell_move ((GdgCell){ bit % stride + 1, bit / stride + 1 }, way, 1);
  guint8 *cell = &draft->cells[port.y * draft->width + port.x];

  if (*cell != GDG_TILE_WALL || is_spoiled (self, walk))
    return;
  for (int y = 1; y < draft->height - 1; y++)
    for (int x = 1; x < draft->width - 1; x++)
      {
        GdgWord here = gdg_bitboard_bit (x, y, self->stride);

        draft->cells[y * draft->width + x] = (walk->floor & here) != 0    ? GDG_TILE_FLOOR
                                             : (walk->blocks & here) != 0 ? GDG_TILE_BLOCK
                                                                          : GDG_TILE_WALL;
      }
  *cell = (guint8) self->last_letter;
  if (gdg_judge_score (self->judge, draft, 0).distance == 0
      && gdg_draft_has_ports (draft, self->judge->space->order, TRUE)
      && !self->func (draft, self->data))
    self->n_steps_left = 0;
  *cell = GDG_TILE_WALL;
}

static void extend (Dig *self, const Walk *walk);

/* A cell beside one that is empty already would make a loop that the walk does not need. */
static void
dig_on (Dig *self, Walk walk, GdgWord next)
{
  if (((walk.floor | walk.blocks) & next) != 0
      || (gdg_bitboard_around (next, self->stride) & walk.empty) != walk.at)
    return;
  walk.floor |= next;
  walk.empty |= next;
  walk.at = next;
  extend (self, &walk);
}

static void
push_on (Dig *self, Walk walk, GdgWord next)
{
  GdgWord behind = step (self, next, walk.heading), rock = ~(walk.floor | walk.blocks);

  if (walk.n_pushes++ == self->n_pushes || (behind & (walk.empty | rock)) == 0)
    return;
  walk.blocks |= next & rock;
  walk.floor |= behind & rock;
  walk.empty = gdg_bitboard_push (next, self->stride, walk.empty, walk.heading);
  walk.at = next;
  if (!is_spoiled (self, &walk))
    extend (self, &walk);
}

static void
extend (Dig *self, const Walk *walk)
{
  /* Each of three ways by each of two means, from some one of them on. */
  guint first = (guint) gdg_pick (self->chances, 6);

  self->n_steps_left -= self->n_steps_left > 0 ? 1 : 0;
  gdg_judge_spend (self->judge, 1);
  for (guint i = first; i < first + 6 && self->n_steps_left > 0 && self->judge->is_going; i++)
    {
      Walk turned = *walk;

      turned.heading = (walk->heading + 3 + i % 3) % GDG_N_DIRECTIONS;

      GdgWord next = step (self, walk->at, turned.heading);
      if (next == 0 && i % 2 == 0 && walk->n_pushes == self->n_pushes)
        leave (self, walk, turned.heading);
      else if ((next & ~walk->empty) != 0 && i % 2 == 0)
        dig_on (self, turned, next);
      else if ((next & ~walk->empty) != 0)
        push_on (self, turned, next);
    }
}

/* The largest size, or some smaller one if that has too many cells. */
static GdgDraft *
make_rock (const GdgDraft *largest, GRand *chances)
{
  int width = largest->width, height = largest->height;

  while ((width - 2) * (height - 2) > DIG_MAX_CELLS || !gdg_bitboard_fits (width, height))
    if (gdg_pick (chances, width + height - 6) < width - 3)
      width--;
    else
      height--;
  return gdg_draft_new (width, height, 0);
}

/* How many ways through the target has once it has been crossed from @port, if it can be. The walk
 * to dig is the one that leaves the fewest. */
static guint
count_ways_after (const GdgAutomaton *wanted, guint port)
{
  guint ends[2] = { gdg_alphabet_terminal (wanted->alphabet, port, GDG_MODE_WALK),
                    gdg_alphabet_terminal (wanted->alphabet, 1 - port, GDG_MODE_WALK) };
  guint32 state = gdg_automaton_step (wanted, 0, (GdgTraversal){ ends[0], ends[1] });
  guint count = 0;

  if (state == GDG_NONE)
    return G_MAXUINT;
  for (guint i = 0; i < 2; i++)
    count += gdg_automaton_step (wanted, state, (GdgTraversal){ ends[i], ends[1 - i] }) != GDG_NONE;
  return count;
}

void
gdg_dig (GdgJudge *judge, GRand *chances, GdgRoomFunc func, gpointer data)
{
  g_autoptr (GdgDraft) draft = make_rock (judge->space->start, chances);
  Dig self = { judge, chances, func, data, draft, (guint) draft->width - 1 };
  guint port = gdg_draft_find_ring_cell (
      draft, (guint) gdg_pick (chances, (int) gdg_draft_ring_length (draft)));
  int inward = gdg_draft_get_inward_step (draft, port), door = (int) port + inward;
  const GdgAutomaton *wanted = judge->search->wanted;
  guint first = count_ways_after (wanted, 0) <= count_ways_after (wanted, 1) ? 0 : 1;

  for (int y = 0; y < draft->height - 2; y++)
    self.inside |= gdg_low_bits (self.stride - 1) << (guint) y * self.stride;
  self.door = gdg_bitboard_bit (door % draft->width, door / draft->width, self.stride);
  self.side =
      ABS (inward) == 1 ? (inward > 0 ? GDG_LEFT : GDG_RIGHT) : (inward > 0 ? GDG_UP : GDG_DOWN);
  draft->cells[port] = (guint8) judge->space->order[first];
  self.last_letter = judge->space->order[1 - first];
  for (self.n_pushes = DIG_MIN_PUSHES; gdg_pick (chances, 5) == 0;)
    self.n_pushes++;
  self.n_steps_left = DIG_MAX_STEPS;
  extend (&self, &(Walk){ self.door, 0, self.door, self.door, gdg_direction_opposite (self.side) });
}
