#include "draw/slides/gdg-fixed-slides.h"

#include "draw/slides/gdg-slide.h"

#include <glib/gi18n.h>

static const char *
project_title (const GdgSurvey *survey)
{
  return survey->model->project->title != NULL ? survey->model->project->title
                                               : _ ("Untitled project");
}

GdgScene *
gdg_slide_draw_opening (const GdgSurvey *survey, const GdgScene *map, const char *footer)
{
  GdgScene *scene = gdg_slide_begin (project_title (survey), NULL, GDG_TONE_NEUTRAL, footer);
  const char *note = survey->model->project->note;
  GdgBox words = { GDG_SLIDE_MARGIN, GDG_SLIDE_TOP + 10, 0.3 * GDG_SLIDE_COLUMN, 440 };
  GdgTone tone;
  g_autofree char *summary = gdg_survey_summarize (survey, &tone);

  if (note != NULL)
    words.y +=
        18
        + gdg_slide_add_text (scene, words, note, gdg_slide_plain (GDG_SLIDE_FONT, GDG_INK_TEXT));
  gdg_slide_add_bullet (scene, (GdgBox){ words.x, words.y, words.width, 130 }, tone, summary,
                        GDG_SLIDE_FONT);
  gdg_slide_add_figure (
      scene, map, _ ("Each arrow leads from a part to what is made of it."), GDG_TONE_NEUTRAL,
      (GdgBox){ GDG_SLIDE_MARGIN + words.width + 24, GDG_SLIDE_TOP,
                GDG_SLIDE_COLUMN - words.width - 24, GDG_SLIDE_BOTTOM - GDG_SLIDE_TOP },
      1.5);
  return gdg_slide_end (scene);
}
