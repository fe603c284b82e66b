/* The search for a small floor plan. Its result depends on the seed alone, not on time or threads.
 */
#pragma once

#include "builder/layout/gdg-floor-plan.h"

/* @effort scales the search: 1 is usual, and 0 is none. NULL if there is no plan within the limits
 * on a grid, if no search brought the flush doorways to the edge, or if @run stopped. */
GdgFloorPlan *gdg_arrange (const GdgNetlist *netlist, guint32 seed, double effort, GdgRun *run);
