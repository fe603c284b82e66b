/* Every figure of a project, in one folder. */
#pragma once

#include "draw/output/gdg-encode.h"
#include "verify/gdg-survey.h"

/* Writes every figure of the project, and its report, into @folder. Returns the number of files,
 * or 0 after an error. Adds a line to @omissions for each figure that could not be made. */
guint gdg_figure_export_all (const GdgSurvey *survey, const char *folder, GdgFileType type,
                             GPtrArray *omissions, GCancellable *cancellable, GError **error);
