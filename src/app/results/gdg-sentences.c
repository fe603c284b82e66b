#include "app/results/gdg-results.h"

#include "draw/gdg-tone.h"

#include <glib/gi18n.h>

#define MAX_SENTENCES 30
/* The time to wrap a label grows with the square of its length. */
#define MAX_SENTENCE_LENGTH 1500

struct _GdgSentences
{
  GdgPane parent;
  GtkBox *rows;
  GdgVerdict *shown;
};

G_DEFINE_FINAL_TYPE (GdgSentences, gdg_sentences, GDG_TYPE_PANE)

static void
watch_clicked (GdgSentences *self, GObject *button)
{
  gdg_workspace_watch_evidence (gdg_pane_workspace (self), self->shown,
                                g_object_get_data (button, "evidence"));
}

static char *
shorten (const char *text)
{
  if (g_utf8_strlen (text, -1) <= MAX_SENTENCE_LENGTH)
    return g_strdup (text);

  g_autofree char *start = g_utf8_substring (text, 0, MAX_SENTENCE_LENGTH);
  return g_strconcat (start, "… ", _ ("There is more; gadgetry-cli verify lists it all."), NULL);
}

static void
add_sentence (GdgSentences *self, const GdgSentence *sentence)
{
  g_autofree char *text = shorten (sentence->text);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *sign = g_object_new (GTK_TYPE_LABEL, "label", gdg_tone_get_sign (sentence->tone),
                                  "valign", GTK_ALIGN_START, "width-chars", 2, NULL);

  gdg_widget_set_tone (sign, sentence->tone);
  gtk_box_append (GTK_BOX (row), sign);
  gtk_box_append (GTK_BOX (row),
                  g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "yalign", 0.0, "wrap",
                                TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand", TRUE,
                                "selectable", TRUE, NULL));
  if (sentence->evidence != NULL)
    {
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", _ ("_Watch"), "use-underline",
                                        TRUE, "name", "watch", "valign", GTK_ALIGN_START,
                                        "tooltip-text", _ ("Play the Counterexample (F8)"), NULL);

      gtk_widget_add_css_class (button, "suggested-action");
      g_object_set_data (G_OBJECT (button), "evidence", (gpointer) sentence->evidence);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (watch_clicked), self);
      gtk_box_append (GTK_BOX (row), button);
    }
  gtk_box_append (self->rows, row);
}

void
gdg_sentences_show (GdgSentences *self, GdgVerdict *verdict)
{
  if (verdict == self->shown)
    return;

  g_autoptr (GPtrArray) sentences = verdict != NULL ? gdg_explain (verdict) : g_ptr_array_new ();
  gdg_widget_remove_children (self->rows);
  g_clear_pointer (&self->shown, gdg_verdict_unref);
  self->shown = verdict != NULL ? gdg_verdict_ref (verdict) : NULL;
  for (guint i = 0; i < sentences->len; i++)
    if (i < MAX_SENTENCES || ((const GdgSentence *) sentences->pdata[i])->is_proviso)
      add_sentence (self, sentences->pdata[i]);
  if (sentences->len > MAX_SENTENCES)
    add_sentence (self,
                  &(GdgSentence){ GDG_TONE_WARNING,
                                  _ ("There is more; gadgetry-cli verify lists it all."), NULL });
}

static void
detach (GdgPane *pane)
{
  gdg_sentences_show (GDG_SENTENCES (pane), NULL);
}

static void
gdg_sentences_class_init (GdgSentencesClass *klass)
{
  GDG_PANE_CLASS (klass)->detach = detach;
}

static void
gdg_sentences_init (GdgSentences *self)
{
  self->rows = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 6));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->rows));
}
