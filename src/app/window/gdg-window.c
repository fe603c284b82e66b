#include "app/editors/gdg-editors.h"
#include "app/editors/gdg-note-editor.h"
#include "app/kinds/gdg-item-ui.h"
#include "app/playback/gdg-playback.h"
#include "app/results/gdg-results.h"
#include "app/search/gdg-search-window.h"
#include "app/sidebar/gdg-sidebar.h"
#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-pickers.h"
#include "app/widgets/gdg-widget-helpers.h"
#include "app/window/gdg-window-panes.h"
#include "app/window/gdg-window-private.h"
#include "base/gdg-app-data.h"
#include "base/gdg-messages.h"
#include "config.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (GdgWindow, gdg_window, ADW_TYPE_APPLICATION_WINDOW)

char *
gdg_window_get_name (GdgWindow *self)
{
  const char *title = gdg_workspace_get_model (self->workspace)->project->title,
             *path = gdg_storage_get_path (gdg_window_storage (self));

  if (title != NULL)
    return gdg_text_printable (title);
  return path != NULL ? g_filename_display_basename (path) : g_strdup (_ ("Untitled project"));
}

static void
enable (GdgWindow *self, const char *action, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), action)), enabled);
}

/* The one place that decides which of the window's actions are enabled. */
static void
update_actions (GdgWindow *self)
{
  const GdgVerdict *verdict = gdg_workspace_get_verdict (self->workspace);
  gboolean has_items = gdg_workspace_get_model (self->workspace)->n_units > 0;
  const GdgUnit *unit = gdg_workspace_get_unit (self->workspace);
  gboolean is_buildable = unit != NULL && gdg_item_ui_get (unit->item->kind)->is_buildable;

  enable (self, "undo", gdg_workspace_can_undo (self->workspace));
  enable (self, "redo", gdg_workspace_can_redo (self->workspace));
  enable (self, "duplicate", gdg_workspace_get_unit (self->workspace) != NULL);
  enable (self, "adopt", verdict != NULL && verdict->gadgets[GDG_VIEW_POSTSELECTED] != NULL);
  enable (self, "build", is_buildable);
  enable (self, "build-level", is_buildable);
  enable (self, "build-seeded", is_buildable);
  enable (self, "shrink", unit != NULL && gdg_unit_get_grid (unit) != NULL);
  enable (self, "present", has_items);
  enable (self, "present-here", gdg_workspace_get_unit (self->workspace) != NULL);
  enable (self, "edit-slides", has_items);
  gdg_window_enable_exports (self);
}

static void
update_title (GdgWindow *self)
{
  GdgStorage *storage = gdg_window_storage (self);
  g_autofree char *name = gdg_window_get_name (self);
  g_autofree char *title = g_strconcat (gdg_storage_is_modified (storage) ? "• " : "", name, NULL);
  g_autofree char *path = gdg_storage_get_path (storage) != NULL
                              ? g_filename_display_name (gdg_storage_get_path (storage))
                              : NULL;

  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, path);
  gtk_window_set_title (GTK_WINDOW (self), title);
  gtk_revealer_set_reveal_child (self->conflict_bar, gdg_storage_has_conflict (storage));
}

static void
workspace_changed (GdgWindow *self)
{
  GStrv cites = gdg_workspace_get_model (self->workspace)->project->cites;
  guint n_cited = cites != NULL ? g_strv_length (cites) : 0;
  g_autofree char *small_print = g_strdup_printf (
      ngettext ("%u result is cited, not checked.", "%u results are cited, not checked.", n_cited),
      n_cited);

  gtk_stack_set_visible_child_name (
      self->pages, gdg_workspace_get_unit (self->workspace) != NULL ? "item" : "overview");
  gtk_label_set_text (self->small_print, small_print);
  gtk_widget_set_visible (GTK_WIDGET (self->small_print), n_cited > 0);
  update_actions (self);
  update_title (self);
}

/* A toast's title is markup, so users' names go in a plain label. */
static void
show_message (GdgWindow *self, const char *message)
{
  AdwToast *toast = adw_toast_new ("");

  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  adw_toast_set_custom_title (toast,
                              g_object_new (GTK_TYPE_LABEL, "label", message, "wrap", TRUE,
                                            "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                                            (int) MIN (g_utf8_strlen (message, -1), 60), NULL));
  g_set_object (&self->toast, toast);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

static GtkWindow *
open_companion (GdgWindow *self, GType type, const char *title)
{
  GtkWindow *window = g_object_new (GTK_TYPE_WINDOW, "title", title, NULL);
  GtkWidget *pane = g_object_new (type, NULL);

  gdg_pane_set_window_workspace (window, self->workspace);
  gtk_window_set_child (window, pane);
  g_signal_connect_object (self, "unrealize", G_CALLBACK (gtk_window_destroy), window,
                           G_CONNECT_SWAPPED);
  gtk_widget_grab_focus (pane);
  return window;
}

/* It is no dialog of this window, as window managers do not let those go full screen. */
static void
present_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  GtkWindow *window = open_companion (self, GDG_TYPE_PRESENTATION, _ ("Presentation"));

  if (g_str_equal (g_action_get_name (G_ACTION (action)), "present-here"))
    gdg_presentation_go_to_selection (GDG_PRESENTATION (gtk_window_get_child (window)));
  gtk_window_set_default_size (window, gtk_widget_get_width (self), gtk_widget_get_height (self));
  gtk_window_fullscreen (window);
  gtk_window_present (window);
}

static void
edit_slides_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  GtkWindow *window = open_companion (self, GDG_TYPE_SLIDES_EDITOR, _ ("Slides"));

  g_object_set (window, "transient-for", self, "modal", TRUE, "default-width", 820,
                "default-height", 560, NULL);
  gtk_window_present (window);
}

static void
help_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (GDG_UI_PATH "gdg-help.ui");
  GtkWindow *help = GTK_WINDOW (gtk_builder_get_object (builder, "help"));

  gtk_window_set_transient_for (help, self);
  gtk_window_present (help);
}

static void
undo_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_workspace_undo (GDG_WINDOW (self)->workspace);
}

static void
redo_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_workspace_redo (GDG_WINDOW (self)->workspace);
}

static void
back_activated (GSimpleAction *action, GVariant *steps, gpointer self)
{
  gdg_workspace_go_back (GDG_WINDOW (self)->workspace, g_variant_get_uint32 (steps));
}

static GSettings *
open_settings (void)
{
  g_autofree char *folder = gdg_app_data_find ("glib-2.0/schemas", "data");
  GSettingsSchemaSource *usual = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchemaSource) own =
      folder != NULL ? g_settings_schema_source_new_from_directory (folder, usual, FALSE, NULL)
                     : NULL;
  g_autoptr (GSettingsSchema) schema =
      own != NULL || usual != NULL
          ? g_settings_schema_source_lookup (own != NULL ? own : usual, APP_ID, TRUE)
          : NULL;

  return schema != NULL ? g_settings_new_full (schema, NULL, NULL) : NULL;
}

static void
apply_style (GSettings *settings)
{
  g_autofree char *style = g_settings_get_string (settings, "style");
  AdwColorScheme scheme =
      g_str_equal (style, "dark") ? ADW_COLOR_SCHEME_FORCE_DARK : ADW_COLOR_SCHEME_FORCE_LIGHT;

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_str_equal (style, "system") ? ADW_COLOR_SCHEME_DEFAULT
                                                                    : scheme);
}

static void
restore_settings (GdgWindow *self)
{
  int width, height;

  self->settings = open_settings ();
  if (self->settings == NULL)
    return;

  g_autoptr (GAction) style = g_settings_create_action (self->settings, "style");
  g_action_map_add_action (G_ACTION_MAP (self), style);
  g_signal_connect (self->settings, "changed::style", G_CALLBACK (apply_style), NULL);
  apply_style (self->settings);
  g_settings_get (self->settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (self->settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

static gboolean
gdg_window_close_request (GtkWindow *window)
{
  GdgWindow *self = GDG_WINDOW (window);
  int width, height;

  if (gdg_search_window_confirm_close (window) || gdg_window_confirm_close (self))
    return TRUE;
  gtk_window_get_default_size (window, &width, &height);
  if (self->settings != NULL)
    {
      g_settings_set (self->settings, "window-size", "(ii)", width, height);
      g_settings_set_boolean (self->settings, "window-maximized", gtk_window_is_maximized (window));
    }
  return GTK_WINDOW_CLASS (gdg_window_parent_class)->close_request (window);
}

/* A file monitor misses changes on some file systems, so look again on coming back. */
static void
activity_changed (GdgWindow *self)
{
  if (gtk_window_is_active (GTK_WINDOW (self)))
    gdg_storage_check_disk (gdg_window_storage (self));
}

static void
gdg_window_dispose (GObject *object)
{
  GdgWindow *self = GDG_WINDOW (object);

  gdg_job_cancel (&self->build_job);
  gdg_job_cancel (&self->load_job);
  gdg_job_cancel (&self->export_job);
  g_clear_object (&self->settings);
  g_clear_object (&self->toast);
  G_OBJECT_CLASS (gdg_window_parent_class)->dispose (object);
}

static void
gdg_window_finalize (GObject *object)
{
  g_object_unref (GDG_WINDOW (object)->workspace);
  G_OBJECT_CLASS (gdg_window_parent_class)->finalize (object);
}

static void
register_template_types (void)
{
  const GType types[] = {
    GDG_TYPE_CANVAS,       GDG_TYPE_DIAGRAM_PANE,     GDG_TYPE_WHOLE_BAR,   GDG_TYPE_ITEM_BAR,
    GDG_TYPE_ITEM_PAGE,    GDG_TYPE_LIBRARY_PANE,     GDG_TYPE_NAME_PICKER, GDG_TYPE_NOTE_EDITOR,
    GDG_TYPE_OVERVIEW,     GDG_TYPE_PAIR_PICKER,      GDG_TYPE_PLAY_PANE,   GDG_TYPE_WITNESS_PANE,
    GDG_TYPE_PORTS_EDITOR, GDG_TYPE_RULES_EDITOR,     GDG_TYPE_STATE_PANE,  GDG_TYPE_INSIDE_PANE,
    GDG_TYPE_LEVEL_BAR,    GDG_TYPE_TRANSITION_TABLE, GDG_TYPE_TREE,        GDG_TYPE_VERDICT_PANE,
    GDG_TYPE_TOOLBAR,      GDG_TYPE_SENTENCES,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (types); i++)
    g_type_ensure (types[i]);
}

static void
gdg_window_class_init (GdgWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gdg_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = gdg_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = gdg_window_close_request;
  register_template_types ();
  GDG_USE_TEMPLATE (widget_class, "gdg-window.ui", GdgWindow, title, toasts, flap, side, sidebar,
                    pages, tree, item_page, conflict_bar, build_bar, build_label, export_bar,
                    small_print, recent_menu);
  GDG_BIND_CALLBACKS (widget_class, activity_changed);
  /* Not an accelerator, which would take the key from every entry and from the grid. */
  gdg_widget_class_bind_key (widget_class, "<Control>v", "win.paste");
  gdg_widget_class_bind_key (widget_class, "Escape", "page.escape");
}

static void
gdg_window_init (GdgWindow *self)
{
  static const GActionEntry entries[] = {
    { "undo", undo_activated },
    { "redo", redo_activated },
    { "help", help_activated },
    { "back", back_activated, "u" },
    { "present", present_activated },
    { "present-here", present_activated },
    { "edit-slides", edit_slides_activated },
  };

  self->workspace = gdg_workspace_new ();
  gdg_pane_set_window_workspace (GTK_WINDOW (self), self->workspace);
  gtk_widget_init_template (GTK_WIDGET (self));
  restore_settings (self);

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  gdg_window_add_opening_actions (self);
  gdg_window_add_saving_actions (self);
  gdg_window_add_item_actions (self);
  gdg_window_add_build_actions (self);
  gdg_window_add_layout_actions (self);
  gdg_window_add_export_actions (self);

  gdg_workspace_listen (self->workspace, "changed", G_CALLBACK (workspace_changed), self);
  gdg_workspace_listen (self->workspace, "updated", G_CALLBACK (update_actions), self);
  gdg_workspace_listen (self->workspace, "shown", G_CALLBACK (update_actions), self);
  gdg_workspace_listen (self->workspace, "message", G_CALLBACK (show_message), self);
  g_signal_connect_object (gdg_window_storage (self), "changed", G_CALLBACK (update_title), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (gdg_window_storage (self), "trouble", G_CALLBACK (show_message), self,
                           G_CONNECT_SWAPPED);
  workspace_changed (self);
}

GdgWindow *
gdg_window_new (GtkApplication *application)
{
  return g_object_new (GDG_TYPE_WINDOW, "application", application, NULL);
}

GdgWorkspace *
gdg_window_get_workspace (GdgWindow *self)
{
  return self->workspace;
}
