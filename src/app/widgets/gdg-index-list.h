/* A list model that is only a length. Its rows are told apart by their positions, so a list of
 * millions costs nothing. */
#pragma once

#include <gtk/gtk.h>

#define GDG_TYPE_INDEX_LIST (gdg_index_list_get_type ())
G_DECLARE_FINAL_TYPE (GdgIndexList, gdg_index_list, GDG, INDEX_LIST, GObject)

/* Makes an empty one the model of @view, which owns it. */
GdgIndexList *gdg_index_list_attach (GtkListView *view);
/* Replaces all rows. */
void gdg_index_list_reset (GdgIndexList *self, guint length);
