#include "app/widgets/gdg-widget-helpers.h"

void
gdg_widget_remove_children (GtkBox *box)
{
  while (gtk_widget_get_first_child (GTK_WIDGET (box)) != NULL)
    gtk_box_remove (box, gtk_widget_get_first_child (GTK_WIDGET (box)));
}

void
gdg_widget_set_tone (GtkWidget *widget, GdgTone tone)
{
  static const char *const classes[] = { "dim-label", "success", "error", "warning", "warning" };

  for (gsize i = 0; i < G_N_ELEMENTS (classes); i++)
    if (!g_str_equal (classes[i], classes[tone]))
      gtk_widget_remove_css_class (widget, classes[i]);
  gtk_widget_add_css_class (widget, classes[tone]);
}

void
gdg_widget_set_accessible_name (gpointer widget, const char *name)
{
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

GtkWidget *
gdg_icon_button_new (const char *icon, const char *name)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", name,
                                    "has-frame", FALSE, "valign", GTK_ALIGN_CENTER, NULL);

  gdg_widget_set_accessible_name (button, name);
  return button;
}

void
gdg_editable_sync (gpointer editable, const char *text)
{
  if (!g_str_equal (gtk_editable_get_text (editable), text != NULL ? text : ""))
    gtk_editable_set_text (editable, text != NULL ? text : "");
}

void
gdg_widget_class_bind_key (GtkWidgetClass *klass, const char *accelerator, const char *action)
{
  g_autoptr (GtkShortcut) shortcut = gtk_shortcut_new (
      gtk_shortcut_trigger_parse_string (accelerator), gtk_named_action_new (action));

  gtk_widget_class_add_shortcut (klass, shortcut);
}

gboolean
gdg_widget_holds_focus (gpointer widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL && (focus == widget || gtk_widget_is_ancestor (focus, widget));
}

gboolean
gdg_widget_give_focus (gpointer widget)
{
  return gdg_widget_holds_focus (widget)
         || (!GTK_IS_SCROLLED_WINDOW (widget) && gtk_widget_grab_focus (widget))
         || gtk_widget_child_focus (widget, GTK_DIR_TAB_FORWARD);
}

void
gdg_entry_show_fault (GtkWidget *entry, const char *fault)
{
  if (fault != NULL)
    gtk_widget_add_css_class (entry, "error");
  else
    gtk_widget_remove_css_class (entry, "error");
  gtk_widget_set_tooltip_text (entry, fault);
  gtk_accessible_update_state (
      GTK_ACCESSIBLE (entry), GTK_ACCESSIBLE_STATE_INVALID,
      fault != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}
