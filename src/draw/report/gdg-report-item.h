/* One item's part of the report: its text, construction, gadget and verdict. */
#pragma once

#include "draw/report/gdg-pages.h"
#include "verify/gdg-survey.h"

void gdg_report_add_item (GdgPages *pages, const GdgSurvey *survey, const GdgUnit *unit,
                          const char *heading, GCancellable *cancellable);
