/* Figures of the whole project. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

/* What is made of what, coloured by verdict. Each item is tagged with its index. */
GdgScene *gdg_project_map_draw (const GdgSurvey *survey);

/* The slides as one PDF. */
GBytes *gdg_handout_write (const GdgSurvey *survey, GCancellable *cancellable, GError **error);
