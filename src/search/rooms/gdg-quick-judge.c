#include "search/rooms/gdg-quick-judge.h"

#include "base/gdg-vector.h"

#define MAX_PORTS 8
#define MAX_POSITIONS 14000
#define MAX_LINKS (4 * MAX_POSITIONS)
#define SLOT_BITS 15
#define QUEUE_LENGTH 16384
/* The most that one position can lead to. */
#define MAX_MOVES 2048

G_STATIC_ASSERT (MAX_POSITIONS + MAX_MOVES + MAX_PORTS < QUEUE_LENGTH);

/* A tag is an entry and a state of the target, as the bit entry * states + state. */
typedef struct
{
  GdgVertices blocks;
  GdgVertices home;   /* the vertices from which the agent has just these options */
  GdgVertices region; /* those that it can walk to */
  GdgWord tags, fresh;
  guint16 first_link, n_links;
  guint16 slot;
  guint8 ports; /* in its region, as bits */
  guint8 is_expanded;
} Position;

struct GdgQuickJudge
{
  GdgVector memory; /* that holds the judge itself */
  guint n_ports, n_states;
  guint letters[MAX_PORTS];
  GdgWord allowed[MAX_PORTS];              /* by exit: the tags that may leave there */
  GdgWord trivial[MAX_PORTS];              /* by exit: the tags that entered there */
  GdgWord after[MAX_PORTS][GDG_WORD_BITS]; /* by exit and tag: the next state, as a bit */
  gboolean is_exact;

  const GdgFloor *floor;
  GdgWord shown[MAX_PORTS]; /* by exit: the tags that did leave there */
  guint distance;
  gboolean escapes;
  guint n_positions, n_links, head, tail;
  guint16 slots[1 << SLOT_BITS]; /* a position's number + 1 */
  guint16 links[MAX_LINKS + MAX_MOVES], queue[QUEUE_LENGTH];
  Position positions[QUEUE_LENGTH];
};

/* Where one sequence leads to each state, a traversal shown in that state is shown after it. */
static gboolean
is_tree (const GdgTarget *target)
{
  guint n_transitions = 0;

  for (guint state = 0; state < target->n_states; state++)
    for (guint entry = 0; entry < target->n_ports; entry++)
      for (guint exit = 0; exit < target->n_ports; exit++)
        {
          guint next = gdg_target_step (target, state, entry, exit);

          n_transitions += next != GDG_REFUSED && (entry != exit || next != state) ? 1 : 0;
        }
  return n_transitions + 1 == target->n_states;
}

GdgQuickJudge *
gdg_quick_judge_new (const GdgTarget *target, GStrv ports, GdgRun *run)
{
  GdgVector memory = GDG_VECTOR (run, GdgQuickJudge);

  if (target->n_modes > 1 || target->n_ports > MAX_PORTS
      || target->n_ports * target->n_states > GDG_WORD_BITS)
    return NULL;

  GdgQuickJudge *self = gdg_vector_fill (&memory, 1, 0);
  if (self == NULL)
    return NULL;
  self->memory = memory;
  self->n_ports = target->n_ports;
  self->n_states = target->n_states;
  self->is_exact = is_tree (target);
  for (guint exit = 0; exit < self->n_ports; exit++)
    {
      self->letters[exit] = (guint) (ports[exit][0] - 'A');
      self->trivial[exit] = gdg_low_bits (self->n_states) << exit * self->n_states;
      for (guint tag = 0; tag < self->n_ports * self->n_states; tag++)
        {
          guint next = gdg_target_step (target, tag % self->n_states, tag / self->n_states, exit);

          self->allowed[exit] |= (GdgWord) (next != GDG_REFUSED) << tag;
          self->after[exit][tag] = next != GDG_REFUSED ? (GdgWord) 1 << next : 0;
        }
    }
  return self;
}

void
gdg_quick_judge_free (GdgQuickJudge *self)
{
  GdgVector memory = self->memory;

  gdg_vector_clear (&memory);
}

gboolean
gdg_quick_judge_is_exact (const GdgQuickJudge *self)
{
  return self->is_exact;
}

/* Under forced pulling, a step away from a block is not a plain one. */
static inline GdgVertices
list_plain_steps (const GdgFloor *floor, GdgVertices blocks, guint vertex)
{
  const guint8 *next = floor->next[vertex];
  GdgVertices steps = 0;

  if (vertex >= floor->n_live || (floor->around[vertex] & blocks) == 0)
    return floor->around[vertex];
  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    steps |= (floor->only[next[gdg_direction_opposite (direction)]] & blocks) == 0
                 ? floor->only[next[direction]]
                 : 0;
  return steps;
}

static inline GdgVertices
flood (const GdgFloor *floor, GdgVertices blocks, guint vertex)
{
  GdgVertices region = floor->only[vertex];

  for (GdgVertices rim = region; rim != 0;)
    {
      guint at = gdg_vertices_pop (&rim);
      GdgVertices fresh = (floor->game == GDG_FLOOR_MUST_PULL ? list_plain_steps (floor, blocks, at)
                                                              : floor->around[at])
                          & ~(region | blocks);

      region |= fresh;
      rim |= fresh;
    }
  return region;
}

static inline guint
find_position (GdgQuickJudge *self, GdgVertices blocks, guint vertex)
{
  const GdgFloor *floor = self->floor;
  guint64 folded = (guint64) blocks + (guint64) (blocks >> 32 >> 32) * 0x10001003;
  guint slot = (guint) ((folded ^ folded >> 31) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)
                        >> (GDG_WORD_BITS - SLOT_BITS));

  for (; self->slots[slot] != 0; slot = (slot + 1) % G_N_ELEMENTS (self->slots))
    {
      const Position *position = &self->positions[self->slots[slot] - 1];

      if (position->blocks == blocks && (position->home & floor->only[vertex]) != 0)
        return self->slots[slot] - 1U;
    }

  GdgVertices region = flood (floor, blocks, vertex);
  self->positions[self->n_positions++] =
      (Position){ blocks, floor->game == GDG_FLOOR_MUST_PULL ? floor->only[vertex] : region, region,
                  .slot = (guint16) slot };
  self->slots[slot] = (guint16) self->n_positions;
  return self->n_positions - 1;
}

static inline void
add_move (GdgQuickJudge *self, GdgVertices blocks, guint vertex)
{
  self->links[self->n_links++] = (guint16) find_position (self, blocks, vertex);
}

static inline gboolean
has_block (const GdgFloor *floor, GdgVertices blocks, guint vertex)
{
  return (blocks & floor->only[vertex]) != 0;
}

/* Only a port is open to a block and not live. */
static inline void
push (GdgQuickJudge *self, GdgVertices blocks, guint first, GdgDirection direction)
{
  const GdgFloor *floor = self->floor;
  guint gap = floor->next[first][direction], back = first;

  for (guint length = 1; has_block (floor, blocks, gap); gap = floor->next[gap][direction])
    if (++length > floor->strength)
      return;
  if (gap == GDG_NO_VERTEX)
    return;
  do
    {
      if (gap >= floor->n_live)
        {
          self->escapes = TRUE;
          return;
        }
      blocks ^= floor->only[back] | floor->only[gap];
      back = floor->next[back][direction];
      gap = floor->next[gap][direction];
    }
  while (floor->game == GDG_FLOOR_SLIDE && gap != GDG_NO_VERTEX && !has_block (floor, blocks, gap));
  add_move (self, blocks, first);
}

static inline void
pull (GdgQuickJudge *self, GdgVertices blocks, guint first, GdgDirection direction)
{
  const GdgFloor *floor = self->floor;
  guint from = floor->next[first][direction], last = first;

  if (from >= floor->n_live || (floor->only[floor->next[from][direction]] & ~blocks) == 0)
    return;
  for (guint length = 1;; length++)
    {
      guint behind = floor->next[last][gdg_direction_opposite (direction)];
      gboolean is_all = length == floor->strength || !has_block (floor, blocks, behind);

      if (is_all || floor->game == GDG_FLOOR_MAY_PULL)
        add_move (self, blocks ^ (floor->only[last] | floor->only[from]),
                  floor->next[from][direction]);
      if (is_all)
        return;
      last = behind;
    }
}

static void
expand (GdgQuickJudge *self, Position *position)
{
  const GdgFloor *floor = self->floor;
  GdgVertices blocks = position->blocks, region = position->region;
  gboolean pulls = floor->game >= GDG_FLOOR_MAY_PULL;

  position->is_expanded = TRUE;
  position->first_link = (guint16) self->n_links;
  for (guint port = 0; port < self->n_ports; port++)
    if ((region & floor->only[floor->doors[self->letters[port]]]) != 0)
      {
        position->ports |= 1U << port;
        self->escapes |= pulls && has_block (floor, blocks, floor->insides[self->letters[port]]);
      }
  for (GdgVertices rest = blocks; rest != 0;)
    {
      guint block = gdg_vertices_pop (&rest);
      const guint8 *next = floor->next[block];
      GdgWord sides = 0;

      for (GdgDirection side = 0; side < GDG_N_DIRECTIONS; side++)
        sides |= (GdgWord) (((floor->only[next[side]] & region) != 0)
                            & (pulls | (next[gdg_direction_opposite (side)] != GDG_NO_VERTEX)))
                 << side;
      while (sides != 0)
        if (pulls)
          pull (self, blocks, block, gdg_word_pop (&sides));
        else
          push (self, blocks, block, gdg_direction_opposite (gdg_word_pop (&sides)));
    }
  position->n_links = (guint16) (self->n_links - position->first_link);
}

static inline void
add_tags (GdgQuickJudge *self, guint number, GdgWord tags)
{
  Position *position = &self->positions[number];

  tags &= ~position->tags;
  self->queue[self->tail % QUEUE_LENGTH] = (guint16) number;
  self->tail += (tags != 0) & (position->fresh == 0);
  position->tags |= tags;
  position->fresh |= tags;
}

static inline void
come_back (GdgQuickJudge *self, GdgVertices blocks, GdgWord states)
{
  for (guint port = 0; port < self->n_ports; port++)
    add_tags (self, find_position (self, blocks, self->floor->doors[self->letters[port]]),
              states << port * self->n_states);
}

static void
leave (GdgQuickJudge *self, const Position *position, GdgWord tags)
{
  GdgWord states = 0;

  for (GdgWord exits = position->ports; exits != 0;)
    {
      guint exit = gdg_word_pop (&exits);

      for (GdgWord wrong = tags & ~(self->allowed[exit] | self->shown[exit]); wrong != 0;
           wrong &= wrong - 1)
        self->distance += GDG_FAULT;
      self->shown[exit] |= tags;
      for (GdgWord rest = tags; rest != 0;)
        states |= self->after[exit][gdg_word_pop (&rest)];
    }
  if (states != 0)
    come_back (self, position->blocks, states);
}

static void
begin (GdgQuickJudge *self, const GdgFloor *floor)
{
  for (guint i = 0; i < self->n_positions; i++)
    self->slots[self->positions[i].slot] = 0;
  memset (self->shown, 0, sizeof self->shown);
  self->floor = floor;
  self->n_positions = self->n_links = self->head = self->tail = 0;
  self->distance = floor->n_loose_walls * GDG_LOOSE_WALL;
  self->escapes = FALSE;
  come_back (self, floor->blocks, 1);
}

static GdgScore
conclude (const GdgQuickJudge *self)
{
  guint distance = self->distance + (self->escapes ? GDG_FAULT : 0);
  guint32 kind = (guint32) gdg_words_hash (self->shown, self->n_ports) + distance;

  for (guint exit = 0; exit < self->n_ports; exit++)
    for (GdgWord missing = self->allowed[exit] & ~(self->shown[exit] | self->trivial[exit]);
         missing != 0; missing &= missing - 1)
      distance += GDG_FAULT;
  return (GdgScore){ 2 * kind + 1, distance, self->n_positions };
}

GdgScore
gdg_quick_judge_score (GdgQuickJudge *self, const GdgFloor *floor, guint max_positions,
                       guint max_distance)
{
  max_positions = MIN (max_positions, MAX_POSITIONS);
  for (begin (self, floor); self->head != self->tail;)
    {
      Position *position = &self->positions[self->queue[self->head++ % QUEUE_LENGTH]];
      GdgWord tags = position->fresh;
      guint distance = self->distance + (self->escapes ? GDG_FAULT : 0);

      if (distance > max_distance)
        return (GdgScore){ 0, distance, self->n_positions };
      if (self->n_positions > max_positions || self->n_links > MAX_LINKS)
        return (GdgScore){ 0, GDG_TOO_LARGE, self->n_positions };
      position->fresh = 0;
      if (!position->is_expanded)
        expand (self, position);
      if (position->ports != 0)
        leave (self, position, tags);
      for (guint i = 0; i < position->n_links; i++)
        add_tags (self, self->links[position->first_link + i], tags);
    }
  return conclude (self);
}
