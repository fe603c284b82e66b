/* A witness in a system, as traversals of its parts. */
#pragma once

#include "engine/gdg-showing.h"

typedef struct
{
  guint traversal; /* of the traced sequence */
  guint part;      /* in a table, the index of the row instead */
  GdgTraversal through;
} GdgHop;

typedef struct
{
  GArray *hops;  /* GdgHop */
  guint n_shown; /* as in the request */
  /* By part, GBytes. A part that is explored in place has its state in the configuration that is
   * shown, which is empty if any will do. A table has NULL, and chooses for itself. */
  GPtrArray *part_states;
} GdgHops;

GdgHops *gdg_hops_new (guint n_parts, guint n_shown);
void gdg_hops_free (GdgHops *self);

/* As gdg_showing_find_witness(). If the sequence ends in an escape inside a part, the last hop has
 * an exit that is as far past that part's terminals. */
GdgHops *gdg_system_find_hops (const GdgConstruction *system, const GdgWitnessRequest *request,
                               GdgRun *run, GError **error);

/* The sequence that @hops ask of one part. */
GArray *gdg_hops_select (const GArray *hops, guint part);
/* The request for @share, which is that sequence. */
GdgWitnessRequest gdg_hops_make_request (const GdgHops *self, guint part, const GArray *share);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgHops, gdg_hops_free)
