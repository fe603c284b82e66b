/* The verdicts of the systems that the selected item is a part of. Hidden if there are none. */
#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_WHOLE_BAR (gdg_whole_bar_get_type ())
G_DECLARE_FINAL_TYPE (GdgWholeBar, gdg_whole_bar, GDG, WHOLE_BAR, GdgPane)
