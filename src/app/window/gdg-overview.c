/* The project as a whole: its title, its map, and what its verdicts add up to. */
#include "app/window/gdg-window-panes.h"

#include "app/editors/gdg-note-editor.h"
#include "app/widgets/gdg-canvas.h"
#include "app/workspace/gdg-job.h"
#include "base/gdg-names.h"
#include "draw/gdg-tone.h"
#include "draw/slides/gdg-project-slides.h"

#include <glib/gi18n.h>

#define MAX_NAMES 20

struct _GdgOverview
{
  GdgPane parent;
  GtkStack *stack;
  GtkWidget *title, *summary;
  GtkLabel *small_print;
  GdgNoteEditor *note;
  GdgCanvas *canvas;
  GdgModel *mapped; /* whose items the map's tags count */
  GdgJob job;
  guint gesture;
  gboolean is_syncing, is_outdated;
};

G_DEFINE_FINAL_TYPE (GdgOverview, gdg_overview, GDG_TYPE_PANE)

static void refresh (GdgPane *pane);

static gpointer
draw_in_thread (gpointer survey, GdgRun *run, GError **error)
{
  return gdg_project_map_draw (survey);
}

static void
drawn (gpointer owner, gpointer survey, gpointer scene, const GError *error)
{
  GdgOverview *self = owner;

  g_clear_pointer (&self->mapped, gdg_model_unref);
  self->mapped = gdg_model_ref (((GdgSurvey *) survey)->model);
  gdg_canvas_take_scene (self->canvas, gdg_scene_ref (scene));
  if (self->is_outdated)
    refresh (GDG_PANE (self));
}

static void
append_parts (GString *text, const GdgSurvey *survey, GdgItemKind kind, const char *heading)
{
  g_autoptr (GPtrArray) units = gdg_survey_list_parts (survey, kind);
  gboolean has_more = units->len > MAX_NAMES;

  if (units->len == 0)
    return;
  g_ptr_array_set_size (units, (int) MIN (units->len, MAX_NAMES));

  g_autofree char *names = gdg_explain_names (units);
  g_string_append_printf (text, "%s%s%s%s", text->len > 0 ? "\n" : "", heading, names,
                          has_more ? ", …" : "");
}

static char *
make_small_print (const GdgSurvey *survey)
{
  const GdgProject *project = survey->model->project;
  g_autofree char *rules = gdg_survey_list_rules (survey);
  GString *text = g_string_new (NULL);

  if (rules != NULL)
    g_string_printf (text, _ ("Rules: %s"), rules);
  append_parts (text, survey, GDG_ITEM_TABLE, _ ("Assumed: "));
  append_parts (text, survey, GDG_ITEM_POSTSELECTION, _ ("Post-selections: "));
  for (GStrv cited = project->cites; cited != NULL && *cited != NULL; cited++)
    g_string_append_printf (g_string_append (text, text->len > 0 ? "\n" : ""),
                            _ ("Cited, not checked: %s"), *cited);
  if (project->credit != NULL)
    g_string_append_printf (text, "%s%s", text->len > 0 ? "\n" : "", project->credit);
  return g_string_free (text, FALSE);
}

static void
refresh (GdgPane *pane)
{
  static const GdgJobKind kind = { draw_in_thread, drawn, (GDestroyNotify) gdg_survey_free,
                                   (GDestroyNotify) gdg_scene_unref };
  GdgOverview *self = GDG_OVERVIEW (pane);

  if (gdg_pane_unit (self) != NULL)
    return;

  g_autoptr (GdgSurvey) survey =
      gdg_verifier_take_survey (gdg_workspace_get_verifier (gdg_pane_workspace (self)));
  GdgTone tone;
  g_autofree char *summary = gdg_survey_summarize (survey, &tone);
  g_autofree char *line = g_strconcat (gdg_tone_get_sign (tone), " ", summary, NULL);
  g_autofree char *small_print = make_small_print (survey);

  gtk_stack_set_visible_child_name (self->stack, survey->model->n_units > 0 ? "map" : "empty");
  gtk_label_set_text (GTK_LABEL (self->summary), line);
  gdg_widget_set_tone (self->summary, tone);
  gtk_label_set_text (self->small_print, small_print);
  gtk_widget_set_visible (
      gtk_widget_get_ancestor (GTK_WIDGET (self->small_print), GTK_TYPE_SCROLLED_WINDOW),
      *small_print != '\0');

  /* Within one model verdicts only come in, so a map under way is worth finishing. */
  self->is_outdated = gdg_job_is_running (&self->job);
  if (!self->is_outdated)
    gdg_job_start (&self->job, &kind, self, g_steal_pointer (&survey), GDG_WINDOW_MEMORY);
}

static void
changed (GdgPane *pane)
{
  GdgOverview *self = GDG_OVERVIEW (pane);
  GdgModel *model = gdg_workspace_get_model (gdg_pane_workspace (self));

  if (!self->is_syncing)
    self->gesture = gdg_workspace_new_gesture (gdg_pane_workspace (self));
  self->is_syncing = TRUE;
  gdg_editable_sync (self->title, model->project->title);
  self->is_syncing = FALSE;
  gdg_job_cancel (&self->job);
  gdg_canvas_set_dimmed (self->canvas, model != self->mapped);
  refresh (pane);
}

static void
title_typed (GdgOverview *self)
{
  if (self->is_syncing || gdg_pane_workspace (self) == NULL)
    return;

  g_autoptr (GdgProject) project = gdg_workspace_begin (gdg_pane_workspace (self));
  const char *title = gtk_editable_get_text (GTK_EDITABLE (self->title));
  gdg_set_string (&project->title, *title != '\0' ? title : NULL);
  self->is_syncing = TRUE;
  gdg_workspace_commit (gdg_pane_workspace (self), project, self->gesture);
  self->is_syncing = FALSE;
}

static void
clicked (gpointer owner, GdgPoint point, guint button, int count)
{
  GdgOverview *self = owner;
  GdgTag tag = gdg_scene_pick (gdg_canvas_get_scene (self->canvas), point);

  if (tag.kind == GDG_TAG_ITEM)
    {
      gdg_workspace_select (gdg_pane_workspace (self), self->mapped->names[tag.first]);
      gtk_widget_activate_action (GTK_WIDGET (self), "page.edit", NULL);
    }
}

/* Not the title, where a stray key would be an edit. */
static gboolean
gdg_overview_grab_focus (GtkWidget *widget)
{
  return gdg_workspace_get_model (gdg_pane_workspace (widget))->n_units > 0
         && gtk_widget_grab_focus (GTK_WIDGET (GDG_OVERVIEW (widget)->canvas));
}

static void
detach (GdgPane *pane)
{
  gdg_job_cancel (&GDG_OVERVIEW (pane)->job);
  g_clear_pointer (&GDG_OVERVIEW (pane)->mapped, gdg_model_unref);
}

static void
gdg_overview_class_init (GdgOverviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->verdicts_updated = refresh;
  GDG_PANE_CLASS (klass)->detach = detach;
  widget_class->grab_focus = gdg_overview_grab_focus;
  GDG_USE_TEMPLATE (widget_class, "gdg-overview.ui", GdgOverview, stack, title, summary,
                    small_print, note, canvas);
  GDG_BIND_CALLBACKS (widget_class, title_typed);
}

static void
gdg_overview_init (GdgOverview *self)
{
  static const GdgCanvasDelegate delegate = { .click = clicked };

  gtk_widget_init_template (GTK_WIDGET (self));
  gdg_canvas_set_delegate (self->canvas, &delegate, self, _ ("Map of the project"));
  gdg_note_editor_set_field (self->note, GDG_TEXT_PROJECT_NOTE, NULL);
}
