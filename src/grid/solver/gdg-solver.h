#pragma once

#include "base/gdg-run.h"
#include "grid/gdg-grid.h"

/* GdgGridClass.solve for the built-in games. @grid must have a start. */
gboolean gdg_board_solve (const GdgGrid *grid, GArray **steps, GdgRun *run, GError **error);
