#include "draw/slides/gdg-project-slides.h"

#include "base/gdg-messages.h"
#include "draw/diagram/gdg-network.h"
#include "draw/gdg-tone.h"
#include "draw/kinds/gdg-item-figures.h"
#include "draw/scene/gdg-font.h"
#include "draw/slides/gdg-slide-order.h"

#include <glib/gi18n.h>

#define MAX_MAP_ITEMS 60
#define MAX_MAP_LINKS 120
#define MAP_FONT 15.0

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
        gboolean uses = unit->game == units->pdata[part];

        for (guint i = 0; i < unit->n_parts; i++)
          uses |= unit->parts[i] != NULL && unit->parts[i]->original == units->pdata[part];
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
  gdg_scene_box (scene, "outline", box, gdg_item_figures_get (unit)->is_room ? 0 : 7,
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
gdg_project_map_draw (const GdgSurvey *survey)
{
  GdgScene *fault = gdg_network_draw_fault (survey->model->project->title);

  if (fault != NULL)
    return fault;

  GdgScene *scene = gdg_scene_new (survey->model->project->title);
  g_autoptr (GPtrArray) units = gdg_slide_order_list (survey->model, TRUE);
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
