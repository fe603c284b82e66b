#pragma once

#include "formats/gdg-import.h"
#include "grid/script/gdg-script.h"

/* Adds a grid under @game for each level of its @script that @project does not have yet. @import
 * takes any warnings, and may be NULL. */
gboolean gdg_puzzlescript_add_levels (GdgProject *project, const GdgItem *game, GdgScript *script,
                                      GdgImport *import, GError **error);
