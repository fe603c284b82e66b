#include "draw/diagram/gdg-diagram.h"
#include "draw/scene/gdg-font.h"

#include <glib/gi18n.h>

#define LEADING (GDG_DIAGRAM_FONT * GDG_FONT_LEADING)
#define LEGEND_FONT 12.5
#define MIN_LEGEND_WIDTH 260.0

/* Broken is dashed and checked is doubled or heavy, so that neither rests on colour. */
static const struct
{
  const char *state_role, *edge_role;
  GdgInk ink, fill;
  GdgDash dash;
  double line_width;
} looks[] = {
  [GDG_STATE_PLAIN] = { "state", "edge", GDG_INK_TEXT, GDG_INK_PANEL, GDG_DASH_SOLID, 1.3 },
  [GDG_STATE_BROKEN] = { "state broken", "edge broken", GDG_INK_BAD, GDG_INK_BAD_FILL,
                         GDG_DASH_DASHED, 1.3 },
  [GDG_STATE_CHECKED] = { "state checked", "edge checked", GDG_INK_CHECKED, GDG_INK_CHECKED_FILL,
                          GDG_DASH_SOLID, 2.2 },
};

static void
draw_state_outline (GdgScene *scene, GdgBox box, GdgStateMark mark)
{
  gdg_scene_ellipse (
      scene, "outline", box,
      (GdgPen){ looks[mark].fill, looks[mark].ink, MIN (1.6, box.height / 14), looks[mark].dash });
  if (mark == GDG_STATE_CHECKED)
    gdg_scene_ellipse (scene, "outline", gdg_box_grow (box, -MIN (4, box.height / 6)),
                       GDG_STROKE (looks[mark].ink, MIN (1.3, box.height / 14)));
}

static void
draw_state (const GdgDiagram *self, GdgScene *scene, guint index)
{
  const GdgDiagramState *state = gdg_diagram_state (self, index);
  GdgBox box = gdg_network_node (&self->network, index)->box;

  scene->tag = (GdgTag){ .kind = GDG_TAG_STATE, .first = state->state };
  gdg_scene_begin (scene, looks[state->mark].state_role);
  draw_state_outline (scene, box, state->mark);
  gdg_scene_text (
      scene, "state-name", gdg_box_centre (box), state->name,
      (GdgTextStyle){ GDG_DIAGRAM_FONT, looks[state->mark].ink, GDG_ALIGN_CENTRE, TRUE });
  gdg_scene_end (scene);
}

static void
draw_edge (const GdgDiagram *self, GdgScene *scene, guint index)
{
  const GdgDiagramEdge *edge = gdg_diagram_edge (self, index);
  const GdgLink *link = gdg_network_link (&self->network, index);
  GdgStateMark mark = gdg_diagram_get_edge_mark (self, index);
  g_autofree char *star = gdg_diagram_get_star (self, index);

  scene->tag = (GdgTag){ .kind = GDG_TAG_EDGE,
                         .first = gdg_diagram_state (self, edge->from)->state,
                         .second = gdg_diagram_state (self, edge->to)->state };
  gdg_scene_begin (scene, looks[mark].edge_role);
  gdg_network_draw_link (
      link, scene,
      (GdgPen){ GDG_INK_NONE, looks[mark].ink, looks[mark].line_width, looks[mark].dash });
  scene->tag.is_label = TRUE;
  for (guint i = 0; i < (star != NULL ? 1 : edge->labels->len); i++)
    {
      scene->tag.transition = gdg_diagram_edge_label (edge, i)->transition;
      gdg_scene_text (
          scene, "label",
          (GdgPoint){ gdg_box_centre (link->label).x, link->label.y + (i + 0.5) * LEADING },
          star != NULL ? star : gdg_diagram_edge_label (edge, i)->text,
          (GdgTextStyle){ GDG_DIAGRAM_FONT, looks[mark].ink, GDG_ALIGN_CENTRE, FALSE });
    }
  gdg_scene_end (scene);
}

static double
draw_stars (const GdgDiagram *self, GdgScene *scene, GdgPoint at, double width)
{
  g_autoptr (GHashTable) listed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GdgTextStyle style = { LEGEND_FONT, GDG_INK_TEXT, GDG_ALIGN_LEFT, FALSE };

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

          if (x > indent && x + gdg_font_measure (text, LEGEND_FONT, FALSE) > at.x + width)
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

static gboolean
has_mark (const GdgDiagram *self, GdgStateMark mark)
{
  for (guint i = 0; i < self->states->len; i++)
    if (gdg_diagram_state (self, i)->mark == mark)
      return TRUE;
  return FALSE;
}

static void
draw_legend (const GdgDiagram *self, GdgScene *scene)
{
  GdgTextStyle style = { LEGEND_FONT, GDG_INK_MUTED, GDG_ALIGN_LEFT, FALSE };
  GdgPoint at = { scene->bounds.x, scene->bounds.y + scene->bounds.height + 1.2 * LEADING };
  double width = MAX (scene->bounds.width, MIN_LEGEND_WIDTH), x = at.x;

  gdg_scene_begin (scene, "legend");
  at.y = draw_stars (self, scene, at, width);
  for (GdgStateMark mark = GDG_STATE_BROKEN; mark <= GDG_STATE_CHECKED; mark++)
    if (has_mark (self, mark))
      {
        draw_state_outline (scene, gdg_box_around ((GdgPoint){ x + 8, at.y + 2 }, 15, 15), mark);
        x += 38
             + gdg_scene_text (scene, "key", (GdgPoint){ x + 21, at.y + 2 },
                               mark == GDG_STATE_BROKEN ? _ ("broken") : _ ("checked"), style)
                   .width;
      }
  if (self->focus != GDG_NONE)
    {
      g_autofree char *caption = g_strdup_printf (
          self->n_hidden_edges > 0 ? _ ("State %s and some of its neighbours, of %u states in all.")
                                   : _ ("State %s and its neighbours, of %u states in all."),
          gdg_diagram_state (self, 0)->name, self->n_all_states);

      gdg_scene_paragraph (scene, "caption", (GdgPoint){ at.x, at.y + (x > at.x ? LEADING : 0) },
                           width, caption, style);
    }
  gdg_scene_end (scene);
}

GdgScene *
gdg_diagram_draw (const GdgDiagram *self)
{
  GdgScene *scene = gdg_scene_new (self->title);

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
    draw_state (self, scene, i);
  scene->tag = (GdgTag){ GDG_TAG_NONE };
  draw_legend (self, scene);
  return scene;
}

/* Graphviz reads backslash sequences and entities in any label. */
static void
append_dot_text (GString *out, const char *text)
{
  for (; *text != '\0'; text++)
    if (*text == '&')
      g_string_append (out, "&amp;");
    else
      g_string_append_printf (out, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
}

static void
append_dot_look (GString *out, GdgStateMark mark, gboolean is_state)
{
  guint32 rgb = gdg_ink_get_rgb (looks[mark].ink, FALSE);

  g_string_append_c (out, '"');
  if (mark != GDG_STATE_PLAIN)
    g_string_append_printf (out, ", class=\"%s\", color=\"#%06x\", fontcolor=\"#%06x\"",
                            is_state ? looks[mark].state_role : looks[mark].edge_role, rgb, rgb);
  if (mark == GDG_STATE_BROKEN)
    g_string_append (out, ", style=dashed");
  if (mark == GDG_STATE_CHECKED)
    g_string_append (out, is_state ? ", peripheries=2" : ", penwidth=2");
  g_string_append (out, "];\n");
}

char *
gdg_diagram_to_dot (const GdgDiagram *self)
{
  GString *out = g_string_new ("digraph \"");

  append_dot_text (out, self->title);
  g_string_append (out, "\" {\n  rankdir=LR;\n  node [fontname=\"" GDG_FONT_FAMILY
                        "\"];\n  edge [fontname=\"" GDG_FONT_FAMILY "\"];\n"
                        "  start [shape=none, label=\"\", width=0, height=0];\n  start -> 0;\n");
  for (guint i = 0; i < self->states->len; i++)
    {
      g_string_append_printf (out, "  %u [label=\"", i);
      append_dot_text (out, gdg_diagram_state (self, i)->name);
      append_dot_look (out, gdg_diagram_state (self, i)->mark, TRUE);
    }
  for (guint i = 0; i < self->edges->len; i++)
    {
      const GdgDiagramEdge *edge = gdg_diagram_edge (self, i);

      g_string_append_printf (out, "  %u -> %u [label=\"", edge->from, edge->to);
      for (guint j = 0; j < edge->labels->len; j++)
        {
          g_string_append (out, j > 0 ? "\\n" : "");
          append_dot_text (out, gdg_diagram_edge_label (edge, j)->text);
        }
      append_dot_look (out, gdg_diagram_get_edge_mark (self, i), FALSE);
    }
  return g_string_free (g_string_append (out, "}\n"), FALSE);
}
