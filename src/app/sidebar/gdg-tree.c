#include "app/sidebar/gdg-sidebar.h"

#include "base/gdg-names.h"
#include "document/gdg-edit.h"

struct _GdgTree
{
  GdgPane parent;
  GtkListView *list;
  GtkPopover *menu;
  GListStore *roots;
  GtkTreeListModel *rows;
  GtkSingleSelection *selection;
  GHashTable *contents; /* from a folder's path, or TOP_LEVEL, to its nodes */
  GHashTable *toggled;  /* folders that are closed and items that are open, by key */
  char *shape;
  gboolean is_syncing;
};

G_DEFINE_FINAL_TYPE (GdgTree, gdg_tree, GDG_TYPE_PANE)

#define TOP_LEVEL "\n"

static GdgTreeNode *
node_at (GdgTree *self, guint position)
{
  g_autoptr (GtkTreeListRow) row = gtk_tree_list_model_get_row (self->rows, position);
  g_autoptr (GdgTreeNode) node = row != NULL ? gtk_tree_list_row_get_item (row) : NULL;

  /* The row's model keeps it alive. */
  return node;
}

static GdgTreeNode *
selected_node (GdgTree *self)
{
  return node_at (self, gtk_single_selection_get_selected (self->selection));
}

static GListModel *
list_children (gpointer item, gpointer data)
{
  GdgTree *self = data;
  const GdgTreeNode *node = item;

  if (node->kind == GDG_TREE_NODE_FOLDER)
    return g_object_ref (g_hash_table_lookup (self->contents, node->name));

  const GdgUnit *unit =
      gdg_pane_workspace (self) != NULL
          ? gdg_model_find (gdg_workspace_get_model (gdg_pane_workspace (self)), node->name)
          : NULL;
  if (unit == NULL || unit->n_parts == 0)
    return NULL;

  GListStore *parts = g_list_store_new (GDG_TYPE_TREE_NODE);
  g_autoptr (GPtrArray) items = gdg_item_list_names (unit->item, GDG_NAME_OF_PART_ITEM);
  g_autoptr (GPtrArray) names = gdg_item_list_names (unit->item, GDG_NAME_NEW_PART);
  for (guint i = 0; i < unit->n_parts; i++)
    {
      g_autoptr (GdgTreeNode) child =
          gdg_tree_node_new (GDG_TREE_NODE_PART, *(char **) items->pdata[i],
                             i < names->len ? *(char **) names->pdata[i] : NULL);

      g_list_store_append (parts, child);
    }
  return G_LIST_MODEL (parts);
}

/* Only a change to this needs the rows made again. */
static char *
describe_shape (const GdgProject *project, GStrv folders)
{
  GString *shape = g_string_new (NULL);

  for (; *folders != NULL; folders++)
    g_string_append_printf (shape, "%s\1", *folders);
  for (guint i = 0; i < project->items->len; i++)
    {
      const GdgItem *item = gdg_project_item (project, i);
      g_autoptr (GPtrArray) names =
          gdg_item_list_names (item, GDG_NAME_NEW_PART | GDG_NAME_OF_PART_ITEM);

      g_string_append_printf (shape, "\2%s\1%s", item->name,
                              item->folder != NULL ? item->folder : TOP_LEVEL);
      for (guint name = 0; name < names->len; name++)
        g_string_append_printf (shape, "\3%s", *(char **) names->pdata[name]);
    }
  return g_string_free (shape, FALSE);
}

/* Opens the rows as they were, or with @remembering notes how they are. */
static void
sync_expansion (GdgTree *self, gboolean remembering)
{
  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (self->rows)); i++)
    {
      g_autoptr (GtkTreeListRow) row = gtk_tree_list_model_get_row (self->rows, i);
      const GdgTreeNode *node = node_at (self, i);
      gboolean is_folder = node->kind == GDG_TREE_NODE_FOLDER;

      if (!is_folder && node->kind != GDG_TREE_NODE_ITEM)
        continue;

      g_autofree char *key = g_strconcat (is_folder ? "f" : "i", node->name, NULL);
      if (!remembering)
        gtk_tree_list_row_set_expanded (row,
                                        g_hash_table_contains (self->toggled, key) != is_folder);
      else if (gtk_tree_list_row_get_expanded (row) != is_folder)
        g_hash_table_add (self->toggled, g_steal_pointer (&key));
      else
        g_hash_table_remove (self->toggled, key);
    }
}

static void
file_node (GdgTree *self, const char *folder, GdgTreeNodeKind kind, const char *name)
{
  g_autoptr (GdgTreeNode) node = gdg_tree_node_new (kind, name, NULL);

  g_list_store_append (g_hash_table_lookup (self->contents, folder != NULL ? folder : TOP_LEVEL),
                       node);
}

static void
rebuild (GdgTree *self, const GdgProject *project, GStrv folders)
{
  g_autoptr (GPtrArray) roots = g_ptr_array_new_with_free_func (g_object_unref);
  GListStore *top = g_list_store_new (GDG_TYPE_TREE_NODE);

  sync_expansion (self, TRUE);
  g_list_store_remove_all (self->roots);
  g_hash_table_remove_all (self->contents);
  for (GStrv folder = folders; *folder != NULL; folder++)
    g_hash_table_insert (self->contents, g_strdup (*folder), g_list_store_new (GDG_TYPE_TREE_NODE));
  g_hash_table_insert (self->contents, g_strdup (TOP_LEVEL), top);

  file_node (self, NULL, GDG_TREE_NODE_PROJECT, NULL);
  for (GStrv folder = folders; *folder != NULL; folder++)
    {
      g_autofree char *parent = gdg_folder_get_parent (*folder);

      file_node (self, parent, GDG_TREE_NODE_FOLDER, *folder);
    }
  for (guint i = 0; i < project->items->len; i++)
    file_node (self, gdg_project_item (project, i)->folder, GDG_TREE_NODE_ITEM,
               gdg_project_item (project, i)->name);
  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (top)); i++)
    g_ptr_array_add (roots, g_list_model_get_item (G_LIST_MODEL (top), i));
  g_list_store_splice (self->roots, 0, 0, roots->pdata, roots->len);
  sync_expansion (self, FALSE);
}

/* Opens the folders on the way to the row. */
static void
select_row (GdgTree *self, GdgTreeNodeKind kind, const char *name, const char *folder)
{
  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (self->rows)); i++)
    {
      g_autoptr (GtkTreeListRow) row = gtk_tree_list_model_get_row (self->rows, i);
      const GdgTreeNode *node = node_at (self, i);

      if (node->kind == kind && g_strcmp0 (node->name, name) == 0)
        {
          gtk_single_selection_set_selected (self->selection, i);
          gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", i);
          return;
        }
      if (node->kind == GDG_TREE_NODE_FOLDER && gdg_folder_holds (node->name, folder))
        gtk_tree_list_row_set_expanded (row, TRUE);
    }
}

/* The keyboard's place in the list is apart from the selection, and has to be put there. */
static gboolean
gdg_tree_grab_focus (GtkWidget *widget)
{
  GdgTree *self = GDG_TREE (widget);

  for (GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->list)); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    if (gtk_widget_get_first_child (row) != NULL
        && gdg_widget_get_node (gtk_widget_get_first_child (row)) == selected_node (self))
      return gtk_widget_grab_focus (row);
  return gtk_widget_grab_focus (GTK_WIDGET (self->list));
}

static void
changed (GdgPane *pane)
{
  GdgTree *self = GDG_TREE (pane);
  const GdgProject *project = gdg_workspace_get_model (gdg_pane_workspace (self))->project;
  const GdgItem *item = gdg_pane_unit (self) != NULL ? gdg_pane_unit (self)->item : NULL;
  g_auto (GStrv) folders = gdg_project_list_folders (project);
  g_autofree char *shape = describe_shape (project, folders);
  gboolean has_moved = gdg_pane_take_new_selection (self),
           had_focus = gdg_widget_holds_focus (self->list);

  self->is_syncing = TRUE;
  if (g_strcmp0 (shape, self->shape) != 0)
    {
      gdg_set_string (&self->shape, shape);
      rebuild (self, project, folders);
    }

  const GdgTreeNode *node = selected_node (self);
  if (node == NULL
      || (has_moved
          && (node->kind == GDG_TREE_NODE_FOLDER
              || g_strcmp0 (node->name, item != NULL ? item->name : NULL) != 0)))
    select_row (self, item != NULL ? GDG_TREE_NODE_ITEM : GDG_TREE_NODE_PROJECT,
                item != NULL ? item->name : NULL, item != NULL ? item->folder : NULL);
  if (had_focus)
    gdg_tree_grab_focus (GTK_WIDGET (self));
  self->is_syncing = FALSE;
}

static void
row_selected (GdgTree *self)
{
  g_autoptr (GdgTreeNode) node =
      selected_node (self) != NULL ? g_object_ref (selected_node (self)) : NULL;

  if (!self->is_syncing && node != NULL && node->kind != GDG_TREE_NODE_FOLDER
      && gdg_pane_workspace (self) != NULL)
    gdg_workspace_select (gdg_pane_workspace (self), node->name);
}

const char *
gdg_tree_get_selected_folder (GdgTree *self)
{
  const GdgTreeNode *node = selected_node (self);

  return node != NULL && node->kind == GDG_TREE_NODE_FOLDER ? node->name : NULL;
}

const char *
gdg_tree_get_current_folder (GdgTree *self)
{
  if (gdg_tree_get_selected_folder (self) != NULL)
    return gdg_tree_get_selected_folder (self);
  return gdg_pane_unit (self) != NULL ? gdg_pane_unit (self)->item->folder : NULL;
}

void
gdg_tree_select_folder (GdgTree *self, const char *path)
{
  select_row (self, GDG_TREE_NODE_FOLDER, path, path);
}

static void
row_activated (GdgTree *self, guint position)
{
  g_autoptr (GtkTreeListRow) row = gtk_tree_list_model_get_row (self->rows, position);

  gtk_single_selection_set_selected (self->selection, position);
  if (node_at (self, position)->kind == GDG_TREE_NODE_FOLDER)
    gtk_tree_list_row_set_expanded (row, !gtk_tree_list_row_get_expanded (row));
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "page.edit", NULL);
}

static gboolean
key_pressed (GdgTree *self, guint keyval)
{
  g_autoptr (GtkTreeListRow) row =
      gtk_tree_list_model_get_row (self->rows, gtk_single_selection_get_selected (self->selection));

  if (row == NULL || !gdg_widget_holds_focus (self->list)
      || (keyval != GDK_KEY_Left && keyval != GDK_KEY_Right))
    return FALSE;
  gtk_tree_list_row_set_expanded (row, keyval == GDK_KEY_Right);
  return TRUE;
}

static void
set_up_row (GdgTree *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (GDG_TYPE_TREE_ROW, NULL));
}

static void
bind_row (GdgTree *self, GtkListItem *item)
{
  gdg_tree_row_bind (GDG_TREE_ROW (gtk_list_item_get_child (item)), gtk_list_item_get_item (item));
}

static void
menu_clicked (GdgTree *self, int count, double x, double y)
{
  GtkWidget *picked = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);
  GtkWidget *row = picked != NULL ? gtk_widget_get_ancestor (picked, GDG_TYPE_TREE_ROW) : NULL;

  for (guint i = 0; row != NULL && i < g_list_model_get_n_items (G_LIST_MODEL (self->rows)); i++)
    if (node_at (self, i) == gdg_widget_get_node (row))
      gtk_single_selection_set_selected (self->selection, i);
  gtk_popover_set_pointing_to (self->menu, &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  gtk_popover_popup (self->menu);
}

static gboolean
dropped (GdgTree *self, const GValue *value)
{
  return gdg_tree_drop (gdg_pane_workspace (self), g_value_get_object (value), NULL);
}

static void
gdg_tree_finalize (GObject *object)
{
  GdgTree *self = GDG_TREE (object);

  g_object_unref (self->selection);
  g_hash_table_unref (self->contents);
  g_hash_table_unref (self->toggled);
  g_free (self->shape);
  G_OBJECT_CLASS (gdg_tree_parent_class)->finalize (object);
}

static void
gdg_tree_class_init (GdgTreeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gdg_tree_finalize;
  GDG_PANE_CLASS (klass)->changed = changed;
  widget_class->grab_focus = gdg_tree_grab_focus;
  GDG_USE_TEMPLATE (widget_class, "gdg-tree.ui", GdgTree, list, menu);
  GDG_BIND_CALLBACKS (widget_class, row_activated, set_up_row, bind_row, menu_clicked, key_pressed);
  gdg_widget_class_bind_key (widget_class, "Delete", "win.delete");
}

static void
gdg_tree_init (GdgTree *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->contents = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
  self->toggled = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->roots = g_list_store_new (GDG_TYPE_TREE_NODE);
  self->rows =
      gtk_tree_list_model_new (G_LIST_MODEL (self->roots), FALSE, FALSE, list_children, self, NULL);
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->rows));
  gtk_single_selection_set_autoselect (self->selection, FALSE);
  gtk_list_view_set_model (self->list, GTK_SELECTION_MODEL (self->selection));
  g_signal_connect_object (self->selection, "notify::selected-item", G_CALLBACK (row_selected),
                           self, G_CONNECT_SWAPPED);
  gdg_widget_accept_nodes (GTK_WIDGET (self), G_CALLBACK (dropped), self);
}
