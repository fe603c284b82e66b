/* The pieces of a netlist in nested groups, each small enough to pack. */
#pragma once

#include "builder/layout/gdg-merge-tree.h"

/* A piece is a group with no members. */
typedef struct
{
  GArray *members;  /* nodes */
  GArray *doorways; /* links, in order one way round or the other */
  GArray *hallways; /* a number for each doorway of each member, then for each of its own */
  guint twin;       /* the first node that has the same shape, and so can lend its layout */
} GdgGroup;

typedef struct
{
  GdgMergeTree tree;
  GdgGroup *groups; /* by node; with no arrays if it is neither a piece nor a group */
} GdgGroups;

void gdg_groups_init (GdgGroups *self, const GdgNetlist *netlist);
void gdg_groups_clear (GdgGroups *self);
