/* Where a grid's cells lie in a scene. Its top left corner is at the origin. */
#pragma once

#include "draw/scene/gdg-geometry.h"
#include "grid/gdg-grid-edit.h"

#define GDG_CELL_SIZE 28.0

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

static inline GdgPoint
gdg_cell_centre (const GdgGrid *grid, guint index)
{
  return gdg_box_centre (gdg_cell_box (gdg_grid_cell (grid, index)));
}
