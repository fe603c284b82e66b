/* Moves on the graph of a floor, under any mechanic. Walks can be undone, so the agent is as good
 * as anywhere in its region; but not under forced pulling, where a position keeps its vertex. */
#include "search/rooms/gdg-positions.h"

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
      GdgVertices fresh =
          (floor->mechanic == GDG_MECHANIC_MUST_PULL ? list_plain_steps (floor, blocks, at)
                                                     : floor->around[at])
          & ~(region | blocks);

      region |= fresh;
      rim |= fresh;
    }
  return region;
}

static inline guint
find_position (GdgPositions *self, GdgVertices blocks, guint vertex)
{
  const GdgFloor *floor = self->floor;
  guint slot =
      gdg_positions_first_slot ((guint64) blocks + (guint64) (blocks >> 32 >> 32) * 0x10001003);

  for (; self->slots[slot] != 0; slot = gdg_positions_next_slot (slot))
    {
      const GdgGraphPosition *position = &self->on_graph[self->slots[slot] - 1];

      if (position->blocks == blocks && (position->home & floor->only[vertex]) != 0)
        return self->slots[slot] - 1U;
    }

  GdgVertices region = flood (floor, blocks, vertex);
  self->on_graph[self->n_positions] = (GdgGraphPosition){
    blocks, floor->mechanic == GDG_MECHANIC_MUST_PULL ? floor->only[vertex] : region, region
  };
  return gdg_positions_claim_slot (self, slot);
}

static inline void
add_move (GdgPositions *self, GdgVertices blocks, guint vertex)
{
  self->links[self->n_links++] = (guint16) find_position (self, blocks, vertex);
}

static inline gboolean
has_block (const GdgFloor *floor, GdgVertices blocks, guint vertex)
{
  return (blocks & floor->only[vertex]) != 0;
}

/* Ports on one hallway count as the first of them. */
static void
note_escape (GdgPositions *self, guint vertex)
{
  guint port = 0;

  while (port + 1 < self->n_ports && self->floor->doors[self->letters[port]] != vertex)
    port++;
  self->escapes |= (GdgWord) 1 << port;
}

/* Only a port is open to a block and not live. */
static inline void
push (GdgPositions *self, GdgVertices blocks, guint first, GdgDirection direction)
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
          note_escape (self, gap);
          return;
        }
      blocks ^= floor->only[back] | floor->only[gap];
      back = floor->next[back][direction];
      gap = floor->next[gap][direction];
    }
  while (floor->mechanic == GDG_MECHANIC_SLIDE && gap != GDG_NO_VERTEX
         && !has_block (floor, blocks, gap));
  add_move (self, blocks, first);
}

static inline void
pull (GdgPositions *self, GdgVertices blocks, guint first, GdgDirection direction)
{
  const GdgFloor *floor = self->floor;
  guint from = floor->next[first][direction], last = first;

  if (from >= floor->n_live || (floor->only[floor->next[from][direction]] & ~blocks) == 0)
    return;
  for (guint length = 1;; length++)
    {
      guint behind = floor->next[last][gdg_direction_opposite (direction)];
      gboolean is_all = length == floor->strength || !has_block (floor, blocks, behind);

      if (is_all || floor->mechanic == GDG_MECHANIC_MAY_PULL)
        add_move (self, blocks ^ (floor->only[last] | floor->only[from]),
                  floor->next[from][direction]);
      if (is_all)
        return;
      last = behind;
    }
}

static inline void
come_back (GdgPositions *self, GdgVertices blocks)
{
  for (guint port = 0; port < self->n_ports; port++)
    add_move (self, blocks, self->floor->doors[self->letters[port]]);
}

guint
gdg_graph_mover_expand (GdgPositions *self, guint position)
{
  const GdgFloor *floor = self->floor;
  GdgVertices blocks = self->on_graph[position].blocks, region = self->on_graph[position].region;
  gboolean pulls = floor->pulls;
  guint ports = 0;

  for (guint port = 0; port < self->n_ports; port++)
    if ((region & floor->only[floor->doors[self->letters[port]]]) != 0)
      {
        ports |= 1U << port;
        if (pulls && has_block (floor, blocks, floor->insides[self->letters[port]]))
          self->escapes |= (GdgWord) 1 << port;
      }
  if (ports != 0)
    come_back (self, blocks);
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
  return ports;
}

void
gdg_graph_mover_begin (GdgPositions *self)
{
  come_back (self, self->floor->blocks);
}
