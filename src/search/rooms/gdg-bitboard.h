/* The cells inside the ring of a small room as the bits of one word, row by row with an unused bit
 * after each. So the stride is the room's width less one, and a shift takes a step from every cell
 * at once. */
#pragma once

#include "base/gdg-bits.h"
#include "grid/gdg-cell.h"

/* For a room of this size, ring included. */
static inline gboolean
gdg_bitboard_fits (int width, int height)
{
  return (width - 1) * (height - 2) <= (int) GDG_WORD_BITS;
}

/* The bit of a cell of the room, whose ring is row and column 0. */
static inline GdgWord
gdg_bitboard_bit (int x, int y, guint stride)
{
  return (GdgWord) 1 << ((guint) (y - 1) * stride + (guint) (x - 1));
}

/* A step off the board ends on an unused bit or on none. */
static inline GdgWord
gdg_bitboard_step (GdgWord cells, guint stride, GdgDirection direction)
{
  guint distance = direction % 2 == GDG_UP % 2 ? stride : 1;

  return direction == GDG_UP || direction == GDG_LEFT ? cells >> distance : cells << distance;
}

static inline GdgWord
gdg_bitboard_around (GdgWord cells, guint stride)
{
  return cells << 1 | cells >> 1 | cells << stride | cells >> stride;
}

/* Of @blocks, each with the agent behind it, those that have room to be pushed. */
static inline GdgWord
gdg_bitboard_list_pushable (GdgWord blocks, guint stride, GdgWord empty, GdgDirection direction)
{
  return blocks & gdg_bitboard_step (empty, stride, gdg_direction_opposite (direction));
}

/* What is empty once @block has been pushed. */
static inline GdgWord
gdg_bitboard_push (GdgWord block, guint stride, GdgWord empty, GdgDirection direction)
{
  return (empty | block) & ~gdg_bitboard_step (block, stride, direction);
}

/* What can be walked to from @cells, within @empty. */
static inline GdgWord
gdg_bitboard_flood (GdgWord cells, guint stride, GdgWord empty)
{
  for (GdgWord before = 0; cells != before;)
    {
      /* Two steps between tests make fewer branches that are hard to predict. */
      before = cells;
      cells |= gdg_bitboard_around (cells, stride) & empty;
      cells |= gdg_bitboard_around (cells, stride) & empty;
    }
  return cells;
}
