/* The moves that play a traversal sequence in a construction. */
#pragma once

#include "base/gdg-run.h"
#include "engine/gdg-construction.h"

typedef struct
{
  guint traversal; /* which one of the sequence this step belongs to */
  GdgAction action;
} GdgWitnessStep;

typedef struct
{
  const GArray *sequence; /* its last exit may be past the terminals, and then numbers an escape */
  /* Unless this is GDG_NONE, a visit by that entry follows that need not end: it goes to the place
   * that is hardest to reach. Those steps count as one traversal more. */
  guint attempt;
  guint n_shown;                 /* the traversals after which the configuration matters, or 0 */
  const GdgWord *shown;          /* that configuration, or NULL if it is yet to be chosen */
  const GdgConstruction *gadget; /* may be NULL: something that behaves alike, and may be a table */
} GdgWitnessRequest;

/* An array of GdgWitnessStep. Fails with GDG_ERROR_NOT_ALLOWED if the sequence is not allowed. */
GArray *gdg_witness_find (const GdgConstruction *construction, const GdgWitnessRequest *request,
                          GdgRun *run, GError **error);

/* The first of @states, from the one at @index on, that allows @sequence; or GDG_NONE. */
guint gdg_witness_find_start (const GdgConstruction *construction, const GArray *states,
                              guint index, const GArray *sequence, gboolean must_finish,
                              GdgRun *run);

/* The states in which @sequence can leave the construction: the first @most of them, end to
 * end in an array of GdgWord, and their full number in *@total. */
GArray *gdg_witness_list_outcomes (const GdgConstruction *construction, const GArray *sequence,
                                   guint most, guint *total, GdgRun *run, GError **error);
