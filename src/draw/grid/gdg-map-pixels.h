/* Cells as plain colours. Painting them costs by the pixel, however many cells there are. */
#pragma once

#include "draw/grid/gdg-map-view.h"

#include <cairo.h>

#define GDG_N_TILE_CODES 256

/* The GdgInk of each tile. */
void gdg_map_list_inks (guint8 inks[GDG_N_TILE_CODES]);

/* A unit of @cr must be a pixel. */
void gdg_map_paint_pixels (cairo_t *cr, const GdgGrid *grid, GdgMapView view, gboolean dark);
