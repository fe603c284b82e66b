#include "app/widgets/gdg-script-view.h"

#include "grid/script/gdg-script.h"

#include <adwaita.h>

#define LANGUAGES "resource:///org/gadgetry/Gadgetry/languages/"
#define MESSAGE_KEY "gdg-message"

/* By whether it is an error. The name is that of a tag and of a category of marks. */
static const struct
{
  const char *name, *icon;
  GdkRGBA color;
} severities[] = {
  { "warning", "dialog-warning-symbolic", { 0.9F, 0.6F, 0.05F, 1 } },
  { "error", "dialog-error-symbolic", { 0.88F, 0.11F, 0.14F, 1 } },
};

struct _GdgScriptView
{
  GtkSourceView parent;
  GtkTextBuffer *buffer;
};

G_DEFINE_FINAL_TYPE (GdgScriptView, gdg_script_view, GTK_SOURCE_TYPE_VIEW)

static void
reveal_cursor (GdgScriptView *self)
{
  gtk_text_view_scroll_to_mark (GTK_TEXT_VIEW (self), gtk_text_buffer_get_insert (self->buffer),
                                0.15, FALSE, 0, 0);
}

void
gdg_script_view_change_text (GdgScriptView *self, const char *text)
{
  g_autofree char *shown = NULL;
  glong n_old, n_new, head = 0;
  GtkTextIter from, to;

  g_object_get (self->buffer, "text", &shown, NULL);
  if (g_str_equal (shown, text))
    return;

  g_autofree gunichar *old = g_utf8_to_ucs4_fast (shown, -1, &n_old);
  g_autofree gunichar *new = g_utf8_to_ucs4_fast (text, -1, &n_new);
  while (head < MIN (n_old, n_new) && old[head] == new[head])
    head++;
  for (; head < MIN (n_old, n_new) && old[n_old - 1] == new[n_new - 1]; n_old--)
    n_new--;

  g_autofree char *middle = g_utf8_substring (text, head, n_new);
  gtk_text_buffer_get_iter_at_offset (self->buffer, &from, (int) head);
  gtk_text_buffer_get_iter_at_offset (self->buffer, &to, (int) n_old);
  gtk_text_buffer_delete (self->buffer, &from, &to);
  gtk_text_buffer_insert (self->buffer, &from, middle, -1);
  gtk_text_buffer_place_cursor (self->buffer, &from);
  reveal_cursor (self);
}

static void
find_line (GdgScriptView *self, guint line, GtkTextIter *start, GtkTextIter *end)
{
  gtk_text_buffer_get_iter_at_line (self->buffer, start, (int) MAX (line, 1) - 1);
  gtk_text_iter_set_line_offset (start, 0);
  *end = *start;
  if (!gtk_text_iter_ends_line (end))
    gtk_text_iter_forward_to_line_end (end);
}

void
gdg_script_view_mark_problems (GdgScriptView *self, const GPtrArray *problems)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  gtk_source_buffer_remove_source_marks (GTK_SOURCE_BUFFER (self->buffer), &start, &end, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (severities); i++)
    gtk_text_buffer_remove_tag_by_name (self->buffer, severities[i].name, &start, &end);
  for (guint i = 0; i < problems->len; i++)
    {
      const GdgScriptProblem *problem = problems->pdata[i];
      const char *severity = severities[problem->is_error ? 1 : 0].name;

      find_line (self, problem->line, &start, &end);
      gtk_text_buffer_apply_tag_by_name (self->buffer, severity, &start, &end);
      g_object_set_data_full (G_OBJECT (gtk_source_buffer_create_source_mark (
                                  GTK_SOURCE_BUFFER (self->buffer), NULL, severity, &start)),
                              MESSAGE_KEY, g_strdup (problem->message), g_free);
    }
}

void
gdg_script_view_go_to_line (GdgScriptView *self, guint line)
{
  GtkTextIter start, end;

  find_line (self, line, &start, &end);
  gtk_text_buffer_place_cursor (self->buffer, &end);
  reveal_cursor (self);
}

static char *
describe_mark (GtkSourceMarkAttributes *attributes, GtkSourceMark *mark)
{
  return g_strdup (g_object_get_data (G_OBJECT (mark), MESSAGE_KEY));
}

static void
add_severity (GdgScriptView *self, int index)
{
  g_autoptr (GtkSourceMarkAttributes) attributes = gtk_source_mark_attributes_new ();
  GdkRGBA tint = severities[index].color;

  tint.alpha = 0.14F;
  gtk_source_mark_attributes_set_icon_name (attributes, severities[index].icon);
  gtk_source_mark_attributes_set_background (attributes, &tint);
  g_signal_connect (attributes, "query-tooltip-text", G_CALLBACK (describe_mark), NULL);
  gtk_source_view_set_mark_attributes (GTK_SOURCE_VIEW (self), severities[index].name, attributes,
                                       index);
  gtk_text_buffer_create_tag (self->buffer, severities[index].name, "underline",
                              PANGO_UNDERLINE_ERROR, "underline-rgba", &severities[index].color,
                              NULL);
}

static void
follow_theme (GdgScriptView *self)
{
  gtk_source_buffer_set_style_scheme (
      GTK_SOURCE_BUFFER (self->buffer),
      gtk_source_style_scheme_manager_get_scheme (
          gtk_source_style_scheme_manager_get_default (),
          adw_style_manager_get_dark (adw_style_manager_get_default ()) ? "Adwaita-dark"
                                                                        : "Adwaita"));
}

/* Left until it is first seen, as reading the lists of languages and styles slows the start. */
static void
gdg_script_view_realize (GtkWidget *widget)
{
  GdgScriptView *self = GDG_SCRIPT_VIEW (widget);

  GTK_WIDGET_CLASS (gdg_script_view_parent_class)->realize (widget);
  gtk_source_buffer_set_language (GTK_SOURCE_BUFFER (self->buffer),
                                  gtk_source_language_manager_get_language (
                                      gtk_source_language_manager_get_default (), "puzzlescript"));
  follow_theme (self);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (follow_theme), self, G_CONNECT_SWAPPED);
}

static void
gdg_script_view_constructed (GObject *object)
{
  GdgScriptView *self = GDG_SCRIPT_VIEW (object);

  G_OBJECT_CLASS (gdg_script_view_parent_class)->constructed (object);
  self->buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (self));
  /* The project's history does the undoing. */
  gtk_text_buffer_set_enable_undo (self->buffer, FALSE);
  for (int i = 0; i < (int) G_N_ELEMENTS (severities); i++)
    add_severity (self, i);
}

static void
gdg_script_view_class_init (GdgScriptViewClass *klass)
{
  G_OBJECT_CLASS (klass)->constructed = gdg_script_view_constructed;
  GTK_WIDGET_CLASS (klass)->realize = gdg_script_view_realize;
  gtk_source_init ();
  gtk_source_language_manager_prepend_search_path (gtk_source_language_manager_get_default (),
                                                   LANGUAGES);
}

static void
gdg_script_view_init (GdgScriptView *self)
{
}
