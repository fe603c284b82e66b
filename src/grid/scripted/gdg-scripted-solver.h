#pragma once

#include "base/gdg-run.h"
#include "grid/gdg-grid.h"

/* As gdg_solve(), for a valid grid under a scripted game. If only the restart key leads to a
 * win, the answer is unknown, as that key is no move. */
gboolean gdg_scripted_solve (const GdgGrid *grid, GArray **steps, GdgRun *run, GError **error);
