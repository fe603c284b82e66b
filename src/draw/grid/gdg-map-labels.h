/* What is written on a map. It keeps its size at any scale. */
#pragma once

#include "draw/grid/gdg-map-view.h"
#include "draw/grid/gdg-motion.h"
#include "draw/scene/gdg-scene.h"

/* Outlines and names the regions of a fitting size; one that is large gives way to its parts. */
void gdg_map_draw_regions (GdgScene *scene, const GArray *regions, GdgMapView view);

/* The ports, the agent, and the goals if they are few. @escapes, by port, may be NULL. */
void gdg_map_draw_landmarks (GdgScene *scene, const GdgGrid *grid, const guint8 *escapes,
                             const GdgMotion *motion, GdgMapView view);
