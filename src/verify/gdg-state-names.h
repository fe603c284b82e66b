/* The names that a hand-written gadget lends to the states of a verdict's gadgets. */
#pragma once

#include "verify/gdg-verdict.h"

/* Fills in the verdict's names. @table is its unit or its specification, built as @construction. */
void gdg_state_names_find (GdgVerdict *verdict, const GdgUnit *table,
                           const GdgConstruction *construction, GdgRun *run);
