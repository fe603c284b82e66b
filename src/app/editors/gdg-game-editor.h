#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_GAME_EDITOR (gdg_game_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgGameEditor, gdg_game_editor, GDG, GAME_EDITOR, GdgPane)
