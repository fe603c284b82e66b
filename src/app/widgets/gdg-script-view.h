/* A text view for PuzzleScript, with highlighting and marks on the lines that have problems. */
#pragma once

#include <gtksourceview/gtksource.h>

#define GDG_TYPE_SCRIPT_VIEW (gdg_script_view_get_type ())
G_DECLARE_FINAL_TYPE (GdgScriptView, gdg_script_view, GDG, SCRIPT_VIEW, GtkSourceView)

/* Replaces only what differs, and leaves the cursor at the end of that. */
void gdg_script_view_change_text (GdgScriptView *self, const char *text);
/* @problems holds GdgScriptProblem. */
void gdg_script_view_mark_problems (GdgScriptView *self, const GPtrArray *problems);
/* Lines count from 1. */
void gdg_script_view_go_to_line (GdgScriptView *self, guint line);
