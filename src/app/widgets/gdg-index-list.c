#include "app/widgets/gdg-widget-helpers.h"

struct _GdgIndexList
{
  GObject parent;
  guint length;
};

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return GDG_INDEX_LIST (model)->length;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (GdgIndexList, gdg_index_list, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
gdg_index_list_class_init (GdgIndexListClass *klass)
{
}

static void
gdg_index_list_init (GdgIndexList *self)
{
}

GdgIndexList *
gdg_index_list_attach (GtkListView *view)
{
  GdgIndexList *self = g_object_new (GDG_TYPE_INDEX_LIST, NULL);
  g_autoptr (GtkNoSelection) selection = gtk_no_selection_new (G_LIST_MODEL (self));

  gtk_list_view_set_model (view, GTK_SELECTION_MODEL (selection));
  return self;
}

void
gdg_index_list_reset (GdgIndexList *self, guint length)
{
  guint old_length = self->length;

  self->length = length;
  if (old_length > 0 || length > 0)
    g_list_model_items_changed (G_LIST_MODEL (self), 0, old_length, length);
}
