#include "app/window/gdg-window-panes.h"

#include "app/workspace/gdg-job.h"
#include "draw/gdg-tone.h"

#include <glib/gi18n.h>

/* Nobody asked for this search, so it gets less than one that the user starts. */
#define MEMORY (GDG_WINDOW_MEMORY / 8)

struct _GdgLevelBar
{
  GdgPane parent;
  GtkWidget *spinner, *answer;
  GtkLabel *detail;
  GdgModel *model; /* keeps the level that the answer is about */
  const GdgUnit *level;
  GdgJob job;
};

G_DEFINE_FINAL_TYPE (GdgLevelBar, gdg_level_bar, GDG_TYPE_PANE)

static void
show (GdgLevelBar *self, GdgTone tone, const char *answer, const char *detail)
{
  gboolean is_running = tone == GDG_TONE_NEUTRAL;
  g_autofree char *signed_answer = g_strconcat (gdg_tone_get_sign (tone), " ", answer, NULL);

  gtk_label_set_text (GTK_LABEL (self->answer), is_running ? answer : signed_answer);
  gdg_widget_set_tone (self->answer, tone);
  gtk_label_set_text (self->detail, detail);
  g_object_set (self->spinner, "visible", is_running, "spinning", is_running, NULL);
}

static gpointer
solve_in_thread (gpointer input, GdgRun *run, GError **error)
{
  const GdgGrid *grid = input;
  GArray *steps = NULL;

  return grid->klass->solve (grid, &steps, run, error) ? steps : NULL;
}

static void
solved (gpointer self, gpointer grid, gpointer result, const GError *error)
{
  const GArray *steps = result;
  g_autofree char *length =
      steps != NULL ? g_strdup_printf (
          ngettext ("The shortest solution has %u step. Solve plays it.",
                    "The shortest solution has %u steps. Solve plays it.", steps->len),
          steps->len)
                    : NULL;

  if (error != NULL)
    show (self, GDG_TONE_UNKNOWN, _ ("Not solved yet"),
          g_error_matches (error, GDG_ERROR, GDG_ERROR_LIMIT)
              ? _ ("A short search was not enough. Solve searches further.")
              : error->message);
  else if (steps != NULL)
    show (self, GDG_TONE_GOOD, _ ("Solvable"), length);
  else
    show (self, GDG_TONE_BAD, _ ("Not solvable"), _ ("No sequence of moves wins."));
}

static gboolean
is_same_level (const GdgUnit *one, const GdgUnit *other)
{
  return g_str_equal (one->behaviour_key, other->behaviour_key)
         && gdg_unit_marks_match (one, other);
}

static void
detach (GdgPane *pane)
{
  GdgLevelBar *self = GDG_LEVEL_BAR (pane);

  gdg_job_cancel (&self->job);
  g_clear_pointer (&self->model, gdg_model_unref);
  self->level = NULL;
}

static void
changed (GdgPane *pane)
{
  static const GdgJobKind kind = { solve_in_thread, solved, (GDestroyNotify) gdg_grid_free,
                                   (GDestroyNotify) g_array_unref };
  GdgLevelBar *self = GDG_LEVEL_BAR (pane);
  const GdgUnit *unit = gdg_pane_unit (self);
  gboolean is_level = unit != NULL && unit->error == NULL && unit->is_level;

  gtk_widget_set_visible (GTK_WIDGET (self), is_level);
  if (is_level && self->level != NULL && is_same_level (unit, self->level))
    return;
  detach (pane);
  if (!is_level)
    return;
  self->model = gdg_model_ref (gdg_workspace_get_model (gdg_pane_workspace (self)));
  self->level = unit;
  show (self, GDG_TONE_NEUTRAL, _ ("Solving…"), "");
  gdg_job_start (&self->job, &kind, self, gdg_grid_copy (gdg_unit_get_grid (unit)), MEMORY);
}

static void
gdg_level_bar_class_init (GdgLevelBarClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_USE_TEMPLATE (klass, "gdg-level-bar.ui", GdgLevelBar, spinner, answer, detail);
}

static void
gdg_level_bar_init (GdgLevelBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
