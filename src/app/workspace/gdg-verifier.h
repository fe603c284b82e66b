/* Keeps a verdict for every item of the current model, working on the selected one first.
 * Verdicts are filed under the content that they judge, so an edit voids just those it affects.
 *
 * Signal: "updated". */
#pragma once

#include "verify/gdg-survey.h"

typedef enum
{
  GDG_CHECK_WAITING,
  GDG_CHECK_RUNNING,
  GDG_CHECK_DONE,
  GDG_CHECK_SKIPPED, /* too large alone, and nothing needs it until it is selected */
} GdgCheckState;

#define GDG_TYPE_CHECKER (gdg_checker_get_type ())
G_DECLARE_FINAL_TYPE (GdgChecker, gdg_checker, GDG, CHECKER, GObject)

GdgChecker *gdg_checker_new (void);
/* @selected may be NULL. */
void gdg_checker_set_model (GdgChecker *self, GdgModel *model, const GdgUnit *selected);

/* Units are those of the current model. A verdict may belong to an older but equal one. */
GdgCheckState gdg_checker_get_state (GdgChecker *self, const GdgUnit *unit);
GdgVerdict *gdg_checker_get_verdict (GdgChecker *self, const GdgUnit *unit);
char *gdg_checker_describe_progress (GdgChecker *self, const GdgUnit *unit);

void gdg_checker_stop (GdgChecker *self, const GdgUnit *unit);
/* Runs again, with half the machine's memory. */
void gdg_checker_keep_going (GdgChecker *self, const GdgUnit *unit);

GdgSurvey *gdg_checker_take_survey (GdgChecker *self);
GdgCache *gdg_checker_get_cache (GdgChecker *self);
gboolean gdg_checker_is_idle (GdgChecker *self);
