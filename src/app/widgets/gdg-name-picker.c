#include "app/widgets/gdg-pickers.h"
#include "app/widgets/gdg-widget-helpers.h"

struct _GdgNamePicker
{
  GtkPopover parent;
  GtkWidget *search;
  GtkListView *list;
  GtkStringList *names;
  GtkSingleSelection *selection;
};

G_DEFINE_FINAL_TYPE (GdgNamePicker, gdg_name_picker, GTK_TYPE_POPOVER)

void
gdg_name_picker_set_names (GdgNamePicker *self, const char *const *names)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search), "");
  gtk_string_list_splice (self->names, 0, g_list_model_get_n_items (G_LIST_MODEL (self->names)),
                          names);
}

static void
row_activated (GdgNamePicker *self, guint position)
{
  g_autoptr (GtkStringObject) row =
      g_list_model_get_item (G_LIST_MODEL (self->selection), position);

  if (row == NULL)
    return;
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit_by_name (self, "picked", gtk_string_object_get_string (row));
}

static void
search_activated (GdgNamePicker *self)
{
  row_activated (self, 0);
}

static void
set_up_row (GdgNamePicker *self, GtkListItem *row)
{
  gtk_list_item_set_child (
      row, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
}

static void
bind_row (GdgNamePicker *self, GtkListItem *row)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (row)),
                      gtk_string_object_get_string (gtk_list_item_get_item (row)));
}

static void
gdg_name_picker_class_init (GdgNamePickerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_signal_new ("picked", GDG_TYPE_NAME_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_STRING);
  gtk_widget_class_set_template_from_resource (widget_class, GDG_UI_PATH "gdg-name-picker.ui");
  gtk_widget_class_bind_template_child (widget_class, GdgNamePicker, search);
  gtk_widget_class_bind_template_child (widget_class, GdgNamePicker, list);
  gtk_widget_class_bind_template_callback (widget_class, row_activated);
  gtk_widget_class_bind_template_callback (widget_class, search_activated);
  gtk_widget_class_bind_template_callback (widget_class, set_up_row);
  gtk_widget_class_bind_template_callback (widget_class, bind_row);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
gdg_name_picker_init (GdgNamePicker *self)
{
  GtkStringFilter *filter =
      gtk_string_filter_new (gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));

  gtk_widget_init_template (GTK_WIDGET (self));
  self->names = gtk_string_list_new (NULL);
  self->selection = gtk_single_selection_new (
      G_LIST_MODEL (gtk_filter_list_model_new (G_LIST_MODEL (self->names), GTK_FILTER (filter))));
  g_object_bind_property (self->search, "text", filter, "search", G_BINDING_DEFAULT);
  gtk_list_view_set_model (self->list, GTK_SELECTION_MODEL (self->selection));
  g_object_unref (self->selection);
}
