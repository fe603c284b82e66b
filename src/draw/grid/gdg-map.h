/* A grid that is too large to be drawn tile by tile. From afar it is a map, on which a built grid's
 * parts are named; close up it is tiles. @regions, of GdgPartRegion, may be NULL throughout. */
#pragma once

#include "draw/grid/gdg-grid-draw.h"

gboolean gdg_map_suits (const GdgGrid *grid);

/* The whole grid as a figure that fits a page. It has every cell, as plain rectangles. */
GdgScene *gdg_map_draw (const GdgGrid *grid, const GArray *regions, const char *title);

/* For the screen alone: a map that can be zoomed, or tiles if the grid is small. */
GdgScene *gdg_map_draw_for_screen (const GdgGrid *grid, GArray *regions, const char *title,
                                   const guint8 *escapes);

/* As gdg_grid_draw_moment(). Of a large grid the shapes show the agent's surroundings, and the
 * screen shows a map that can be zoomed. */
GdgScene *gdg_map_draw_moment (const GdgPlay *play, GArray *regions, double moment);
