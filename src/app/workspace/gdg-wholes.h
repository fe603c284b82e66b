#pragma once

#include "app/workspace/gdg-workspace.h"

/* The units whose verdicts an edit of the selected item bears on: those made of it that claim
 * something, or if there are none, all that are made of it. The one that the user came in from is
 * first, and then the nearest. */
GPtrArray *gdg_workspace_list_wholes (GdgWorkspace *workspace);
