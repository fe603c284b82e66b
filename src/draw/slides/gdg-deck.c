#include "draw/slides/gdg-deck.h"

#include "base/gdg-messages.h"
#include "draw/diagram/gdg-network.h"
#include "draw/gdg-figure.h"
#include "draw/output/gdg-paint.h"
#include "draw/scene/gdg-font.h"

#include <glib/gi18n.h>

#define MAX_MAP_ITEMS 60
#define MAX_MAP_LINKS 120
#define MAP_FONT 15.0
#define MAX_SLIDE_STATES 10
#define MAX_SLIDE_TRANSITIONS 48

GdgInk
gdg_tone_get_ink (GdgTone tone)
{
  static const GdgInk inks[] = { GDG_INK_MUTED, GDG_INK_GOOD, GDG_INK_BAD, GDG_INK_WARNING,
                                 GDG_INK_WARNING };

  return inks[tone];
}

GdgInk
gdg_tone_get_fill (GdgTone tone)
{
  static const GdgInk inks[] = { GDG_INK_PANEL, GDG_INK_GOOD_FILL, GDG_INK_BAD_FILL,
                                 GDG_INK_WARNING_FILL, GDG_INK_WARNING_FILL };

  return inks[tone];
}

const char *
gdg_tone_get_sign (GdgTone tone)
{
  static const char *const signs[] = { "•", "✓", "✗", "!", "?" };

  return signs[tone];
}

static void
add_bottom_up (GPtrArray *units, const GdgUnit *unit, GHashTable *unlisted)
{
  if (unit == NULL || !g_hash_table_remove (unlisted, unit))
    return;
  for (guint i = 0; unit->depth <= GDG_MAX_DEPTH && i < unit->n_parts; i++)
    add_bottom_up (units, unit->parts[i], unlisted);
  g_ptr_array_add (units, (gpointer) unit);
}

GPtrArray *
gdg_deck_list_units (const GdgModel *model, gboolean with_hidden)
{
  g_autoptr (GHashTable) unlisted = g_hash_table_new (NULL, NULL);
  GPtrArray *units = g_ptr_array_new ();

  for (guint i = 0; i < model->n_units; i++)
    g_hash_table_add (unlisted, &model->units[i]);
  for (guint i = 0; i < model->n_units; i++)
    {
      const GdgUnit *spec = model->units[i].spec;

      if (spec != NULL && spec->item->kind == GDG_ITEM_TABLE && !gdg_item_has_claim (spec->item))
        g_hash_table_remove (unlisted, spec);
    }
  for (guint i = 0; i < model->n_units; i++)
    for (guint part = 0; part < model->units[i].n_parts; part++)
      if (model->units[i].parts[part] != NULL)
        g_hash_table_add (unlisted, (gpointer) model->units[i].parts[part]);

  for (GStrv name = model->project->slide_order; name != NULL && *name != NULL; name++)
    if (g_hash_table_remove (unlisted, gdg_model_find (model, *name)))
      g_ptr_array_add (units, (gpointer) gdg_model_find (model, *name));
  for (guint i = 0; i < model->n_units; i++)
    add_bottom_up (units, &model->units[i], unlisted);
  for (GStrv name = model->project->hidden_slides; !with_hidden && name != NULL && *name != NULL;
       name++)
    g_ptr_array_remove (units, (gpointer) gdg_model_find (model, *name));
  return units;
}

static GStrv
wrap_map_label (const GdgUnit *unit)
{
  g_autofree char *printable = gdg_text_printable (unit->item->name);
  g_autofree char *name = gdg_font_shorten (printable, MAP_FONT, FALSE, 260);

  return gdg_font_wrap (name, MAP_FONT, FALSE, 124);
}

static gboolean
uses_indirectly (const GdgUnit *unit, const GdgUnit *part)
{
  for (guint i = 0; i < unit->n_parts; i++)
    if (unit->parts[i] != NULL && unit->parts[i]->depth > part->depth
        && gdg_unit_contains (unit->parts[i], part))
      return TRUE;
  return FALSE;
}

/* An arrow that others imply is left out, or the map would be a thicket. */
static void
build_map (GdgNetwork *network, GPtrArray *units)
{
  gdg_network_init (network);
  for (guint i = 0; i < units->len; i++)
    {
      const GdgUnit *unit = units->pdata[i];
      g_auto (GStrv) lines = wrap_map_label (unit);
      double width = 0;

      for (GStrv line = lines; *line != NULL; line++)
        width = MAX (width, gdg_font_measure (*line, MAP_FONT, FALSE));
      gdg_network_add_node (network, width + (gdg_item_has_claim (unit->item) ? 34 : 18),
                            g_strv_length (lines) * MAP_FONT * GDG_FONT_LEADING + 12, TRUE);
    }
  for (guint whole = 0; whole < units->len; whole++)
    for (guint part = 0; part < units->len && network->links->len < MAX_MAP_LINKS; part++)
      {
        const GdgUnit *unit = units->pdata[whole];
        gboolean uses = FALSE;

        for (guint i = 0; i < unit->n_parts; i++)
          uses |= unit->parts[i] == units->pdata[part];
        if (uses && !uses_indirectly (unit, units->pdata[part]))
          gdg_network_add_link (network, part, whole, 0, 0);
      }
}

static void
draw_map_item (GdgScene *scene, const GdgSurvey *survey, const GdgUnit *unit, GdgBox box)
{
  g_auto (GStrv) lines = wrap_map_label (unit);
  gboolean has_sign = gdg_item_has_claim (unit->item);
  GdgTone tone;

  gdg_survey_get_status (survey, unit, &tone);
  scene->tag = (GdgTag){ .kind = GDG_TAG_ITEM, .first = (guint32) (unit - survey->model->units) };
  gdg_scene_begin (scene, "item");
  gdg_scene_box (scene, "outline", box, unit->grid != NULL ? 0 : 7,
                 GDG_OUTLINE (gdg_tone_get_fill (tone), gdg_tone_get_ink (tone), 1.3));
  if (has_sign)
    gdg_scene_text (scene, "sign", (GdgPoint){ box.x + 13, gdg_box_centre (box).y },
                    gdg_tone_get_sign (tone),
                    (GdgTextStyle){ MAP_FONT, gdg_tone_get_ink (tone), GDG_ALIGN_CENTRE, TRUE });
  for (guint i = 0; lines[i] != NULL; i++)
    gdg_scene_text (scene, "item-name",
                    (GdgPoint){ gdg_box_centre (box).x + (has_sign ? 8 : 0),
                                box.y + 6 + (i + 0.5) * MAP_FONT * GDG_FONT_LEADING },
                    lines[i], (GdgTextStyle){ MAP_FONT, GDG_INK_TEXT, GDG_ALIGN_CENTRE, FALSE });
  gdg_scene_end (scene);
}

GdgScene *
gdg_deck_draw_map (const GdgSurvey *survey)
{
  GdgScene *fault = gdg_network_draw_fault (survey->model->project->title);

  if (fault != NULL)
    return fault;

  GdgScene *scene = gdg_scene_new (survey->model->project->title);
  g_autoptr (GPtrArray) units = gdg_deck_list_units (survey->model, TRUE);
  g_auto (GdgNetwork) network = { 0 };
  guint n_all = units->len;

  if (units->len > MAX_MAP_ITEMS)
    g_ptr_array_remove_range (units, 0, units->len - MAX_MAP_ITEMS);
  build_map (&network, units);
  if (units->len == 0 || !gdg_network_arrange (&network, GDG_ARRANGE_DOWN))
    return scene;
  for (guint i = 0; i < network.links->len; i++)
    gdg_network_draw_link (gdg_network_link (&network, i), scene, GDG_STROKE (GDG_INK_MUTED, 1.2));
  for (guint i = 0; i < units->len; i++)
    draw_map_item (scene, survey, units->pdata[i], gdg_network_node (&network, i)->box);

  scene->tag = (GdgTag){ GDG_TAG_NONE };
  if (n_all > units->len)
    {
      g_autofree char *caption =
          g_strdup_printf (_ ("Only the last %u of %u items are shown."), units->len, n_all);

      gdg_scene_text (scene, "caption",
                      (GdgPoint){ scene->bounds.x, scene->bounds.y + scene->bounds.height + 20 },
                      caption, (GdgTextStyle){ MAP_FONT, GDG_INK_MUTED, GDG_ALIGN_LEFT, FALSE });
    }
  return scene;
}

GdgScene *
gdg_deck_draw_diagram (const GdgSurvey *survey, const GdgUnit *unit, GdgView view, char **caption)
{
  const GdgVerdict *verdict = gdg_survey_get (survey, unit);
  const GdgAutomaton *gadget = verdict != NULL ? verdict->gadgets[view] : NULL;

  if (gadget != NULL && gadget->n_states <= MAX_SLIDE_STATES
      && gdg_automaton_count_transitions (gadget) <= MAX_SLIDE_TRANSITIONS)
    {
      *caption = g_strdup (view == GDG_VIEW_POSTSELECTED && gdg_unit_has_check (unit)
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
    .footer = footer,
  };

  slide.status = gdg_survey_get_status (survey, unit, &slide.tone);
  return gdg_slide_draw_item (&slide);
}

GPtrArray *
gdg_deck_draw_all (const GdgSurvey *survey)
{
  GPtrArray *scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_scene_unref);
  g_autoptr (GPtrArray) units = gdg_deck_list_units (survey->model, FALSE);
  g_autoptr (GdgScene) map = gdg_deck_draw_map (survey);

  g_ptr_array_add (scenes, gdg_slide_draw_opening (survey, map, NULL));
  for (guint i = 0; i < units->len; i++)
    {
      g_autofree char *footer = g_strdup_printf ("%u", i + 2);

      g_ptr_array_add (scenes, draw_unit (survey, units->pdata[i], footer));
    }
  g_ptr_array_extend_and_steal (scenes, gdg_slide_draw_conclusion (survey));
  return scenes;
}

GBytes *
gdg_deck_write_report (const GdgSurvey *survey, GError **error)
{
  if (!gdg_network_check_graphviz (error))
    return NULL;

  g_autoptr (GPtrArray) scenes = gdg_deck_draw_all (survey);

  return gdg_paint_pdf ((GdgScene *const *) scenes->pdata, scenes->len, error);
}
