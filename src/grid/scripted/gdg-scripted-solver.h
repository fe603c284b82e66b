#pragma once

#include "base/gdg-run.h"
#include "grid/gdg-grid.h"

/* As gdg_solve(), for a valid grid under a scripted game. Only a move can win. */
gboolean gdg_scripted_solve (const GdgGrid *grid, GArray **steps, GdgRun *run, GError **error);
