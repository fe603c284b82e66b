#include "draw/output/gdg-vector-text.h"

#include "draw/scene/gdg-fit.h"

/* TeX's point is a little smaller than everyone else's, and it has no lengths past 16383. */
#define TEX_POINT (72 / 72.27)
#define MAX_POINTS 8000.0
/* TeX's typeface is this much narrower than the one that text was measured in. */
#define SPARE_WIDTH 0.1

typedef struct
{
  GString *out;
  GdgBox page;
  double scale;
} Writer;

static void
append_point (Writer *self, const char *before, GdgPoint point)
{
  g_string_append_printf (self->out, "%s(%s,%s)", before,
                          GDG_DECIMAL ((point.x - self->page.x) * self->scale),
                          GDG_DECIMAL ((point.y - self->page.y) * self->scale));
}

static void
append_text (Writer *self, const GdgShape *shape)
{
  static const char *const anchors[] = { "base west", "base", "base east" };

  g_string_append_printf (self->out, "\\node[gdg text=%s, anchor=%s, text=gdg%s",
                          GDG_DECIMAL (shape->style.size * self->scale),
                          anchors[shape->style.align], gdg_ink_get_name (shape->style.ink));
  if (shape->narrowing > SPARE_WIDTH)
    g_string_append_printf (self->out, ", xscale=%s",
                            GDG_DECIMAL ((1 - shape->narrowing) / (1 - SPARE_WIDTH)));
  append_point (self, "] at ", shape->anchor);
  /* \boldmath acts again when its group ends, which TikZ would take for part of the path. */
  g_string_append (self->out, shape->style.bold ? " {{\\bfseries\\boldmath{}" : " {");
  gdg_tex_append_text (self->out, shape->text);
  g_string_append (self->out, shape->style.bold ? "}}" : "}");
}

static void
append_ink (Writer *self, const char *key, GdgInk ink)
{
  guint32 rgb = gdg_ink_get_rgb (ink, FALSE);

  if (ink < GDG_N_INKS)
    g_string_append_printf (self->out, "%s=gdg%s", key, gdg_ink_get_name (ink));
  else
    g_string_append_printf (self->out, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, rgb >> 16,
                            rgb >> 8 & 0xff, rgb & 0xff);
}

static void
append_options (Writer *self, const GdgShape *shape)
{
  GdgPen pen = shape->pen;

  pen.width *= self->scale;
  g_string_append (self->out, "\\path[");
  if (pen.fill != GDG_INK_NONE)
    append_ink (self, "fill", pen.fill);
  if (pen.stroke != GDG_INK_NONE)
    {
      append_ink (self, pen.fill != GDG_INK_NONE ? ", draw" : "draw", pen.stroke);
      g_string_append_printf (self->out, ", line width=%spt", GDG_DECIMAL (pen.width));
    }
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

char *
gdg_tikz_write_preamble (void)
{
  GString *out = g_string_new ("% This preamble serves every figure from Gadgetry.\n"
                               "\\usepackage{amssymb, iftex, tikz}\n");

  g_string_append (out, gdg_tex_get_macros ());
  /* Scaled, as a paper's fonts may come in only a few sizes. */
  g_string_append (out, "\\tikzset{gdg text/.style={inner sep=0pt, scale=#1/10,\n"
                        "  font=\\normalfont\\sffamily\\fontsize{10}{10}\\selectfont}}\n");
  for (GdgInk ink = GDG_INK_PAPER; ink < GDG_N_INKS; ink++)
    g_string_append_printf (out, "\\definecolor{gdg%s}{HTML}{%06X}\n", gdg_ink_get_name (ink),
                            gdg_ink_get_rgb (ink, FALSE));
  return g_string_free (out, FALSE);
}

static void
append_picture (Writer *self, const GdgScene *scene)
{
  g_string_append_printf (self->out,
                          "\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round]\n"
                          "  \\useasboundingbox (0,0) rectangle (%s,%s);\n",
                          GDG_DECIMAL (self->page.width * self->scale),
                          GDG_DECIMAL (self->page.height * self->scale));
  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);

      if (shape->kind == GDG_SHAPE_GROUP)
        g_string_append_printf (self->out, "\n  %% %s\n", shape->role);
      if (shape->kind >= GDG_SHAPE_GROUP)
        continue;
      g_string_append (self->out, "  ");
      if (shape->kind == GDG_SHAPE_TEXT)
        append_text (self, shape);
      else
        append_outline (self, scene, shape);
      g_string_append (self->out, ";\n");
    }
  g_string_append (self->out, "\\end{tikzpicture}%\n");
}

double
gdg_tikz_get_largest_scale (const GdgScene *scene)
{
  GdgBox page = gdg_scene_get_page (scene);

  return MAX_POINTS / MAX (page.width, page.height);
}

char *
gdg_tikz_write (const GdgScene *scene, double points_per_unit, gboolean picture_only)
{
  Writer writer = { g_string_new (NULL), gdg_scene_get_page (scene),
                    points_per_unit > 0
                        ? points_per_unit / TEX_POINT
                        : MIN (GDG_POINTS_PER_UNIT, gdg_tikz_get_largest_scale (scene)) };
  g_autofree char *preamble = gdg_tikz_write_preamble ();

  if (!picture_only)
    g_string_append_printf (
        writer.out,
        "\\documentclass{article}\n"
        "\\usepackage[paperwidth=%spt, paperheight=%spt, margin=0pt]{geometry}\n\n"
        "%% To use the picture in a paper, copy from here to \\begin{document} into its preamble.\n"
        "%s\n\\begin{document}\n\\pagestyle{empty}\\noindent\n",
        GDG_DECIMAL (writer.page.width * writer.scale + 0.01),
        GDG_DECIMAL (writer.page.height * writer.scale + 1), preamble);
  append_picture (&writer, scene);
  return g_string_free (g_string_append (writer.out, picture_only ? "" : "\\end{document}\n"),
                        FALSE);
}
