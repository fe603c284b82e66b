/* The slides of a project, for the screen and for the report. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

/* The title and the primer come before the items. */
#define GDG_N_OPENING_SLIDES 2

/* The diagram that fits a slide, or else NULL and in *@caption the reason. */
GdgScene *gdg_deck_draw_diagram (const GdgSurvey *survey, const GdgUnit *unit, GdgView view,
                                 char **caption);

/* Every slide that is not hidden, as scenes; only some if cancelled. */
GPtrArray *gdg_deck_draw_all (const GdgSurvey *survey, GCancellable *cancellable);
