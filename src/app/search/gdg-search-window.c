#include "app/search/gdg-search-window.h"

#include "app/search/gdg-search-form.h"
#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-dialogs.h"
#include "app/workspace/gdg-job.h"
#include "base/gdg-messages.h"
#include "document/gdg-edit.h"
#include "draw/gdg-figure.h"

#define TICK_MILLISECONDS 250

struct _GdgSearchWindow
{
  AdwWindow parent;
  AdwWindowTitle *heading;
  GtkStack *pages;
  GdgSearchForm *form;
  GdgCanvas *canvas;
  GtkLabel *complaint, *best_label, *effort, *outcome;
  GtkWidget *find, *back, *stop, *take, *spinner;

  GdgWorkspace *workspace;
  GdgSearchRequest *request;
  GdgJob search_job, draw_job;
  guint ticker, drawn_serial;
  guint max_seconds; /* 0 for no limit */
};

G_DEFINE_FINAL_TYPE (GdgSearchWindow, gdg_search_window, ADW_TYPE_WINDOW)

static void show_best (GdgSearchWindow *self);

/* The best so far is the last item of its project. */
typedef struct
{
  GdgProject *project;
  gboolean is_find;
} Sitting;

static void
sitting_free (gpointer data)
{
  gdg_project_unref (((Sitting *) data)->project);
  g_free (data);
}

static gpointer
draw_in_thread (gpointer input, GdgRun *run, GError **error)
{
  g_autoptr (GdgModel) model = gdg_model_new (((const Sitting *) input)->project);

  return gdg_figure_construction (model, &model->units[model->n_units - 1], NULL,
                                  gdg_run_get_cancellable (run), error);
}

/* The caption changes with the picture, so that a miss is never shown as a find. */
static void
drawn (gpointer owner, gpointer input, gpointer scene, const GError *error)
{
  GdgSearchWindow *self = owner;
  const Sitting *sitting = input;
  g_autofree char *size = gdg_search_describe_find (
      gdg_project_item (sitting->project, sitting->project->items->len - 1));
  g_autofree char *caption = g_strdup_printf (
      sitting->is_find ? _ ("Verified and buildable: %s") : _ ("Only the nearest miss: %s"), size);

  gdg_canvas_take_scene (self->canvas, scene != NULL ? gdg_scene_ref (scene) : NULL);
  gdg_canvas_set_dimmed (self->canvas, !sitting->is_find);
  gtk_label_set_text (self->best_label, caption);
  gdg_widget_set_tone (GTK_WIDGET (self->best_label),
                       sitting->is_find ? GDG_TONE_GOOD : GDG_TONE_NEUTRAL);
  gtk_widget_set_sensitive (self->take, sitting->is_find);
  show_best (self);
}

static void
show_best (GdgSearchWindow *self)
{
  static const GdgJobKind kind = { draw_in_thread, drawn, sitting_free,
                                   (GDestroyNotify) gdg_scene_unref };
  g_auto (GdgSearchStatus) status = { 0 };

  gdg_search_get_status (self->request->search, &status);
  if (status.serial == self->drawn_serial || gdg_job_is_running (&self->draw_job))
    return;

  Sitting sitting = { gdg_search_request_add (self->request, status.best), status.is_find };
  self->drawn_serial = status.serial;
  gdg_job_start (&self->draw_job, &kind, self, g_memdup2 (&sitting, sizeof sitting),
                 GDG_WINDOW_MEMORY);
}

static gboolean
tick (gpointer data)
{
  GdgSearchWindow *self = data;
  g_auto (GdgSearchStatus) status = { 0 };

  gdg_search_get_status (self->request->search, &status);

  g_autofree char *effort = gdg_search_describe_effort (&status);
  gtk_label_set_text (self->effort, effort);
  if (self->max_seconds > 0 && status.seconds >= self->max_seconds)
    gdg_job_interrupt (&self->search_job);
  show_best (self);
  return G_SOURCE_CONTINUE;
}

static void
show_running (GdgSearchWindow *self, gboolean is_running)
{
  g_clear_handle_id (&self->ticker, g_source_remove);
  if (is_running)
    self->ticker = g_timeout_add (TICK_MILLISECONDS, tick, self);
  gtk_widget_set_visible (self->spinner, is_running);
  gtk_widget_set_visible (self->stop, is_running);
  gtk_widget_set_visible (GTK_WIDGET (self->outcome), !is_running);
}

static gpointer
search_in_thread (gpointer request, GdgRun *run, GError **error)
{
  return gdg_search_request_run (request, run, error);
}

static void
ended (gpointer owner, gpointer request, gpointer item, const GError *error)
{
  GdgSearchWindow *self = owner;
  g_autofree char *text = NULL;

  if (item != NULL)
    text = g_strdup (_ ("The search has ended. There may be a smaller one still."));
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    text = g_strdup (_ ("Not found. The search was stopped, so there may still be one."));
  else
    text = g_str_has_suffix (error->message, ".") ? g_strdup (error->message)
                                                  : gdg_explain_fault (error->message);
  gtk_label_set_text (self->outcome, text);
  show_running (self, FALSE);
  tick (self);
}

static void
abandon (GdgSearchWindow *self)
{
  g_clear_handle_id (&self->ticker, g_source_remove);
  gdg_job_cancel (&self->search_job);
  gdg_job_cancel (&self->draw_job);
  g_clear_pointer (&self->request, gdg_search_request_unref);
}

static void
show_page (GdgSearchWindow *self, gboolean is_form)
{
  gtk_stack_set_visible_child_name (self->pages, is_form ? "form" : "run");
  gtk_widget_set_visible (self->find, is_form);
  gtk_widget_set_visible (self->take, !is_form);
  gtk_widget_set_visible (self->back, !is_form && self->request->kind != GDG_REQUEST_SHRINK);
  gtk_window_set_default_widget (GTK_WINDOW (self), is_form ? self->find : self->take);
}

static void
start (GdgSearchWindow *self, GdgSearchRequest *request)
{
  static const GdgJobKind kind = { search_in_thread, ended,
                                   (GDestroyNotify) gdg_search_request_unref,
                                   (GDestroyNotify) gdg_item_unref };
  g_autofree char *name = gdg_text_printable (request->target->item->name);

  abandon (self);
  self->request = gdg_search_request_ref (request);
  self->drawn_serial = 0;
  adw_window_title_set_subtitle (self->heading, name);
  gdg_canvas_take_scene (self->canvas, NULL);
  gdg_canvas_fit (self->canvas);
  gtk_label_set_text (self->best_label, _ ("Nothing found"));
  gdg_widget_set_tone (GTK_WIDGET (self->best_label), GDG_TONE_NEUTRAL);
  gtk_widget_set_sensitive (self->take, FALSE);
  show_page (self, FALSE);
  show_running (self, TRUE);
  gdg_job_start (&self->search_job, &kind, self, gdg_search_request_ref (request),
                 GDG_WINDOW_MEMORY);
  tick (self);
}

static void
find_clicked (GdgSearchWindow *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgSearchRequest) request = gdg_search_form_make_request (self->form, &error);

  gtk_label_set_text (self->complaint, error != NULL ? error->message : "");
  gtk_widget_set_visible (GTK_WIDGET (self->complaint), error != NULL);
  self->max_seconds = gdg_search_form_get_seconds (self->form);
  if (request != NULL)
    start (self, request);
}

static void
stop_clicked (GdgSearchWindow *self)
{
  gdg_job_interrupt (&self->search_job);
}

/* Importing brings along, under new names, whatever the find rests on and the user has changed or
 * deleted since, so that its claim still holds. */
static void
take_clicked (GdgSearchWindow *self)
{
  const GdgItem *target = self->request->target->item;
  g_auto (GdgSearchStatus) status = { 0 };

  gdg_search_get_status (self->request->search, &status);

  g_autoptr (GdgProject) source = gdg_search_request_add (self->request, status.best);
  g_autoptr (GdgProject) project = gdg_workspace_begin (self->workspace);
  g_autofree char *name = gdg_edit_import (
      project, source, (const char *[]){ status.best->name, NULL }, target->folder);
  g_autofree char *size = gdg_search_describe_find (status.best);
  g_autofree char *news = g_strdup_printf (_ ("Added “%s”: %s."), name, size);

  gdg_workspace_commit_and_select (self->workspace, project, name);
  gdg_workspace_tell (self->workspace, news);
  gtk_window_destroy (GTK_WINDOW (self));
}

static gboolean
has_find (GdgSearchWindow *self)
{
  g_auto (GdgSearchStatus) status = { 0 };

  if (self->request != NULL)
    gdg_search_get_status (self->request->search, &status);
  return status.is_find;
}

static gboolean
is_busy (GdgSearchWindow *self)
{
  return gdg_job_is_running (&self->search_job) || has_find (self);
}

static void
go_back (GdgSearchWindow *self)
{
  abandon (self);
  adw_window_title_set_subtitle (self->heading, "");
  show_page (self, TRUE);
}

static void
find_answered (GtkWindow *window, const char *answer, const char *intent)
{
  GdgSearchWindow *self = GDG_SEARCH_WINDOW (window);
  GtkWindow *parent = gtk_window_get_transient_for (window);

  if (!has_find (self))
    return;
  if (g_str_equal (answer, "take"))
    take_clicked (self);
  else if (g_str_equal (intent, "back"))
    go_back (self);
  else
    gtk_window_destroy (window);
  if (g_str_equal (intent, "close-parent"))
    gtk_window_close (parent);
}

/* Returns FALSE if there is no find to lose. @intent is "back", "close" or "close-parent". */
static gboolean
ask_about_find (GdgSearchWindow *self, const char *intent)
{
  const GdgResponse responses[] = { { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                                    { "take", _ ("_Take"), ADW_RESPONSE_SUGGESTED } };

  if (!has_find (self))
    return FALSE;

  g_autofree char *name = gdg_text_printable (self->request->target->item->name);
  g_autofree char *body =
      g_strdup_printf (_ ("What was found for “%s” is not in the project yet."), name);
  gdg_ask (GTK_WINDOW (self), _ ("Take the Find?"), body, responses, G_N_ELEMENTS (responses),
           find_answered, intent);
  return TRUE;
}

static void
back_clicked (GdgSearchWindow *self)
{
  if (!ask_about_find (self, "back"))
    go_back (self);
}

static gboolean
gdg_search_window_close_request (GtkWindow *window)
{
  return ask_about_find (GDG_SEARCH_WINDOW (window), "close")
         || GTK_WINDOW_CLASS (gdg_search_window_parent_class)->close_request (window);
}

/* A destroyed window is disposed only when the last reference goes, which can be much later. */
static void
gdg_search_window_unrealize (GtkWidget *widget)
{
  abandon (GDG_SEARCH_WINDOW (widget));
  GTK_WIDGET_CLASS (gdg_search_window_parent_class)->unrealize (widget);
}

static void
gdg_search_window_finalize (GObject *object)
{
  g_clear_object (&GDG_SEARCH_WINDOW (object)->workspace);
  G_OBJECT_CLASS (gdg_search_window_parent_class)->finalize (object);
}

static void
gdg_search_window_class_init (GdgSearchWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gdg_search_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = gdg_search_window_close_request;
  widget_class->unrealize = gdg_search_window_unrealize;
  GDG_USE_TEMPLATE (widget_class, "gdg-search-window.ui", GdgSearchWindow, heading, pages, canvas,
                    complaint, best_label, effort, outcome, find, back, stop, take, spinner);
  GDG_BIND_CALLBACKS (widget_class, find_clicked, back_clicked, stop_clicked, take_clicked);
}

static void
gdg_search_window_init (GdgSearchWindow *self)
{
  static const GdgCanvasDelegate none = { 0 };

  gtk_widget_init_template (GTK_WIDGET (self));
  gdg_canvas_set_delegate (self->canvas, &none, self, _ ("The best so far"));
}

static GdgSearchWindow *
search_window_new (GtkWindow *parent, const char *title)
{
  GdgSearchWindow *self =
      g_object_new (GDG_TYPE_SEARCH_WINDOW, "transient-for", parent, "title", title, NULL);

  self->workspace = g_object_ref (gdg_pane_get_window_workspace (parent));
  gdg_pane_set_window_workspace (GTK_WINDOW (self), self->workspace);
  adw_window_title_set_title (self->heading, title);
  return self;
}

void
gdg_search_window_find (GtkWindow *parent)
{
  GdgSearchWindow *self = search_window_new (parent, _ ("Find a Construction"));

  self->form = g_object_new (GDG_TYPE_SEARCH_FORM, NULL);
  gtk_stack_add_named (self->pages, GTK_WIDGET (self->form), "form");
  gdg_search_form_suggest (self->form);
  show_page (self, TRUE);
  gtk_window_present (GTK_WINDOW (self));
}

void
gdg_search_window_shrink (GtkWindow *parent)
{
  GdgSearchWindow *self = search_window_new (parent, _ ("Shrink"));
  g_autoptr (GdgSearchRequest) request = gdg_search_request_new (
      gdg_workspace_get_model (self->workspace), &(GdgSearchOptions){ 0 }, NULL);

  request->kind = GDG_REQUEST_SHRINK;
  request->target = gdg_workspace_get_unit (self->workspace);
  start (self, request);
  gtk_window_present (GTK_WINDOW (self));
}

static GdgSearchWindow *
find_window (GtkWindow *parent, gboolean (*suits) (GdgSearchWindow *))
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (GDG_IS_SEARCH_WINDOW (link->data) && gtk_window_get_transient_for (link->data) == parent
        && suits (link->data))
      return link->data;
  return NULL;
}

gboolean
gdg_search_window_is_busy (GtkWindow *parent)
{
  return find_window (parent, is_busy) != NULL;
}

gboolean
gdg_search_window_confirm_close (GtkWindow *parent)
{
  GdgSearchWindow *self = find_window (parent, has_find);

  return self != NULL && ask_about_find (self, "close-parent");
}
