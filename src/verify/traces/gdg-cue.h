/* Something to watch on an item, and what to say when it ends. Immutable. */
#pragma once

#include "verify/gdg-verdict.h"
#include "verify/traces/gdg-trace.h"

typedef enum
{
  GDG_CUE_SEQUENCE,
  GDG_CUE_SOLUTION,
  GDG_CUE_ROUTE
} GdgCueKind;

typedef struct
{
  GdgCueKind kind;
  char *item;
  GArray *sequence;
  guint n_skipped; /* traversals that only set the scene */
  gboolean has_attempt;
  GdgTraversal attempt; /* or the route */
  char *ending;         /* may be NULL */
  gboolean ends_badly;
} GdgCue;

GdgCue *gdg_cue_new_for_state (const GdgVerdict *verdict, GdgView view, guint32 state);
/* @transition indexes the gadget's transitions. */
GdgCue *gdg_cue_new_for_transition (const GdgVerdict *verdict, GdgView view, guint32 transition);
GdgCue *gdg_cue_new_for_evidence (const GdgVerdict *verdict, const GdgEvidence *evidence);
/* The shortest way to break the gadget, and the check failing. NULL if it has no broken state. */
GdgCue *gdg_cue_new_for_breaking (const GdgVerdict *verdict);
GdgCue *gdg_cue_new_for_solution (const GdgUnit *unit);
GdgCue *gdg_cue_new_for_route (const GdgUnit *unit, GdgTraversal route);
GdgCue *gdg_cue_ref (GdgCue *self);
void gdg_cue_unref (GdgCue *self);

/* In @model the item must behave as it did when the cue was made. Fails with
 * GDG_ERROR_NOT_ALLOWED if there is no solution or no route. */
GdgTrace *gdg_cue_trace (const GdgCue *self, GdgModel *model, GdgCache *cache, GdgRun *run,
                         GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgCue, gdg_cue_unref)
