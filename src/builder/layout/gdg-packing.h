/* Packs the pieces as rectangles, with no hallways yet. */
#pragma once

#include "builder/layout/gdg-floor-plan.h"

typedef struct GdgPacking GdgPacking;

/* @gap is the space to reckon with between pieces. */
GdgPacking *gdg_packing_new (const GdgNetlist *netlist, int gap, guint n_moves, GRand *random,
                             GdgRun *run);
void gdg_packing_free (GdgPacking *self);

double gdg_packing_get_cost (const GdgPacking *self);
/* A plan with no routes, in which pieces are at least @gap apart. */
GdgFloorPlan *gdg_packing_make_plan (GdgPacking *self, int gap);
