#pragma once

#include "app/sidebar/gdg-tree-node.h"
#include "app/widgets/gdg-pane.h"

/* One row of the project tree: its icon, name and status. It shows the widget's node. */
#define GDG_TYPE_TREE_ROW (gdg_tree_row_get_type ())
G_DECLARE_FINAL_TYPE (GdgTreeRow, gdg_tree_row, GDG, TREE_ROW, GdgPane)

void gdg_tree_row_bind (GdgTreeRow *self, GtkTreeListRow *row);

/* Moves or copies @dragged to @target, or to the top level for NULL. */
gboolean gdg_tree_drop (GdgWorkspace *workspace, const GdgTreeNode *dragged,
                        const GdgTreeNode *target);
