#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_SLIDES_EDITOR (gdg_slides_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgSlidesEditor, gdg_slides_editor, GDG, SLIDES_EDITOR, GdgPane)
