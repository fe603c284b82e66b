/* Every figure of a project, in one folder. */
#pragma once

#include "draw/output/gdg-encode.h"
#include "draw/report/gdg-report.h"

/* Makes @folder if need be, and fails unless figures can be drawn and written in it. */
gboolean gdg_figure_prepare_folder (const char *folder, GError **error);

/* Writes every figure of the project, and its report, into a prepared @folder; TikZ pictures that
 * come alone get one preamble. Adds a line to @warnings for each figure that is missing, partial or
 * small. Fails rather than replace one of the files @spared. */
gboolean gdg_figure_export_all (const GdgSurvey *survey, const char *folder,
                                const char *const *spared, const GdgFigureOptions *options,
                                GdgPaper paper, GPtrArray *warnings, GCancellable *cancellable,
                                GError **error);

/* Fails if writing @path would replace one of the files @spared, which hold projects. */
gboolean gdg_figure_check_spared (const char *path, const char *const *spared, GError **error);
