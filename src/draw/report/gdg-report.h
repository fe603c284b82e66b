/* The whole project on paper, for a referee: contents, every item with its full verdict, what the
 * conclusion rests on, and the credits. */
#pragma once

#include "draw/report/gdg-pages.h"
#include "verify/gdg-survey.h"

/* A PDF. */
GBytes *gdg_report_write (const GdgSurvey *survey, GdgPaper paper, GCancellable *cancellable,
                          GError **error);
