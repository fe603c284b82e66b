/* Passes tags along the moves until none is new. A tag gets to a position only by real play, so
 * each traversal that is noted is one that the room has. */
#include "search/rooms/gdg-quick-judge.h"

#include "search/gdg-tuning.h"
#include "search/rooms/gdg-positions.h"

#define MAX_PORTS GDG_MAX_PLAYED_PORTS

/* A tag is an entry and a state of the target, as the bit entry * states + state. */
typedef struct
{
  GdgWord tags;
  GdgWord fresh[2]; /* not yet passed on, by the parity of their depth */
  guint16 first_link, n_links;
  guint8 ports; /* in its region, as bits */
  guint8 is_expanded;
} Position;

G_STATIC_ASSERT (MAX_PORTS <= 8 * sizeof ((Position *) NULL)->ports);

/* The positions with fresh tags at one depth, as a queue. */
typedef struct
{
  guint head, tail;
  guint16 numbers[GDG_POSITION_CAPACITY];
} Layer;

struct GdgQuickJudge
{
  guint n_ports, n_states;
  GdgWord allowed[MAX_PORTS];              /* by exit: the tags that may leave there */
  GdgWord trivial[MAX_PORTS];              /* by exit: the tags that entered there */
  GdgWord after[MAX_PORTS][GDG_WORD_BITS]; /* by exit and tag: the next state, as a bit */
  guint n_traversals;                      /* of the target, that are not trivial */

  GdgWord shown[MAX_PORTS]; /* by exit: the tags that did leave there */
  guint depth;              /* of the positions now in hand, in moves of blocks */
  guint32 kind;             /* a hash of the traversals shown, and the depth of each */
  guint n_wrong, n_missing; /* traversals */
  Layer layers[2];          /* by the parity of their depth */
  Position positions[GDG_POSITION_CAPACITY];
  GdgPositions explored;
};

GdgQuickJudge *
gdg_quick_judge_new (const GdgTarget *target, GStrv ports, GdgRun *run, GdgVector *memory)
{
  *memory = GDG_VECTOR (run, GdgQuickJudge);
  if (target->n_modes > 1 || target->n_ports > MAX_PORTS
      || target->n_ports * target->n_states > GDG_WORD_BITS)
    return NULL;

  GdgQuickJudge *self = gdg_vector_fill (memory, 1, 0);
  if (self == NULL)
    return NULL;
  self->n_ports = self->explored.n_ports = target->n_ports;
  self->n_states = target->n_states;
  for (guint exit = 0; exit < self->n_ports; exit++)
    {
      self->explored.letters[exit] = (guint) (ports[exit][0] - 'A');
      self->trivial[exit] = gdg_low_bits (self->n_states) << exit * self->n_states;
      for (guint tag = 0; tag < self->n_ports * self->n_states; tag++)
        {
          guint next = gdg_target_step (target, tag % self->n_states, tag / self->n_states, exit);

          self->allowed[exit] |= (GdgWord) (next != GDG_REFUSED) << tag;
          self->n_traversals += next != GDG_REFUSED && tag / self->n_states != exit ? 1 : 0;
          self->after[exit][tag] = next != GDG_REFUSED ? (GdgWord) 1 << next : 0;
        }
    }
  return self;
}

static inline void
add_tags (GdgQuickJudge *self, guint number, GdgWord tags, guint depth)
{
  Position *position = &self->positions[number];
  Layer *layer = &self->layers[depth % 2];

  tags &= ~position->tags;
  layer->numbers[layer->tail % GDG_POSITION_CAPACITY] = (guint16) number;
  layer->tail += (tags != 0) & (position->fresh[depth % 2] == 0);
  position->tags |= tags;
  position->fresh[depth % 2] |= tags;
}

/* The links from @first on are those of the ports. */
static inline void
come_back (GdgQuickJudge *self, guint first, GdgWord states)
{
  for (guint port = 0; port < self->n_ports; port++)
    add_tags (self, self->explored.links[first + port], states << port * self->n_states,
              self->depth);
}

/* Rooms that need more moves for a traversal are of another kind, so the search keeps those too. */
static void
note_traversal (GdgQuickJudge *self, guint tag, guint exit)
{
  GdgWord key = gdg_pair (tag * MAX_PORTS + exit, MIN (self->depth, MAX_KIND_DEPTH));

  self->kind += (guint32) gdg_words_hash (&key, 1);
  if ((self->allowed[exit] >> tag & 1) != 0)
    self->n_missing--;
  else
    self->n_wrong++;
}

static void
leave (GdgQuickJudge *self, const Position *position, GdgWord tags)
{
  GdgWord states = 0;

  for (GdgWord exits = position->ports; exits != 0;)
    {
      guint exit = gdg_word_pop (&exits);

      for (GdgWord news = tags & ~(self->shown[exit] | self->trivial[exit]); news != 0;)
        note_traversal (self, gdg_word_pop (&news), exit);
      self->shown[exit] |= tags;
      for (GdgWord rest = tags; rest != 0;)
        states |= self->after[exit][gdg_word_pop (&rest)];
    }
  if (states != 0)
    come_back (self, position->first_link, states);
}

static inline void
play (GdgQuickJudge *self, guint number)
{
  Position *position = &self->positions[number];
  GdgWord tags = position->fresh[self->depth % 2];
  guint link = 0;

  position->fresh[self->depth % 2] = 0;
  if (!position->is_expanded)
    {
      position->is_expanded = TRUE;
      position->first_link = (guint16) self->explored.n_links;
      if (self->explored.floor->has_board)
        position->ports = (guint8) gdg_bitboard_mover_expand (&self->explored, number);
      else
        position->ports = (guint8) gdg_graph_mover_expand (&self->explored, number);
      g_assert (self->explored.n_links - position->first_link <= GDG_MAX_POSITION_LINKS);
      position->n_links = (guint16) (self->explored.n_links - position->first_link);
    }
  if (position->ports != 0)
    {
      leave (self, position, tags);
      link = self->n_ports;
    }
  for (; link < position->n_links; link++)
    add_tags (self, self->explored.links[position->first_link + link], tags, self->depth + 1);
}

static void
begin (GdgQuickJudge *self, const GdgFloor *floor)
{
  memset (self->positions, 0, self->explored.n_positions * sizeof (Position));
  memset (self->shown, 0, sizeof self->shown);
  self->layers[0].head = self->layers[0].tail = self->layers[1].head = self->layers[1].tail = 0;
  self->depth = self->kind = self->n_wrong = 0;
  self->n_missing = self->n_traversals;
  gdg_positions_begin (&self->explored, floor);
  come_back (self, 0, 1);
}

/* The part of the distance that no further play can take back. */
static inline guint
measure_faults (const GdgQuickJudge *self)
{
  guint n_faults = self->n_wrong;

  for (GdgWord ports = self->explored.escapes; ports != 0; ports &= ports - 1)
    n_faults++;
  return n_faults * GDG_FAULT + self->explored.floor->n_loose_walls * GDG_LOOSE_WALL;
}

static GdgScore
conclude (const GdgQuickJudge *self)
{
  return (GdgScore){ 2 * (self->kind + self->explored.floor->n_loose_walls) + 1,
                     measure_faults (self) + self->n_missing * GDG_FAULT,
                     self->explored.n_positions };
}

GdgScore
gdg_quick_judge_score (GdgQuickJudge *self, const GdgFloor *floor, guint max_positions,
                       guint max_distance)
{
  const GdgPositions *explored = &self->explored;
  guint enough = FEW_POSITIONS;

  max_positions = MIN (max_positions, GDG_MAX_PLAYED_POSITIONS);
  for (begin (self, floor);; self->depth++)
    {
      Layer *layer = &self->layers[self->depth % 2];

      if (layer->head == layer->tail || (self->n_wrong > 0 && self->n_missing == 0))
        return conclude (self);
      if (self->n_wrong == 0)
        enough = MAX (enough, 2 * explored->n_positions);
      while (layer->head != layer->tail)
        {
          guint faults = measure_faults (self);

          if (faults > max_distance)
            return (GdgScore){ 0, faults, explored->n_positions };
          if (self->n_wrong > 0 && explored->n_positions > enough)
            return conclude (self);
          if (explored->n_positions > max_positions || explored->n_links > GDG_MAX_PLAYED_LINKS)
            return (GdgScore){ 0, GDG_TOO_LARGE, explored->n_positions };
          play (self, layer->numbers[layer->head++ % GDG_POSITION_CAPACITY]);
        }
    }
}
