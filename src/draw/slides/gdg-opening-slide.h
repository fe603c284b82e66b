#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

GdgScene *gdg_slide_draw_opening (const GdgSurvey *survey, const GdgScene *map, const char *footer);
