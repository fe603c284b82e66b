#include "draw/slides/gdg-deck.h"

#include "draw/gdg-figure.h"
#include "draw/slides/gdg-fixed-slides.h"
#include "draw/slides/gdg-item-slide.h"
#include "draw/slides/gdg-project-slides.h"
#include "draw/slides/gdg-slide-order.h"

#include <glib/gi18n.h>

#define MAX_SLIDE_STATES 10
#define MAX_SLIDE_TRANSITIONS 48

GdgScene *
gdg_deck_draw_diagram (const GdgSurvey *survey, const GdgUnit *unit, GdgView view, char **caption)
{
  const GdgVerdict *verdict = gdg_survey_get (survey, unit);
  const GdgAutomaton *gadget = verdict != NULL ? verdict->gadgets[view] : NULL;

  if (gdg_unit_get_compiled (unit) != NULL)
    {
      *caption = g_strdup (_ ("A game, written in PuzzleScript."));
      return NULL;
    }
  if (gadget != NULL && gadget->n_states <= MAX_SLIDE_STATES
      && gdg_automaton_count_transitions (gadget) <= MAX_SLIDE_TRANSITIONS)
    {
      *caption = g_strdup (view == GDG_VIEW_POSTSELECTED && gdg_unit_can_break (unit)
                               ? _ ("After post-selection")
                               : "");
      return gdg_figure_diagram (verdict, unit->item, view, 0, NULL);
    }
  if (gadget != NULL)
    *caption = g_strdup_printf (
        _ ("On its own it has %u states and %u transitions, too many to draw here."),
        gadget->n_states, gdg_automaton_count_transitions (gadget));
  else
    *caption = g_strdup (verdict == NULL && gdg_survey_is_optional (survey, unit)
                             ? _ ("It takes blocks in, so it is checked inside its system.")
                             : "");
  return NULL;
}

static GdgScene *
draw_unit (const GdgSurvey *survey, const GdgUnit *unit, const char *footer)
{
  g_autofree char *caption = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgScene) construction =
      gdg_figure_construction (survey->model, unit, gdg_survey_get (survey, unit), NULL, &error);
  g_autoptr (GdgScene) diagram = gdg_deck_draw_diagram (survey, unit, GDG_VIEW_WHOLE, &caption);
  GdgSlide slide = {
    .title = unit->item->name,
    .note = unit->item->note,
    .construction = construction,
    .construction_caption = error != NULL ? error->message : NULL,
    .diagram = diagram,
    .diagram_caption = caption,
    .verdict = gdg_survey_get (survey, unit),
    .current_state = GDG_NONE,
    .passes_blocks = gdg_slide_needs_block_legend (unit),
    .footer = footer,
  };

  slide.status = gdg_survey_get_status (survey, unit, &slide.tone);
  return gdg_slide_draw_item (&slide);
}

GPtrArray *
gdg_deck_draw_all (const GdgSurvey *survey, GCancellable *cancellable)
{
  GPtrArray *scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_scene_unref);
  g_autoptr (GPtrArray) units = gdg_slide_order_list (survey->model, FALSE);
  g_autoptr (GdgScene) map = gdg_project_map_draw (survey);

  g_ptr_array_add (scenes, gdg_slide_draw_opening (survey, map, NULL));
  g_ptr_array_add (scenes, gdg_slide_draw_primer ("2"));
  for (guint i = 0; i < units->len && !g_cancellable_is_cancelled (cancellable); i++)
    {
      g_autofree char *footer = g_strdup_printf ("%u", GDG_N_OPENING_SLIDES + i + 1);

      g_ptr_array_add (scenes, draw_unit (survey, units->pdata[i], footer));
    }
  g_ptr_array_extend_and_steal (scenes, gdg_slide_draw_conclusion (survey));
  return scenes;
}
