#pragma once

#include "base/gdg-run.h"
#include "grid/gdg-grid.h"

/* Sets *@steps to the GdgStep items of a solution with the fewest steps, or to NULL if there is
 * none. @grid must be valid and have a start. Returns FALSE if the run stopped. */
gboolean gdg_solve (const GdgGrid *grid, GArray **steps, GdgRun *run, GError **error);
