/* The floor plan that needs no search, and so cannot fail for want of luck. It is roomy, and it
 * brings no doorway flush with the ring. */
#pragma once

#include "builder/layout/gdg-floor-plan.h"

/* NULL if it would be several times as large as any grid may be. */
GdgFloorPlan *gdg_tree_plan_new (const GdgNetlist *netlist);
