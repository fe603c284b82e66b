/* The project tree and the library. */
#pragma once

#include "app/sidebar/gdg-tree-node.h"
#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_TREE (gdg_tree_get_type ())
G_DECLARE_FINAL_TYPE (GdgTree, gdg_tree, GDG, TREE, GdgPane)
/* The folder whose own row is selected, or NULL. */
const char *gdg_tree_get_selected_folder (GdgTree *self);
/* The folder for a new item, or NULL for the top level. */
const char *gdg_tree_get_current_folder (GdgTree *self);
void gdg_tree_select_folder (GdgTree *self, const char *path);

/* One row of the project tree: its icon, name and status. It shows the widget's node. */
#define GDG_TYPE_TREE_ROW (gdg_tree_row_get_type ())
G_DECLARE_FINAL_TYPE (GdgTreeRow, gdg_tree_row, GDG, TREE_ROW, GdgPane)

void gdg_tree_row_bind (GdgTreeRow *self, GtkTreeListRow *row);

/* Moves or copies @dragged to @target, or to the top level for NULL. */
gboolean gdg_tree_drop (GdgWorkspace *workspace, const GdgTreeNode *dragged,
                        const GdgTreeNode *target);

#define GDG_TYPE_LIBRARY_PANE (gdg_library_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgLibraryPane, gdg_library_pane, GDG, LIBRARY_PANE, GdgPane)
