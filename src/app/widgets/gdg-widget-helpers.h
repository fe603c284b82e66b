/* Small additions to GTK that know nothing of a workspace. */
#pragma once

#include "verify/gdg-explain.h"

#include <adwaita.h>
#include <gtk/gtk.h>

#define GDG_UI_PATH "/org/gadgetry/Gadgetry/ui/"

/* These bind a template's children to the fields of the same names, and its handlers to the
 * functions. */
#define GDG_USE_TEMPLATE(klass, file, Type, ...)                                                   \
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (klass), GDG_UI_PATH file);        \
  GDG_BIND_CHILDREN (GTK_WIDGET_CLASS (klass), Type, __VA_ARGS__)
#define GDG_BIND_CHILDREN(klass, Type, ...)                                                        \
  GDG_RESCAN (GDG_EACH (GDG_BIND_CHILD, klass, Type, __VA_ARGS__))
#define GDG_BIND_CALLBACKS(klass, ...)                                                             \
  GDG_RESCAN (GDG_EACH (GDG_BIND_CALLBACK, klass, , __VA_ARGS__))
#define GDG_BIND_CHILD gtk_widget_class_bind_template_child
#define GDG_BIND_CALLBACK(klass, Type, name)                                                       \
  gtk_widget_class_bind_template_callback (GTK_WIDGET_CLASS (klass), name)

/* A macro cannot call itself, so each step leaves the next to a later scan. Too few scans for a
 * list are an error when compiling. */
#define GDG_EACH(bind, klass, Type, name, ...)                                                     \
  bind (klass, Type, name) __VA_OPT__ (; GDG_EACH_AGAIN GDG_LATER (bind, klass, Type, __VA_ARGS__))
#define GDG_EACH_AGAIN() GDG_EACH
#define GDG_LATER ()
#define GDG_SCAN(...) __VA_ARGS__
#define GDG_SCAN_4(...) GDG_SCAN (GDG_SCAN (GDG_SCAN (GDG_SCAN (__VA_ARGS__))))
#define GDG_RESCAN(...) GDG_SCAN_4 (GDG_SCAN_4 (GDG_SCAN_4 (GDG_SCAN_4 (__VA_ARGS__))))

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

/* A row of controls that goes on to a further row where it would not fit, so that no language and
 * no added button can make a pane wider than a small window. */
#define GDG_TYPE_TOOLBAR (gdg_toolbar_get_type ())
G_DECLARE_FINAL_TYPE (GdgToolbar, gdg_toolbar, GDG, TOOLBAR, GtkWidget)

/* A list model that is only a length. Its rows are told apart by their positions, so a list of
 * millions costs nothing. */
#define GDG_TYPE_INDEX_LIST (gdg_index_list_get_type ())
G_DECLARE_FINAL_TYPE (GdgIndexList, gdg_index_list, GDG, INDEX_LIST, GObject)

/* Makes an empty one the model of @view, which owns it. */
GdgIndexList *gdg_index_list_attach (GtkListView *view);
/* Replaces all rows. */
void gdg_index_list_reset (GdgIndexList *self, guint length);
