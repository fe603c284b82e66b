#pragma once

#include "app/widgets/gdg-pane.h"

/* A hand-written gadget or a post-selection: a few fields over a table. */
#define GDG_TYPE_TABLE_EDITOR (gdg_table_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgTableEditor, gdg_table_editor, GDG, TABLE_EDITOR, GdgPane)
