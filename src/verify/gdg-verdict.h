/* Everything that the engine has to say about one item. Immutable, and it keeps its model. */
#pragma once

#include "verify/audit/gdg-audit.h"
#include "verify/gdg-blame.h"

typedef enum
{
  GDG_ANSWER_UNKNOWN,
  GDG_ANSWER_NO,
  GDG_ANSWER_YES
} GdgAnswer;

/* A traversal sequence that shows a fault. */
typedef struct
{
  const GdgUnit *unit; /* whose terminals these are, and where it can be played */
  GArray *sequence;    /* NULL if there is no such fault */
  guint n_allowed;     /* how much of it that unit's construction allows */
} GdgEvidence;

typedef struct
{
  GdgModel *model;
  const GdgUnit *unit;

  /* Set if the item is faulty or the run stopped. All the answers are then unknown. */
  GError *error;
  GdgAnswer holds, equivalent, checkable, buildable;

  /* By view, and alike without a check. They can be there despite an error in the claim. */
  GdgAutomaton *gadgets[GDG_N_VIEWS];
  guint8 *marks;            /* GdgStateMark by state of the whole gadget; NULL without a check */
  GStrv names[GDG_N_VIEWS]; /* by state: what a hand-written gadget calls it, or ""; may be NULL */
  guint8 *escapes;          /* a grid's, by port */

  GdgEvidence difference;
  gboolean difference_is_extra; /* the item allows it and the specification does not */
  gboolean
      differs_in_finishing; /* both allow it, and then only one is finished: the item, if extra */
  GdgFlaw flaw, spec_flaw;  /* why it, or its specification, is not checkable */
  GdgEvidence flaw_evidence, spec_flaw_evidence;

  GdgAudit audit;
  gboolean awaits_audit; /* see gdg_verify_promptly() */
  /* If it fails: the GdgUnit items below it whose own claims fail, and have none such below them.
   */
  GPtrArray *culprits;
  guint8 *part_blames, *hallway_blames; /* a system's; see gdg-blame.h */
} GdgVerdict;

/* One verdict for each of @units, in an array that owns them. @cache may be NULL. */
GPtrArray *gdg_verify (GdgModel *model, const GdgUnit *const *units, guint n_units, GdgCache *cache,
                       GdgRun *run);
GdgVerdict *gdg_verify_one (GdgModel *model, const GdgUnit *unit, GdgCache *cache, GdgRun *run);
/* The same, but it leaves out an audit that may take far longer than the gadget did. @cache must
 * not be NULL. */
GdgVerdict *gdg_verify_promptly (GdgModel *model, const GdgUnit *unit, GdgCache *cache,
                                 GdgRun *run);
/* Only the gadgets, their marks and their names; no claim is judged. */
GdgVerdict *gdg_verdict_new_gadget_only (GdgModel *model, const GdgUnit *unit, GdgCache *cache,
                                         GdgRun *run);

GdgVerdict *gdg_verdict_ref (GdgVerdict *self);
void gdg_verdict_unref (GdgVerdict *self);

/* The difference if there is one, else a flaw's evidence, else NULL. */
const GdgEvidence *gdg_verdict_get_counterexample (const GdgVerdict *self);

/* Why the claim or the audit has no answer; NULL if both have one. */
static inline const GError *
gdg_verdict_get_obstacle (const GdgVerdict *self)
{
  return self->error != NULL || self->buildable != GDG_ANSWER_UNKNOWN ? self->error
                                                                      : self->audit.error;
}

/* As much of the evidence as can be played. */
GArray *gdg_evidence_get_playable (const GdgEvidence *evidence);

static inline GdgStateMark
gdg_verdict_get_mark (const GdgVerdict *self, GdgView view, guint32 state)
{
  return view == GDG_VIEW_WHOLE && self->marks != NULL ? self->marks[state] : GDG_STATE_PLAIN;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgVerdict, gdg_verdict_unref)
