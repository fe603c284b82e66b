/* Scenes as text. cairo's own SVG turns text into outlines, so it is not used. */
#pragma once

#include "draw/scene/gdg-scene.h"

char *gdg_svg_write (const GdgScene *scene);
/* A whole LaTeX document round one tikzpicture. */
char *gdg_tikz_write (const GdgScene *scene);

/* Appends @pattern with the next string for each '@' and the next double for each '#'. Numbers
 * are rounded to hundredths and written with a point in any locale. */
void gdg_markup_append (GString *out, const char *pattern, ...);
