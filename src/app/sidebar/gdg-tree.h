#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_TREE (gdg_tree_get_type ())
G_DECLARE_FINAL_TYPE (GdgTree, gdg_tree, GDG, TREE, GdgPane)
/* The folder whose own row is selected, or NULL. */
const char *gdg_tree_get_selected_folder (GdgTree *self);
/* The folder for a new item, or NULL for the top level. */
const char *gdg_tree_get_current_folder (GdgTree *self);
void gdg_tree_select_folder (GdgTree *self, const char *path);
