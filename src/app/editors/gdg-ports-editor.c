#include "app/editors/gdg-editors.h"

#include "base/gdg-names.h"
#include "document/gdg-port-edit.h"
#include "document/gdg-system-edit.h"

#include <glib/gi18n.h>

#define INDEX_KEY "gdg-port"

enum
{
  PROP_EDITS_LIST = 1
};

struct _GdgPortsEditor
{
  GdgPane parent;
  GtkBox *rows;
  GtkLabel *hint;
  GtkWidget *add, *confirm_order;
  guint gesture;
  gboolean is_busy;
  gboolean edits_list; /* the ports are a list, as in a system, and not letters on a grid */
};

G_DEFINE_FINAL_TYPE (GdgPortsEditor, gdg_ports_editor, GDG_TYPE_PANE)

static gboolean
is_scripted (GdgPortsEditor *self)
{
  return gdg_pane_unit (self)->game != NULL && gdg_unit_get_grid (gdg_pane_unit (self)) != NULL;
}

/* Only the author can say how ports go round that are not all on the ring. */
static gboolean
has_inner_port (GdgPortsEditor *self)
{
  return is_scripted (self) && gdg_grid_has_inner_port (gdg_unit_get_grid (gdg_pane_unit (self)));
}

/* A system's own list still works when a name in it is repeated. */
static GStrv
get_ports (GdgPortsEditor *self)
{
  return self->edits_list ? gdg_pane_unit (self)->item->ports
                          : gdg_pane_unit (self)->alphabet->ports;
}

static guint
index_of (GtkWidget *control)
{
  return GPOINTER_TO_UINT (
      g_object_get_data (G_OBJECT (gtk_widget_get_parent (control)), INDEX_KEY));
}

static void
commit_in_place (GdgPortsEditor *self, GdgProject *project, guint gesture)
{
  self->is_busy = TRUE;
  gdg_workspace_commit (gdg_pane_workspace (self), project, gesture);
  self->is_busy = FALSE;
}

static void
name_typed (GdgPortsEditor *self, GtkWidget *entry)
{
  g_autoptr (GdgProject) project = gdg_workspace_begin (gdg_pane_workspace (self));
  const char *text = gtk_editable_get_text (GTK_EDITABLE (entry));
  g_autofree char *name =
      self->edits_list || is_scripted (self) ? gdg_name_normalize (text) : g_ascii_strup (text, -1);
  g_autoptr (GError) error = NULL;

  if (gdg_edit_rename_port (project, gdg_pane_unit (self)->item->name,
                            get_ports (self)[index_of (entry)], name, &error))
    commit_in_place (self, project, self->gesture);
  gdg_entry_show_fault (entry, error != NULL ? error->message : NULL);
}

static void
blocks_chosen (GdgPortsEditor *self, GParamSpec *property, GtkWidget *drop_down)
{
  g_autoptr (GdgProject) project = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);

  gdg_item_edit_set_blocks (item, get_ports (self)[index_of (drop_down)],
                            gtk_drop_down_get_selected (GTK_DROP_DOWN (drop_down)));
  commit_in_place (self, project, 0);
}

/* The list that says how the ports go round, ready to be changed. */
static GStrv
begin_order (GdgPortsEditor *self, GdgProject **project)
{
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), project);

  if (self->edits_list)
    return item->ports;
  g_strfreev (gdg_grid_item (item)->order);
  return gdg_grid_item (item)->order = g_strdupv (get_ports (self));
}

static void
confirm_order_clicked (GdgPortsEditor *self)
{
  g_autoptr (GdgProject) project = NULL;

  begin_order (self, &project);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
move_up_clicked (GdgPortsEditor *self, GtkWidget *button)
{
  g_autoptr (GdgProject) project = NULL;
  GStrv ports = begin_order (self, &project);
  guint index = index_of (button), before = (index > 0 ? index : g_strv_length (ports)) - 1;
  char *moved = ports[index];

  ports[index] = ports[before];
  ports[before] = moved;
  gdg_pane_commit_unless (self, project, NULL);
}

static void
remove_clicked (GdgPortsEditor *self, GtkWidget *button)
{
  g_autoptr (GdgProject) project = NULL;

  gdg_system_edit_remove_port (gdg_workspace_begin_item (gdg_pane_workspace (self), &project),
                               get_ports (self)[index_of (button)]);
  gdg_pane_commit_unless (self, project, NULL);
}

static void
add_clicked (GdgPortsEditor *self)
{
  g_autoptr (GdgProject) project = NULL;

  gdg_system_edit_add_port (gdg_workspace_begin_item (gdg_pane_workspace (self), &project));
  gdg_pane_commit_unless (self, project, NULL);
}

static void
add_control (GdgPortsEditor *self, GtkWidget *row, GtkWidget *control, const char *signal,
             GCallback callback)
{
  gtk_box_append (GTK_BOX (row), control);
  g_signal_connect_swapped (control, signal, callback, self);
}

static void
add_blocks_chooser (GdgPortsEditor *self, GtkWidget *row, const char *port)
{
  const char *ways[] = { _ ("No blocks"), _ ("Blocks in"), _ ("Blocks out"),
                         self->edits_list ? _ ("Blocks as inside") : _ ("Blocks both ways"), NULL };
  GtkWidget *blocks = gtk_drop_down_new_from_strings (ways);

  gtk_drop_down_set_selected (GTK_DROP_DOWN (blocks),
                              gdg_item_get_blocks (gdg_pane_unit (self)->item, port));
  gtk_widget_set_hexpand (blocks, TRUE);
  gdg_widget_set_accessible_name (blocks, _ ("How the port passes blocks"));
  add_control (self, row, blocks, "notify::selected", G_CALLBACK (blocks_chosen));
}

static void
add_row (GdgPortsEditor *self, guint index, const char *port)
{
  gboolean is_letter = !self->edits_list && !is_scripted (self);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *name = g_object_new (GTK_TYPE_ENTRY, "text", port, "width-chars", is_letter ? 3 : 8,
                                  "max-width-chars", 3, "max-length", is_letter ? 1 : 0, "hexpand",
                                  is_scripted (self), NULL);

  g_object_set_data (G_OBJECT (row), INDEX_KEY, GUINT_TO_POINTER (index));
  gdg_widget_set_accessible_name (name, _ ("Name of the port"));
  add_control (self, row, name, "changed", G_CALLBACK (name_typed));
  if (!is_scripted (self))
    add_blocks_chooser (self, row, port);
  if (self->edits_list || has_inner_port (self))
    add_control (self, row, gdg_icon_button_new ("go-up-symbolic", _ ("Move Earlier")), "clicked",
                 G_CALLBACK (move_up_clicked));
  if (self->edits_list)
    add_control (self, row, gdg_icon_button_new ("list-remove-symbolic", _ ("Remove Port")),
                 "clicked", G_CALLBACK (remove_clicked));
  gtk_box_append (self->rows, row);
}

static const char *
choose_hint (GdgPortsEditor *self)
{
  if (self->edits_list)
    return _ ("In clockwise order. A port passes blocks only if its inner end does too.");
  return has_inner_port (self) ? _ ("Not all ports are on the outer ring, so only you can say how "
                                    "their hallways go round. List them clockwise.")
                               : _ ("Add ports with the Port tool, on the outer ring.");
}

static void
refresh (GdgPane *pane)
{
  GdgPortsEditor *self = GDG_PORTS_EDITOR (pane);

  if (self->is_busy || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  gdg_widget_remove_children (self->rows);
  if (gdg_pane_unit (self) == NULL)
    return;

  self->gesture = gdg_workspace_new_gesture (gdg_pane_workspace (self));
  for (guint i = 0; get_ports (self)[i] != NULL; i++)
    add_row (self, i, get_ports (self)[i]);
  gtk_widget_set_visible (self->add, self->edits_list);
  gtk_widget_set_visible (self->confirm_order, gdg_pane_unit (self)->has_unknown_order);
  gtk_label_set_text (self->hint, choose_hint (self));
}

static void
gdg_ports_editor_set_property (GObject *object, guint id, const GValue *value, GParamSpec *property)
{
  if (id == PROP_EDITS_LIST)
    GDG_PORTS_EDITOR (object)->edits_list = g_value_get_boolean (value);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, property);
}

static void
gdg_ports_editor_class_init (GdgPortsEditorClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = refresh;
  G_OBJECT_CLASS (klass)->set_property = gdg_ports_editor_set_property;
  g_object_class_install_property (
      G_OBJECT_CLASS (klass), PROP_EDITS_LIST,
      g_param_spec_boolean ("edits-list", NULL, NULL, FALSE,
                            G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
  GDG_USE_TEMPLATE (klass, "gdg-ports-editor.ui", GdgPortsEditor, rows, hint, add, confirm_order);
  GDG_BIND_CALLBACKS (klass, add_clicked, confirm_order_clicked);
}

static void
gdg_ports_editor_init (GdgPortsEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
}
