#include "draw/diagram/gdg-diagram.h"
#include "draw/diagram/gdg-marks.h"
#include "draw/scene/gdg-font.h"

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
append_dot_look (GString *out, GdgStanding mark, gboolean is_state)
{
  guint32 rgb = gdg_ink_get_rgb (gdg_mark_get_look (mark)->ink, FALSE);

  g_string_append_c (out, '"');
  if (mark != GDG_STANDING_PLAIN)
    g_string_append_printf (out, ", class=\"%s\", color=\"#%06x\", fontcolor=\"#%06x\"",
                            is_state ? gdg_mark_get_look (mark)->state_role
                                     : gdg_mark_get_look (mark)->edge_role,
                            rgb, rgb);
  if (mark == GDG_STANDING_BROKEN)
    g_string_append (out, ", style=dashed");
  if (mark == GDG_STANDING_UNFINISHED)
    g_string_append (out, ", style=dotted, penwidth=2");
  if (mark == GDG_STANDING_CHECKED)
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
