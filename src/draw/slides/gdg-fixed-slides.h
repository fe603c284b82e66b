/* The slides that are about no one item. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

GdgScene *gdg_slide_draw_opening (const GdgSurvey *survey, const GdgScene *map, const char *footer);

/* It defines gadget, check and post-selection, and explains the marks. @footer may be NULL. */
GdgScene *gdg_slide_draw_primer (const char *footer);

/* What was verified, what is assumed and what is only cited: as many scenes as that takes. */
GPtrArray *gdg_slide_draw_conclusion (const GdgSurvey *survey);
