/* A row of the project tree or of the library; also what is dragged from them. */
#pragma once

#include "document/gdg-project.h"

#include <gtk/gtk.h>

typedef enum
{
  GDG_TREE_NODE_PROJECT,
  GDG_TREE_NODE_FOLDER,
  GDG_TREE_NODE_ITEM,
  GDG_TREE_NODE_PART,
  GDG_TREE_NODE_KNOWN_GADGET
} GdgTreeNodeKind;

#define GDG_TYPE_TREE_NODE (gdg_tree_node_get_type ())
G_DECLARE_FINAL_TYPE (GdgTreeNode, gdg_tree_node, GDG, TREE_NODE, GObject)

struct _GdgTreeNode
{
  GObject parent;
  GdgTreeNodeKind kind;
  char *name; /* of the item, or the folder's path */
  char *part; /* the part's own name */
};

GdgTreeNode *gdg_tree_node_new (GdgTreeNodeKind kind, const char *name, const char *part);

/* The name of the node's item in @project, where a known gadget is first copied to @folder. */
char *gdg_tree_node_bring_into (const GdgTreeNode *self, GdgProject *project, const char *folder);

/* Lets @widget be dragged as the node that gdg_widget_set_node() last gave it. */
void gdg_widget_make_draggable (GtkWidget *widget);
void gdg_widget_set_node (GtkWidget *widget, GdgTreeNode *node);
GdgTreeNode *gdg_widget_get_node (GtkWidget *widget);

/* @dropped is the drop target's "drop" handler, with @owner first. */
void gdg_widget_accept_nodes (GtkWidget *widget, GCallback dropped, gpointer owner);
