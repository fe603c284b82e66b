/* Push-1 on the bitboard of a floor. A walk can be undone, so only pushes count as moves. */
#include "search/rooms/gdg-positions.h"

static inline guint16
find_position (GdgPositions *self, GdgWord empty, GdgWord at, guint port)
{
  guint slot = gdg_positions_first_slot (empty);

  for (; self->slots[slot] != 0; slot = gdg_positions_next_slot (slot))
    {
      const GdgBitboardPosition *position = &self->on_board[self->slots[slot] - 1];

      if (position->empty == empty
          && (at != 0 ? (position->region & at) != 0
                      : position->region == 0 && position->port == port))
        return self->slots[slot] - 1;
    }
  self->on_board[self->n_positions] =
      (GdgBitboardPosition){ empty, gdg_bitboard_flood (at, self->floor->board.stride, empty),
                             port };
  return (guint16) gdg_positions_claim_slot (self, slot);
}

G_ALWAYS_INLINE static inline void
come_back (GdgPositions *self, GdgWord empty)
{
  for (guint port = 0; port < self->n_ports; port++)
    self->links[self->n_links++] = find_position (self, empty, self->doors[port] & empty, port);
}

static void
note_escapes (GdgPositions *self, GdgWord blocks, GdgDirection direction)
{
  for (guint port = 0; port < self->n_ports; port++)
    if ((self->doors[port] & blocks) != 0
        && self->floor->board.sides[self->letters[port]] == direction)
      self->escapes |= (GdgWord) 1 << port;
  self->outlets[direction] &= ~blocks;
}

/* The agent is behind each of @blocks. */
G_ALWAYS_INLINE static inline void
push (GdgPositions *self, GdgWord empty, GdgWord blocks, GdgDirection direction)
{
  guint stride = self->floor->board.stride;

  if (G_UNLIKELY ((blocks & self->outlets[direction]) != 0))
    note_escapes (self, blocks, direction);
  for (blocks = gdg_bitboard_list_pushable (blocks, stride, empty, direction); blocks != 0;
       blocks &= blocks - 1)
    {
      GdgWord block = blocks & -blocks;

      self->links[self->n_links++] =
          find_position (self, gdg_bitboard_push (block, stride, empty, direction), block, 0);
    }
}

guint
gdg_bitboard_mover_expand (GdgPositions *self, guint number)
{
  const GdgBitboard *board = &self->floor->board;
  GdgBitboardPosition position = self->on_board[number];
  GdgWord blocks = board->open & ~position.empty;
  guint ports = position.region == 0 ? 1U << position.port : 0;

  for (guint port = 0; port < self->n_ports; port++)
    ports |= (guint) ((position.region & self->doors[port]) != 0) << port;
  if (ports != 0)
    come_back (self, position.empty);
  if (position.region == 0)
    push (self, position.empty, blocks & self->doors[position.port],
          gdg_direction_opposite (board->sides[self->letters[position.port]]));
#pragma GCC unroll 4
  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    push (self, position.empty,
          blocks & gdg_bitboard_step (position.region, board->stride, direction), direction);
  return ports;
}

void
gdg_bitboard_mover_begin (GdgPositions *self)
{
  const GdgBitboard *board = &self->floor->board;

  memset (self->outlets, 0, sizeof self->outlets);
  for (guint port = 0; port < self->n_ports; port++)
    {
      self->doors[port] = board->doors[self->letters[port]];
      self->outlets[board->sides[self->letters[port]]] |= self->doors[port];
    }
  come_back (self, board->open & ~board->blocks);
}
