/* The audit of wins that shut the agent in, which no gadget shows. */
#pragma once

#include "verify/audit/gdg-audit.h"

/* The endings of those of @units that can be unfinished, and of their parts; see gdg-ending.h.
 * @evaluation must have the gadget of each. As gdg_evaluation_new(), this must not be called from
 * within gdg_run_loop(). */
GdgEndings *gdg_endings_new (const GdgUnit *const *units, guint n_units,
                             const GdgEvaluation *evaluation, GdgCache *cache, GdgRun *run);
void gdg_endings_free (GdgEndings *self);

/* @closure has an item last, and before it all that it is made of. */
void gdg_audit_endings (GdgAudit *self, const GPtrArray *closure, const GdgEndings *endings,
                        GdgRun *run);

/* For GdgUnitClass.find_ending. */
typedef GdgAutomaton *GdgEndingFinder (const GdgEndings *self, const GdgUnit *unit,
                                       GdgAlphabet *alphabet, GdgRun *run, GError **error);
GdgEndingFinder gdg_endings_find_for_system, gdg_endings_find_for_postselection;
