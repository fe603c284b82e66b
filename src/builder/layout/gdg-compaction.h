/* Makes a finished floor plan smaller. */
#pragma once

#include "builder/layout/gdg-floor-plan.h"

/* The best plan that it meets within @work, as a chart measures that, or until @run stops. */
GdgFloorPlan *gdg_compact (const GdgFloorPlan *plan, guint64 work, GRand *random, GdgRun *run);
