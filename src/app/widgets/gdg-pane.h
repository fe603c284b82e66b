/* The base of every widget that shows a workspace. A pane finds the workspace of its window when
 * it is put there, so panes can be nested in templates with no wiring. */
#pragma once

#include "app/widgets/gdg-widget-helpers.h"
#include "app/workspace/gdg-workspace.h"

#include <adwaita.h>

#define GDG_TYPE_PANE (gdg_pane_get_type ())
G_DECLARE_DERIVABLE_TYPE (GdgPane, gdg_pane, GDG, PANE, AdwBin)

/* All are optional, and none is called once the pane has left its window. */
struct _GdgPaneClass
{
  AdwBinClass parent_class;
  const char *focus_child; /* the template's child that takes the focus for the pane */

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
