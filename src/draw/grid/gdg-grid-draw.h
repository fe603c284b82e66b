#pragma once

#include "draw/grid/gdg-cell-geometry.h"
#include "draw/scene/gdg-scene.h"
#include "grid/gdg-play.h"

/* @escapes, by port, may be NULL. The grid's top left corner is at the origin. */
GdgScene *gdg_grid_draw (const GdgGrid *grid, const char *title, const guint8 *escapes);

/* With larger letters, to be shown at half size. Where @design has a block that @grid lacks, a
 * dashed outline is left. */
GdgScene *gdg_grid_draw_small (const GdgGrid *grid, const GdgGrid *design);

/* The grid at a moment of play, with the agent. Between whole moments the agent glides. */
GdgScene *gdg_grid_draw_moment (const GdgPlay *play, double moment);

/* One frame of a strip: the grid at moment @last, with the agent's path since moment @first. */
GdgScene *gdg_grid_draw_frame (const GdgPlay *play, guint first, guint last);

/* A dot on each wall cell, to count cells by while editing. */
void gdg_grid_draw_wall_guides (GdgScene *scene, const GdgGrid *grid, GdgArea area);

/* Adds the tiles of @area. @design has the walls as they were drawn, which tells the loose ones. */
void gdg_grid_draw_area (GdgScene *scene, const GdgGrid *grid, const GdgGrid *design, GdgArea area,
                         const guint8 *escapes);
/* The cells that @box touches, or the nearest one. */
GdgArea gdg_grid_find_area_under (const GdgGrid *grid, GdgBox box);

void gdg_draw_block (GdgScene *scene, GdgPoint centre, char tile, double cell_size);
void gdg_draw_block_origin (GdgScene *scene, GdgPoint centre, double cell_size);
void gdg_draw_agent (GdgScene *scene, GdgPoint centre, GdgPoint facing, double radius);
