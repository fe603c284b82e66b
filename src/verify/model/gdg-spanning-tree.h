/* A spanning forest of a planar system, from which it can be drawn with no search. Its nodes are
 * the outside, the parts and the hallways, and its edges are ends.
 *
 * Hang the tree from its root, with the branches of each node in the order of the embedding, and
 * cut each edge that is not in it. A walk round the tree then meets the cut halves in the order of
 * nested brackets, so each pair can be joined under all that it encloses. */
#pragma once

#include "verify/model/gdg-planarity.h"

typedef struct
{
  const GdgWiring *wiring;
  const GdgEmbedding *embedding;
  guint8 *has_end;
  guint8 *is_root; /* by part: the first of some that have no way to the outside */
} GdgSpanningTree;

void gdg_spanning_tree_init (GdgSpanningTree *self, const GdgWiring *wiring,
                             const GdgEmbedding *embedding);
void gdg_spanning_tree_clear (GdgSpanningTree *self);

/* The wired ends of a node that hangs by the end @stem, from left to right. A root has the stem
 * GDG_NONE. */
GArray *gdg_spanning_tree_fork_part (const GdgSpanningTree *self, guint part, guint stem);
GArray *gdg_spanning_tree_fork_hallway (const GdgSpanningTree *self, guint hallway, guint stem);

static inline gboolean
gdg_end_is_wired (const GdgWiring *wiring, guint end)
{
  return gdg_wiring_count_members (wiring, wiring->ends[end].hallway) > 1;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSpanningTree, gdg_spanning_tree_clear)
