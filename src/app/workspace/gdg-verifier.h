/* Keeps a verdict for every item of the current model, working on the selected one first. The
 * others take turns, so that small ones do not wait behind large ones.
 *
 * Verdicts are filed under the content that they judge, so an edit voids just those it affects.
 *
 * Signal: "updated". */
#pragma once

#include "verify/gdg-survey.h"

typedef enum
{
  GDG_VERIFIER_WAITING,
  GDG_VERIFIER_RUNNING,
  GDG_VERIFIER_DONE,
  GDG_VERIFIER_SKIPPED, /* too large alone, and checked inside its system */
} GdgVerifierState;

#define GDG_TYPE_VERIFIER (gdg_verifier_get_type ())
G_DECLARE_FINAL_TYPE (GdgVerifier, gdg_verifier, GDG, VERIFIER, GObject)

GdgVerifier *gdg_verifier_new (void);
/* @selected may be NULL. */
void gdg_verifier_set_model (GdgVerifier *self, GdgModel *model, const GdgUnit *selected);

/* Units are those of the current model. A verdict may belong to an older but equal one. */
GdgVerifierState gdg_verifier_get_state (GdgVerifier *self, const GdgUnit *unit);
GdgVerdict *gdg_verifier_get_verdict (GdgVerifier *self, const GdgUnit *unit);
char *gdg_verifier_describe_progress (GdgVerifier *self, const GdgUnit *unit);

void gdg_verifier_stop (GdgVerifier *self, const GdgUnit *unit);
/* Runs again, with half the machine's memory. */
void gdg_verifier_keep_going (GdgVerifier *self, const GdgUnit *unit);
/* Runs an item that was skipped, for as long as it stays selected. */
void gdg_verifier_work_out_alone (GdgVerifier *self, const GdgUnit *unit);
/* Whether it has been skipped, or is yet to show that it is small. */
gboolean gdg_verifier_may_skip (GdgVerifier *self, const GdgUnit *unit);

GdgSurvey *gdg_verifier_take_survey (GdgVerifier *self);
GdgCache *gdg_verifier_get_cache (GdgVerifier *self);
gboolean gdg_verifier_is_idle (GdgVerifier *self);
