#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_SYSTEM_EDITOR (gdg_system_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgSystemEditor, gdg_system_editor, GDG, SYSTEM_EDITOR, GdgPane)
