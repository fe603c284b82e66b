/* A system as prefabs and the hallways between their doorways: what there is to lay out. */
#pragma once

#include "builder/gdg-build-tuning.h"
#include "builder/gdg-prefab.h"
#include "verify/audit/gdg-audit-joints.h"
#include "verify/model/gdg-planarity.h"

typedef struct
{
  GdgPrefab *prefab;
  /* Those of a subsystem, whose prefab is shared; NULL if the prefab's own regions say it all. */
  char *part_name;
  const char *item_name;
} GdgNetlistPiece;

typedef struct
{
  GArray *pieces;
  guint n_pieces;
  /* Its parts are the pieces, and their ports the doorways. Every hallway has a doorway, and lists
   * those before its outer ports. */
  GdgWiring *wiring;
  GdgEmbedding embedding;
  GArray *flush_ends; /* doorways that pass blocks to an outer port, so must touch the ring */
  GdgRules rules;
  int thickness; /* of a wall */
} GdgNetlist;

/* @prefabs has the GdgPrefab of each GdgUnit among the leaves that is not a grid. */
GdgNetlist *gdg_netlist_new (const GdgJoints *joints, GHashTable *prefabs, GdgRules rules,
                             GError **error);
void gdg_netlist_free (GdgNetlist *self);

/* Add the pieces and any flush ends to this, and then wire it. */
GdgNetlist *gdg_netlist_new_empty (GdgRules rules);
/* Joins the ends that have the same number in @hallways. Returns whether that is planar. */
gboolean gdg_netlist_wire (GdgNetlist *self, guint n_ports, const GArray *hallways);

static inline const GdgPrefab *
gdg_netlist_prefab (const GdgNetlist *self, guint piece)
{
  return g_array_index (self->pieces, GdgNetlistPiece, piece).prefab;
}

/* @places is by piece. */
static inline GdgDoorway
gdg_netlist_place_end (const GdgNetlist *self, const GdgPlace *places, guint end)
{
  const GdgEnd *at = &self->wiring->ends[end];

  return gdg_prefab_place_doorway (gdg_netlist_prefab (self, at->part), places[at->part], at->port);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgNetlist, gdg_netlist_free)
