/* The window's actions are spread over files by topic. */
#pragma once

#include "app/sidebar/gdg-sidebar.h"
#include "app/window/gdg-item-page.h"
#include "app/window/gdg-window.h"
#include "app/workspace/gdg-job.h"
#include "draw/report/gdg-pages.h"

struct _GdgWindow
{
  AdwApplicationWindow parent;
  AdwWindowTitle *title;
  AdwToastOverlay *toasts;
  GtkWidget *flap, *side;
  GtkStack *pages, *sidebar;
  GdgTree *tree;
  GdgItemPage *item_page;
  GtkRevealer *conflict_bar, *export_bar;
  GtkRevealer *build_bar;
  GtkLabel *small_print, *build_label;
  GMenu *recent_menu;

  GdgWorkspace *workspace;
  GSettings *settings;             /* NULL if the schema is not installed */
  GdgFigureOptions figure_options; /* all but the type */
  GdgPaper paper;
  AdwToast *toast;
  gconstpointer unit_before_click; /* in the tree; only ever compared */
  GdgJob load_job, export_job;
  GdgJob build_job;
  gboolean closes_after_saving;
};

void gdg_window_add_opening_actions (GdgWindow *self);
void gdg_window_add_saving_actions (GdgWindow *self);
void gdg_window_add_item_actions (GdgWindow *self);
void gdg_window_add_build_actions (GdgWindow *self);
void gdg_window_add_layout_actions (GdgWindow *self);
void gdg_window_add_export_actions (GdgWindow *self);
void gdg_window_enable_exports (GdgWindow *self);

/* For a project that has just been loaded: to its editor, or else to the tree. */
void gdg_window_reset_focus (GdgWindow *self);

/* Another window may have changed them. */
void gdg_window_load_figure_settings (GdgWindow *self);
void gdg_window_ask_for_figure_settings (GdgWindow *self);

/* Returns TRUE to keep the window open while it asks about unsaved work. */
gboolean gdg_window_confirm_close (GdgWindow *self);
void gdg_window_note_recent (GdgWindow *self, const char *path);
/* The project's title, or else its file's name. */
char *gdg_window_get_name (GdgWindow *self);

static inline GdgStorage *
gdg_window_storage (GdgWindow *self)
{
  return gdg_workspace_get_storage (self->workspace);
}
