#include "draw/slides/gdg-fixed-slides.h"

#include "draw/scene/gdg-font.h"
#include "draw/slides/gdg-slide.h"

#include <glib/gi18n.h>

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

  self->scene = gdg_slide_begin (_ ("Conclusion"), NULL, tone, NULL);
  self->top = GDG_SLIDE_TOP + 6
              + gdg_slide_add_bullet (
                  self->scene, (GdgBox){ GDG_SLIDE_MARGIN, GDG_SLIDE_TOP, GDG_SLIDE_COLUMN, 60 },
                  tone, summary, 22);
  if (conclusion != NULL && self->scenes->len == 0)
    {
      g_autofree char *text =
          g_strdup_printf (tone == GDG_TONE_GOOD ? "%s" : _ ("Not established: %s"), conclusion);

      self->top += gdg_slide_add_text (
          self->scene, (GdgBox){ GDG_SLIDE_MARGIN, self->top, GDG_SLIDE_COLUMN, 90 }, text,
          (GdgTextStyle){ 22, tone == GDG_TONE_GOOD ? GDG_INK_TEXT : GDG_INK_BAD, GDG_ALIGN_LEFT,
                          TRUE });
    }
  self->top += 14;
  self->room = (GdgBox){ GDG_SLIDE_MARGIN, self->top, GDG_SLIDE_COLUMN / 2 - 20, 0 };
  g_ptr_array_add (self->scenes, self->scene);
}

static void
next_column (Flow *self)
{
  if (self->room.x > GDG_SLIDE_MARGIN)
    begin_page (self);
  else
    self->room =
        (GdgBox){ GDG_SLIDE_MARGIN + GDG_SLIDE_COLUMN / 2 + 20, self->top, self->room.width, 0 };
}

static void
add_heading (Flow *self, const char *text)
{
  if (self->room.y > GDG_SLIDE_BOTTOM - 100)
    next_column (self);
  self->room.y += self->room.y > self->top ? 12 : 0;
  self->room.y +=
      4
      + gdg_scene_paragraph (self->scene, "heading", (GdgPoint){ self->room.x, self->room.y },
                             self->room.width, text,
                             (GdgTextStyle){ GDG_SLIDE_FONT, GDG_INK_MUTED, GDG_ALIGN_LEFT, TRUE });
}

static void
add_line (Flow *self, GdgTone tone, const char *text)
{
  g_auto (GStrv) lines = gdg_font_wrap (text, GDG_SLIDE_SMALL_FONT, FALSE,
                                        self->room.width - 1.4 * GDG_SLIDE_SMALL_FONT);

  if (self->room.y + g_strv_length (lines) * GDG_SLIDE_SMALL_FONT * GDG_FONT_LEADING
          > GDG_SLIDE_BOTTOM
      && self->room.y > self->top + 40)
    next_column (self);
  self->room.height = GDG_SLIDE_BOTTOM - self->room.y;
  self->room.y += gdg_slide_add_bullet (self->scene, self->room, tone, text, GDG_SLIDE_SMALL_FONT);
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

  if (flow.room.x == GDG_SLIDE_MARGIN)
    next_column (&flow);
  add_heading (&flow, _ ("Cited, not checked"));
  for (GStrv cited = model->project->cites; cited != NULL && *cited != NULL; cited++)
    add_line (&flow, GDG_TONE_NEUTRAL, *cited);
  if (model->project->cites == NULL || *model->project->cites == NULL)
    add_line (&flow, GDG_TONE_NEUTRAL, _ ("None."));
  if (model->project->credit != NULL)
    {
      add_heading (&flow, _ ("Credit"));
      add_line (&flow, GDG_TONE_NEUTRAL, model->project->credit);
    }
  for (guint i = 0; i < flow.scenes->len; i++)
    gdg_slide_end (flow.scenes->pdata[i]);
  return flow.scenes;
}
