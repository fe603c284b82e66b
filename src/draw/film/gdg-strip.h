/* A witness as a strip of still frames. */
#pragma once

#include "draw/film/gdg-film.h"

/* One frame a push, or in a system one for each traversal of a part. The frames wrap so
 * as to be legible in a column of @width points, unless that is 0. */
GdgScene *gdg_strip_draw (const GdgFilm *film, double width, GError **error);
