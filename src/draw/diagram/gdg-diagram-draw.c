#include "draw/diagram/gdg-diagram.h"
#include "draw/diagram/gdg-marks.h"
#include "draw/scene/gdg-font.h"

#include <glib/gi18n.h>

#define LEADING (GDG_DIAGRAM_FONT * GDG_FONT_LEADING)
#define MIN_LEGEND_WIDTH 260.0

static void
draw_state (const GdgDiagram *self, GdgScene *scene, guint index)
{
  const GdgDiagramState *state = gdg_diagram_state (self, index);
  GdgBox box = gdg_network_node (&self->network, index)->box;

  scene->tag = (GdgTag){ .kind = GDG_TAG_STATE, .first = state->state };
  gdg_scene_begin (scene, gdg_mark_get_look (state->mark)->state_role);
  gdg_mark_draw_outline (scene, box, state->mark, FALSE);
  gdg_scene_text (scene, "state-name", gdg_box_centre (box), state->name,
                  (GdgTextStyle){ GDG_DIAGRAM_FONT, gdg_mark_get_look (state->mark)->ink,
                                  GDG_ALIGN_CENTRE, TRUE });
  gdg_scene_end (scene);
}

static void
draw_edge (const GdgDiagram *self, GdgScene *scene, guint index)
{
  const GdgDiagramEdge *edge = gdg_diagram_edge (self, index);
  const GdgLink *link = gdg_network_link (&self->network, index);
  const GdgMarkLook *look = gdg_mark_get_look (gdg_diagram_get_edge_mark (self, index));
  g_autofree char *star = gdg_diagram_get_star (self, index);
  guint count = star != NULL ? 1 : edge->labels->len,
        rows = gdg_diagram_count_label_rows (self, index), columns = (count + rows - 1) / rows;
  double pitch = (link->label.width + GDG_DIAGRAM_COLUMN_GAP) / columns;

  scene->tag = (GdgTag){ .kind = GDG_TAG_EDGE,
                         .first = gdg_diagram_state (self, edge->from)->state,
                         .second = gdg_diagram_state (self, edge->to)->state };
  gdg_scene_begin (scene, look->edge_role);
  gdg_network_draw_link (link, scene,
                         (GdgPen){ GDG_INK_NONE, look->ink, look->line_width, look->dash });
  scene->tag.is_label = TRUE;
  for (guint i = 0; i < count; i++)
    {
      guint column = i / rows;

      scene->tag.transition = gdg_diagram_edge_label (edge, i)->transition;
      gdg_scene_text (
          scene, "label",
          (GdgPoint){ link->label.x + (column + 0.5) * pitch - GDG_DIAGRAM_COLUMN_GAP / 2,
                      link->label.y + (i % rows + 0.5) * LEADING },
          star != NULL ? star : gdg_diagram_edge_label (edge, i)->text,
          (GdgTextStyle){ GDG_DIAGRAM_FONT, look->ink, GDG_ALIGN_CENTRE, FALSE });
    }
  gdg_scene_end (scene);
}

static double
draw_stars (const GdgDiagram *self, GdgScene *scene, GdgPoint at, double width)
{
  g_autoptr (GHashTable) listed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GdgTextStyle style = { GDG_LEGEND_FONT, GDG_INK_TEXT, GDG_ALIGN_LEFT, FALSE };

  for (guint i = 0; i < self->edges->len; i++)
    {
      const GdgDiagramEdge *edge = gdg_diagram_edge (self, i);
      char *star = gdg_diagram_get_star (self, i);

      if (star == NULL || !g_hash_table_add (listed, star))
        continue;

      g_autofree char *heading = g_strconcat (star, " =", NULL);
      scene->tag = (GdgTag){ GDG_TAG_NONE };
      double indent = at.x + gdg_scene_text (scene, "star", at, heading, style).width + 6,
             x = indent;
      for (guint j = 0; j < edge->labels->len; j++)
        {
          const GdgDiagramLabel *label = gdg_diagram_edge_label (edge, j);
          g_autofree char *text =
              g_strconcat (label->text, j + 1 < edge->labels->len ? "," : "", NULL);

          if (x > indent && x + gdg_font_measure (text, GDG_LEGEND_FONT, FALSE) > at.x + width)
            {
              x = indent;
              at.y += LEADING;
            }
          scene->tag =
              (GdgTag){ GDG_TAG_EDGE, gdg_diagram_state (self, edge->from)->state,
                        gdg_diagram_state (self, edge->to)->state, TRUE, label->transition };
          x += gdg_scene_text (scene, "folded-label", (GdgPoint){ x, at.y }, text, style).width + 9;
        }
      at.y += LEADING;
    }
  scene->tag = (GdgTag){ GDG_TAG_NONE };
  return at.y;
}

/* The diagram cannot be read without these, so they are no part of the legend. */
static void
draw_notes (const GdgDiagram *self, GdgScene *scene)
{
  GdgPoint at = { scene->bounds.x, scene->bounds.y + scene->bounds.height + 1.2 * LEADING };
  double width = MAX (scene->bounds.width, MIN_LEGEND_WIDTH);

  gdg_scene_begin (scene, "notes");
  at.y = draw_stars (self, scene, at, width);
  if (self->focus != GDG_NONE)
    {
      g_autofree char *caption = g_strdup_printf (
          self->n_hidden_edges > 0 ? _ ("State %s and some of its neighbours, of %u states in all.")
                                   : _ ("State %s and its neighbours, of %u states in all."),
          gdg_diagram_state (self, 0)->name, self->n_all_states);

      gdg_scene_paragraph (scene, "caption", (GdgPoint){ at.x, at.y - LEADING / 2 }, width, caption,
                           (GdgTextStyle){ GDG_LEGEND_FONT, GDG_INK_MUTED, GDG_ALIGN_LEFT, FALSE });
    }
  gdg_scene_end (scene);
}

GdgScene *
gdg_diagram_draw (const GdgDiagram *self)
{
  GdgScene *scene = gdg_scene_new (self->title);
  guint marks = 0;

  scene->is_partial = self->focus != GDG_NONE;
  gdg_scene_set_interest (scene, gdg_box_centre (gdg_network_node (&self->network, 0)->box));
  if (self->network.links->len > self->edges->len)
    {
      gdg_scene_begin (scene, "start");
      gdg_network_draw_link (gdg_network_link (&self->network, self->edges->len), scene,
                             GDG_STROKE (GDG_INK_TEXT, 1.3));
      gdg_scene_end (scene);
    }
  for (guint i = 0; i < self->edges->len; i++)
    draw_edge (self, scene, i);
  for (guint i = 0; i < self->states->len; i++)
    {
      draw_state (self, scene, i);
      marks |= 1U << gdg_diagram_state (self, i)->mark;
    }
  scene->tag = (GdgTag){ GDG_TAG_NONE };
  draw_notes (self, scene);
  gdg_mark_draw_legend (scene, marks, FALSE);
  return scene;
}
