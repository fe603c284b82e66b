/* Find and Shrink, in a window of their own beside the project's, where editing goes on. */
#pragma once

#include "app/workspace/gdg-workspace.h"

#include <adwaita.h>

#define GDG_TYPE_SEARCH_WINDOW (gdg_search_window_get_type ())
G_DECLARE_FINAL_TYPE (GdgSearchWindow, gdg_search_window, GDG, SEARCH_WINDOW, AdwWindow)

/* Both act on the selected item of the workspace of @parent, and close when that window does. */
void gdg_search_window_find (GtkWindow *parent);
void gdg_search_window_shrink (GtkWindow *parent);

/* Whether a search of @parent is running, or has a find that is not taken. */
gboolean gdg_search_window_is_busy (GtkWindow *parent);
/* Returns TRUE to keep @parent open while it asks about a find. The answer closes it again. */
gboolean gdg_search_window_confirm_close (GtkWindow *parent);
