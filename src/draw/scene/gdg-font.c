#include "draw/scene/gdg-font.h"

static GPrivate thread_layout = G_PRIVATE_INIT (g_object_unref);

/* Without hinting, text has the same width at every zoom and in every format. */
static PangoLayout *
create_layout (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (options);
  PangoLayout *layout = pango_layout_new (context);
  g_object_unref (context);
  return layout;
}

PangoLayout *
gdg_font_layout (const char *text, double size, gboolean bold)
{
  PangoFontDescription *font = pango_font_description_new ();

  if (g_private_get (&thread_layout) == NULL)
    g_private_set (&thread_layout, create_layout ());

  PangoLayout *layout = g_private_get (&thread_layout);
  pango_font_description_set_family_static (font, GDG_FONT_FAMILY ",Sans");
  pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, MAX (size, 0.1) * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  pango_layout_set_width (layout, -1);
  pango_layout_set_text (layout, text, -1);
  return layout;
}

double
gdg_font_measure (const char *text, double size, gboolean bold)
{
  int width;

  pango_layout_get_size (gdg_font_layout (text, size, bold), &width, NULL);
  return (double) width / PANGO_SCALE;
}

GStrv
gdg_font_wrap (const char *text, double size, gboolean bold, double width)
{
  PangoLayout *layout = gdg_font_layout (text, size, bold);
  GPtrArray *lines = g_ptr_array_new ();

  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_width (layout, (int) (width * PANGO_SCALE));
  for (const GSList *link = pango_layout_get_lines_readonly (layout); link != NULL;
       link = link->next)
    {
      const PangoLayoutLine *line = link->data;

      g_ptr_array_add (lines,
                       g_strchomp (g_strndup (text + line->start_index, (gsize) line->length)));
    }
  g_ptr_array_add (lines, NULL);
  return (GStrv) g_ptr_array_free (lines, FALSE);
}

char *
gdg_font_shorten (const char *text, double size, gboolean bold, double width)
{
  /* No letter is narrower than a fifth of the size. */
  glong length = g_utf8_strlen (text, -1), kept = MIN (length, (glong) (5 * width / size));

  if (kept == length && gdg_font_measure (text, size, bold) <= width)
    return g_strdup (text);
  for (;; kept -= 1 + kept / 16)
    {
      g_autofree char *start = g_utf8_substring (text, 0, MAX (kept, 0));
      g_autofree char *shortened = g_strconcat (start, "…", NULL);

      if (kept <= 0 || gdg_font_measure (shortened, size, bold) <= width)
        return g_steal_pointer (&shortened);
    }
}
