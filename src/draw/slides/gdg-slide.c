#include "draw/scene/gdg-font.h"
#include "draw/slides/gdg-deck.h"

#include <glib/gi18n.h>

#define MARGIN 44.0
#define COLUMN (GDG_SLIDE_WIDTH - 2 * MARGIN)
#define BODY_TOP 84.0
#define BODY_BOTTOM (GDG_SLIDE_HEIGHT - 26)
#define BODY_FONT 20.0
#define SMALL_FONT 17.0
#define MAX_SENTENCES 3

static GdgTextStyle
plain (double size, GdgInk ink)
{
  return (GdgTextStyle){ size, ink, GDG_ALIGN_LEFT, FALSE };
}

static GdgScene *
begin_slide (const char *title, const char *status, GdgTone tone, const char *footer)
{
  GdgScene *scene = gdg_scene_new (title);
  g_autofree char *badge = status != NULL && tone != GDG_TONE_NEUTRAL
                               ? g_strconcat (gdg_tone_get_sign (tone), " ", status, NULL)
                               : NULL;
  double badge_width = badge != NULL ? gdg_font_measure (badge, 22, TRUE) + 36 : 0;
  g_autofree char *heading = gdg_font_shorten (scene->title, 36, TRUE, COLUMN - badge_width - 20);
  GdgBox pill = { GDG_SLIDE_WIDTH - MARGIN - badge_width, 26, badge_width, 42 };

  gdg_scene_text (scene, "title", (GdgPoint){ MARGIN, 47 }, heading,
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

static GdgScene *
end_slide (GdgScene *scene)
{
  scene->bounds = gdg_box_grow ((GdgBox){ 0, 0, GDG_SLIDE_WIDTH, GDG_SLIDE_HEIGHT }, -3);
  return scene;
}

/* A long text gets smaller type, so that all of it is shown. Returns its height. */
static double
draw_fitted_text (GdgScene *scene, GdgBox room, const char *text, GdgTextStyle style)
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

static double
draw_bullet (GdgScene *scene, GdgBox room, GdgTone tone, const char *text, double size)
{
  gdg_scene_text (scene, "sign",
                  (GdgPoint){ room.x + size / 2, room.y + size * GDG_FONT_LEADING / 2 },
                  gdg_tone_get_sign (tone),
                  (GdgTextStyle){ size, gdg_tone_get_ink (tone), GDG_ALIGN_CENTRE, TRUE });
  return 3
         + draw_fitted_text (
             scene, (GdgBox){ room.x + 1.4 * size, room.y, room.width - 1.4 * size, room.height },
             text, plain (size, tone == GDG_TONE_BAD ? GDG_INK_BAD : GDG_INK_TEXT));
}

/* Bad news and provisos are never what gets left out. */
static GdgScene *
draw_verdict (const GdgVerdict *verdict, double width)
{
  GdgScene *scene = gdg_scene_new (NULL);
  g_autoptr (GPtrArray) sentences = gdg_explain (verdict);
  double y = 0;

  for (guint i = sentences->len; i-- > 0;)
    {
      const GdgSentence *sentence = sentences->pdata[i];

      if (sentence->tone == GDG_TONE_NEUTRAL && !sentence->is_proviso
          && sentences->len > MAX_SENTENCES)
        g_ptr_array_remove_index (sentences, i);
    }
  for (guint i = 0; i < sentences->len; i++)
    {
      const GdgSentence *sentence = sentences->pdata[i];

      y += draw_bullet (scene, (GdgBox){ 0, y, width, 100 }, sentence->tone, sentence->text,
                        SMALL_FONT);
    }
  gdg_scene_include (scene, (GdgBox){ 0, 0, width, y });
  return scene;
}

static void
ring_state (GdgScene *scene, guint32 state)
{
  const GdgShape *shape = gdg_scene_find_state (scene, state);

  if (shape != NULL)
    gdg_scene_ellipse (scene, "current", gdg_box_grow (shape->box, 0.1 * shape->box.height),
                       GDG_STROKE (GDG_INK_ACCENT, 0.09 * shape->box.height));
}

static void
draw_figure (GdgScene *scene, const GdgScene *figure, const char *caption, GdgTone tone,
             GdgBox room, double max_scale)
{
  GdgTextStyle style = { SMALL_FONT, gdg_tone_get_ink (tone), GDG_ALIGN_CENTRE,
                         tone != GDG_TONE_NEUTRAL };

  GdgBox inner = { room.x, room.y, room.width, room.height - 30 };
  double height = figure != NULL ? gdg_scene_append_fitted (scene, figure, inner, max_scale)
                                       * figure->bounds.height
                                 : 0;
  if (caption != NULL && *caption != '\0')
    {
      g_autofree char *line = gdg_font_shorten (caption, SMALL_FONT, style.bold, room.width);

      gdg_scene_text (
          scene, "caption",
          (GdgPoint){ gdg_box_centre (room).x, gdg_box_centre (inner).y + height / 2 + 20 }, line,
          style);
    }
}

/* The note and the construction share the left; the diagram and the verdict, the right. Without
 * a diagram the construction takes the whole width. */
GdgScene *
gdg_slide_draw_item (const GdgSlide *slide)
{
  GdgScene *scene = begin_slide (slide->title, slide->status, slide->tone, slide->footer);
  double top = BODY_TOP
               + (slide->note != NULL
                      ? 12
                            + draw_fitted_text (scene, (GdgBox){ MARGIN, BODY_TOP, COLUMN, 108 },
                                                slide->note, plain (BODY_FONT, GDG_INK_TEXT))
                      : 0);
  double aspect = slide->construction != NULL ? slide->construction->bounds.width
                                                    / MAX (slide->construction->bounds.height, 1)
                                              : 0;
  double left_width = slide->diagram == NULL
                          ? COLUMN
                          : CLAMP (aspect * (BODY_BOTTOM - top - 30), 0.46 * COLUMN, 0.57 * COLUMN);
  GdgBox left = { MARGIN, top, left_width, BODY_BOTTOM - top };
  GdgBox right = slide->diagram == NULL ? left
                                        : (GdgBox){ MARGIN + left_width + 24, top,
                                                    COLUMN - left_width - 24, left.height };
  g_autoptr (GdgScene) verdict =
      slide->verdict != NULL ? draw_verdict (slide->verdict, right.width) : gdg_scene_new (NULL);
  double scale = MIN (1, 0.45 * right.height / MAX (verdict->bounds.height, 1));

  right.height -= scale * verdict->bounds.height;
  gdg_scene_append (scene, verdict, (GdgPoint){ right.x, right.y + right.height }, scale);
  if (slide->diagram == NULL)
    {
      left.height = right.height - 26;
      draw_bullet (scene, (GdgBox){ left.x, left.y + left.height, left.width, 26 },
                   GDG_TONE_NEUTRAL, slide->diagram_caption != NULL ? slide->diagram_caption : "",
                   SMALL_FONT);
    }
  else
    {
      right.height -= 12;
      draw_figure (scene, slide->diagram, slide->diagram_caption, GDG_TONE_NEUTRAL, right, 1.8);
      ring_state (scene, slide->current_state);
    }
  draw_figure (scene, slide->construction, slide->construction_caption, slide->caption_tone, left,
               1.9);
  return end_slide (scene);
}

static const char *
project_title (const GdgSurvey *survey)
{
  return survey->model->project->title != NULL ? survey->model->project->title
                                               : _ ("Untitled project");
}

GdgScene *
gdg_slide_draw_opening (const GdgSurvey *survey, const GdgScene *map, const char *footer)
{
  GdgScene *scene = begin_slide (project_title (survey), NULL, GDG_TONE_NEUTRAL, footer);
  const char *note = survey->model->project->note;
  GdgBox words = { MARGIN, BODY_TOP + 10, 0.3 * COLUMN, 440 };
  GdgTone tone;
  g_autofree char *summary = gdg_survey_summarize (survey, &tone);

  if (note != NULL)
    words.y += 18 + draw_fitted_text (scene, words, note, plain (BODY_FONT, GDG_INK_TEXT));
  draw_bullet (scene, (GdgBox){ words.x, words.y, words.width, 130 }, tone, summary, BODY_FONT);
  draw_figure (scene, map, _ ("Each arrow leads from a part to what is made of it."),
               GDG_TONE_NEUTRAL,
               (GdgBox){ MARGIN + words.width + 24, BODY_TOP, COLUMN - words.width - 24,
                         BODY_BOTTOM - BODY_TOP },
               1.5);
  return end_slide (scene);
}

/* Text that runs down two columns, and on to more slides. */
typedef struct
{
  const GdgSurvey *survey;
  GPtrArray *scenes;
  GdgScene *scene;
  GdgBox room;
  double top;
} Flow;

static void
begin_page (Flow *self)
{
  GdgTone tone;
  g_autofree char *summary = gdg_survey_summarize (self->survey, &tone);
  const char *conclusion = self->survey->model->project->conclusion;

  self->scene = begin_slide (_ ("Conclusion"), NULL, tone, NULL);
  self->top =
      BODY_TOP + 6
      + draw_bullet (self->scene, (GdgBox){ MARGIN, BODY_TOP, COLUMN, 60 }, tone, summary, 22);
  if (conclusion != NULL && self->scenes->len == 0)
    {
      g_autofree char *text =
          g_strdup_printf (tone == GDG_TONE_GOOD ? "%s" : _ ("Not established: %s"), conclusion);

      self->top +=
          draw_fitted_text (self->scene, (GdgBox){ MARGIN, self->top, COLUMN, 90 }, text,
                            (GdgTextStyle){ 22, tone == GDG_TONE_GOOD ? GDG_INK_TEXT : GDG_INK_BAD,
                                            GDG_ALIGN_LEFT, TRUE });
    }
  self->top += 14;
  self->room = (GdgBox){ MARGIN, self->top, COLUMN / 2 - 20, 0 };
  g_ptr_array_add (self->scenes, self->scene);
}

static void
next_column (Flow *self)
{
  if (self->room.x > MARGIN)
    begin_page (self);
  else
    self->room = (GdgBox){ MARGIN + COLUMN / 2 + 20, self->top, self->room.width, 0 };
}

static void
add_heading (Flow *self, const char *text)
{
  if (self->room.y > BODY_BOTTOM - 100)
    next_column (self);
  self->room.y += self->room.y > self->top ? 12 : 0;
  self->room.y +=
      4
      + gdg_scene_paragraph (self->scene, "heading", (GdgPoint){ self->room.x, self->room.y },
                             self->room.width, text,
                             (GdgTextStyle){ BODY_FONT, GDG_INK_MUTED, GDG_ALIGN_LEFT, TRUE });
}

static void
add_line (Flow *self, GdgTone tone, const char *text)
{
  g_auto (GStrv) lines =
      gdg_font_wrap (text, SMALL_FONT, FALSE, self->room.width - 1.4 * SMALL_FONT);

  if (self->room.y + g_strv_length (lines) * SMALL_FONT * GDG_FONT_LEADING > BODY_BOTTOM
      && self->room.y > self->top + 40)
    next_column (self);
  self->room.height = BODY_BOTTOM - self->room.y;
  self->room.y += draw_bullet (self->scene, self->room, tone, text, SMALL_FONT);
}

static void
add_claim (Flow *self, const GdgUnit *unit)
{
  const GdgVerdict *verdict = gdg_survey_get (self->survey, unit);
  GdgTone tone;
  const char *status = gdg_survey_get_status (self->survey, unit, &tone);
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, "%s: %s", unit->item->name, status);
  if (verdict != NULL && verdict->checkable == GDG_ANSWER_YES)
    g_string_append (text, _ (", checkable"));
  if (verdict != NULL && verdict->buildable == GDG_ANSWER_NO)
    g_string_append (text, _ (", not buildable"));
  if (verdict != NULL && verdict->audit.rules != NULL)
    g_string_append_printf (text, " (%s)", verdict->audit.rules);
  add_line (self, tone, text->str);
}

GPtrArray *
gdg_slide_draw_conclusion (const GdgSurvey *survey)
{
  const GdgModel *model = survey->model;
  g_autoptr (GPtrArray) assumed = gdg_survey_list_parts (survey, GDG_ITEM_TABLE);
  g_autoptr (GPtrArray) selected = gdg_survey_list_parts (survey, GDG_ITEM_POSTSELECTION);
  Flow flow = { .survey = survey,
                .scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_scene_unref) };

  begin_page (&flow);
  add_heading (&flow, _ ("Verified by the program"));
  for (guint i = 0; i < model->n_units; i++)
    if (gdg_item_has_claim (model->units[i].item) || gdg_unit_get_fault (&model->units[i]) != NULL)
      add_claim (&flow, &model->units[i]);

  add_heading (&flow, _ ("Assumed"));
  for (guint i = 0; i < assumed->len; i++)
    add_line (&flow, GDG_TONE_WARNING, ((const GdgUnit *) assumed->pdata[i])->item->name);
  if (assumed->len == 0)
    add_line (&flow, GDG_TONE_NEUTRAL, _ ("No hand-written gadget is used as a part."));

  if (selected->len > 0)
    add_heading (&flow, _ ("Post-selections used as parts"));
  for (guint i = 0; i < selected->len; i++)
    add_line (&flow, GDG_TONE_NEUTRAL, ((const GdgUnit *) selected->pdata[i])->item->name);

  if (flow.room.x == MARGIN)
    next_column (&flow);
  add_heading (&flow, _ ("Cited, not checked"));
  for (GStrv cited = model->project->cites; cited != NULL && *cited != NULL; cited++)
    add_line (&flow, GDG_TONE_NEUTRAL, *cited);
  add_line (&flow, GDG_TONE_NEUTRAL, gdg_explain_audit_limit ());
  if (model->project->credit != NULL)
    {
      add_heading (&flow, _ ("Credit"));
      add_line (&flow, GDG_TONE_NEUTRAL, model->project->credit);
    }
  for (guint i = 0; i < flow.scenes->len; i++)
    end_slide (flow.scenes->pdata[i]);
  return flow.scenes;
}
