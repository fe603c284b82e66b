#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_LIBRARY_PANE (gdg_library_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgLibraryPane, gdg_library_pane, GDG, LIBRARY_PANE, GdgPane)
