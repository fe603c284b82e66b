/* A grid, under any game, as a construction. Its escapes are its ports. */
#pragma once

#include "engine/gdg-construction.h"
#include "grid/gdg-board.h"

/* @grid must be valid. */
GdgConstruction *gdg_room_new (const GdgGrid *grid);

/* Takes @board, and makes up names for its ports. */
GdgConstruction *gdg_room_new_for_board (GdgBoard *board);

/* NULL if @construction is not a room. */
const GdgBoard *gdg_room_get_board (const GdgConstruction *construction);

/* The step that a witness's action stands for. FALSE if it is a block coming in by a port. */
gboolean gdg_room_read_action (GdgAction action, GdgStep *step);

static inline GdgAction
gdg_room_make_action (guint from, GdgStep step)
{
  return (GdgAction){ from, step.choice * GDG_N_DIRECTIONS + step.direction };
}
