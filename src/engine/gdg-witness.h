/* The moves that play a traversal sequence in a construction. */
#pragma once

#include "base/gdg-run.h"
#include "engine/gdg-construction.h"

typedef struct
{
  guint traversal; /* which one of the sequence this step belongs to */
  GdgAction action;
} GdgWitnessStep;

/* An array of GdgWitnessStep. Fails with GDG_ERROR_NOT_ALLOWED if @sequence is not allowed. Its
 * last exit may be past the terminals, and then numbers an escape.
 * Unless @entry is GDG_NONE, a visit by it follows that need not end: it goes to the place that
 * is hardest to reach. Those steps count as one traversal more. */
GArray *gdg_witness_find (const GdgConstruction *construction, const GArray *sequence, guint entry,
                          GdgRun *run, GError **error);

/* The states in which @sequence can leave the construction: the first @most of them, end to
 * end in an array of GdgWord, and their full number in *@total. */
GArray *gdg_witness_list_outcomes (const GdgConstruction *construction, const GArray *sequence,
                                   guint most, guint *total, GdgRun *run, GError **error);
