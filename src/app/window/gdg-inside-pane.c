#include "app/window/gdg-window-panes.h"

#include "app/results/gdg-results.h"
#include "app/workspace/gdg-wholes.h"

#include <glib/gi18n.h>

struct _GdgInsidePane
{
  GdgPane parent;
  GtkLabel *heading, *why;
  GtkWidget *waiting;
  GdgSentences *sentences;
};

G_DEFINE_FINAL_TYPE (GdgInsidePane, gdg_inside_pane, GDG_TYPE_PANE)

static void
refresh (GdgPane *pane)
{
  GdgInsidePane *self = GDG_INSIDE_PANE (pane);
  GdgVerifier *verifier = gdg_workspace_get_verifier (gdg_pane_workspace (self));

  if (gdg_pane_unit (self) == NULL || !gdg_verifier_may_skip (verifier, gdg_pane_unit (self)))
    return;

  g_autoptr (GPtrArray) wholes = gdg_workspace_list_wholes (gdg_pane_workspace (self));
  if (wholes->len == 0)
    return;

  const GdgUnit *whole = wholes->pdata[0];
  GdgVerdict *verdict = gdg_verifier_get_verdict (verifier, whole);
  g_autofree char *heading = g_strdup_printf (_ ("Checked Inside “%s”"), whole->item->name);
  gtk_label_set_text (self->heading, heading);
  gtk_widget_set_visible (self->waiting, verdict == NULL);
  gdg_sentences_show (self->sentences, verdict);
}

static void
alone_clicked (GdgInsidePane *self)
{
  gdg_verifier_work_out_alone (gdg_workspace_get_verifier (gdg_pane_workspace (self)),
                               gdg_pane_unit (self));
}

static void
gdg_inside_pane_class_init (GdgInsidePaneClass *klass)
{
  GDG_PANE_CLASS (klass)->changed = refresh;
  GDG_PANE_CLASS (klass)->verdicts_updated = refresh;
  GDG_USE_TEMPLATE (klass, "gdg-inside-pane.ui", GdgInsidePane, heading, waiting, sentences, why);
  GDG_BIND_CALLBACKS (klass, alone_clicked);
}

static void
gdg_inside_pane_init (GdgInsidePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_label_set_text (self->why,
                      _ ("Blocks can be pushed into this part, so alone it has far more states "
                         "than its system ever gives it. No verdict needs its own diagram."));
}
