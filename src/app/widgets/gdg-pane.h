/* The base of every widget that shows a workspace. A pane finds the workspace of its window when
 * it is put there, so panes can be nested in templates with no wiring. */
#pragma once

#include "app/workspace/gdg-workspace.h"

#include <adwaita.h>

#define GDG_UI_PATH "/org/gadgetry/Gadgetry/ui/"

#define GDG_TYPE_PANE (gdg_pane_get_type ())
G_DECLARE_DERIVABLE_TYPE (GdgPane, gdg_pane, GDG, PANE, AdwBin)

/* All are optional, and none is called once the pane has left its window. */
struct _GdgPaneClass
{
  AdwBinClass parent_class;

  /* Called once at the start too. */
  void (*changed) (GdgPane *self);
  void (*verdicts_updated) (GdgPane *self);
  void (*inspect) (GdgPane *self);
  void (*watch) (GdgPane *self, GdgCue *cue);
  void (*follow) (GdgPane *self, const GArray *sequence);
  /* Cancel jobs and timers, and let go of everything. */
  void (*detach) (GdgPane *self);
};

/* Gives @window the workspace for its panes. It must come before they are added. */
void gdg_pane_set_window_workspace (GtkWindow *window, GdgWorkspace *workspace);

GdgWorkspace *gdg_pane_get_window_workspace (GtkWindow *window);

/* These take any pane, to save casts. The workspace is NULL outside a window. */
GdgWorkspace *gdg_pane_workspace (gpointer self);
const GdgUnit *gdg_pane_unit (gpointer self);

/* Whether the selected item is another than at the last call, going by its name. */
gboolean gdg_pane_take_new_selection (gpointer self);

/* Shows @error if there is one, and otherwise commits. */
void gdg_pane_commit_unless (gpointer self, GdgProject *project, const GError *error);

void gdg_widget_remove_children (GtkBox *box);
void gdg_widget_set_tone (GtkWidget *widget, GdgTone tone);
/* A flat button that has @name as its tooltip and accessible name. */
GtkWidget *gdg_icon_button_new (const char *icon, const char *name);
void gdg_widget_set_accessible_name (gpointer widget, const char *name);
/* Sets the text only if it differs, which leaves the cursor alone while the user types. */
void gdg_editable_sync (gpointer editable, const char *text);
/* Adds a class binding whose key is @accelerator, such as "<Control>c". */
void gdg_widget_class_bind_key (GtkWidgetClass *klass, const char *accelerator, const char *action);
