#include "app/widgets/gdg-pane.h"

#include "base/gdg-names.h"

#define WORKSPACE_KEY "gdg-workspace"

typedef struct
{
  GdgWorkspace *workspace;
  char *last_selected;
} GdgPanePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (GdgPane, gdg_pane, ADW_TYPE_BIN)

void
gdg_pane_set_window_workspace (GtkWindow *window, GdgWorkspace *workspace)
{
  g_object_set_data (G_OBJECT (window), WORKSPACE_KEY, workspace);
}

GdgWorkspace *
gdg_pane_get_window_workspace (GtkWindow *window)
{
  return g_object_get_data (G_OBJECT (window), WORKSPACE_KEY);
}

GdgWorkspace *
gdg_pane_workspace (gpointer self)
{
  return ((GdgPanePrivate *) gdg_pane_get_instance_private (self))->workspace;
}

const GdgUnit *
gdg_pane_unit (gpointer self)
{
  return gdg_pane_workspace (self) != NULL ? gdg_workspace_get_unit (gdg_pane_workspace (self))
                                           : NULL;
}

gboolean
gdg_pane_take_new_selection (gpointer self)
{
  GdgPanePrivate *priv = gdg_pane_get_instance_private (self);
  const char *name = gdg_pane_unit (self) != NULL ? gdg_pane_unit (self)->item->name : NULL;
  gboolean is_new = g_strcmp0 (name, priv->last_selected) != 0;

  gdg_set_string (&priv->last_selected, name);
  return is_new;
}

void
gdg_pane_commit_unless (gpointer self, GdgProject *project, const GError *error)
{
  if (error != NULL)
    gdg_workspace_tell (gdg_pane_workspace (self), error->message);
  else
    gdg_workspace_commit (gdg_pane_workspace (self), project, 0);
}

static void
listen (GdgPane *self, const char *signal, GCallback callback)
{
  if (callback != NULL)
    gdg_workspace_listen (gdg_pane_workspace (self), signal, callback, self);
}

static void
gdg_pane_root (GtkWidget *widget)
{
  GdgPane *self = GDG_PANE (widget);
  GdgPanePrivate *priv = gdg_pane_get_instance_private (self);
  const GdgPaneClass *klass = GDG_PANE_GET_CLASS (self);

  GTK_WIDGET_CLASS (gdg_pane_parent_class)->root (widget);
  priv->workspace =
      g_object_ref (gdg_pane_get_window_workspace (GTK_WINDOW (gtk_widget_get_root (widget))));
  listen (self, "changed", G_CALLBACK (klass->changed));
  listen (self, "updated", G_CALLBACK (klass->verdicts_updated));
  listen (self, "inspect", G_CALLBACK (klass->inspect));
  listen (self, "watch", G_CALLBACK (klass->watch));
  listen (self, "follow", G_CALLBACK (klass->follow));
  if (klass->changed != NULL)
    klass->changed (self);
}

static void
gdg_pane_unroot (GtkWidget *widget)
{
  GdgPane *self = GDG_PANE (widget);
  GdgPanePrivate *priv = gdg_pane_get_instance_private (self);

  g_signal_handlers_disconnect_by_data (priv->workspace, self);
  g_signal_handlers_disconnect_by_data (gdg_workspace_get_verifier (priv->workspace), self);
  if (GDG_PANE_GET_CLASS (self)->detach != NULL)
    GDG_PANE_GET_CLASS (self)->detach (self);
  g_clear_object (&priv->workspace);
  g_clear_pointer (&priv->last_selected, g_free);
  GTK_WIDGET_CLASS (gdg_pane_parent_class)->unroot (widget);
}

static gboolean
gdg_pane_grab_focus (GtkWidget *widget)
{
  const char *child = GDG_PANE_GET_CLASS (widget)->focus_child;

  if (child == NULL)
    return GTK_WIDGET_CLASS (gdg_pane_parent_class)->grab_focus (widget);
  return gtk_widget_grab_focus (
      GTK_WIDGET (gtk_widget_get_template_child (widget, G_OBJECT_TYPE (widget), child)));
}

static void
gdg_pane_class_init (GdgPaneClass *klass)
{
  GTK_WIDGET_CLASS (klass)->grab_focus = gdg_pane_grab_focus;
  GTK_WIDGET_CLASS (klass)->root = gdg_pane_root;
  GTK_WIDGET_CLASS (klass)->unroot = gdg_pane_unroot;
}

static void
gdg_pane_init (GdgPane *self)
{
}
