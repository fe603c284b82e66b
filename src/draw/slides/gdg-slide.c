#include "draw/slides/gdg-slide.h"

#include "draw/gdg-tone.h"
#include "draw/scene/gdg-fit.h"
#include "draw/scene/gdg-font.h"

#define SMALLEST_FONT 10.0

GdgTextStyle
gdg_slide_plain (double size, GdgInk ink)
{
  return (GdgTextStyle){ size, ink, GDG_ALIGN_LEFT, FALSE };
}

GdgScene *
gdg_slide_begin (const char *title, const char *status, GdgTone tone, const char *footer)
{
  GdgScene *scene = gdg_scene_new (title);
  g_autofree char *badge = status != NULL && tone != GDG_TONE_NEUTRAL
                               ? g_strconcat (gdg_tone_get_sign (tone), " ", status, NULL)
                               : NULL;
  double badge_width = badge != NULL ? gdg_font_measure (badge, 22, TRUE) + 36 : 0;
  g_autofree char *heading =
      gdg_font_shorten (scene->title, 36, TRUE, GDG_SLIDE_COLUMN - badge_width - 20);
  GdgBox pill = { GDG_SLIDE_WIDTH - GDG_SLIDE_MARGIN - badge_width, 26, badge_width, 42 };

  gdg_scene_text (scene, "title", (GdgPoint){ GDG_SLIDE_MARGIN, 47 }, heading,
                  (GdgTextStyle){ 36, GDG_INK_TEXT, GDG_ALIGN_LEFT, TRUE });
  if (badge != NULL)
    {
      gdg_scene_box (scene, "badge", pill, 20.9,
                     GDG_OUTLINE (gdg_tone_get_fill (tone), gdg_tone_get_ink (tone), 1.5));
      gdg_scene_text (scene, "status", gdg_box_centre (pill), badge,
                      (GdgTextStyle){ 22, gdg_tone_get_ink (tone), GDG_ALIGN_CENTRE, TRUE });
    }
  if (footer != NULL)
    gdg_scene_text (scene, "footer", (GdgPoint){ GDG_SLIDE_WIDTH - 16, GDG_SLIDE_HEIGHT - 14 },
                    footer, (GdgTextStyle){ 13, GDG_INK_MUTED, GDG_ALIGN_RIGHT, FALSE });
  return scene;
}

GdgScene *
gdg_slide_end (GdgScene *scene)
{
  for (guint i = 0; i < scene->shapes->len; i++)
    if (gdg_scene_shape (scene, i)->kind == GDG_SHAPE_TEXT)
      gdg_fit_grow_text (&g_array_index (scene->shapes, GdgShape, i), SMALLEST_FONT);
  scene->bounds = gdg_box_grow ((GdgBox){ 0, 0, GDG_SLIDE_WIDTH, GDG_SLIDE_HEIGHT }, -3);
  return scene;
}

double
gdg_slide_add_text (GdgScene *scene, GdgBox room, const char *text, GdgTextStyle style)
{
  while (TRUE)
    {
      g_auto (GStrv) lines = gdg_font_wrap (text, style.size, style.bold, room.width);

      if (g_strv_length (lines) * style.size * GDG_FONT_LEADING <= room.height || style.size < 2)
        return gdg_scene_paragraph (scene, "note", (GdgPoint){ room.x, room.y }, room.width, text,
                                    style);
      style.size *= 0.9;
    }
}

double
gdg_slide_add_bullet (GdgScene *scene, GdgBox room, GdgTone tone, const char *text, double size)
{
  gdg_scene_text (scene, "sign",
                  (GdgPoint){ room.x + size / 2, room.y + size * GDG_FONT_LEADING / 2 },
                  gdg_tone_get_sign (tone),
                  (GdgTextStyle){ size, gdg_tone_get_ink (tone), GDG_ALIGN_CENTRE, TRUE });
  return 3
         + gdg_slide_add_text (
             scene, (GdgBox){ room.x + 1.4 * size, room.y, room.width - 1.4 * size, room.height },
             text, gdg_slide_plain (size, tone == GDG_TONE_BAD ? GDG_INK_BAD : GDG_INK_TEXT));
}

void
gdg_slide_add_figure (GdgScene *scene, const GdgScene *figure, const char *caption, GdgTone tone,
                      GdgBox room, double max_scale)
{
  GdgTextStyle style = { GDG_SLIDE_SMALL_FONT, gdg_tone_get_ink (tone), GDG_ALIGN_CENTRE,
                         tone != GDG_TONE_NEUTRAL };

  GdgBox inner = { room.x, room.y, room.width, room.height - 30 };
  double height = figure != NULL ? gdg_scene_append_fitted (scene, figure, inner, max_scale)
                                       * figure->bounds.height
                                 : 0;
  if (caption != NULL && *caption != '\0')
    {
      g_autofree char *line =
          gdg_font_shorten (caption, GDG_SLIDE_SMALL_FONT, style.bold, room.width);

      gdg_scene_text (
          scene, "caption",
          (GdgPoint){ gdg_box_centre (room).x, gdg_box_centre (inner).y + height / 2 + 20 }, line,
          style);
    }
}
