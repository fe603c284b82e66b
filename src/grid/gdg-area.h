/* Arithmetic on rectangles of cells. */
#pragma once

#include "grid/gdg-cell.h"

static inline int
gdg_cell_distance (GdgCell a, GdgCell b)
{
  return ABS (a.x - b.x) + ABS (a.y - b.y);
}

static inline GdgCell
gdg_area_middle (GdgArea area)
{
  return (GdgCell){ area.x + area.width / 2, area.y + area.height / 2 };
}

/* An area with no width is empty. */
static inline GdgArea
gdg_area_unite (GdgArea one, GdgArea other)
{
  if (one.width == 0 || other.width == 0)
    return one.width == 0 ? other : one;

  int x = MIN (one.x, other.x), y = MIN (one.y, other.y);
  return (GdgArea){ x, y, MAX (one.x + one.width, other.x + other.width) - x,
                    MAX (one.y + one.height, other.y + other.height) - y };
}

static inline GdgArea
gdg_area_include (GdgArea area, GdgCell cell)
{
  return gdg_area_unite (area, (GdgArea){ cell.x, cell.y, 1, 1 });
}

static inline GdgArea
gdg_area_grow (GdgArea area, int margin)
{
  return (GdgArea){ area.x - margin, area.y - margin, area.width + 2 * margin,
                    area.height + 2 * margin };
}

/* How many cells of @area lie beyond @cell in @direction; negative if @cell is past that side. */
static inline int
gdg_area_measure_beyond (GdgArea area, GdgCell cell, GdgDirection direction)
{
  switch (direction)
    {
    case GDG_UP:
      return cell.y - area.y;
    case GDG_RIGHT:
      return area.x + area.width - 1 - cell.x;
    case GDG_DOWN:
      return area.y + area.height - 1 - cell.y;
    default:
      return cell.x - area.x;
    }
}

/* Moves one side outward by @amount. */
static inline GdgArea
gdg_area_extend (GdgArea area, GdgDirection side, int amount)
{
  area.x -= side == GDG_LEFT ? amount : 0;
  area.y -= side == GDG_UP ? amount : 0;
  if (side == GDG_LEFT || side == GDG_RIGHT)
    area.width += amount;
  else
    area.height += amount;
  return area;
}
