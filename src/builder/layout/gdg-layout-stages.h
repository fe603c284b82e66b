/* The stages of laying out a level, for each other and the builder. */
#pragma once

#include "builder/gdg-netlist.h"
#include "builder/layout/gdg-floor-plan.h"

/* The floor plan that needs no search, and so cannot fail for want of luck. It is roomy, and it
 * brings no doorway flush with the ring. NULL if it would be several times as large as any grid may
 * be. */
GdgFloorPlan *gdg_tree_plan_new (const GdgNetlist *netlist);

/* Makes a netlist with many pieces into one with few, by laying out groups of them. It has the
 * outer ports of @netlist. NULL if a group does not fit in a grid, or if @run stopped. */
GdgNetlist *gdg_condense (const GdgNetlist *netlist, guint32 seed, double effort, GdgRun *run);

/* Makes a finished floor plan smaller. The best plan that it meets within @work, as a chart
 * measures that, or until @run stops. */
GdgFloorPlan *gdg_compact (const GdgFloorPlan *plan, guint64 work, GRand *random, GdgRun *run);

/* Packs the pieces as rectangles, with no hallways yet. */
typedef struct GdgPacking GdgPacking;

/* @gap is the space to reckon with between pieces. */
GdgPacking *gdg_packing_new (const GdgNetlist *netlist, int gap, guint n_moves, GRand *random,
                             GdgRun *run);
void gdg_packing_free (GdgPacking *self);

double gdg_packing_get_cost (const GdgPacking *self);
/* A plan with no routes, in which pieces are at least @gap apart. */
GdgFloorPlan *gdg_packing_make_plan (GdgPacking *self, int gap);

/* The search for a small floor plan. Its result depends on the seed alone, not on time or threads.
 @effort scales the search: 1 is usual, and 0 is none. NULL if there is no plan within the limits
 * on a grid, if no search brought the flush doorways to the edge, or if @run stopped. */
GdgFloorPlan *gdg_arrange (const GdgNetlist *netlist, guint32 seed, double effort, GdgRun *run);
