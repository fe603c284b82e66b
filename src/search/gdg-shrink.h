/* Makes a grid smaller, and then gives it fewer blocks. */
#pragma once

#include "search/gdg-search.h"

/* A buildable grid with the whole behaviour, the rules, the order of ports, the check and the claim
 * of @unit, which is no larger. With @uses_all_time it goes on until @run stops, and otherwise also
 * ends once it has long made no gain. The error is GDG_ERROR_NOT_ALLOWED if @unit is not buildable.
 * Messages are sentences. */
GdgItem *gdg_shrink (GdgSearch *search, const GdgUnit *unit, gboolean uses_all_time, GdgRun *run,
                     GError **error);
