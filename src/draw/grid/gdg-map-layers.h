/* What a map of a large grid is made of. */
#pragma once

#include "draw/grid/gdg-map-view.h"
#include "draw/grid/gdg-motion.h"
#include "draw/scene/gdg-scene.h"

#include <cairo.h>

/* What is written on a map. It keeps its size at any scale. Outlines and names the regions of a
 * fitting size; one that is large gives way to its parts. */
void gdg_map_draw_regions (GdgScene *scene, const GArray *regions, GdgMapView view);

/* The ports, the agent, and the goals if they are few. @escapes, by port, may be NULL. */
void gdg_map_draw_landmarks (GdgScene *scene, const GdgGrid *grid, const guint8 *escapes,
                             const GdgMotion *motion, GdgMapView view);

/* Cells as plain colours. Painting them costs by the pixel, however many cells there are. */
#define GDG_N_TILE_CODES 256

/* The GdgInk of each tile. */
void gdg_map_list_inks (guint8 inks[GDG_N_TILE_CODES]);

/* A unit of @cr must be a pixel. */
void gdg_map_paint_pixels (cairo_t *cr, const GdgGrid *grid, GdgMapView view, gboolean dark);
