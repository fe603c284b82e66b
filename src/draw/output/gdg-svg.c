#include "draw/output/gdg-vector-text.h"

#include "draw/scene/gdg-fit.h"
#include "draw/scene/gdg-font.h"

static void
append_ink (GString *out, const char *attribute, GdgInk ink)
{
  if (ink == GDG_INK_NONE)
    g_string_append_printf (out, " %s=\"none\"", attribute);
  else
    g_string_append_printf (out, " %s=\"#%06x\"", attribute, gdg_ink_get_rgb (ink, FALSE));
}

static void
append_pen (GString *out, GdgPen pen)
{
  append_ink (out, "fill", pen.fill);
  if (pen.stroke != GDG_INK_NONE)
    {
      append_ink (out, "stroke", pen.stroke);
      g_string_append_printf (out, " stroke-width=\"%s\"", GDG_DECIMAL (pen.width));
      if (pen.dash != GDG_DASH_SOLID)
        g_string_append_printf (out, " stroke-dasharray=\"%s %s\"",
                                GDG_DECIMAL (gdg_pen_get_dashes (pen).x),
                                GDG_DECIMAL (gdg_pen_get_dashes (pen).y));
    }
  g_string_append (out, "/>\n");
}

static void
append_path (GString *out, const GdgScene *scene, const GdgShape *shape)
{
  g_string_append_printf (out, "<path class=\"%s\" d=\"", shape->role);
  for (guint i = 0; i < shape->n_ops; i++)
    {
      const GdgOp *op = gdg_scene_op (scene, shape->first_op + i);
      const GdgPoint *p = op->points;

      switch (op->kind)
        {
        case GDG_OP_MOVE:
          g_string_append_printf (out, "M%s %s", GDG_DECIMAL (p[0].x), GDG_DECIMAL (p[0].y));
          break;
        case GDG_OP_LINE:
          g_string_append_printf (out, "L%s %s", GDG_DECIMAL (p[0].x), GDG_DECIMAL (p[0].y));
          break;
        case GDG_OP_CURVE:
          g_string_append_printf (out, "C%s %s %s %s %s %s", GDG_DECIMAL (p[0].x),
                                  GDG_DECIMAL (p[0].y), GDG_DECIMAL (p[1].x), GDG_DECIMAL (p[1].y),
                                  GDG_DECIMAL (p[2].x), GDG_DECIMAL (p[2].y));
          break;
        case GDG_OP_RECTANGLE:
          g_string_append_printf (out, "M%s %sH%sV%sH%sZ", GDG_DECIMAL (p[0].x),
                                  GDG_DECIMAL (p[0].y), GDG_DECIMAL (p[1].x), GDG_DECIMAL (p[1].y),
                                  GDG_DECIMAL (p[0].x));
          break;
        case GDG_OP_CLOSE:
          g_string_append_c (out, 'Z');
          break;
        }
    }
  g_string_append_c (out, '"');
}

static void
append_text (GString *out, const GdgShape *shape)
{
  static const char *const anchors[] = { "start", "middle", "end" };
  g_autofree char *text = g_markup_escape_text (shape->text, -1);

  g_string_append_printf (
      out, "<text class=\"%s\" x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\"%s",
      shape->role, GDG_DECIMAL (shape->anchor.x), GDG_DECIMAL (shape->anchor.y),
      GDG_DECIMAL (shape->style.size), anchors[shape->style.align],
      shape->style.bold ? " font-weight=\"bold\"" : "");
  if (shape->narrowing > 0)
    {
      /* Rounded first, or the text would drift from its anchor. */
      double kept = round (100 * (1 - shape->narrowing)) / 100;

      g_string_append_printf (out, " transform=\"matrix(%s 0 0 1 %s 0)\"", GDG_DECIMAL (kept),
                              GDG_DECIMAL ((1 - kept) * shape->anchor.x));
    }
  append_ink (out, "fill", shape->style.ink);
  g_string_append_printf (out, ">%s</text>\n", text);
}

static void
append_shape (GString *out, const GdgScene *scene, const GdgShape *shape)
{
  GdgBox box = shape->box;

  switch (shape->kind)
    {
    case GDG_SHAPE_GROUP:
      g_string_append_printf (out, "<g class=\"%s\">\n", shape->role);
      return;
    case GDG_SHAPE_END:
      g_string_append (out, "</g>\n");
      return;
    case GDG_SHAPE_TEXT:
      append_text (out, shape);
      return;
    case GDG_SHAPE_PATH:
      append_path (out, scene, shape);
      break;
    case GDG_SHAPE_BOX:
      g_string_append_printf (
          out, "<rect class=\"%s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\"",
          shape->role, GDG_DECIMAL (box.x), GDG_DECIMAL (box.y), GDG_DECIMAL (box.width),
          GDG_DECIMAL (box.height), GDG_DECIMAL (shape->radius));
      break;
    case GDG_SHAPE_ELLIPSE:
      g_string_append_printf (out, "<ellipse class=\"%s\" cx=\"%s\" cy=\"%s\" rx=\"%s\" ry=\"%s\"",
                              shape->role, GDG_DECIMAL (gdg_box_centre (box).x),
                              GDG_DECIMAL (gdg_box_centre (box).y), GDG_DECIMAL (box.width / 2),
                              GDG_DECIMAL (box.height / 2));
      break;
    }
  append_pen (out, shape->pen);
}

char *
gdg_svg_write (const GdgScene *scene, double points_per_unit)
{
  GString *out = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  g_autofree char *title = g_markup_escape_text (scene->title, -1);
  GdgBox page = gdg_scene_get_page (scene);
  GdgShape background = {
    .kind = GDG_SHAPE_BOX, .role = "background", .box = page, .pen = GDG_FILL (GDG_INK_PAPER)
  };
  double scale = points_per_unit > 0 ? points_per_unit / GDG_POINTS_PER_MM : 1;
  const char *unit = points_per_unit > 0 ? "mm" : "";
  int depth = 1;

  g_string_append_printf (
      out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s%s\" height=\"%s%s\"",
      GDG_DECIMAL (scale * page.width), unit, GDG_DECIMAL (scale * page.height), unit);
  g_string_append_printf (out, " viewBox=\"%s %s %s %s\"\n", GDG_DECIMAL (page.x),
                          GDG_DECIMAL (page.y), GDG_DECIMAL (page.width),
                          GDG_DECIMAL (page.height));
  g_string_append_printf (out,
                          "     font-family=\"" GDG_FONT_FAMILY
                          ", Verdana, sans-serif\" stroke-linecap=\"round\" "
                          "stroke-linejoin=\"round\">\n  <title>%s</title>\n  ",
                          title);
  append_shape (out, scene, &background);
  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);

      depth -= shape->kind == GDG_SHAPE_END ? 1 : 0;
      g_string_append_printf (out, "%*s", 2 * depth, "");
      append_shape (out, scene, shape);
      depth += shape->kind == GDG_SHAPE_GROUP ? 1 : 0;
    }
  return g_string_free (g_string_append (out, "</svg>\n"), FALSE);
}
