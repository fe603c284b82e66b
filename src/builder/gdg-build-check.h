/* A last look at a built grid, which knows nothing of how it was laid out. */
#pragma once

#include "verify/model/gdg-model.h"

/* Whether @grid is valid, with no loose wall, and has the ports and pieces of the system @unit. */
gboolean gdg_build_check_grid (const GdgGrid *grid, const GdgUnit *unit, GError **error);
