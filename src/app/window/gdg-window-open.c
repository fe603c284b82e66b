/* Opening, importing, pasting and dropping. All go through one reader, on a thread. */
#include "app/search/gdg-search-window.h"
#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"
#include "base/gdg-encoding.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "formats/gdg-import.h"
#include "verify/gdg-library.h"

#include <glib/gi18n.h>

#define PENDING_KEY "gdg-pending-load"
#define MAX_RECENT 8
#define MAX_WARNINGS 8
#define MAX_CHOICES 300

typedef enum
{
  LOAD_OPEN,
  LOAD_RELOAD,
  LOAD_IMPORT,
  LOAD_DROP
} Purpose;

typedef struct
{
  Purpose purpose;
  char *path, *text; /* one or the other */
  GdgImport import;
} Load;

static void start_load (GdgWindow *self, Purpose purpose, const char *path, const char *text,
                        GdgFormat format);

static void
load_clear (gpointer data)
{
  Load *load = data;

  g_free (load->path);
  g_free (load->text);
  gdg_import_clear (&load->import);
}

static void
load_unref (gpointer load)
{
  g_atomic_rc_box_release_full (load, load_clear);
}

static gpointer
load_in_thread (gpointer input, GdgRun *run, GError **error)
{
  Load *load = input;

  if (load->path != NULL)
    return gdg_import_file (&load->import, load->path, error);

  g_autofree char *text = gdg_text_decode (load->text, strlen (load->text), error);
  return text != NULL ? gdg_import_text (&load->import, text, error) : NULL;
}

static GdgWindow *
get_free_window (GdgWindow *self)
{
  GdgWindow *window = gdg_storage_is_modified (gdg_window_storage (self))
                              || gdg_search_window_is_busy (GTK_WINDOW (self))
                          ? gdg_window_new (gtk_window_get_application (GTK_WINDOW (self)))
                          : self;

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

/* A choice of items brings along many that nobody asked for by name, so they get a folder. */
static char *
choose_folder (GdgWindow *self, const GdgProject *other, const char *const *names)
{
  if (other->items->len == 1)
    return g_strdup (gdg_tree_get_current_folder (self->tree));
  return names != NULL ? g_strdup (_ ("Imported")) : NULL;
}

static void
add_items (GdgWindow *self, const GdgProject *other, const char *const *names)
{
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  g_autofree char *folder = choose_folder (self, other, names);
  g_autofree char *last = gdg_edit_import (project, other, names, folder);

  guint n_added = project->items->len - gdg_workspace_get_model (self->workspace)->n_units;
  gdg_workspace_commit_and_select (self->workspace, project, last);
  if (n_added == 0 && last != NULL)
    gdg_workspace_tell (self->workspace, _ ("The project has all of that already."));
}

static void
items_chosen (GtkWindow *window, GtkWidget *content)
{
  GtkWidget *box = gtk_viewport_get_child (
      GTK_VIEWPORT (gtk_scrolled_window_get_child (GTK_SCROLLED_WINDOW (content))));
  g_auto (GStrv) names = g_new0 (char *, 1);

  for (GtkWidget *choice = gtk_widget_get_first_child (box); choice != NULL;
       choice = gtk_widget_get_next_sibling (choice))
    if (gtk_check_button_get_active (GTK_CHECK_BUTTON (choice)))
      gdg_names_add (&names, gtk_check_button_get_label (GTK_CHECK_BUTTON (choice)));
  add_items (GDG_WINDOW (window), g_object_get_data (G_OBJECT (content), "project"),
             names[0] != NULL ? (const char *const *) names : NULL);
}

static void
offer_items (GdgWindow *self, GdgProject *other)
{
  if (other->items->len <= 1 || other->items->len > MAX_CHOICES)
    {
      add_items (self, other, NULL);
      return;
    }

  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *content =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", box, "propagate-natural-height", TRUE,
                    "max-content-height", 360, NULL);
  for (guint i = 0; i < other->items->len; i++)
    gtk_box_append (GTK_BOX (box),
                    gtk_check_button_new_with_label (gdg_project_item (other, i)->name));
  g_object_set_data_full (G_OBJECT (content), "project", gdg_project_ref (other),
                          (GDestroyNotify) gdg_project_unref);
  gdg_ask_with (GTK_WINDOW (self), _ ("Import Items"),
                _ ("Each comes with all that it needs, except what the project has already. Tick "
                   "none to import them all."),
                content, _ ("_Import"), items_chosen);
}

static void
format_chosen (GtkWindow *window, const char *name, const char *data)
{
  const Load *load = g_object_get_data (G_OBJECT (window), PENDING_KEY);

  for (GdgFormat format = 0; format < GDG_N_FORMATS; format++)
    if (g_str_equal (name, gdg_format_name (format)))
      start_load (GDG_WINDOW (window), load->purpose, load->path, load->text, format);
}

static void
report_failure (GdgWindow *self, Load *load, const GError *error)
{
  g_autofree char *message =
      load->path != NULL ? g_strdup (error->message) : gdg_explain_fault (error->message);
  GdgResponse choices[GDG_N_FORMATS];
  guint count = 0;

  for (GdgFormat format = 0; format < GDG_N_FORMATS; format++)
    if ((load->import.candidates >> format & 1) != 0)
      choices[count++] = (GdgResponse){ gdg_format_name (format), gdg_format_title (format),
                                        ADW_RESPONSE_DEFAULT };
  g_object_set_data_full (G_OBJECT (self), PENDING_KEY, g_atomic_rc_box_acquire (load), load_unref);
  if (count > 0)
    gdg_ask (GTK_WINDOW (self), _ ("Which Format Is It?"), message, choices, count, format_chosen,
             NULL);
  else
    gdg_show_error (GTK_WINDOW (self),
                    load->path != NULL ? _ ("Could Not Open the File")
                                       : _ ("Could Not Read the Text"),
                    message);
}

/* Warnings can be of things misread, so they stay until they are dismissed. */
static void
report_warnings (GdgWindow *self, const Load *load, GdgProject *project)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *source =
      load->path != NULL ? g_filename_display_name (load->path) : g_strdup (_ ("Pasted text"));
  const GdgModel *model = gdg_workspace_get_model (self->workspace);
  guint count = 0;

  for (guint i = 0; i < load->import.warnings->len; i++)
    if (count++ < MAX_WARNINGS)
      g_string_append_printf (text, "\n%s", (const char *) load->import.warnings->pdata[i]);
  for (guint i = 0; model->project == project && i < model->n_units; i++)
    if (gdg_unit_get_fault (&model->units[i]) != NULL && !model->units[i].inherits_error
        && count++ < MAX_WARNINGS)
      g_string_append_printf (g_string_append_c (text, '\n'), _ ("item “%s”: %s"), model->names[i],
                              gdg_unit_get_fault (&model->units[i]));
  if (count > 0)
    gdg_show_error (
        GTK_WINDOW (self), _ ("Read, With Problems"),
        g_string_append (g_string_prepend (text, source), count > MAX_WARNINGS ? "\n…" : "")->str);
}

static void
loaded (gpointer owner, gpointer input, gpointer project, const GError *error)
{
  GdgWindow *self = owner;
  Load *load = input;
  gboolean is_own = load->import.format == GDG_FORMAT_PROJECT;

  if (project == NULL)
    {
      report_failure (self, load, error);
      return;
    }
  if (load->purpose == LOAD_RELOAD)
    {
      /* As an edit, so that undo brings the window's own version back. */
      const GdgUnit *unit = gdg_workspace_get_unit (self->workspace);

      gdg_workspace_commit_and_select (self->workspace, project,
                                       unit != NULL ? unit->item->name : NULL);
      gdg_storage_reset (gdg_window_storage (self),
                         gdg_workspace_get_model (self->workspace)->project, load->path);
    }
  else if (load->purpose == LOAD_OPEN || (load->purpose == LOAD_DROP && is_own))
    {
      /* Another program's file is never saved over. */
      self = get_free_window (self);
      gdg_workspace_load (self->workspace, project, is_own ? load->path : NULL, NULL);
      gdg_window_reset_focus (self);
      gdg_window_note_recent (self, load->path);
    }
  else
    offer_items (self, project);
  report_warnings (self, load, project);
}

static void
start_load (GdgWindow *self, Purpose purpose, const char *path, const char *text, GdgFormat format)
{
  static const GdgJobKind kind = { load_in_thread, loaded, load_unref,
                                   (GDestroyNotify) gdg_project_unref };
  Load load = { purpose, g_strdup (path), g_strdup (text), { .format = format } };

  gdg_job_start (&self->load_job, &kind, self, g_atomic_rc_box_dup (sizeof load, &load), 0);
}

void
gdg_window_open (GdgWindow *self, const char *path)
{
  start_load (self, LOAD_OPEN, path, NULL, GDG_FORMAT_DETECT);
}

void
gdg_window_open_example (GdgWindow *self, const char *file_name)
{
  g_autoptr (GdgProject) project = gdg_library_load_example (file_name);

  if (project == NULL)
    return;
  self = get_free_window (self);
  gdg_workspace_load (self->workspace, project, NULL, NULL);
  gdg_window_reset_focus (self);
}

void
gdg_window_recover (GdgWindow *self, GdgRecovery *recovery)
{
  g_autofree char *origin = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgProject) project = gdg_recovery_read (recovery, &origin, &error);

  if (project == NULL)
    {
      gdg_show_error (GTK_WINDOW (self), _ ("Could Not Recover Unsaved Work"), error->message);
      return;
    }
  gdg_workspace_load (self->workspace, project, origin, recovery);
  gdg_workspace_tell (self->workspace, _ ("Unsaved work from last time has been recovered."));
}

static void
list_recent (GdgWindow *self)
{
  g_auto (GStrv) paths =
      self->settings != NULL ? g_settings_get_strv (self->settings, "recent-files") : NULL;

  g_menu_remove_all (self->recent_menu);
  for (GStrv path = paths; path != NULL && *path != NULL; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path);
      g_autoptr (GString) label = g_string_new (name);

      g_string_replace (label, "_", "__", 0);

      g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "win.open-path", "s", *path);
      g_menu_append_item (self->recent_menu, item);
    }
}

void
gdg_window_note_recent (GdgWindow *self, const char *path)
{
  if (self->settings == NULL || path == NULL || !g_utf8_validate (path, -1, NULL))
    return;

  g_auto (GStrv) old = g_settings_get_strv (self->settings, "recent-files");
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  g_auto (GStrv) paths = gdg_names_new (absolute, NULL);
  gdg_names_remove (old, absolute);
  for (guint i = 0; i + 1 < MAX_RECENT && old[i] != NULL; i++)
    gdg_names_add (&paths, old[i]);
  g_settings_set_strv (self->settings, "recent-files", (const char *const *) paths);
}

static void
file_chosen (GtkWindow *window, const char *path, const char *action)
{
  start_load (GDG_WINDOW (window), g_str_equal (action, "open") ? LOAD_OPEN : LOAD_IMPORT, path,
              NULL, GDG_FORMAT_DETECT);
}

static void
choose_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const char *name = g_action_get_name (G_ACTION (action));

  gdg_choose_file (self, GDG_CHOOSE_OPEN,
                   g_str_equal (name, "open") ? _ ("Open") : _ ("Import Items"), NULL,
                   gdg_storage_get_path (gdg_window_storage (self)), file_chosen, name);
}

static void
new_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GdgProject) project = gdg_project_new ();

  gdg_workspace_load (get_free_window (self)->workspace, project, NULL, NULL);
}

static void
open_path_activated (GSimpleAction *action, GVariant *path, gpointer self)
{
  gdg_window_open (self, g_variant_get_string (path, NULL));
}

static void
example_activated (GSimpleAction *action, GVariant *name, gpointer self)
{
  gdg_window_open_example (self, g_variant_get_string (name, NULL));
}

static void
import_example_activated (GSimpleAction *action, GVariant *name, gpointer self)
{
  g_autoptr (GdgProject) example = gdg_library_load_example (g_variant_get_string (name, NULL));

  if (example != NULL)
    offer_items (self, example);
}

static void
reload_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (gdg_storage_get_path (gdg_window_storage (self)) != NULL)
    start_load (self, LOAD_RELOAD, gdg_storage_get_path (gdg_window_storage (self)), NULL,
                GDG_FORMAT_PROJECT);
}

static void
clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (GdgWindow) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (!gtk_widget_get_realized (GTK_WIDGET (self)))
    return;
  if (text != NULL)
    start_load (self, LOAD_IMPORT, NULL, text, GDG_FORMAT_DETECT);
  else
    gdg_workspace_tell (self->workspace, _ ("There is no text to paste."));
}

static void
paste_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (self), NULL, clipboard_read,
                                 g_object_ref (self));
}

static gboolean
dropped (GdgWindow *self, const GValue *value)
{
  const char *path =
      G_VALUE_HOLDS (value, G_TYPE_FILE) ? g_file_peek_path (g_value_get_object (value)) : NULL;
  const char *text = G_VALUE_HOLDS_STRING (value) ? g_value_get_string (value) : NULL;

  if (path != NULL || text != NULL)
    start_load (self, path != NULL ? LOAD_DROP : LOAD_IMPORT, path, text, GDG_FORMAT_DETECT);
  return path != NULL || text != NULL;
}

void
gdg_window_add_opening_actions (GdgWindow *self)
{
  static const GActionEntry entries[] = {
    { "new", new_activated },
    { "open", choose_activated },
    { "import", choose_activated },
    { "open-path", open_path_activated, "s" },
    { "open-example", example_activated, "s" },
    { "import-example", import_example_activated, "s" },
    { "reload", reload_activated },
    { "paste", paste_activated },
  };
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_INVALID, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  gtk_drop_target_set_gtypes (target, (GType[]){ G_TYPE_FILE, G_TYPE_STRING }, 2);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (dropped), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
  if (self->settings != NULL)
    g_signal_connect_object (self->settings, "changed::recent-files", G_CALLBACK (list_recent),
                             self, G_CONNECT_SWAPPED);
  list_recent (self);
}
