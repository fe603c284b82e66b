/* The lattice that a schematic lies on, and the pins where its wires start. */
#pragma once

#include "draw/scene/gdg-geometry.h"
#include "grid/gdg-area.h"
#include "grid/gdg-grid-edit.h"

#define GDG_LATTICE 14.0

typedef struct
{
  GdgCell at;
  GdgDirection out; /* the way that its wire leaves */
} GdgPin;

static inline GdgPoint
gdg_lattice_point (GdgCell cell)
{
  return (GdgPoint){ cell.x * GDG_LATTICE, cell.y * GDG_LATTICE };
}

static inline GdgBox
gdg_lattice_box (GdgArea area)
{
  return (GdgBox){ area.x * GDG_LATTICE, area.y * GDG_LATTICE, (area.width - 1) * GDG_LATTICE,
                   (area.height - 1) * GDG_LATTICE };
}

/* Whether @area lies on the straight line between two points. */
static inline gboolean
gdg_area_lies_across (GdgArea area, GdgCell from, GdgCell to)
{
  return MAX (from.x, to.x) >= area.x && MIN (from.x, to.x) < area.x + area.width
         && MAX (from.y, to.y) >= area.y && MIN (from.y, to.y) < area.y + area.height;
}

/* The two must be in line. */
static inline GdgDirection
gdg_cell_towards (GdgCell from, GdgCell to)
{
  if (from.x == to.x)
    return to.y < from.y ? GDG_UP : GDG_DOWN;
  return to.x < from.x ? GDG_LEFT : GDG_RIGHT;
}

static inline GdgCell
gdg_pin_get_stub (GdgPin pin)
{
  return gdg_cell_move (pin.at, pin.out, 1);
}

/* Whether a straight wire could join them. */
static inline gboolean
gdg_pins_face (GdgPin a, GdgPin b)
{
  int distance = gdg_cell_distance (a.at, b.at);

  return distance >= 2 && a.out == gdg_direction_opposite (b.out)
         && gdg_cell_equal (gdg_cell_move (a.at, a.out, distance), b.at);
}
