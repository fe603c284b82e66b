/* The first phase of synthesis: every reachable node, expanded once.
 *
 * Besides the nodes with the agent inside there is one for each configuration that the agent
 * can leave behind. A node's edges are a run of numbers. A plain one is a move inside. One with
 * GDG_EDGE_LABEL names a terminal, or past those an escape, and the next is its target: an exit
 * to a configuration or, with GDG_EDGE_ENTRY too, an entry from one. */
#pragma once

#include "base/gdg-vector.h"
#include "engine/synthesis/gdg-lazy.h"

#define GDG_EDGE_LABEL (1U << 31)
#define GDG_EDGE_ENTRY (1U << 30)
/* Labels must fit a traversal, so the escapes from this one on share a label. */
#define GDG_LAST_ESCAPE_LABEL 0x7fffU

typedef struct
{
  GdgVector first, edges;
  GdgVector rounds; /* how many nodes it had at the start of each round, and at the end */
} GdgGraphShard;

/* A node's number is its index in its shard, then the shard in the low `shard_bits`. */
typedef struct
{
  GdgGraphShard *shards;
  guint shard_bits;
  guint32 start;
  gsize number_bound; /* shards differ in length, so not every number below it is a node */
} GdgGraph;

/* Sets `escapes[e]` for each escape that can happen. Their edges lead to the start.
 * Returns FALSE if the run stopped, or if @rival, which may be NULL, has got the gadget first. */
gboolean gdg_graph_explore (GdgGraph *self, const GdgConstruction *construction, guint8 *escapes,
                            GdgLazy *rival, GdgRun *run);
void gdg_graph_clear (GdgGraph *self);

static inline const guint32 *
gdg_graph_edges (const GdgGraph *self, guint32 node, const guint32 **end)
{
  const GdgGraphShard *shard = &self->shards[node & ((1U << self->shard_bits) - 1)];
  const guint32 *first = &gdg_vector_at (&shard->first, guint32, node >> self->shard_bits);

  *end = &gdg_vector_at (&shard->edges, guint32, first[1]);
  return &gdg_vector_at (&shard->edges, guint32, first[0]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgGraph, gdg_graph_clear)
