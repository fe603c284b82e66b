/* A row of the project tree or of the library; also what is dragged from them. */
#pragma once

#include "document/gdg-project.h"

#include <gtk/gtk.h>

typedef enum
{
  GDG_NODE_PROJECT,
  GDG_NODE_FOLDER,
  GDG_NODE_ITEM,
  GDG_NODE_PART,
  GDG_NODE_KNOWN_GADGET
} GdgNodeKind;

#define GDG_TYPE_NODE (gdg_node_get_type ())
G_DECLARE_FINAL_TYPE (GdgNode, gdg_node, GDG, NODE, GObject)

struct _GdgNode
{
  GObject parent;
  GdgNodeKind kind;
  char *name; /* of the item, or the folder's path */
  char *part; /* the part's own name */
};

GdgNode *gdg_node_new (GdgNodeKind kind, const char *name, const char *part);

/* The name of the node's item in @project, where a known gadget is first copied to @folder. */
char *gdg_node_bring_into (const GdgNode *self, GdgProject *project, const char *folder);

/* Lets @widget be dragged as the node that gdg_widget_set_node() last gave it. */
void gdg_widget_make_draggable (GtkWidget *widget);
void gdg_widget_set_node (GtkWidget *widget, GdgNode *node);
GdgNode *gdg_widget_get_node (GtkWidget *widget);

/* @dropped is the drop target's "drop" handler, with @owner first. */
void gdg_widget_accept_nodes (GtkWidget *widget, GCallback dropped, gpointer owner);
