/* Names that differ only in Unicode normal form are the same name, so all are kept composed. */
#pragma once

#include "document/gdg-project.h"

/* Composes every name in a project that is not shared yet. If that would make two items, or two
 * ports or parts of one item, into one, it changes nothing, adds a warning and returns FALSE. */
gboolean gdg_project_normalize (GdgProject *project, GPtrArray *warnings);
