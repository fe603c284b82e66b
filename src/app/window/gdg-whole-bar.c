#include "app/window/gdg-whole-bar.h"

#include "app/workspace/gdg-wholes.h"
#include "base/gdg-messages.h"
#include "draw/gdg-tone.h"

#include <glib/gi18n.h>

#define MAX_SHOWN 3

struct _GdgWholeBar
{
  GdgPane parent;
  GtkBox *buttons;
  GtkLabel *reason;
  GtkWidget *watch, *labels[MAX_SHOWN];
  GPtrArray *wholes;
  GdgVerdict *explained;
  const GdgEvidence *evidence; /* of that verdict, or NULL */
};

G_DEFINE_FINAL_TYPE (GdgWholeBar, gdg_whole_bar, GDG_TYPE_PANE)

static GdgVerdict *
get_verdict (GdgWholeBar *self, guint index)
{
  return gdg_verifier_get_verdict (gdg_workspace_get_verifier (gdg_pane_workspace (self)),
                                   self->wholes->pdata[index]);
}

static void
show_whole (GdgWholeBar *self, guint index)
{
  GdgTone tone = GDG_TONE_UNKNOWN;
  const char *status = get_verdict (self, index) != NULL
                           ? gdg_explain_status (get_verdict (self, index), &tone)
                           : _ ("running");
  g_autofree char *name =
      gdg_text_printable (((const GdgUnit *) self->wholes->pdata[index])->item->name);
  g_autofree char *label = g_strdup_printf ("%s: %s %s", name, gdg_tone_get_sign (tone), status);

  gtk_label_set_text (GTK_LABEL (self->labels[index]), label);
  gdg_widget_set_tone (self->labels[index], tone);
}

static void
explain (GdgWholeBar *self, GdgVerdict *verdict)
{
  g_autoptr (GPtrArray) sentences = verdict != NULL ? gdg_explain (verdict) : g_ptr_array_new ();
  const GdgSentence *first = sentences->len > 0 ? sentences->pdata[0] : NULL;

  g_clear_pointer (&self->explained, gdg_verdict_unref);
  self->explained = verdict != NULL ? gdg_verdict_ref (verdict) : NULL;
  self->evidence = first != NULL ? first->evidence : NULL;
  gtk_label_set_text (self->reason, first != NULL ? first->text : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->reason), first != NULL ? first->text : NULL);
  gtk_widget_set_visible (self->watch, self->evidence != NULL);
}

static void
verdicts_updated (GdgPane *pane)
{
  GdgWholeBar *self = GDG_WHOLE_BAR (pane);
  GdgVerdict *verdict = NULL;

  for (guint i = 0; i < MAX_SHOWN; i++)
    {
      gtk_widget_set_visible (gtk_widget_get_parent (self->labels[i]), i < self->wholes->len);
      if (i < self->wholes->len)
        show_whole (self, i);
    }
  /* The reason is the first failure's, if any fails. */
  for (guint i = self->wholes->len; i-- > 0;)
    if (get_verdict (self, i) != NULL && get_verdict (self, i)->holds == GDG_ANSWER_NO)
      verdict = get_verdict (self, i);
  if (verdict == NULL && self->wholes->len > 0)
    verdict = get_verdict (self, 0);
  if (verdict != self->explained || verdict == NULL)
    explain (self, verdict);
}

static void
changed (GdgPane *pane)
{
  GdgWholeBar *self = GDG_WHOLE_BAR (pane);

  g_clear_pointer (&self->wholes, g_ptr_array_unref);
  self->wholes = gdg_workspace_list_wholes (gdg_pane_workspace (self));
  gtk_widget_set_visible (GTK_WIDGET (self), self->wholes->len > 0);
  verdicts_updated (pane);
}

static void
whole_clicked (GdgWholeBar *self, GtkButton *button)
{
  for (guint i = 0; i < MAX_SHOWN; i++)
    if (self->labels[i] == gtk_button_get_child (button))
      gdg_workspace_select (gdg_pane_workspace (self),
                            ((const GdgUnit *) self->wholes->pdata[i])->item->name);
  gtk_widget_activate_action (GTK_WIDGET (self), "page.edit", NULL);
}

static void
watch_clicked (GdgWholeBar *self)
{
  g_autoptr (GdgVerdict) verdict = gdg_verdict_ref (self->explained);
  const GdgEvidence *evidence = self->evidence;

  gdg_workspace_select (gdg_pane_workspace (self), verdict->unit->item->name);
  gdg_workspace_watch (gdg_pane_workspace (self), gdg_cue_new_for_evidence (verdict, evidence));
}

static void
detach (GdgPane *pane)
{
  g_clear_pointer (&GDG_WHOLE_BAR (pane)->wholes, g_ptr_array_unref);
  g_clear_pointer (&GDG_WHOLE_BAR (pane)->explained, gdg_verdict_unref);
}

static void
gdg_whole_bar_class_init (GdgWholeBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->verdicts_updated = verdicts_updated;
  GDG_PANE_CLASS (klass)->detach = detach;
  gtk_widget_class_set_template_from_resource (widget_class, GDG_UI_PATH "gdg-whole-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, GdgWholeBar, buttons);
  gtk_widget_class_bind_template_child (widget_class, GdgWholeBar, reason);
  gtk_widget_class_bind_template_child (widget_class, GdgWholeBar, watch);
  gtk_widget_class_bind_template_callback (widget_class, watch_clicked);
}

static void
gdg_whole_bar_init (GdgWholeBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < MAX_SHOWN; i++)
    {
      self->labels[i] = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_START,
                                      "max-width-chars", 28, NULL);

      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", self->labels[i], "has-frame",
                                        FALSE, "tooltip-text", _ ("Go to the System"), NULL);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (whole_clicked), self);
      gtk_box_append (self->buttons, button);
    }
}
