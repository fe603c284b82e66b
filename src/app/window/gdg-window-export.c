/* Each view has the actions "export-VIEW" and "copy-VIEW", which take an extension. Those of a text
 * format are "export-as-FORMAT" and "copy-as-FORMAT". */
#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"
#include "base/gdg-files.h"
#include "base/gdg-names.h"
#include "operations/gdg-export-request.h"

#include <glib/gi18n.h>

#define PENDING_KEY "gdg-pending-export"
#define VIEW_KEY "gdg-export-view"
#define MAX_SHOWN_WARNINGS 12

static gboolean
fills_folder (const GdgExportRequest *request)
{
  return request->view->encode == NULL;
}

static gboolean
check_path (const GdgExportRequest *request, GError **error)
{
  if (fills_folder (request))
    return gdg_figure_prepare_folder (request->path, error);
  return gdg_figure_check_spared (request->path, (const char *const *) request->spared, error)
         && gdg_file_check_writable (request->path, error);
}

/* Returns a PNG for the clipboard, since few programs paste SVG. */
static gpointer
export_in_thread (gpointer input, GdgRun *run, GError **error)
{
  GdgExportRequest *request = input;
  g_autoptr (GBytes) picture = NULL;

  if (request->path != NULL && !check_path (request, error))
    return NULL;
  if (request->path == NULL && request->options.type == GDG_FILE_SVG)
    {
      request->options.type = GDG_FILE_PNG;
      gdg_export_request_run (request, run, NULL);
      picture = g_steal_pointer (&request->bytes);
      request->options.type = GDG_FILE_SVG;
      g_ptr_array_set_size (request->warnings, 0);
    }
  return gdg_export_request_run (request, run, error) ? g_steal_pointer (&picture) : NULL;
}

static void
put_on_clipboard (GdgWindow *self, const GdgExportRequest *request, GBytes *picture)
{
  g_autofree char *text =
      g_strndup (g_bytes_get_data (request->bytes, NULL), g_bytes_get_size (request->bytes));
  GdkContentProvider *providers[] = {
    gdk_content_provider_new_for_bytes (
        request->options.type == GDG_FILE_SVG ? "image/svg+xml" : "text/plain;charset=utf-8",
        request->bytes),
    picture != NULL ? gdk_content_provider_new_for_bytes ("image/png", picture)
                    : gdk_content_provider_new_typed (G_TYPE_STRING, text)
  };
  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_union (providers, G_N_ELEMENTS (providers));

  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), content);
}

/* Several warnings are too much for a toast. */
static void
announce (GdgWindow *self, const char *message, const GPtrArray *warnings)
{
  g_autoptr (GString) text = g_string_new (message);

  for (guint i = 0; i < MIN (warnings->len, MAX_SHOWN_WARNINGS); i++)
    {
      g_autofree char *sentence = warnings->len == 1 ? gdg_explain_fault (warnings->pdata[i])
                                                     : g_strdup (warnings->pdata[i]);

      g_string_append_printf (text, "%s%s", warnings->len == 1 ? " " : "\n\n", sentence);
    }
  if (warnings->len > MAX_SHOWN_WARNINGS)
    g_string_append_printf (text, _ ("\n\nFurther warnings: %u."),
                            warnings->len - MAX_SHOWN_WARNINGS);
  if (warnings->len > 1)
    gdg_show_error (GTK_WINDOW (self), _ ("Exported with Warnings"), text->str);
  else
    gdg_workspace_tell (self->workspace, text->str);
}

static void
exported (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  GdgWindow *self = owner;
  const GdgExportRequest *request = input;

  gtk_revealer_set_reveal_child (self->export_bar, FALSE);
  if (error != NULL)
    {
      g_autofree char *message = gdg_explain_fault (error->message);

      gdg_show_error (GTK_WINDOW (self), _ ("Could Not Export"), message);
    }
  else if (request->path == NULL)
    {
      put_on_clipboard (self, request, result);
      announce (self, _ ("Copied to the clipboard."), request->warnings);
    }
  else
    {
      g_autofree char *name = g_filename_display_basename (request->path);
      g_autofree char *message = g_strdup_printf (_ ("Exported to “%s”."), name);

      announce (self, message, request->warnings);
    }
}

static void
start (GdgWindow *self, GdgExportRequest *request)
{
  static const GdgJobKind kind = { export_in_thread, exported,
                                   (GDestroyNotify) gdg_export_request_free,
                                   (GDestroyNotify) g_bytes_unref };

  gtk_revealer_set_reveal_child (self->export_bar, request->view->needs == GDG_NEEDS_SURVEY
                                                       || request->view->needs == GDG_NEEDS_CLAIM);
  gdg_job_start (&self->export_job, &kind, self, request, GDG_WINDOW_MEMORY);
}

static GStrv
list_open_files (GtkApplication *application)
{
  GStrv paths = g_new0 (char *, 1);

  for (GList *link = gtk_application_get_windows (application); link != NULL; link = link->next)
    if (GDG_IS_WINDOW (link->data)
        && gdg_storage_get_path (gdg_window_storage (link->data)) != NULL)
      gdg_names_add (&paths, gdg_storage_get_path (gdg_window_storage (link->data)));
  return paths;
}

/* An extension that the user typed overrules the menu. */
static void
path_chosen (GtkWindow *window, const char *path, const char *data)
{
  GdgExportRequest *request = g_object_steal_data (G_OBJECT (window), PENDING_KEY);
  GdgFileType typed = gdg_file_type_for_path (path);

  request->path = g_strdup (path);
  request->spared = list_open_files (gtk_window_get_application (window));
  if (!fills_folder (request) && typed != GDG_N_FILE_TYPES)
    request->options.type = typed;
  start (GDG_WINDOW (window), request);
}

/* A snapshot of what is on show. */
static GdgExportRequest *
make_request (GdgWindow *self, gpointer action)
{
  GdgShown shown = gdg_item_page_get_shown (self->item_page);
  GdgExportRequest *request = gdg_export_request_new (
      g_object_get_data (action, VIEW_KEY), gdg_workspace_get_model (self->workspace),
      gdg_verifier_get_cache (gdg_workspace_get_verifier (self->workspace)));

  if (request->view->needs >= GDG_NEEDS_ITEM)
    request->unit = gdg_workspace_get_unit (self->workspace);
  if (shown.gadget != NULL)
    {
      request->gadget = *shown.gadget;
      gdg_verdict_ref (request->gadget.verdict);
      gdg_item_ref (request->gadget.item);
    }
  if (shown.film != NULL)
    request->film = gdg_film_ref (shown.film);
  if (shown.configuration != NULL && request->view->needs == GDG_NEEDS_MOMENT)
    request->scene = gdg_scene_ref (shown.configuration);
  return request;
}

static char *
suggest_name (GdgWindow *self, const GdgExportRequest *request, const char *extension)
{
  g_autofree char *project = gdg_window_get_name (self);

  if (request->view->needs == GDG_NEEDS_NOTHING)
    return g_strconcat (request->view->name, extension, NULL);
  return g_strconcat (request->unit != NULL ? request->unit->item->name : project, extension, NULL);
}

static void
export_activated (GSimpleAction *action, GVariant *type, gpointer data)
{
  GdgWindow *self = data;
  GdgExportRequest *request = make_request (self, action);
  g_autofree char *extension = g_strconcat (
      ".", type != NULL ? g_variant_get_string (type, NULL) : request->view->extension, NULL);

  gdg_window_load_figure_settings (self);
  request->options = self->figure_options;
  request->options.type = gdg_file_type_for_path (extension);
  request->paper = self->paper;
  if (g_str_has_prefix (g_action_get_name (G_ACTION (action)), "copy"))
    {
      start (self, request);
      return;
    }

  g_autofree char *name = fills_folder (request) ? NULL : suggest_name (self, request, extension);
  g_object_set_data_full (G_OBJECT (self), PENDING_KEY, request,
                          (GDestroyNotify) gdg_export_request_free);
  gdg_choose_file (data, name != NULL ? GDG_CHOOSE_SAVE : GDG_CHOOSE_FOLDER, _ ("Export"), name,
                   gdg_storage_get_path (gdg_window_storage (self)), path_chosen, NULL);
}

static char *
name_action (const char *verb, const GdgExportView *view)
{
  return g_strconcat (verb, view->types != 0 ? "-" : "-as-", view->name, NULL);
}

void
gdg_window_enable_exports (GdgWindow *self)
{
  for (const GdgExportView *view = gdg_export_views; view->name != NULL; view++)
    {
      g_autofree char *name = name_action ("export", view);
      GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self), name);
      g_autoptr (GdgExportRequest) request = make_request (self, action);

      g_simple_action_set_enabled (G_SIMPLE_ACTION (action), gdg_export_request_is_ready (request));
    }
}

static GSimpleAction *
add_action (GdgWindow *self, const char *verb, const GdgExportView *view)
{
  g_autofree char *name = name_action (verb, view);
  g_autoptr (GSimpleAction) action =
      g_simple_action_new (name, view->types != 0 ? G_VARIANT_TYPE_STRING : NULL);

  g_object_set_data (G_OBJECT (action), VIEW_KEY, (gpointer) view);
  g_signal_connect (action, "activate", G_CALLBACK (export_activated), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
  return action;
}

static void
cancel_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_job_cancel (&GDG_WINDOW (self)->export_job);
  gtk_revealer_set_reveal_child (GDG_WINDOW (self)->export_bar, FALSE);
}

static void
settings_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gdg_window_ask_for_figure_settings (self);
}

void
gdg_window_add_export_actions (GdgWindow *self)
{
  static const GActionEntry entries[] = { { "figure-settings", settings_activated },
                                          { "cancel-export", cancel_activated } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  for (const GdgExportView *view = gdg_export_views; view->name != NULL; view++)
    g_object_bind_property (add_action (self, "export", view), "enabled",
                            add_action (self, "copy", view), "enabled", G_BINDING_DEFAULT);
}
