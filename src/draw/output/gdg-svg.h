/* Scenes as SVG. cairo's own turns text into outlines, so it is not used. */
#pragma once

#include "draw/scene/gdg-scene.h"

char *gdg_svg_write (const GdgScene *scene);
