/* Cells, rectangles of them, and directions. */
#pragma once

#include <glib.h>

/* Clockwise. */
typedef enum
{
  GDG_UP,
  GDG_RIGHT,
  GDG_DOWN,
  GDG_LEFT,
  GDG_N_DIRECTIONS
} GdgDirection;

typedef struct
{
  int x, y;
} GdgCell;

typedef struct
{
  int x, y, width, height;
} GdgArea;

static inline GdgDirection
gdg_direction_turn (GdgDirection direction, guint turns)
{
  return (direction + turns) % GDG_N_DIRECTIONS;
}

static inline GdgDirection
gdg_direction_opposite (GdgDirection direction)
{
  return (direction + 2) % GDG_N_DIRECTIONS;
}

static inline GdgCell
gdg_cell_move (GdgCell cell, GdgDirection direction, int distance)
{
  static const GdgCell offsets[] = { { 0, -1 }, { 1, 0 }, { 0, 1 }, { -1, 0 } };

  return (GdgCell){ cell.x + distance * offsets[direction].x,
                    cell.y + distance * offsets[direction].y };
}

static inline gboolean
gdg_cell_equal (GdgCell a, GdgCell b)
{
  return a.x == b.x && a.y == b.y;
}
