/* Scenes as TikZ. */
#pragma once

#include "draw/scene/gdg-scene.h"

/* A whole LaTeX document round one tikzpicture. */
char *gdg_tikz_write (const GdgScene *scene);
