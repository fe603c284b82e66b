#include "draw/report/gdg-report-item.h"

#include "draw/gdg-figure.h"
#include "draw/kinds/gdg-item-figures.h"

#include <glib/gi18n.h>

#define MAX_BOXED_STATES 8
#define MAX_DIAGRAM_STATES 24

static void
add_facts (GdgPages *pages, const GdgUnit *unit)
{
  const GdgItem *item = unit->item;
  g_autoptr (GString) facts = g_string_new (NULL);
  g_autofree char *ports = g_strjoinv (", ", unit->alphabet->ports);

  if (*ports != '\0')
    g_string_append_printf (facts,
                            gdg_unit_order_is_unknown (unit)
                                ? _ ("Ports, in an unknown order: %s. ")
                                : _ ("Ports, in order: %s. "),
                            ports);
  if (gdg_unit_has_check (unit))
    g_string_append_printf (facts, _ ("Its check is %s → %s. "), item->check[0], item->check[1]);
  if (item->implements != NULL)
    g_string_append_printf (facts, _ ("It claims to implement “%s”."), item->implements);
  gdg_pages_add_text (pages, GDG_TYPESET_SMALL, facts->str);
}

static void
add_construction (GdgPages *pages, const GdgSurvey *survey, const GdgUnit *unit,
                  GCancellable *cancellable)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GdgScene) scene = gdg_figure_construction (
      survey->model, unit, gdg_survey_get (survey, unit), cancellable, &error);

  if (scene == NULL)
    gdg_pages_add_text (pages, GDG_TYPESET_SMALL, error->message);
  else if (!gdg_pages_add_figure (pages, scene, _ ("Construction")))
    gdg_pages_add_text (pages, GDG_TYPESET_SMALL,
                        _ ("The construction is too large to be legible on a page; export it as a "
                           "figure of its own."));
}

static gboolean
add_drawing (GdgPages *pages, GdgGadgetFigure figure, const char *caption,
             GCancellable *cancellable)
{
  g_autoptr (GdgScene) scene =
      gdg_figure_gadget (&figure, gdg_pages_get_room (pages).x, cancellable);

  return scene != NULL && !scene->is_partial && gdg_pages_add_figure (pages, scene, caption);
}

static void
add_gadget (GdgPages *pages, GdgVerdict *verdict, const GdgUnit *unit, GCancellable *cancellable)
{
  GdgView last = gdg_unit_can_break (unit) ? GDG_VIEW_POSTSELECTED : GDG_VIEW_WHOLE;

  for (GdgView view = 0; view <= last; view++)
    {
      const GdgAutomaton *gadget = verdict->gadgets[view];
      GdgGadgetFigure figure = { verdict, (GdgItem *) unit->item, view, 0, GDG_DRAWING_DIAGRAM };
      gboolean is_drawn =
          gadget->n_states <= MAX_DIAGRAM_STATES
          && add_drawing (pages, figure,
                          view == GDG_VIEW_WHOLE ? _ ("State diagram") : _ ("After post-selection"),
                          cancellable);

      figure.drawing = GDG_DRAWING_BOXES;
      if (is_drawn ? view == last && gadget->n_states <= MAX_BOXED_STATES
                   : gadget->n_states <= MAX_DIAGRAM_STATES)
        is_drawn |=
            add_drawing (pages, figure,
                         view == GDG_VIEW_WHOLE ? _ ("State by state")
                                                : _ ("State by state, after post-selection"),
                         cancellable);
      if (is_drawn)
        continue;

      g_autofree char *size = g_strdup_printf (
          view == GDG_VIEW_WHOLE
              ? _ ("On its own it has %u states and %u transitions, too many to draw here.")
              : _ ("After post-selection it has %u states and %u transitions, too many to draw "
                   "here."),
          gadget->n_states, gdg_automaton_count_transitions (gadget));
      gdg_pages_add_text (pages, GDG_TYPESET_BODY, size);
    }
}

static void
add_verdict (GdgPages *pages, const GdgSurvey *survey, const GdgUnit *unit)
{
  const GdgVerdict *verdict = gdg_survey_get (survey, unit);
  g_autoptr (GPtrArray) sentences = verdict != NULL ? gdg_explain (verdict) : g_ptr_array_new ();
  GdgTone tone;
  g_autofree char *heading =
      g_strdup_printf (_ ("Verdict: %s"), gdg_survey_get_status (survey, unit, &tone));

  gdg_pages_add_text (pages, sentences->len > 0 ? GDG_TYPESET_SUBHEADING : GDG_TYPESET_SMALL,
                      heading);
  for (guint i = 0; i < sentences->len; i++)
    {
      const GdgSentence *sentence = sentences->pdata[i];

      gdg_pages_add_bullet (pages, sentence->tone, sentence->text);
    }
}

void
gdg_report_add_item (GdgPages *pages, const GdgSurvey *survey, const GdgUnit *unit,
                     const char *heading, GCancellable *cancellable)
{
  GdgVerdict *verdict = gdg_survey_get (survey, unit);
  const GdgItemFigures *figures = gdg_item_figures_get (unit);
  g_autofree char *definition =
      figures->spell_out != NULL && unit->error == NULL ? figures->spell_out (unit) : NULL;

  gdg_pages_add_text (pages, GDG_TYPESET_HEADING, heading);
  add_facts (pages, unit);
  gdg_pages_add_text (pages, GDG_TYPESET_BODY, unit->item->note);
  gdg_pages_add_text (pages, figures->is_code ? GDG_TYPESET_LISTING : GDG_TYPESET_DEFINITION,
                      definition);
  add_verdict (pages, survey, unit);
  if (figures->draw_construction != NULL && !figures->is_code)
    add_construction (pages, survey, unit, cancellable);
  if (verdict != NULL && verdict->gadgets[GDG_VIEW_WHOLE] != NULL && unit->alphabet->n_ports > 0)
    add_gadget (pages, verdict, unit, cancellable);
  else if (verdict == NULL && gdg_survey_is_optional (survey, unit))
    gdg_pages_add_text (pages, GDG_TYPESET_BODY,
                        _ ("It takes blocks in, so it is checked inside its system."));
}
