/* What the games that push have in common. */
#pragma once

#include "rules/gdg-board.h"

gboolean gdg_push_may_move (const GdgTerrain *terrain, guint strength, GdgCell cell,
                            GdgDirection direction);

/* The first unfilled cell past the row that begins at @cell, or GDG_NONE if the row ends at a
 * wall or is too heavy. */
static inline guint
gdg_push_find_gap (const GdgBoard *board, const GdgWord *state, guint cell, GdgDirection direction)
{
  for (guint length = 0; gdg_board_is_filled (board, state, cell);
       cell = gdg_board_next (board, cell, direction))
    if (++length > board->grid->rules.strength)
      return GDG_NONE;
  return cell;
}
