/* A witness as a strip of still frames. */
#pragma once

#include "draw/gdg-film.h"

/* One frame a push, or in a system one for each traversal of a part. */
GdgScene *gdg_strip_draw (const GdgFilm *film, GError **error);
