/* A witness in a system, as traversals of its parts. */
#pragma once

#include "engine/gdg-witness.h"

typedef struct
{
  guint traversal; /* of the traced sequence */
  guint part;      /* in a table, the index of the row instead */
  GdgTraversal through;
} GdgHop;

/* An array of GdgHop; the arguments are as for gdg_witness_find(). If the sequence ends in an
 * escape inside a part, the last hop has an exit that is as far past that part's terminals. */
GArray *gdg_system_find_hops (const GdgConstruction *system, const GArray *sequence, guint attempt,
                              GdgRun *run, GError **error);

/* The sequence that @hops ask of one part. */
GArray *gdg_hops_select (const GArray *hops, guint part);
