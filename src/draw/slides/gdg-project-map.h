#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

/* What is made of what, coloured by verdict. Each item is tagged with its index. */
GdgScene *gdg_project_map_draw (const GdgSurvey *survey);
