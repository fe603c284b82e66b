#include "draw/film/gdg-film.h"

#include "draw/scene/gdg-fit.h"

#include <glib/gi18n.h>

#define MAX_STRIP_SHAPES 400000
#define FRAME_GAP 18.0
#define CAPTION_FONT 17.0

static char *
caption_frame (const GdgFilm *film, guint time, guint number)
{
  g_autofree char *doing = gdg_film_describe (film, time);

  if (time == 0)
    return g_strdup (_ ("start"));
  if (*doing == '\0')
    return g_strdup_printf (_ ("%u: step %u"), number, time);
  return g_strdup_printf ("%u: %s", number, doing);
}

static guint
count_columns (const GdgScene *frame, guint n_frames, double frame_width, double width)
{
  double scale = GDG_LEGIBLE_POINTS / MIN (CAPTION_FONT, gdg_fit_find_smallest_text (frame));
  double height = frame->bounds.height + 2 * CAPTION_FONT;

  if (width > 0)
    return (guint) MAX (1, floor (width / scale / (frame_width + FRAME_GAP)));
  return (guint) MAX (ceil (sqrt (1.6 * n_frames * height / frame_width)),
                      floor (900 / frame_width));
}

GdgScene *
gdg_strip_draw (const GdgFilm *film, double width, GError **error)
{
  g_autoptr (GdgScene) strip = gdg_scene_new (film->trace->unit->item->name);
  g_autoptr (GdgScene) start = gdg_film_draw (film, 0);
  g_autoptr (GdgScene) first = gdg_fit_drop_legend (start);
  g_autoptr (GdgScene) legend = gdg_fit_extract_legend (start);
  GdgBox size = first->bounds;
  guint n_frames = 0;

  for (guint time = 0; time <= gdg_film_get_length (film); time++)
    n_frames += gdg_film_is_key_frame (film, time) ? 1 : 0;
  if ((guint64) n_frames * (first->shapes->len + first->ops->len) > MAX_STRIP_SHAPES)
    return gdg_fail_null (error, _ ("A strip of %u such frames is too large to draw."), n_frames);

  double frame_width = MAX (size.width, 190), top = 0;
  guint columns = count_columns (first, n_frames, frame_width, width);
  for (guint time = 0, last = 0, number = 0; time <= gdg_film_get_length (film); time++)
    {
      if (!gdg_film_is_key_frame (film, time))
        continue;

      g_autoptr (GdgScene) whole = gdg_film_draw_frame (film, last, time);
      g_autoptr (GdgScene) frame = gdg_fit_drop_legend (whole);
      g_autofree char *caption = caption_frame (film, time, number);
      if (number > 0 && number % columns == 0)
        top = strip->bounds.y + strip->bounds.height + FRAME_GAP;

      GdgPoint corner = { number % columns * (frame_width + FRAME_GAP), top };
      gdg_scene_begin (strip, "frame");
      gdg_scene_append (strip, frame, (GdgPoint){ corner.x - size.x, corner.y - size.y }, 1);
      gdg_scene_paragraph (strip, "caption", (GdgPoint){ corner.x, corner.y + size.height + 6 },
                           frame_width, caption,
                           (GdgTextStyle){ CAPTION_FONT, GDG_INK_TEXT, GDG_ALIGN_LEFT, FALSE });
      gdg_scene_end (strip);
      last = time;
      number++;
    }
  if (legend->has_bounds)
    gdg_scene_append (strip, legend,
                      (GdgPoint){ -legend->bounds.x, strip->bounds.y + strip->bounds.height
                                                         + FRAME_GAP - legend->bounds.y },
                      1);
  return g_steal_pointer (&strip);
}
