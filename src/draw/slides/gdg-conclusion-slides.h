#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

/* What was verified, what is assumed and what is only cited: as many scenes as that takes. */
GPtrArray *gdg_slide_draw_conclusion (const GdgSurvey *survey);
