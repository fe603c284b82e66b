#include "app/window/gdg-window-panes.h"

#include "app/workspace/gdg-wholes.h"
#include "base/gdg-messages.h"
#include "draw/gdg-tone.h"

#include <glib/gi18n.h>

/* The system that the user came from, and the first other one that is in trouble. */
#define MAX_SHOWN 2
#define MAX_LISTED 20

struct _GdgWholeBar
{
  GdgPane parent;
  GtkBox *buttons;
  GtkLabel *reason;
  GtkWidget *watch, *others, *labels[MAX_SHOWN];
  GPtrArray *wholes;
  const GdgUnit *shown[MAX_SHOWN];
  GdgVerdict *explained;
  const GdgEvidence *evidence; /* of that verdict, or NULL */
};

G_DEFINE_FINAL_TYPE (GdgWholeBar, gdg_whole_bar, GDG_TYPE_PANE)

static GdgVerdict *
get_verdict (GdgWholeBar *self, const GdgUnit *whole)
{
  return gdg_verifier_get_verdict (gdg_workspace_get_verifier (gdg_pane_workspace (self)), whole);
}

static GdgTone
get_tone (GdgWholeBar *self, const GdgUnit *whole)
{
  GdgTone tone = GDG_TONE_UNKNOWN;

  if (get_verdict (self, whole) != NULL)
    gdg_explain_status (get_verdict (self, whole), &tone);
  return tone;
}

static char *
describe (GdgWholeBar *self, const GdgUnit *whole)
{
  const GdgVerdict *verdict = get_verdict (self, whole);
  g_autofree char *name = gdg_text_printable (whole->item->name);

  return g_strdup_printf ("%s: %s %s", name, gdg_tone_get_sign (get_tone (self, whole)),
                          verdict != NULL ? gdg_explain_status (verdict, NULL) : _ ("running"));
}

static void
show_whole (GdgWholeBar *self, guint index, const GdgUnit *whole)
{
  self->shown[index] = whole;
  gtk_widget_set_visible (gtk_widget_get_parent (self->labels[index]), whole != NULL);
  if (whole == NULL)
    return;

  g_autofree char *label = describe (self, whole);
  gtk_label_set_text (GTK_LABEL (self->labels[index]), label);
  gdg_widget_set_tone (self->labels[index], get_tone (self, whole));
}

/* It counts them, and those with the worst outcome among them. The tooltip lists them. */
static void
show_others (GdgWholeBar *self)
{
  static const int gravity[] = { [GDG_TONE_GOOD] = 0,
                                 [GDG_TONE_NEUTRAL] = 1,
                                 [GDG_TONE_WARNING] = 2,
                                 [GDG_TONE_UNKNOWN] = 3,
                                 [GDG_TONE_BAD] = 4 };
  g_autoptr (GString) list = g_string_new (NULL);
  GdgTone worst = GDG_TONE_GOOD;
  guint count = 0, n_by_tone[G_N_ELEMENTS (gravity)] = { 0 };

  for (guint i = 1; i < self->wholes->len; i++)
    {
      const GdgUnit *whole = self->wholes->pdata[i];

      if (whole == self->shown[1])
        continue;
      n_by_tone[get_tone (self, whole)]++;
      if (gravity[get_tone (self, whole)] > gravity[worst])
        worst = get_tone (self, whole);
      if (count++ < MAX_LISTED)
        {
          g_autofree char *line = describe (self, whole);

          g_string_append_printf (list, "%s%s", count > 1 ? "\n" : "", line);
        }
    }

  g_autofree char *number = g_strdup_printf (ngettext ("and %u more", "and %u more", count), count);
  g_autofree char *label =
      g_strdup_printf ("%s (%u %s)", number, n_by_tone[worst], gdg_tone_get_sign (worst));
  gtk_label_set_text (GTK_LABEL (self->others), label);
  gdg_widget_set_tone (self->others, worst);
  gtk_widget_set_tooltip_text (self->others,
                               g_string_append (list, count > MAX_LISTED ? "\n…" : "")->str);
  gtk_widget_set_visible (self->others, count > 0);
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
  const GdgUnit *first = self->wholes->len > 0 ? self->wholes->pdata[0] : NULL, *troubled = NULL;

  for (guint i = 0; i < self->wholes->len && troubled == NULL; i++)
    if (get_tone (self, self->wholes->pdata[i]) == GDG_TONE_BAD)
      troubled = self->wholes->pdata[i];
  show_whole (self, 0, first);
  show_whole (self, 1, troubled != first ? troubled : NULL);
  show_others (self);

  GdgVerdict *verdict = get_verdict (self, troubled != NULL ? troubled : first);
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
      gdg_workspace_select (gdg_pane_workspace (self), self->shown[i]->item->name);
  gtk_widget_activate_action (GTK_WIDGET (self), "page.edit", NULL);
}

static void
watch_clicked (GdgWholeBar *self)
{
  gdg_workspace_watch_evidence (gdg_pane_workspace (self), self->explained, self->evidence);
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
  GDG_PANE_CLASS (klass)->changed = changed;
  GDG_PANE_CLASS (klass)->verdicts_updated = verdicts_updated;
  GDG_PANE_CLASS (klass)->detach = detach;
  GDG_USE_TEMPLATE (klass, "gdg-whole-bar.ui", GdgWholeBar, buttons, reason, others, watch);
  GDG_BIND_CALLBACKS (klass, watch_clicked);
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
