/* Scenes as SVG. cairo's own turns text into outlines, so it is not used. */
#pragma once

#include "draw/scene/gdg-scene.h"

/* @points_per_unit is the size on paper, or 0 for a pixel to the unit. */
char *gdg_svg_write (const GdgScene *scene, double points_per_unit);
