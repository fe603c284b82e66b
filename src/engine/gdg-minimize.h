#pragma once

#include "base/gdg-vector.h"
#include "engine/gdg-automaton.h"

typedef struct
{
  guint32 source;
  GdgTraversal traversal;
  guint32 target;
} GdgArc;

static inline gboolean
gdg_arcs_add (GdgVector *arcs, guint32 source, guint entry, guint exit, guint32 target)
{
  GdgArc *arc = gdg_vector_grow (arcs, 1);

  if (arc != NULL)
    *arc = (GdgArc){ source, { (guint16) entry, (guint16) exit }, target };
  return arc != NULL;
}

/* The minimal automaton of the deterministic @arcs, which are in any order and include the
 * trivial ones. Unless it @can_be_unfinished, all its states are finished. NULL if the run stopped.
 */
GdgAutomaton *gdg_minimize (GdgAlphabet *alphabet, guint32 n_states, const GdgVector *arcs,
                            gboolean can_be_unfinished, GdgRun *run);
