#include "app/widgets/gdg-pickers.h"
#include "app/widgets/gdg-widget-helpers.h"

struct _GdgPairPicker
{
  GtkPopover parent;
  GtkLabel *explanation;
  GtkDropDown *first, *second;
  GtkButton *accept;
};

G_DEFINE_FINAL_TYPE (GdgPairPicker, gdg_pair_picker, GTK_TYPE_POPOVER)

static void
fill (GtkDropDown *drop_down, const char *const *names, const char *wanted, guint fallback)
{
  g_autoptr (GtkStringList) list = gtk_string_list_new (names);
  guint position = wanted != NULL ? gdg_names_find (names, wanted) : GDG_NONE;

  gtk_drop_down_set_model (drop_down, G_LIST_MODEL (list));
  gtk_drop_down_set_selected (drop_down, position != GDG_NONE ? position : fallback);
}

void
gdg_pair_picker_set_names (GdgPairPicker *self, const char *const *names, const char *first,
                           const char *second)
{
  guint count = g_strv_length ((GStrv) names);

  fill (self->first, names, first, 0);
  fill (self->second, names, second, MAX (count, 1) - 1);
  gtk_widget_set_sensitive (GTK_WIDGET (self->accept), count > 0);
}

void
gdg_pair_picker_set_labels (GdgPairPicker *self, const char *explanation, const char *button)
{
  gtk_label_set_text (self->explanation, explanation);
  gtk_button_set_label (self->accept, button);
}

static void
accepted (GdgPairPicker *self)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit_by_name (
      self, "picked", gtk_string_object_get_string (gtk_drop_down_get_selected_item (self->first)),
      gtk_string_object_get_string (gtk_drop_down_get_selected_item (self->second)));
}

static void
gdg_pair_picker_class_init (GdgPairPickerClass *klass)
{
  g_signal_new ("picked", GDG_TYPE_PAIR_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, G_TYPE_STRING, G_TYPE_STRING);
  GDG_USE_TEMPLATE (klass, "gdg-pair-picker.ui", GdgPairPicker, explanation, first, second, accept);
  GDG_BIND_CALLBACKS (klass, accepted);
}

static void
gdg_pair_picker_init (GdgPairPicker *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
