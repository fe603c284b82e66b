#pragma once

#include "verify/gdg-survey.h"

/* The slides as one PDF. */
GBytes *gdg_handout_write (const GdgSurvey *survey, GCancellable *cancellable, GError **error);
