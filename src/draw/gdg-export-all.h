/* Every figure of a project, in one folder. */
#pragma once

#include "draw/output/gdg-encode.h"
#include "draw/report/gdg-report.h"

/* Writes every figure of the project, and its report, into @folder; TikZ pictures that come alone
 * get one preamble. Adds a line to @warnings for each figure that is missing, partial or small. */
gboolean gdg_figure_export_all (const GdgSurvey *survey, const char *folder,
                                const GdgFigureOptions *options, GdgPaper paper,
                                GPtrArray *warnings, GCancellable *cancellable, GError **error);
