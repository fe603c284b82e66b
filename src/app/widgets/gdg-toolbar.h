/* A row of controls that goes on to a further row where it would not fit, so that no language and
 * no added button can make a pane wider than a small window. */
#pragma once

#include <gtk/gtk.h>

#define GDG_TYPE_TOOLBAR (gdg_toolbar_get_type ())
G_DECLARE_FINAL_TYPE (GdgToolbar, gdg_toolbar, GDG, TOOLBAR, GtkWidget)
