#include "app/sidebar/gdg-tree-node.h"

#include "document/gdg-edit.h"
#include "verify/gdg-library.h"

#define NODE_KEY "gdg-node"

G_DEFINE_FINAL_TYPE (GdgTreeNode, gdg_tree_node, G_TYPE_OBJECT)

static void
gdg_tree_node_finalize (GObject *object)
{
  g_free (GDG_TREE_NODE (object)->name);
  g_free (GDG_TREE_NODE (object)->part);
  G_OBJECT_CLASS (gdg_tree_node_parent_class)->finalize (object);
}

static void
gdg_tree_node_class_init (GdgTreeNodeClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = gdg_tree_node_finalize;
}

static void
gdg_tree_node_init (GdgTreeNode *self)
{
}

GdgTreeNode *
gdg_tree_node_new (GdgTreeNodeKind kind, const char *name, const char *part)
{
  GdgTreeNode *self = g_object_new (GDG_TYPE_TREE_NODE, NULL);

  self->kind = kind;
  self->name = g_strdup (name);
  self->part = g_strdup (part);
  return self;
}

char *
gdg_tree_node_bring_into (const GdgTreeNode *self, GdgProject *project, const char *folder)
{
  if (self->kind == GDG_TREE_NODE_KNOWN_GADGET)
    return gdg_edit_import (project, gdg_library_get ()->project,
                            (const char *[]){ self->name, NULL }, folder);
  return self->kind != GDG_TREE_NODE_FOLDER && gdg_project_find (project, self->name) != NULL
             ? g_strdup (self->name)
             : NULL;
}

void
gdg_widget_set_node (GtkWidget *widget, GdgTreeNode *node)
{
  g_object_set_data_full (G_OBJECT (widget), NODE_KEY, g_object_ref (node), g_object_unref);
}

GdgTreeNode *
gdg_widget_get_node (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (widget), NODE_KEY);
}

static GdkContentProvider *
prepare_drag (GtkWidget *widget)
{
  GdgTreeNode *node = gdg_widget_get_node (widget);

  return node != NULL && node->kind != GDG_TREE_NODE_PROJECT
             ? gdk_content_provider_new_typed (GDG_TYPE_TREE_NODE, node)
             : NULL;
}

static void
begin_drag (GtkWidget *widget, GdkDrag *drag)
{
  GtkWidget *label = gtk_label_new (gdg_widget_get_node (widget)->name);

  gtk_widget_add_css_class (label, "drag-label");
  gtk_drag_icon_set_child (GTK_DRAG_ICON (gtk_drag_icon_get_for_drag (drag)), label);
}

void
gdg_widget_make_draggable (GtkWidget *widget)
{
  GtkDragSource *source = gtk_drag_source_new ();

  g_signal_connect_swapped (source, "prepare", G_CALLBACK (prepare_drag), widget);
  g_signal_connect_swapped (source, "drag-begin", G_CALLBACK (begin_drag), widget);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (source));
}

void
gdg_widget_accept_nodes (GtkWidget *widget, GCallback dropped, gpointer owner)
{
  GtkDropTarget *target = gtk_drop_target_new (GDG_TYPE_TREE_NODE, GDK_ACTION_COPY);

  g_signal_connect_swapped (target, "drop", dropped, owner);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (target));
}
