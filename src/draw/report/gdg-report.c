#include "config.h"

#include "draw/report/gdg-report.h"

#include "draw/diagram/gdg-network.h"
#include "draw/output/gdg-paint.h"
#include "draw/report/gdg-report-item.h"
#include "draw/slides/gdg-project-slides.h"
#include "draw/slides/gdg-slide-order.h"

#include <glib/gi18n.h>

typedef struct
{
  char *heading;
  const GdgUnit *unit; /* or NULL */
  guint section;
} Entry;

typedef struct
{
  const GdgSurvey *survey;
  GdgPages *body;
  GArray *contents; /* Entry */
} Report;

static void
entry_clear (gpointer data)
{
  g_free (((Entry *) data)->heading);
}

/* Returns the numbered heading. */
static const char *
add_entry (Report *self, const char *name, const GdgUnit *unit)
{
  Entry entry = { g_strdup_printf ("%u. %s", self->contents->len + 1, name), unit,
                  gdg_pages_begin_section (self->body) };

  g_array_append_val (self->contents, entry);
  return entry.heading;
}

static void
begin_section (Report *self, const char *name)
{
  gdg_pages_add_text (self->body, GDG_TYPESET_HEADING, add_entry (self, name, NULL));
}

static void
add_summary (GdgPages *pages, const GdgSurvey *survey)
{
  GdgTone tone;
  g_autofree char *summary = gdg_survey_summarize (survey, &tone);
  const char *claimed = survey->model->project->conclusion;
  g_autofree char *conclusion =
      claimed != NULL
          ? g_strdup_printf (tone == GDG_TONE_GOOD ? "%s" : _ ("Not established: %s"), claimed)
          : NULL;

  gdg_pages_add_bullet (pages, tone, summary);
  gdg_pages_add_text (pages, GDG_TYPESET_STRONG, conclusion);
}

static void
add_overview (Report *self)
{
  g_autoptr (GdgScene) map = gdg_project_map_draw (self->survey);

  begin_section (self, _ ("Overview"));
  gdg_pages_add_text (
      self->body, GDG_TYPESET_BODY,
      _ ("A gadget is a set of states, each of which allows some traversals from port to port. "
         "An item holds when it allows exactly the sequences of traversals that its specification "
         "does. A check is a last traversal that works only if the gadget is unbroken; "
         "post-selection keeps the states from which the check can still be made."));
  gdg_pages_add_text (
      self->body, GDG_TYPESET_BODY,
      _ ("In a diagram, ■ is a port crossed while pushing a block and □ one crossed without. "
         "Where a gadget is drawn state by state, each arrow bears the name of the next state."));
  if (map->has_bounds
      && !gdg_pages_add_figure (self->body, map,
                                _ ("Each arrow leads from a part to what is made of it.")))
    gdg_pages_add_text (
        self->body, GDG_TYPESET_SMALL,
        _ ("The map of what is made of what is too large to be legible on a page."));
}

/* Hiding a slide hides nothing here, and the specifications come after what claims to meet them. */
static void
add_items (Report *self, GCancellable *cancellable)
{
  const GdgModel *model = self->survey->model;
  g_autoptr (GPtrArray) units = gdg_slide_order_list (model, TRUE);
  g_autofree guint8 *is_listed = g_new0 (guint8, model->n_units + 1);

  for (guint i = 0; i < units->len; i++)
    is_listed[(const GdgUnit *) units->pdata[i] - model->units] = TRUE;
  for (guint i = 0; i < model->n_units; i++)
    if (!is_listed[i])
      g_ptr_array_add (units, &model->units[i]);
  for (guint i = 0; i < units->len && !g_cancellable_is_cancelled (cancellable); i++)
    {
      const GdgUnit *unit = units->pdata[i];

      gdg_report_add_item (self->body, self->survey, unit, add_entry (self, unit->item->name, unit),
                           cancellable);
    }
}

static void
add_parts (Report *self, GdgItemKind kind, const char *heading, GdgTone tone, const char *if_none)
{
  g_autoptr (GPtrArray) units = gdg_survey_list_parts (self->survey, kind);

  gdg_pages_add_text (self->body, GDG_TYPESET_SUBHEADING, heading);
  for (guint i = 0; i < units->len; i++)
    gdg_pages_add_bullet (self->body, tone, ((const GdgUnit *) units->pdata[i])->item->name);
  if (units->len == 0)
    gdg_pages_add_bullet (self->body, GDG_TONE_NEUTRAL, if_none);
}

static void
add_conclusion (Report *self)
{
  g_autofree char *rules = gdg_survey_list_rules (self->survey);

  begin_section (self, _ ("Conclusion"));
  add_summary (self->body, self->survey);
  if (rules != NULL)
    {
      gdg_pages_add_text (self->body, GDG_TYPESET_SUBHEADING, _ ("Rules"));
      gdg_pages_add_bullet (self->body, GDG_TONE_NEUTRAL, rules);
    }
  add_parts (self, GDG_ITEM_TABLE, _ ("Assumed"), GDG_TONE_WARNING,
             _ ("No hand-written gadget is used as a part."));
  add_parts (self, GDG_ITEM_POSTSELECTION, _ ("Post-selections used as parts"), GDG_TONE_NEUTRAL,
             _ ("None."));
  gdg_pages_add_text (self->body, GDG_TYPESET_SUBHEADING, _ ("Cited, not checked"));

  GStrv cites = self->survey->model->project->cites;
  if (cites == NULL || *cites == NULL)
    gdg_pages_add_bullet (self->body, GDG_TONE_NEUTRAL, _ ("None."));
  for (; cites != NULL && *cites != NULL; cites++)
    gdg_pages_add_bullet (self->body, GDG_TONE_NEUTRAL, *cites);
}

static void
add_credits (Report *self)
{
  g_autofree char *maker =
      g_strdup_printf (_ ("The verdicts and figures are by Gadgetry %s."), PACKAGE_VERSION);

  begin_section (self, _ ("Credits"));
  gdg_pages_add_text (self->body, GDG_TYPESET_BODY, self->survey->model->project->credit);
  gdg_pages_add_text (self->body, GDG_TYPESET_BODY, maker);
}

static char *
describe_status (const GdgSurvey *survey, const GdgUnit *unit, GdgTone *tone)
{
  const GdgVerdict *verdict = gdg_survey_get (survey, unit);

  return g_strconcat (
      gdg_survey_get_status (survey, unit, tone),
      verdict != NULL && verdict->buildable == GDG_ANSWER_NO ? _ (", not buildable") : "", NULL);
}

/* @n_pages is how many this takes, which does not depend on the numbers in it. */
static GdgPages *
make_front (const Report *self, const char *title, GdgPaper paper, guint n_pages)
{
  GdgPages *front = gdg_pages_new (paper);

  gdg_pages_add_text (front, GDG_TYPESET_TITLE, title);
  gdg_pages_add_text (front, GDG_TYPESET_BODY, self->survey->model->project->note);
  add_summary (front, self->survey);
  gdg_pages_add_text (front, GDG_TYPESET_HEADING, _ ("Contents"));
  for (guint i = 0; i < self->contents->len; i++)
    {
      const Entry *entry = &g_array_index (self->contents, Entry, i);
      GdgTone tone = GDG_TONE_NEUTRAL;
      g_autofree char *status =
          entry->unit != NULL ? describe_status (self->survey, entry->unit, &tone) : NULL;

      gdg_pages_add_entry (front, entry->heading, status, tone,
                           n_pages + 1 + gdg_pages_find_section (self->body, entry->section));
    }
  return front;
}

GBytes *
gdg_report_write (const GdgSurvey *survey, GdgPaper paper, GCancellable *cancellable,
                  GError **error)
{
  const char *title = survey->model->project->title != NULL ? survey->model->project->title
                                                            : _ ("Untitled project");
  g_autoptr (GdgPages) body = gdg_pages_new (paper);
  g_autoptr (GArray) contents = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_autoptr (GPtrArray) scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_scene_unref);
  Report report = { survey, body, contents };

  if (!gdg_network_check_graphviz (error))
    return NULL;
  g_array_set_clear_func (contents, entry_clear);
  add_overview (&report);
  add_items (&report, cancellable);
  add_conclusion (&report);
  add_credits (&report);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  gdg_pages_break (body);

  g_autoptr (GdgPages) draft = make_front (&report, title, paper, 0);
  g_autoptr (GdgPages) front = make_front (&report, title, paper, gdg_pages_break (draft));
  gdg_pages_break (front);
  gdg_pages_draw (front, title, scenes);
  gdg_pages_draw (body, title, scenes);
  return gdg_paint_pdf ((GdgScene *const *) scenes->pdata, scenes->len, error);
}
