/* The picked state: its name, a shortest way to it, and the configurations that it stands for. */
#include "app/results/gdg-results.h"

#include "app/widgets/gdg-canvas.h"
#include "app/workspace/gdg-job.h"
#include "base/gdg-names.h"
#include "document/gdg-state-style.h"
#include "draw/diagram/gdg-marks.h"
#include "draw/grid/gdg-map.h"
#include "verify/traces/gdg-outcomes.h"

#include <glib/gi18n.h>

#define MAX_CONFIGURATIONS 24
#define THUMBNAIL_HEIGHT 104

struct _GdgStatePane
{
  GdgPane parent;
  GtkLabel *heading, *path, *count;
  GtkWidget *name, *watch;
  GtkFlowBox *configurations;
  GdgJob job;
  GdgVerdict *verdict;
  GdgView view;
  guint32 state;
  guint gesture;
  gboolean is_syncing;
};

G_DEFINE_FINAL_TYPE (GdgStatePane, gdg_state_pane, GDG_TYPE_PANE)

typedef struct
{
  GdgVerdict *verdict;
  GdgCue *cue;
  GdgCache *cache;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;

  gdg_verdict_unref (request->verdict);
  gdg_cue_unref (request->cue);
  gdg_cache_unref (request->cache);
  g_free (request);
}

static gpointer
list_in_thread (gpointer input, GdgRun *run, GError **error)
{
  const Request *request = input;

  return gdg_outcomes_new (request->verdict->unit, request->cue->sequence, MAX_CONFIGURATIONS,
                           request->cache, run, error);
}

static GtkWidget *
configuration_new (const GdgGrid *grid, const char *caption)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);

  if (grid != NULL)
    gtk_box_append (
        GTK_BOX (box),
        gdg_thumbnail_new (gdg_map_draw_for_screen (grid, NULL, _ ("Configuration"), NULL),
                           MIN (THUMBNAIL_HEIGHT * grid->width / grid->height, 240),
                           THUMBNAIL_HEIGHT));
  if (*caption != '\0')
    gtk_box_append (GTK_BOX (box),
                    g_object_new (GTK_TYPE_LABEL, "label", caption, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "max-width-chars", 26, "css-classes",
                                  (const char *[]){ "caption", NULL }, NULL));
  return box;
}

static void
listed (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  GdgStatePane *self = owner;
  const GdgOutcomes *outcomes = result;

  if (outcomes == NULL)
    {
      gtk_label_set_text (self->count, error->message);
      return;
    }

  g_autofree char *count =
      outcomes->total > outcomes->grids->len
          ? g_strdup_printf (_ ("That way can leave at least %u configurations, such as these:"),
                             outcomes->total)
          : g_strdup_printf (
              ngettext ("That way leaves %u configuration:",
                        "That way can leave any of %u configurations:", outcomes->total),
              outcomes->total);
  gtk_label_set_text (self->count, count);
  for (guint i = 0; i < outcomes->grids->len; i++)
    gtk_flow_box_append (self->configurations, configuration_new (outcomes->grids->pdata[i],
                                                                  outcomes->captions->pdata[i]));
}

static void
show_state (GdgStatePane *self)
{
  static const GdgJobKind kind = { list_in_thread, listed, request_free,
                                   (GDestroyNotify) gdg_outcomes_free };
  const char *headings[] = { _ ("State %u"), _ ("State %u, broken"), _ ("State %u, checked"),
                             _ ("State %u, unfinished") };
  GdgCache *cache = gdg_verifier_get_cache (gdg_workspace_get_verifier (gdg_pane_workspace (self)));
  Request request = { gdg_verdict_ref (self->verdict),
                      gdg_cue_new_for_state (self->verdict, self->view, self->state),
                      gdg_cache_ref (cache) };
  g_autofree char *heading = g_strdup_printf (
      headings[gdg_standing_find (self->verdict, self->view, self->state)], self->state);
  g_autofree char *sequence =
      gdg_alphabet_describe_sequence (self->verdict->unit->alphabet, request.cue->sequence);
  g_autofree char *path = self->state > 0
                              ? g_strdup_printf (_ ("A shortest way here: %s"), sequence)
                              : g_strdup (_ ("This is the start."));

  gtk_label_set_text (self->heading, heading);
  gtk_label_set_text (self->path, path);
  gtk_label_set_text (self->count, _ ("Looking for its configurations…"));
  gtk_widget_set_visible (self->watch, self->state > 0);
  while (gtk_widget_get_first_child (GTK_WIDGET (self->configurations)) != NULL)
    gtk_flow_box_remove (self->configurations,
                         gtk_widget_get_first_child (GTK_WIDGET (self->configurations)));
  gdg_job_start (&self->job, &kind, self, g_memdup2 (&request, sizeof request), GDG_WINDOW_MEMORY);
}

static void
show_name (GdgStatePane *self)
{
  const GdgStateStyle *style =
      gdg_style_find (gdg_pane_unit (self)->item, self->verdict->gadgets[self->view], self->state);

  self->is_syncing = TRUE;
  self->gesture = gdg_workspace_new_gesture (gdg_pane_workspace (self));
  gdg_editable_sync (self->name, style != NULL ? style->name : NULL);
  self->is_syncing = FALSE;
}

static void
detach (GdgPane *pane)
{
  gdg_job_cancel (&GDG_STATE_PANE (pane)->job);
  g_clear_pointer (&GDG_STATE_PANE (pane)->verdict, gdg_verdict_unref);
}

static void
refresh (GdgPane *pane)
{
  GdgStatePane *self = GDG_STATE_PANE (pane);
  GdgWorkspace *workspace = gdg_pane_workspace (self);
  GdgVerdict *verdict = gdg_workspace_get_verdict (workspace);
  GdgView view = gdg_workspace_get_view (workspace);
  guint32 state = gdg_workspace_get_picked_state (workspace);

  if (verdict == NULL || verdict->gadgets[view] == NULL
      || state >= verdict->gadgets[view]->n_states)
    {
      detach (pane);
      return;
    }
  if (verdict != self->verdict || view != self->view || state != self->state)
    {
      detach (pane);
      self->verdict = gdg_verdict_ref (verdict);
      self->view = view;
      self->state = state;
      show_state (self);
    }
  if (!self->is_syncing)
    show_name (self);
}

static void
name_typed (GdgStatePane *self)
{
  if (self->is_syncing || self->verdict == NULL)
    return;

  g_autoptr (GdgProject) project = NULL;
  GdgItem *item = gdg_workspace_begin_item (gdg_pane_workspace (self), &project);
  g_autofree char *name = gdg_name_normalize (gtk_editable_get_text (GTK_EDITABLE (self->name)));
  gdg_set_string (
      &gdg_style_for_state (item, self->verdict->gadgets[self->view], self->state)->name,
      *name != '\0' ? name : NULL);
  self->is_syncing = TRUE;
  gdg_workspace_commit (gdg_pane_workspace (self), project, self->gesture);
  self->is_syncing = FALSE;
}

static void
watch_clicked (GdgStatePane *self)
{
  if (self->verdict != NULL)
    gdg_workspace_watch (gdg_pane_workspace (self),
                         gdg_cue_new_for_state (self->verdict, self->view, self->state));
}

static void
close_clicked (GdgStatePane *self)
{
  gdg_workspace_inspect (gdg_pane_workspace (self), self->view, GDG_NONE);
}

static void
gdg_state_pane_class_init (GdgStatePaneClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = refresh;
  GDG_PANE_CLASS (klass)->inspect = refresh;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_USE_TEMPLATE (klass, "gdg-state-pane.ui", GdgStatePane, heading, path, count, name, watch,
                    configurations);
  GDG_BIND_CALLBACKS (klass, name_typed, watch_clicked, close_clicked);
}

static void
gdg_state_pane_init (GdgStatePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
