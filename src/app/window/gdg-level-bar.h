/* Says whether the selected level is solvable. Hidden for any other item. */
#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_LEVEL_BAR (gdg_level_bar_get_type ())
G_DECLARE_FINAL_TYPE (GdgLevelBar, gdg_level_bar, GDG, LEVEL_BAR, GdgPane)
