/* Where a map lies on a page or a screen, in the units of that. */
#pragma once

#include "draw/grid/gdg-cell-geometry.h"

typedef struct
{
  GdgPoint origin; /* the grid's top left corner */
  double cell_size;
  GdgBox visible;
} GdgMapView;

static inline GdgBox
gdg_map_view_place (GdgMapView view, GdgArea area)
{
  return (GdgBox){ view.origin.x + area.x * view.cell_size, view.origin.y + area.y * view.cell_size,
                   area.width * view.cell_size, area.height * view.cell_size };
}

/* What can be seen of @box. A side of that is not positive if nothing can. */
static inline GdgBox
gdg_map_view_clip (GdgMapView view, GdgBox box)
{
  double x = MAX (box.x, view.visible.x), y = MAX (box.y, view.visible.y);

  return (GdgBox){ x, y, MIN (box.x + box.width, view.visible.x + view.visible.width) - x,
                   MIN (box.y + box.height, view.visible.y + view.visible.height) - y };
}
