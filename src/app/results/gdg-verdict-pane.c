#include "app/results/gdg-results.h"

#include "draw/gdg-tone.h"

#include <glib/gi18n.h>

#define PROGRESS_MILLISECONDS 150

struct _GdgVerdictPane
{
  GdgPane parent;
  GtkWidget *heading, *spinner, *stop, *keep_going, *adopt;
  GtkLabel *progress;
  GdgSentences *sentences;
  guint timer;
};

G_DEFINE_FINAL_TYPE (GdgVerdictPane, gdg_verdict_pane, GDG_TYPE_PANE)

static GdgVerifier *
get_verifier (GdgVerdictPane *self)
{
  return gdg_workspace_get_verifier (gdg_pane_workspace (self));
}

static gboolean
show_progress (gpointer data)
{
  GdgVerdictPane *self = data;
  g_autofree char *progress =
      gdg_verifier_describe_progress (get_verifier (self), gdg_pane_unit (self));

  gtk_label_set_text (self->progress, progress);
  return G_SOURCE_CONTINUE;
}

static void
show_heading (GdgVerdictPane *self, const GdgVerdict *verdict)
{
  GdgTone tone = GDG_TONE_NEUTRAL;
  const char *word = verdict != NULL ? gdg_explain_status (verdict, &tone) : _ ("running");
  g_autofree char *capitalized = gdg_explain_fault (word);

  capitalized[strlen (capitalized) - 1] = '\0';

  g_autofree char *heading = g_strconcat (tone != GDG_TONE_NEUTRAL ? gdg_tone_get_sign (tone) : "",
                                          tone != GDG_TONE_NEUTRAL ? " " : "", capitalized, NULL);
  gtk_label_set_text (GTK_LABEL (self->heading), heading);
  gdg_widget_set_tone (self->heading, tone);
}

static void
refresh (GdgPane *pane)
{
  GdgVerdictPane *self = GDG_VERDICT_PANE (pane);
  const GdgUnit *unit = gdg_pane_unit (self);
  GdgVerdict *verdict = gdg_workspace_get_verdict (gdg_pane_workspace (self));
  gboolean is_running = unit != NULL && (verdict == NULL || verdict->awaits_audit);

  gdg_sentences_show (self->sentences, verdict);
  show_heading (self, verdict);
  g_object_set (self->spinner, "visible", is_running, "spinning", is_running, NULL);
  gtk_widget_set_visible (self->stop, is_running);
  gtk_widget_set_visible (self->keep_going, verdict != NULL && !is_running
                                                && gdg_verdict_get_obstacle (verdict) != NULL
                                                && gdg_unit_get_fault (verdict->unit) == NULL);
  gtk_widget_set_visible (self->adopt, verdict != NULL && verdict->error == NULL && unit != NULL
                                           && unit->item->implements == NULL
                                           && gdg_unit_get_table (unit) == NULL
                                           && unit->alphabet->n_ports > 0);

  if (is_running && self->timer == 0)
    self->timer = g_timeout_add (PROGRESS_MILLISECONDS, show_progress, self);
  else if (!is_running)
    {
      g_clear_handle_id (&self->timer, g_source_remove);
      gtk_label_set_text (self->progress, "");
    }
}

static void
stop_clicked (GdgVerdictPane *self)
{
  gdg_verifier_stop (get_verifier (self), gdg_pane_unit (self));
}

static void
keep_going_clicked (GdgVerdictPane *self)
{
  gdg_verifier_keep_going (get_verifier (self), gdg_pane_unit (self));
}

static void
detach (GdgPane *pane)
{
  g_clear_handle_id (&GDG_VERDICT_PANE (pane)->timer, g_source_remove);
}

static void
gdg_verdict_pane_class_init (GdgVerdictPaneClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = refresh;
  GDG_PANE_CLASS (klass)->verdicts_updated = refresh;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_USE_TEMPLATE (klass, "gdg-verdict-pane.ui", GdgVerdictPane, heading, spinner, stop,
                    keep_going, adopt, progress, sentences);
  GDG_BIND_CALLBACKS (klass, stop_clicked, keep_going_clicked);
}

static void
gdg_verdict_pane_init (GdgVerdictPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
