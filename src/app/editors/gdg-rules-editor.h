#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_RULES_EDITOR (gdg_rules_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgRulesEditor, gdg_rules_editor, GDG, RULES_EDITOR, GdgPane)
