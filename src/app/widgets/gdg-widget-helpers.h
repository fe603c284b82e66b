/* Small additions to GTK that know nothing of a workspace. */
#pragma once

#include "verify/gdg-explain.h"

#include <adwaita.h>

#define GDG_UI_PATH "/org/gadgetry/Gadgetry/ui/"

void gdg_widget_remove_children (GtkBox *box);
void gdg_widget_set_tone (GtkWidget *widget, GdgTone tone);
/* A flat button that has @name as its tooltip and accessible name. */
GtkWidget *gdg_icon_button_new (const char *icon, const char *name);
void gdg_widget_set_accessible_name (gpointer widget, const char *name);
/* Sets the text only if it differs, which leaves the cursor alone while the user types. */
void gdg_editable_sync (gpointer editable, const char *text);
/* Marks @entry as wrong, and says why; or with NULL, as right. */
void gdg_entry_show_fault (GtkWidget *entry, const char *fault);
/* Adds a class binding whose key is @accelerator, such as "<Control>c". */
void gdg_widget_class_bind_key (GtkWidgetClass *klass, const char *accelerator, const char *action);

/* Whether the focus is on @widget or inside it. */
gboolean gdg_widget_holds_focus (gpointer widget);
/* Where it wants the focus, or else to its first control. FALSE if it has none. */
gboolean gdg_widget_give_focus (gpointer widget);
