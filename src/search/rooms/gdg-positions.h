/* The positions of a floor and the moves between them, as far as they have been explored. A
 * position is where the blocks are and where the agent can walk. Nothing here allocates. */
#pragma once

#include "search/rooms/gdg-floor.h"

#define GDG_MAX_PLAYED_PORTS 8
/* Whoever explores must stop once either is passed. */
#define GDG_MAX_PLAYED_POSITIONS 14000
#define GDG_MAX_PLAYED_LINKS (4 * GDG_MAX_PLAYED_POSITIONS)
/* The most that one position can lead to. */
#define GDG_MAX_POSITION_LINKS (2048 + GDG_MAX_PLAYED_PORTS)
#define GDG_POSITION_CAPACITY 16384
#define GDG_POSITION_SLOT_BITS 15

G_STATIC_ASSERT (GDG_MAX_PLAYED_POSITIONS + GDG_MAX_POSITION_LINKS < GDG_POSITION_CAPACITY);
G_STATIC_ASSERT (GDG_POSITION_CAPACITY < 1 << GDG_POSITION_SLOT_BITS);
G_STATIC_ASSERT (GDG_MAX_PLAYED_LINKS + GDG_MAX_POSITION_LINKS <= G_MAXUINT16);

typedef struct
{
  GdgVertices blocks;
  GdgVertices home;   /* the vertices from which the agent has just these options */
  GdgVertices region; /* those that it can walk to */
} GdgGraphPosition;

typedef struct
{
  GdgWord empty;
  GdgWord region; /* none if the agent is in a port with a block before it */
  guint port;     /* that port */
} GdgBitboardPosition;

typedef struct
{
  guint n_ports;
  guint letters[GDG_MAX_PLAYED_PORTS]; /* by port, from A */

  const GdgFloor *floor;
  guint n_positions, n_links;
  GdgWord escapes; /* the ports that let a block out, as bits */
  guint16 links[GDG_MAX_PLAYED_LINKS + GDG_MAX_POSITION_LINKS]; /* numbers of positions */

  /* The rest is private. */
  GdgWord doors[GDG_MAX_PLAYED_PORTS], outlets[GDG_N_DIRECTIONS];
  guint16 slots[1 << GDG_POSITION_SLOT_BITS]; /* a position's number + 1 */
  guint16 slot_of[GDG_POSITION_CAPACITY];

  union
  {
    GdgGraphPosition on_graph[GDG_POSITION_CAPACITY];
    GdgBitboardPosition on_board[GDG_POSITION_CAPACITY];
  };
} GdgPositions;

/* These add a link for each port, to the position of an agent who first enters there. */
void gdg_graph_mover_begin (GdgPositions *self);
void gdg_bitboard_mover_begin (GdgPositions *self);
/* These return the ports that the agent can walk to, as bits. If there are any, they add a link for
 * each port, for coming back there. Then they add one for each move. */
guint gdg_graph_mover_expand (GdgPositions *self, guint position);
guint gdg_bitboard_mover_expand (GdgPositions *self, guint number);

static inline void
gdg_positions_begin (GdgPositions *self, const GdgFloor *floor)
{
  for (guint i = 0; i < self->n_positions; i++)
    self->slots[self->slot_of[i]] = 0;
  self->floor = floor;
  self->n_positions = self->n_links = 0;
  self->escapes = 0;
  if (floor->has_board)
    gdg_bitboard_mover_begin (self);
  else
    gdg_graph_mover_begin (self);
}

static inline guint
gdg_positions_first_slot (guint64 key)
{
  return (guint) ((key ^ key >> 31) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)
                  >> (GDG_WORD_BITS - GDG_POSITION_SLOT_BITS));
}

static inline guint
gdg_positions_next_slot (guint slot)
{
  return (slot + 1) % (1U << GDG_POSITION_SLOT_BITS);
}

/* Gives a free slot the number of a new position, which the caller fills in. */
static inline guint
gdg_positions_claim_slot (GdgPositions *self, guint slot)
{
  self->slot_of[self->n_positions] = (guint16) slot;
  self->slots[slot] = (guint16) ++self->n_positions;
  return self->n_positions - 1;
}
