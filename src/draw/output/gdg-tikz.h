/* Scenes as TikZ. */
#pragma once

#include "draw/scene/gdg-scene.h"

/* One tikzpicture, alone or in a whole LaTeX document. @points_per_unit is the size on paper, or 0
 * for the usual one. */
char *gdg_tikz_write (const GdgScene *scene, double points_per_unit, gboolean picture_only);
/* The most points to the unit at which TeX can still measure @scene. */
double gdg_tikz_get_largest_scale (const GdgScene *scene);
/* What any number of pictures need, once. */
char *gdg_tikz_write_preamble (void);
