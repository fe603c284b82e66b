#include "app/widgets/gdg-pickers.h"
#include "app/widgets/gdg-widget-helpers.h"

#define ROW_KEY "gdg-row"

typedef struct
{
  char *detail;
  GdgOffer offer;
} Row;

struct _GdgNamePicker
{
  GtkPopover parent;
  GtkWidget *search;
  GtkListView *list;
  GListStore *names;
  GtkSingleSelection *selection;
};

G_DEFINE_FINAL_TYPE (GdgNamePicker, gdg_name_picker, GTK_TYPE_POPOVER)

static void
row_free (gpointer data)
{
  g_free (((Row *) data)->detail);
  g_free (data);
}

static const Row *
get_row (gpointer object)
{
  return g_object_get_data (object, ROW_KEY);
}

void
gdg_name_picker_set_names (GdgNamePicker *self, const char *const *names)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search), "");
  g_list_store_remove_all (self->names);
  for (; names != NULL && *names != NULL; names++)
    gdg_name_picker_add (self, *names, NULL, GDG_OFFER_OWN);
}

void
gdg_name_picker_add (GdgNamePicker *self, const char *name, const char *detail, GdgOffer offer)
{
  g_autoptr (GtkStringObject) object = gtk_string_object_new (name);

  g_object_set_data_full (G_OBJECT (object), ROW_KEY,
                          g_memdup2 (&(Row){ g_strdup (detail), offer }, sizeof (Row)), row_free);
  g_list_store_append (self->names, object);
}

static void
row_activated (GdgNamePicker *self, guint position)
{
  g_autoptr (GtkStringObject) row =
      g_list_model_get_item (G_LIST_MODEL (self->selection), position);

  if (row == NULL || get_row (row)->offer == GDG_OFFER_REFUSED)
    return;
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit_by_name (self, "picked", gtk_string_object_get_string (row),
                         get_row (row)->offer == GDG_OFFER_KNOWN);
}

/* The first name on offer that was typed in full, or else the first. */
static void
search_activated (GdgNamePicker *self)
{
  guint chosen = 0;

  for (guint i = g_list_model_get_n_items (G_LIST_MODEL (self->selection)); i-- > 0;)
    {
      g_autoptr (GtkStringObject) row = g_list_model_get_item (G_LIST_MODEL (self->selection), i);

      if (get_row (row)->offer != GDG_OFFER_REFUSED
          && g_str_equal (gtk_string_object_get_string (row),
                          gtk_editable_get_text (GTK_EDITABLE (self->search))))
        chosen = i;
    }
  row_activated (self, chosen);
}

static void
set_up_row (GdgNamePicker *self, GtkListItem *row)
{
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                 GTK_ALIGN_CENTER, NULL);

  for (int line = 0; line < 2; line++)
    gtk_box_append (GTK_BOX (box),
                    g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                  line == 0 ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_END, NULL));
  gtk_widget_add_css_class (gtk_widget_get_last_child (box), "small-print");
  gtk_list_item_set_child (row, box);
}

static void
bind_row (GdgNamePicker *self, GtkListItem *item)
{
  GtkWidget *box = gtk_list_item_get_child (item);
  const Row *row = get_row (gtk_list_item_get_item (item));

  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (box)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
  g_object_set (gtk_widget_get_last_child (box), "label", row->detail, "visible",
                row->detail != NULL, NULL);
  gtk_widget_set_sensitive (gtk_widget_get_first_child (box), row->offer != GDG_OFFER_REFUSED);
  gtk_list_item_set_activatable (item, row->offer != GDG_OFFER_REFUSED);
}

static void
gdg_name_picker_class_init (GdgNamePickerClass *klass)
{
  g_signal_new ("picked", GDG_TYPE_NAME_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, G_TYPE_STRING, G_TYPE_BOOLEAN);
  GDG_USE_TEMPLATE (klass, "gdg-name-picker.ui", GdgNamePicker, search, list);
  GDG_BIND_CALLBACKS (klass, row_activated, search_activated, set_up_row, bind_row,
                      gtk_popover_popdown);
}

static void
gdg_name_picker_init (GdgNamePicker *self)
{
  GtkStringFilter *filter =
      gtk_string_filter_new (gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));

  gtk_widget_init_template (GTK_WIDGET (self));
  self->names = g_list_store_new (GTK_TYPE_STRING_OBJECT);
  self->selection = gtk_single_selection_new (
      G_LIST_MODEL (gtk_filter_list_model_new (G_LIST_MODEL (self->names), GTK_FILTER (filter))));
  g_object_bind_property (self->search, "text", filter, "search", G_BINDING_DEFAULT);
  gtk_list_view_set_model (self->list, GTK_SELECTION_MODEL (self->selection));
  g_object_unref (self->selection);
}
