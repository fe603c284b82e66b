/* Whether an item could really be built, and all that the answer rests on. */
#pragma once

#include "verify/audit/gdg-problem.h"
#include "verify/gdg-evaluation.h"

typedef struct GdgEndings GdgEndings;

typedef struct
{
  GPtrArray *problems; /* GdgProblem, of the item and of everything below it */
  GError *error;       /* set if there may be more */
  GPtrArray *trusted;  /* GdgProblem: what there is cause to doubt */

  /* The name of the rules; of each, parted by commas, if they are mixed; NULL with no grid. */
  char *rules;
  /* Each of these holds GdgUnit items. */
  GPtrArray *assumptions;    /* hand-written gadgets used as parts */
  GPtrArray *selections;     /* post-selections used as parts, or in the specification */
  GPtrArray *unknown_orders; /* of parts, or of the item or its specification */
  GPtrArray *levels;         /* grids whose start and goals the model leaves out */
  guint8 *hunted;            /* see gdg_escapes_hunt(); set before the audit, or NULL */
} GdgAudit;

/* With nothing found. */
void gdg_audit_init (GdgAudit *self);
void gdg_audit_clear (GdgAudit *self);

/* @unit must have no error. @evaluation must have been asked for the whole of it, and of its
 * specification if the claim is sound; @for_escapes is the same, or an exact or unselected one.
 * @endings must have been asked for @unit if @evaluation has its gadget. */
void gdg_audit_run (GdgAudit *self, const GdgUnit *unit, const GdgEvaluation *evaluation,
                    const GdgEvaluation *for_escapes, const GdgEndings *endings, GdgRun *run);

/* Whether the item, or anything below it, can be finished from a broken state with the agent shut
 * in. FALSE is only sure if the audit has no error. */
gboolean gdg_audit_is_won_inside (const GdgAudit *self);

/* For GdgUnitClass.audit: the wires of a system must not cross. */
void gdg_audit_planarity (GdgAudit *self, const GdgUnit *unit);
