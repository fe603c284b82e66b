/* The behaviours of some units and of all that they are made of, worked out bottom up. Units
 * that do not depend on each other are worked on side by side. */
#pragma once

#include "verify/gdg-cache.h"
#include "verify/model/gdg-model.h"

typedef enum
{
  GDG_NEED_CONSTRUCTION, /* only its construction, to search in; not for a post-selection */
  GDG_NEED_PART,  /* a construction to use as a part, which may be the unit explored in place */
  GDG_NEED_WHOLE, /* its gadget, however large */
  GDG_N_NEEDS,
} GdgNeed;

typedef struct GdgEvaluation GdgEvaluation;

/* Its gadgets are exact, but it may hide escapes. The units' model must outlive the evaluation.
 * @cache may be NULL. Do not call this from within gdg_run_loop(): a thread could take on a job
 * that waits for the one it has in hand. */
GdgEvaluation *gdg_evaluation_new (const GdgUnit *const *units, guint n_units, GdgNeed need,
                                   GdgCache *cache, GdgRun *run);
/* The whole of each unit, with all its escapes. That can take far longer. */
GdgEvaluation *gdg_evaluation_new_exact (const GdgUnit *const *units, guint n_units,
                                         GdgCache *cache, GdgRun *run);
/* The same, with every post-selection in it as a real level has it. */
GdgEvaluation *gdg_evaluation_new_unselected (const GdgUnit *const *units, guint n_units,
                                              GdgCache *cache, GdgRun *run);
void gdg_evaluation_free (GdgEvaluation *self);
gboolean gdg_evaluation_is_unselected (const GdgEvaluation *self);
/* Whether @unit, or anything in it, may have escapes that its behaviour does not show. */
gboolean gdg_evaluation_may_hide_escapes (const GdgEvaluation *self, const GdgUnit *unit);

/* What was asked for, or what a whole among those needed. NULL, with the reason, if that failed. */
GdgBehaviour *gdg_evaluation_get (const GdgEvaluation *self, const GdgUnit *unit, GdgNeed need,
                                  GError **error);

/* Whatever has been worked out for @unit, the whole for choice; NULL if nothing has. */
const GdgBehaviour *gdg_evaluation_peek (const GdgEvaluation *self, const GdgUnit *unit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgEvaluation, gdg_evaluation_free)
