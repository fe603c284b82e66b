/* Merges the pieces of a netlist two at a time, keeping the ways out of each merged set few. Every
 * set is a disc in the planar embedding, so it can be laid out alone and then used as a piece. */
#pragma once

#include "builder/gdg-netlist.h"

/* A link is where a node meets a hallway. It is named by one of the ends that it stands for. */
typedef struct
{
  guint halves[2]; /* GDG_NONE for a piece */
  GArray *links;   /* clockwise */
  double area;     /* of its pieces */
  guint hash;      /* the same for nodes that were made alike */
  gboolean is_root;
} GdgMergeNode;

typedef struct
{
  GdgMergeNode *nodes; /* the pieces first, and each other one after its halves */
  guint n_nodes;
  guint *fused_into, *fused_at; /* by link: the one that took its place, and in which node */
} GdgMergeTree;

/* @shapes is by piece, and equal for those that are alike. One with a flush doorway stays alone. */
void gdg_merge_tree_init (GdgMergeTree *self, const GdgNetlist *netlist, const guint *shapes);
void gdg_merge_tree_clear (GdgMergeTree *self);

/* A number that is the same for the links below @node that share a hallway inside it. */
guint gdg_merge_tree_find_hallway (const GdgMergeTree *self, guint node, guint link);
