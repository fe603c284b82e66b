/* A grid, under any game, as a construction. Its escapes are its ports. */
#pragma once

#include "engine/gdg-construction.h"
#include "grid/gdg-board.h"

/* @grid must be valid. */
GdgConstruction *gdg_room_new (const GdgGrid *grid);

/* The same, visited through the floor at @door_cells instead of through its ports. The game must
 * allow chambers, and no port may pass blocks. It can be expanded but has no single steps. */
GdgConstruction *gdg_room_new_chamber (const GdgGrid *grid, const guint *door_cells, guint n_doors);

/* NULL if @construction is not a room. */
const GdgBoard *gdg_room_get_board (const GdgConstruction *construction);

/* The step that a witness's action stands for. FALSE if it is a block coming in by a port. */
gboolean gdg_room_read_action (GdgAction action, GdgStep *step);
