/* The states that the parts of a system go through in a witness. */
#pragma once

#include "draw/schematic/gdg-part-draw.h"
#include "verify/traces/gdg-trace.h"

typedef struct GdgPartStates GdgPartStates;

/* For those parts that @schematic shows as symbols. @cache may be NULL. */
GdgPartStates *gdg_part_states_new (const GdgTrace *trace, const GdgSchematic *schematic,
                                    GdgCache *cache, GdgRun *run);
void gdg_part_states_free (GdgPartStates *self);

/* Fills in the state of each part after the first @n_hops hops of the trace. */
void gdg_part_states_get (const GdgPartStates *self, guint n_hops, GdgPartLook *looks);
