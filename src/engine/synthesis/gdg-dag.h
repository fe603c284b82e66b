/* The second phase of synthesis: the graph with its cycles inside condensed.
 *
 * A class stands for all nodes from which the same exits can be reached for the same reason. It
 * is a sorted list of pairs: (0, a lower class) or (1 + exit label, configuration). Nodes from
 * which the agent can never leave have no class. Configuration 0 is the start. */
#pragma once

#include "base/gdg-store.h"
#include "engine/synthesis/gdg-graph.h"

typedef struct
{
  GdgStore classes;
  GdgVector entries; /* the class, or GDG_NONE, for each configuration and each way in */
  GdgVector ways_in; /* the terminals that can be entered */
  guint32 n_configurations;
  guint n_labels;
} GdgDag;

/* Returns FALSE if the run stopped. */
gboolean gdg_dag_condense (GdgDag *self, const GdgGraph *graph, GdgRun *run);
void gdg_dag_clear (GdgDag *self);

static inline guint32
gdg_dag_enter (const GdgDag *self, guint32 configuration, guint way)
{
  return gdg_vector_at (&self->entries, guint32, configuration * self->ways_in.length + way);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgDag, gdg_dag_clear)
