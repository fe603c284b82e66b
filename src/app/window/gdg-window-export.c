/* The actions "export" and "copy" take "WHAT:HOW", such as "diagram:svg" or "data:pathology". */
#include "app/widgets/gdg-dialogs.h"
#include "app/window/gdg-window-private.h"
#include "draw/diagram/gdg-network.h"
#include "draw/gdg-export-all.h"
#include "draw/gdg-figure.h"
#include "draw/gdg-strip.h"
#include "draw/slides/gdg-handout.h"
#include "formats/gdg-export.h"

#include <glib/gi18n.h>

#define PENDING_KEY "gdg-pending-export"

/* A snapshot of what was on show when the user asked. */
typedef struct
{
  char *what, *how;
  char *path; /* NULL for the clipboard */
  GdgFileType type;
  GdgModel *model;
  GdgCache *cache;
  const GdgUnit *unit;
  GdgVerdict *verdict;
  GdgView view;
  GdgScene *scene;
  GdgFilm *film;

  GBytes *bytes, *picture;
  GPtrArray *omissions;
} Export;

static void
export_free (gpointer data)
{
  Export *export = data;

  g_free (export->what);
  g_free (export->how);
  g_free (export->path);
  gdg_model_unref (export->model);
  gdg_cache_unref (export->cache);
  g_clear_pointer (&export->verdict, gdg_verdict_unref);
  g_clear_pointer (&export->scene, gdg_scene_unref);
  g_clear_pointer (&export->film, gdg_film_unref);
  g_bytes_unref (export->bytes);
  g_bytes_unref (export->picture);
  g_ptr_array_unref (export->omissions);
  g_free (export);
}

static gboolean
is (const Export *export, const char *what)
{
  return g_str_equal (export->what, what);
}

static char *
print_data (const Export *export, GError **error)
{
  if (g_str_equal (export->how, "gadgetify"))
    return gdg_gadgetify_write (export->verdict->gadgets[export->view], export->unit->item->name,
                                error);
  return g_str_equal (export->how, "pathology") ? gdg_pathology_write (export->unit->grid, error)
                                                : gdg_text_grid_write (export->unit->grid);
}

static GBytes *
encode (Export *export, GdgRun *run, GError **error)
{
  if (is (export, "data"))
    {
      char *text = print_data (export, error);

      return text != NULL ? g_bytes_new_take (text, strlen (text)) : NULL;
    }
  if (is (export, "report"))
    {
      g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (export->model, export->cache, run);

      return gdg_handout_write (survey, error);
    }
  if (is (export, "diagram") && export->type == GDG_FILE_DOT)
    return gdg_figure_encode_diagram (export->verdict, export->unit->item, export->view, 0,
                                      export->type, error);
  if (is (export, "diagram") && !gdg_network_check_graphviz (error))
    return NULL;

  if (is (export, "strip"))
    export->scene = gdg_strip_draw (export->film, error);
  else if (export->scene == NULL)
    export->scene = gdg_figure_construction (export->model, export->unit, NULL,
                                             gdg_run_get_cancellable (run), error);
  if (export->scene != NULL && export->path == NULL && export->type == GDG_FILE_SVG)
    export->picture = gdg_figure_encode (export->scene, GDG_FILE_PNG, NULL);
  return export->scene != NULL ? gdg_figure_encode (export->scene, export->type, error) : NULL;
}

static gpointer
export_in_thread (gpointer input, GdgRun *run, GError **error)
{
  Export *export = input;

  if (is (export, "all"))
    {
      g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (export->model, export->cache, run);

      gdg_figure_export_all (survey, export->path, export->type, export->omissions,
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
      export->type == GDG_FILE_SVG ? "image/svg+xml" : "text/plain;charset=utf-8", export->bytes) };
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
  gdg_workspace_tell (self->workspace, _ ("Copied to the clipboard."));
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
    put_on_clipboard (self, export);
  else
    {
      g_autofree char *name = g_filename_display_basename (export->path);
      g_autofree char *message =
          export->omissions->len > 0
              ? g_strdup_printf (_ ("Exported to “%s”. Figures that could not be made: %u."), name,
                                 export->omissions->len)
              : g_strdup_printf (_ ("Exported to “%s”."), name);

      gdg_workspace_tell (self->workspace, message);
    }
}

static void
start (GdgWindow *self, Export *export)
{
  static const GdgJobKind kind = { export_in_thread, exported, export_free, NULL };

  gtk_revealer_set_reveal_child (self->export_bar, is (export, "all") || is (export, "report"));
  gdg_job_start (&self->export_job, &kind, self, export, GDG_WINDOW_MEMORY);
}

/* An extension that the user typed overrules the menu. */
static void
path_chosen (GtkWindow *window, const char *path, const char *data)
{
  Export *export = g_object_steal_data (G_OBJECT (window), PENDING_KEY);

  export->path = g_strdup (path);
  if (!is (export, "all") && gdg_file_type_for_path (path) != GDG_N_FILE_TYPES)
    export->type = gdg_file_type_for_path (path);
  start (GDG_WINDOW (window), export);
}

/* Returns why it cannot be done now, or NULL. */
static const char *
take_snapshot (GdgWindow *self, Export *export)
{
  GdgShown shown = gdg_item_page_get_shown (self->item_page);
  GdgVerdict *verdict = gdg_workspace_get_verdict (self->workspace);
  GdgScene *scene = is (export, "diagram") ? shown.diagram : NULL;

  if (is (export, "all") || is (export, "report"))
    return NULL;
  export->unit = gdg_workspace_get_unit (self->workspace);
  if (export->unit == NULL)
    return _ ("Select an item first.");
  if (is (export, "diagram") || g_str_equal (export->how, "gadgetify"))
    {
      if (shown.diagram == NULL)
        return _ ("There is no state diagram yet.");
      export->verdict = gdg_verdict_ref (verdict);
      export->view = gdg_workspace_get_view (self->workspace);
    }
  else if (is (export, "data") && export->unit->grid == NULL)
    return _ ("Select a grid first.");
  else if (is (export, "strip") && shown.film == NULL)
    return _ ("Play a transition, a counterexample or a solution first.");

  scene = is (export, "construction") ? shown.configuration : scene;
  export->scene = scene != NULL ? gdg_scene_ref (scene) : NULL;
  export->film = shown.film != NULL ? gdg_film_ref (shown.film) : NULL;
  return NULL;
}

static char *
suggest_name (GdgWindow *self, const Export *export)
{
  g_autofree char *project = gdg_window_get_name (self);
  const char *extension = export->how;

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

  *export = (Export){
    .what = g_strdup (words[0]),
    .how = g_strdup (words[1]),
    .type = gdg_file_type_for_path (as_extension),
    .model = gdg_model_ref (gdg_workspace_get_model (self->workspace)),
    .cache = gdg_cache_ref (gdg_verifier_get_cache (gdg_workspace_get_verifier (self->workspace))),
    .omissions = g_ptr_array_new_with_free_func (g_free),
  };

  const char *obstacle = take_snapshot (self, export);
  g_autofree char *name = is (export, "all") ? NULL : suggest_name (self, export);
  g_object_set_data_full (G_OBJECT (self), PENDING_KEY, export, export_free);
  if (obstacle != NULL)
    gdg_workspace_tell (self->workspace, obstacle);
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

void
gdg_window_add_export_actions (GdgWindow *self)
{
  static const GActionEntry entries[] = { { "export", export_activated, "s" },
                                          { "copy", export_activated, "s" },
                                          { "cancel-export", cancel_activated } };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
