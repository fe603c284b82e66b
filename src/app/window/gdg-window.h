#pragma once

#include "app/workspace/gdg-workspace.h"

#include <adwaita.h>

#define GDG_TYPE_WINDOW (gdg_window_get_type ())
G_DECLARE_FINAL_TYPE (GdgWindow, gdg_window, GDG, WINDOW, AdwApplicationWindow)

/* With an empty project. */
GdgWindow *gdg_window_new (GtkApplication *application);
GdgWorkspace *gdg_window_get_workspace (GdgWindow *self);

/* These use a new window if this one has unsaved work. */
void gdg_window_open (GdgWindow *self, const char *path);
void gdg_window_open_example (GdgWindow *self, const char *file_name);

/* Shows the work that a dead process left, or else why it cannot be read. */
void gdg_window_recover (GdgWindow *self, GdgRecovery *recovery);
