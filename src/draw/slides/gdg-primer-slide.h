#pragma once

#include "draw/scene/gdg-scene.h"

/* It defines gadget, check and post-selection, and explains the marks. @footer may be NULL. */
GdgScene *gdg_slide_draw_primer (const char *footer);
