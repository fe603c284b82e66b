#pragma once

#include "engine/synthesis/gdg-dag.h"

/* The third phase of synthesis, the subset construction. Appends GdgArc items to @arcs and
 * returns the number of subsets, or 0 if the run stopped. */
guint32 gdg_subsets_build (const GdgDag *dag, GdgVector *arcs, GdgRun *run);
