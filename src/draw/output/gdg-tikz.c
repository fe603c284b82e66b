#include "draw/output/gdg-tikz.h"

#include "draw/output/gdg-decimal.h"

/* A scene unit is a screen pixel. TeX cannot handle lengths past 16383 pt. */
#define POINTS_PER_UNIT 0.75
#define MAX_POINTS 8000.0

typedef struct
{
  GString *out;
  GdgBox page;
  double scale;
  gboolean used[GDG_N_INKS];
} Writer;

static const struct
{
  gunichar character;
  const char *tex;
} signs[] = {
  { '\\', "\\textbackslash{}" },
  { '~', "\\textasciitilde{}" },
  { '^', "\\textasciicircum{}" },
  { '<', "\\textless{}" },
  { '>', "\\textgreater{}" },
  { '|', "\\textbar{}" },
  { '"', "\\texttt{\\char34}" },
  { '`', "{}`{}" },
  { '-', "-{}" },
  { '$', "{\\char36}" },
  { 0x00d7, "$\\times$" },
  { 0x00b7, "$\\cdot$" },
  { 0x00df, "\\ss{}" },
  { 0x2018, "{}`" },
  { 0x2019, "'{}" },
  { 0x201c, "``" },
  { 0x201d, "''" },
  { 0x201e, ",{}," },
  { 0x2013, "--" },
  { 0x2014, "---" },
  { 0x2022, "$\\bullet$" },
  { 0x2026, "\\dots{}" },
  { 0x2192, "$\\rightarrow$" },
  { 0x2194, "$\\leftrightarrow$" },
  { 0x25a0, "$\\blacksquare$" },
  { 0x25a1, "$\\square$" },
  { 0x2605, "$\\bigstar$" },
  { 0x2713, "$\\checkmark$" },
  { 0x2717, "$\\times$" },
};

static gboolean
append_accented (GString *out, gunichar c)
{
  static const gunichar marks[] = { 0x300, 0x301, 0x302, 0x303, 0x308, 0x30a, 0x30c, 0x327 };
  static const char commands[] = "`'^~\"rvc";
  gunichar base, mark;

  if (!g_unichar_decompose (c, &base, &mark) || base >= 0x80)
    return FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    if (marks[i] == mark)
      {
        g_string_append_printf (out, "\\%c{%c}", commands[i], (char) base);
        return TRUE;
      }
  return FALSE;
}

static void
append_character (GString *out, gunichar c)
{
  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    if (signs[i].character == c)
      {
        g_string_append (out, signs[i].tex);
        return;
      }
  if (c < 0x80)
    g_string_append_printf (out, "%s%c", strchr ("#%&_{}", (int) c) != NULL ? "\\" : "", (char) c);
  else if (!append_accented (out, c))
    {
      g_string_append_printf (out, "\\gdgchar{%04X}{", c);
      g_string_append_c (g_string_append_unichar (out, c), '}');
    }
}

static void
append_point (Writer *self, const char *before, GdgPoint point)
{
  g_string_append_printf (self->out, "%s(%s,%s)", before,
                          GDG_DECIMAL ((point.x - self->page.x) * self->scale),
                          GDG_DECIMAL ((point.y - self->page.y) * self->scale));
}

static const char *
use_ink (Writer *self, GdgInk ink)
{
  self->used[ink] = TRUE;
  return gdg_ink_get_name (ink);
}

static void
append_text (Writer *self, const GdgShape *shape)
{
  static const char *const anchors[] = { "base west", "base", "base east" };

  g_string_append_printf (self->out, "\\node[gdg text=%s, anchor=%s, text=gdg%s]",
                          GDG_DECIMAL (shape->style.size * self->scale),
                          anchors[shape->style.align], use_ink (self, shape->style.ink));
  append_point (self, " at ", shape->anchor);
  g_string_append (self->out, shape->style.bold ? " {\\bfseries{}" : " {");
  for (const char *at = shape->text; *at != '\0'; at = g_utf8_next_char (at))
    append_character (self->out, g_utf8_get_char (at));
  g_string_append_c (self->out, '}');
}

static void
append_options (Writer *self, const GdgShape *shape)
{
  GdgPen pen = shape->pen;

  pen.width *= self->scale;
  g_string_append (self->out, "\\path[");
  if (pen.fill != GDG_INK_NONE)
    g_string_append_printf (self->out, "fill=gdg%s%s", use_ink (self, pen.fill),
                            pen.stroke != GDG_INK_NONE ? ", " : "");
  if (pen.stroke != GDG_INK_NONE)
    g_string_append_printf (self->out, "draw=gdg%s, line width=%spt", use_ink (self, pen.stroke),
                            GDG_DECIMAL (pen.width));
  if (pen.dash != GDG_DASH_SOLID)
    g_string_append_printf (self->out, ", dash pattern=on %spt off %spt",
                            GDG_DECIMAL (gdg_pen_get_dashes (pen).x),
                            GDG_DECIMAL (gdg_pen_get_dashes (pen).y));
  if (shape->radius > 0)
    g_string_append_printf (self->out, ", rounded corners=%spt",
                            GDG_DECIMAL (shape->radius * self->scale));
  g_string_append_c (self->out, ']');
}

static void
append_op (Writer *self, const GdgOp *op)
{
  if (op->kind == GDG_OP_CLOSE)
    g_string_append (self->out, " -- cycle");
  else if (op->kind == GDG_OP_CURVE)
    {
      append_point (self, " .. controls ", op->points[0]);
      append_point (self, " and ", op->points[1]);
      append_point (self, " .. ", op->points[2]);
    }
  else
    append_point (self, op->kind == GDG_OP_LINE ? " -- " : " ", op->points[0]);
  if (op->kind == GDG_OP_RECTANGLE)
    append_point (self, " rectangle ", op->points[1]);
}

static void
append_outline (Writer *self, const GdgScene *scene, const GdgShape *shape)
{
  GdgBox box = shape->box;

  append_options (self, shape);
  if (shape->kind == GDG_SHAPE_BOX)
    append_op (self, &(GdgOp){ GDG_OP_RECTANGLE,
                               { { box.x, box.y }, { box.x + box.width, box.y + box.height } } });
  else if (shape->kind == GDG_SHAPE_ELLIPSE)
    {
      append_point (self, " ", gdg_box_centre (box));
      g_string_append_printf (self->out, " ellipse (%spt and %spt)",
                              GDG_DECIMAL (box.width / 2 * self->scale),
                              GDG_DECIMAL (box.height / 2 * self->scale));
    }
  for (guint i = 0; i < shape->n_ops; i++)
    {
      if (i > 0 && i % 4 == 0)
        g_string_append (self->out, "\n     ");
      append_op (self, gdg_scene_op (scene, shape->first_op + i));
    }
}

static void
append_preamble (GString *out, const Writer *writer)
{
  double width = writer->page.width * writer->scale, height = writer->page.height * writer->scale;

  g_string_append_printf (
      out,
      "\\RequirePackage{fix-cm}\n\\documentclass{article}\n\\usepackage[paperwidth=%s"
      "pt, paperheight=%spt, margin=0pt]{geometry}\n",
      GDG_DECIMAL (width + 1), GDG_DECIMAL (height + 1));
  g_string_append (
      out,
      "\n% To use the picture in a paper, copy from here to \\begin{document} into its preamble.\n"
      "\\usepackage{amssymb, iftex, tikz}\n"
      "% pdfLaTeX has no font for most scripts and shows the code point; LuaLaTeX and XeLaTeX set "
      "the letter.\n"
      "\\providecommand{\\gdgchar}[2]{\\ifPDFTeX{\\tiny[U+#1]}\\else#2\\fi}\n"
      "\\tikzset{gdg text/.style={inner sep=0pt, "
      "font=\\sffamily\\fontsize{#1}{#1}\\selectfont}}\n");
  for (GdgInk ink = GDG_INK_PAPER; ink < GDG_N_INKS; ink++)
    if (writer->used[ink])
      g_string_append_printf (out, "\\definecolor{gdg%s}{HTML}{%06X}\n", gdg_ink_get_name (ink),
                              gdg_ink_get_rgb (ink, FALSE));
  g_string_append_printf (
      out,
      "\n\\begin{document}\n\\pagestyle{empty}\\noindent\n"
      "\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round]\n  \\useasboundingbox "
      "(0,0) rectangle (%s,%s);\n",
      GDG_DECIMAL (width), GDG_DECIMAL (height));
}

char *
gdg_tikz_write (const GdgScene *scene)
{
  g_autoptr (GString) body = g_string_new (NULL);
  GString *out = g_string_new (NULL);
  GdgBox page = gdg_scene_get_page (scene);
  Writer writer = { .out = body,
                    .page = page,
                    .scale = MIN (POINTS_PER_UNIT, MAX_POINTS / MAX (page.width, page.height)) };

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);

      if (shape->kind == GDG_SHAPE_GROUP)
        g_string_append_printf (body, "\n  %% %s\n", shape->role);
      if (shape->kind >= GDG_SHAPE_GROUP)
        continue;
      g_string_append (body, "  ");
      if (shape->kind == GDG_SHAPE_TEXT)
        append_text (&writer, shape);
      else
        append_outline (&writer, scene, shape);
      g_string_append (body, ";\n");
    }
  append_preamble (out, &writer);
  g_string_append_printf (out, "%s\\end{tikzpicture}\n\\end{document}\n", body->str);
  return g_string_free (out, FALSE);
}
