/* How good or bad news looks. */
#pragma once

#include "draw/scene/gdg-palette.h"
#include "verify/gdg-survey.h"

GdgInk gdg_tone_get_ink (GdgTone tone);
GdgInk gdg_tone_get_fill (GdgTone tone);
const char *gdg_tone_get_sign (GdgTone tone);
