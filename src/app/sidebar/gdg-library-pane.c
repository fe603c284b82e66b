#include "app/sidebar/gdg-sidebar.h"

#include "app/sidebar/gdg-tree-node.h"
#include "app/widgets/gdg-canvas.h"
#include "draw/schematic/gdg-symbol.h"
#include "verify/gdg-library.h"

#include <glib/gi18n.h>

struct _GdgLibraryPane
{
  GdgPane parent;
  GtkListBox *list;
};

G_DEFINE_FINAL_TYPE (GdgLibraryPane, gdg_library_pane, GDG_TYPE_PANE)

static void
add_clicked (GtkWidget *row)
{
  gdg_tree_drop (gdg_pane_workspace (gtk_widget_get_ancestor (row, GDG_TYPE_PANE)),
                 gdg_widget_get_node (row), NULL);
}

static GtkWidget *
label_new (const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand", TRUE, NULL);

  gtk_widget_add_css_class (label, style);
  return label;
}

static GtkWidget *
row_new (const GdgUnit *unit)
{
  g_autoptr (GdgTreeNode) node =
      gdg_tree_node_new (GDG_TREE_NODE_KNOWN_GADGET, unit->item->name, NULL);
  GtkWidget *row =
      g_object_new (GTK_TYPE_BOX, "spacing", 6, "margin-top", 4, "margin-bottom", 4, NULL);
  GtkWidget *words = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                   GTK_ALIGN_CENTER, NULL);
  GtkWidget *add = gdg_icon_button_new ("list-add-symbolic", _ ("Add to the Project"));

  gtk_box_append (GTK_BOX (words), label_new (unit->item->name, "caption-heading"));
  gtk_box_append (GTK_BOX (words), label_new (unit->item->note, "caption"));
  gtk_box_append (GTK_BOX (row), gdg_thumbnail_new (gdg_symbol_draw (unit), 72, 72));
  gtk_box_append (GTK_BOX (row), words);
  gtk_box_append (GTK_BOX (row), add);
  gdg_widget_set_node (row, node);
  gdg_widget_make_draggable (row);
  g_signal_connect_swapped (add, "clicked", G_CALLBACK (add_clicked), row);
  return row;
}

/* The library has one folder. Few people want its many rows, so they wait until it is opened. */
static void
folder_opened (GtkExpander *expander)
{
  const GdgModel *library = gdg_library_get ();
  GtkWidget *rows = gtk_expander_get_child (expander);

  if (gtk_widget_get_first_child (rows) != NULL)
    return;
  for (guint i = 0; i < library->n_units; i++)
    if (library->units[i].item->folder != NULL)
      gtk_box_append (GTK_BOX (rows), row_new (&library->units[i]));
}

static void
gdg_library_pane_class_init (GdgLibraryPaneClass *klass)
{
  GDG_USE_TEMPLATE (klass, "gdg-library-pane.ui", GdgLibraryPane, list);
}

static void
gdg_library_pane_init (GdgLibraryPane *self)
{
  const GdgModel *library = gdg_library_get ();

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < library->n_units; i++)
    if (library->units[i].item->folder == NULL)
      gtk_list_box_append (self->list, row_new (&library->units[i]));

  GtkWidget *doors = g_object_new (GTK_TYPE_EXPANDER, "label", _ ("Doors in other port orders"),
                                   "child", gtk_box_new (GTK_ORIENTATION_VERTICAL, 0), "margin-top",
                                   8, "margin-bottom", 8, NULL);
  g_signal_connect (doors, "notify::expanded", G_CALLBACK (folder_opened), NULL);
  gtk_list_box_append (self->list, doors);
}
