/* Stands in for the diagram and verdict of a part that is too large alone: its system's verdict. */
#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_INSIDE_PANE (gdg_inside_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgInsidePane, gdg_inside_pane, GDG, INSIDE_PANE, GdgPane)
