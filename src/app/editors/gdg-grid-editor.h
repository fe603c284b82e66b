#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_GRID_EDITOR (gdg_grid_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgGridEditor, gdg_grid_editor, GDG, GRID_EDITOR, GdgPane)
