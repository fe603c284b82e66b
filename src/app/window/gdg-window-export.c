/* The actions "export" and "copy" take "WHAT:HOW", such as "diagram:svg" or "data:pathology". */
#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"
#include "base/gdg-files.h"
#include "base/gdg-names.h"
#include "draw/film/gdg-strip.h"
#include "draw/gdg-export-all.h"
#include "draw/gdg-figure.h"
#include "draw/output/gdg-tikz.h"
#include "draw/slides/gdg-handout.h"
#include "formats/gdg-export.h"
#include "verify/certificate/gdg-certificate.h"

#include <glib/gi18n.h>

#define PENDING_KEY "gdg-pending-export"
#define MAX_SHOWN_WARNINGS 12

/* A snapshot of what was on show when the user asked. */
typedef struct
{
  char *what, *how;
  char *path;   /* NULL for the clipboard */
  GStrv spared; /* the files of all open projects */
  GdgFigureOptions options;
  GdgPaper paper;
  GdgModel *model;
  GdgCache *cache;
  const GdgUnit *unit;
  GdgGadgetFigure gadget;
  GdgScene *scene;
  GdgFilm *film;

  GBytes *bytes, *picture;
  GPtrArray *warnings;
} Export;

static void
export_free (gpointer data)
{
  Export *export = data;

  g_free (export->what);
  g_free (export->how);
  g_free (export->path);
  g_strfreev (export->spared);
  gdg_model_unref (export->model);
  gdg_cache_unref (export->cache);
  g_clear_pointer (&export->gadget.verdict, gdg_verdict_unref);
  g_clear_pointer (&export->gadget.item, gdg_item_unref);
  g_clear_pointer (&export->scene, gdg_scene_unref);
  g_clear_pointer (&export->film, gdg_film_unref);
  g_bytes_unref (export->bytes);
  g_bytes_unref (export->picture);
  g_ptr_array_unref (export->warnings);
  g_free (export);
}

static gboolean
is (const Export *export, const char *what)
{
  return g_str_equal (export->what, what);
}

static gboolean
needs_every_verdict (const Export *export)
{
  return is (export, "all") || is (export, "report") || is (export, "slides");
}

static char *
print_data (const Export *export, GError **error)
{
  if (is (export, "preamble"))
    return gdg_tikz_write_preamble ();
  if (g_str_equal (export->how, "gadgetify"))
    return gdg_gadgetify_write (export->gadget.verdict->gadgets[export->gadget.view],
                                export->unit->item->name, error);
  if (g_str_equal (export->how, "pathology"))
    return gdg_pathology_write (export->unit->grid, error);
  gdg_text_grid_list_losses (export->unit->grid, export->warnings);
  return gdg_text_grid_write (export->unit->grid);
}

static char *
certify (const Export *export, GdgRun *run, GError **error)
{
  g_autoptr (GdgVerdict) verdict = gdg_verify_one (export->model, export->unit, export->cache, run);

  return gdg_certify (verdict, export->warnings, export->cache, run, error);
}

static GBytes *
encode_figure (Export *export, const GdgFigureOptions *options, GPtrArray *warnings,
               GCancellable *cancellable, GError **error)
{
  if (is (export, "diagram"))
    return gdg_figure_encode_gadget (&export->gadget, options, warnings, cancellable, error);
  if (export->scene == NULL)
    export->scene = is (export, "strip") ? gdg_strip_draw (export->film, options->width, error)
                                         : gdg_figure_construction (export->model, export->unit,
                                                                    NULL, cancellable, error);
  return export->scene != NULL ? gdg_figure_encode (export->scene, options, warnings, error) : NULL;
}

static GBytes *
encode (Export *export, GdgRun *run, GError **error)
{
  GCancellable *cancellable = gdg_run_get_cancellable (run);

  if (is (export, "data") || is (export, "preamble") || is (export, "certificate"))
    {
      char *text =
          is (export, "certificate") ? certify (export, run, error) : print_data (export, error);

      return text != NULL ? g_bytes_new_take (text, strlen (text)) : NULL;
    }
  if (needs_every_verdict (export))
    {
      g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (export->model, export->cache, run);

      return is (export, "report") ? gdg_report_write (survey, export->paper, cancellable, error)
                                   : gdg_handout_write (survey, cancellable, error);
    }
  if (export->path == NULL && export->options.type == GDG_FILE_SVG)
    {
      GdgFigureOptions as_picture = export->options;

      as_picture.type = GDG_FILE_PNG;
      export->picture = encode_figure (export, &as_picture, NULL, cancellable, NULL);
    }
  return encode_figure (export, &export->options, export->warnings, cancellable, error);
}

static gboolean
check_path (const Export *export, GError **error)
{
  if (is (export, "all"))
    return gdg_figure_prepare_folder (export->path, error);
  return gdg_figure_check_spared (export->path, (const char *const *) export->spared, error)
         && gdg_file_check_writable (export->path, error);
}

static gpointer
export_in_thread (gpointer input, GdgRun *run, GError **error)
{
  Export *export = input;

  if (export->path != NULL && !check_path (export, error))
    return NULL;
  if (is (export, "all"))
    {
      g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (export->model, export->cache, run);

      gdg_figure_export_all (survey, export->path, (const char *const *) export->spared,
                             &export->options, export->paper, export->warnings,
                             gdg_run_get_cancellable (run), error);
      return NULL;
    }
  export->bytes = encode (export, run, error);
  if (export->bytes != NULL && export->path != NULL
      && !g_cancellable_set_error_if_cancelled (gdg_run_get_cancellable (run), error))
    gdg_figure_save (g_bytes_ref (export->bytes), export->path, error);
  return NULL;
}

static void
put_on_clipboard (GdgWindow *self, const Export *export)
{
  GdkContentProvider *providers[3] = { gdk_content_provider_new_for_bytes (
      export->options.type == GDG_FILE_SVG ? "image/svg+xml" : "text/plain;charset=utf-8",
      export->bytes) };
  gsize count = 1;

  if (export->picture != NULL)
    providers[count++] = gdk_content_provider_new_for_bytes ("image/png", export->picture);
  else
    {
      g_autofree char *text =
          g_strndup (g_bytes_get_data (export->bytes, NULL), g_bytes_get_size (export->bytes));

      providers[count++] = gdk_content_provider_new_typed (G_TYPE_STRING, text);
    }

  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_union (providers, count);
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
  const Export *export = input;

  gtk_revealer_set_reveal_child (self->export_bar, FALSE);
  if (error != NULL)
    {
      g_autofree char *message = gdg_explain_fault (error->message);

      gdg_show_error (GTK_WINDOW (self), _ ("Could Not Export"), message);
    }
  else if (export->path == NULL)
    {
      put_on_clipboard (self, export);
      announce (self, _ ("Copied to the clipboard."), export->warnings);
    }
  else
    {
      g_autofree char *name = g_filename_display_basename (export->path);
      g_autofree char *message = g_strdup_printf (_ ("Exported to “%s”."), name);

      announce (self, message, export->warnings);
    }
}

static void
start (GdgWindow *self, Export *export)
{
  static const GdgJobKind kind = { export_in_thread, exported, export_free, NULL };

  gtk_revealer_set_reveal_child (self->export_bar,
                                 needs_every_verdict (export) || is (export, "certificate"));
  gdg_job_start (&self->export_job, &kind, self, export, GDG_WINDOW_MEMORY);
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
  Export *export = g_object_steal_data (G_OBJECT (window), PENDING_KEY);

  export->path = g_strdup (path);
  export->spared = list_open_files (gtk_window_get_application (window));
  if (!is (export, "all") && gdg_file_type_for_path (path) != GDG_N_FILE_TYPES)
    export->options.type = gdg_file_type_for_path (path);
  start (GDG_WINDOW (window), export);
}

/* Returns why it cannot be done now, or NULL. */
static const char *
take_snapshot (GdgWindow *self, Export *export)
{
  GdgShown shown = gdg_item_page_get_shown (self->item_page);
  GdgScene *scene = is (export, "construction") ? shown.configuration : NULL;

  if (needs_every_verdict (export) || is (export, "preamble"))
    return NULL;
  export->unit = gdg_workspace_get_unit (self->workspace);
  if (export->unit == NULL)
    return _ ("Select an item first.");
  if (is (export, "diagram") || g_str_equal (export->how, "gadgetify"))
    {
      if (shown.gadget == NULL)
        return _ ("There is no state diagram yet.");
      export->gadget = *shown.gadget;
      gdg_verdict_ref (export->gadget.verdict);
      gdg_item_ref (export->gadget.item);
      if (export->options.type == GDG_FILE_DOT)
        export->gadget.drawing = GDG_DRAWING_DIAGRAM;
    }
  else if (is (export, "data") && export->unit->grid == NULL)
    return _ ("Select a grid first.");
  else if (is (export, "strip") && shown.film == NULL)
    return _ ("Play a transition, a counterexample or a solution first.");

  export->scene = scene != NULL ? gdg_scene_ref (scene) : NULL;
  export->film = shown.film != NULL ? gdg_film_ref (shown.film) : NULL;
  return NULL;
}

static char *
suggest_name (GdgWindow *self, const Export *export)
{
  g_autofree char *project = gdg_window_get_name (self);
  const char *extension = export->how;

  if (is (export, "preamble"))
    return g_strdup ("preamble.tex");
  if (is (export, "data"))
    extension = g_str_equal (export->how, "gadgetify") ? "json" : "txt";
  return g_strconcat (export->unit != NULL ? export->unit->item->name : project, ".", extension,
                      NULL);
}

static void
export_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdgWindow *self = data;
  g_auto (GStrv) words = g_strsplit (g_variant_get_string (parameter, NULL), ":", 2);
  g_autofree char *as_extension = g_strconcat (".", words[1], NULL);
  Export *export = g_new0 (Export, 1);

  gdg_window_load_figure_settings (self);
  *export = (Export){
    .what = g_strdup (words[0]),
    .how = g_strdup (words[1]),
    .options = self->figure_options,
    .paper = self->paper,
    .model = gdg_model_ref (gdg_workspace_get_model (self->workspace)),
    .cache = gdg_cache_ref (gdg_verifier_get_cache (gdg_workspace_get_verifier (self->workspace))),
    .warnings = g_ptr_array_new_with_free_func (g_free),
  };
  export->options.type = gdg_file_type_for_path (as_extension);

  g_autoptr (GError) error = NULL;
  const char *obstacle = take_snapshot (self, export);
  g_autofree char *name = is (export, "all") ? NULL : suggest_name (self, export);
  g_object_set_data_full (G_OBJECT (self), PENDING_KEY, export, export_free);
  if (obstacle != NULL)
    gdg_workspace_tell (self->workspace, obstacle);
  else if (is (export, "certificate") && !gdg_certificate_can_cover (export->unit, &error))
    exported (self, export, NULL, error);
  else if (g_str_equal (g_action_get_name (G_ACTION (action)), "copy"))
    start (self, g_object_steal_data (G_OBJECT (self), PENDING_KEY));
  else
    gdg_choose_file (data, name != NULL ? GDG_CHOOSE_SAVE : GDG_CHOOSE_FOLDER, _ ("Export"), name,
                     gdg_storage_get_path (gdg_window_storage (self)), path_chosen, NULL);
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
  static const GActionEntry entries[] = { { "export", export_activated, "s" },
                                          { "copy", export_activated, "s" },
                                          { "figure-settings", settings_activated },
                                          { "cancel-export", cancel_activated } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
