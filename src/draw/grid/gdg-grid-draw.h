#pragma once

#include "draw/scene/gdg-scene.h"
#include "grid/gdg-play.h"

#define GDG_CELL_SIZE 28.0

/* @escapes, by port, may be NULL. The grid's top left corner is at the origin. */
GdgScene *gdg_grid_draw (const GdgGrid *grid, const char *title, const guint8 *escapes);

/* The same with larger letters, to be shown at half size. */
GdgScene *gdg_grid_draw_small (const GdgGrid *grid);

/* The grid at a moment of play, with the agent. Between whole moments the agent glides. */
GdgScene *gdg_grid_draw_moment (const GdgPlay *play, double moment);

/* One frame of a strip: the grid at moment @last, with the agent's path since moment @first. */
GdgScene *gdg_grid_draw_frame (const GdgPlay *play, guint first, guint last);

/* A dot on each wall cell, to count cells by while editing. */
void gdg_grid_draw_wall_guides (GdgScene *scene, const GdgGrid *grid);

void gdg_draw_agent (GdgScene *scene, GdgPoint centre, GdgPoint facing, double radius);

static inline GdgBox
gdg_cell_box (GdgCell cell)
{
  return (GdgBox){ cell.x * GDG_CELL_SIZE, cell.y * GDG_CELL_SIZE, GDG_CELL_SIZE, GDG_CELL_SIZE };
}

static inline GdgCell
gdg_cell_at (GdgPoint point)
{
  return (GdgCell){ (int) floor (point.x / GDG_CELL_SIZE), (int) floor (point.y / GDG_CELL_SIZE) };
}

static inline GdgPoint
gdg_direction_heading (GdgDirection direction)
{
  GdgCell offset = gdg_cell_move ((GdgCell){ 0, 0 }, direction, 1);

  return (GdgPoint){ offset.x, offset.y };
}
