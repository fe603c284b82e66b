/* Finds a planar system that implements a target, with few parts. */
#pragma once

#include "search/gdg-search.h"

#define GDG_MAX_FOUND_PARTS 24

/* @max_parts is 0 for no bound. Once it has a find it looks a little longer for a smaller one, and
 * returns the best even if @run has stopped. The error is GDG_ERROR_NOT_ALLOWED if a complete
 * search shows that there is none. Messages are sentences. */
GdgItem *gdg_find_system (GdgSearch *search, const GdgUnit *target, const GdgUnit *const *parts,
                          guint n_parts, guint max_parts, GdgRun *run, GError **error);
