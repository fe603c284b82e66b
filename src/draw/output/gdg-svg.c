#include "draw/output/gdg-writers.h"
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
      gdg_markup_append (out, " stroke-width=\"#\"", pen.width);
      if (pen.dash != GDG_DASH_SOLID)
        gdg_markup_append (out, " stroke-dasharray=\"# #\"", gdg_pen_get_dashes (pen).x,
                           gdg_pen_get_dashes (pen).y);
    }
  g_string_append (out, "/>\n");
}

static void
append_path (GString *out, const GdgScene *scene, const GdgShape *shape)
{
  gdg_markup_append (out, "<path class=\"@\" d=\"", shape->role);
  for (guint i = 0; i < shape->n_ops; i++)
    {
      const GdgOp *op = gdg_scene_op (scene, shape->first_op + i);
      const GdgPoint *p = op->points;

      switch (op->kind)
        {
        case GDG_OP_MOVE:
          gdg_markup_append (out, "M# #", p[0].x, p[0].y);
          break;
        case GDG_OP_LINE:
          gdg_markup_append (out, "L# #", p[0].x, p[0].y);
          break;
        case GDG_OP_CURVE:
          gdg_markup_append (out, "C# # # # # #", p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
          break;
        case GDG_OP_RECTANGLE:
          gdg_markup_append (out, "M# #H#V#H#Z", p[0].x, p[0].y, p[1].x, p[1].y, p[0].x);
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

  gdg_markup_append (out, "<text class=\"@\" x=\"#\" y=\"#\" font-size=\"#\" text-anchor=\"@\"@",
                     shape->role, shape->anchor.x, shape->anchor.y, shape->style.size,
                     anchors[shape->style.align], shape->style.bold ? " font-weight=\"bold\"" : "");
  append_ink (out, "fill", shape->style.ink);
  gdg_markup_append (out, ">@</text>\n", text);
}

static void
append_shape (GString *out, const GdgScene *scene, const GdgShape *shape)
{
  GdgBox box = shape->box;

  switch (shape->kind)
    {
    case GDG_SHAPE_GROUP:
      gdg_markup_append (out, "<g class=\"@\">\n", shape->role);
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
      gdg_markup_append (out, "<rect class=\"@\" x=\"#\" y=\"#\" width=\"#\" height=\"#\" rx=\"#\"",
                         shape->role, box.x, box.y, box.width, box.height, shape->radius);
      break;
    case GDG_SHAPE_ELLIPSE:
      gdg_markup_append (out, "<ellipse class=\"@\" cx=\"#\" cy=\"#\" rx=\"#\" ry=\"#\"",
                         shape->role, gdg_box_centre (box).x, gdg_box_centre (box).y, box.width / 2,
                         box.height / 2);
      break;
    }
  append_pen (out, shape->pen);
}

char *
gdg_svg_write (const GdgScene *scene)
{
  GString *out = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  g_autofree char *title = g_markup_escape_text (scene->title, -1);
  GdgBox page = gdg_scene_get_page (scene);
  GdgShape background = {
    .kind = GDG_SHAPE_BOX, .role = "background", .box = page, .pen = GDG_FILL (GDG_INK_PAPER)
  };
  int depth = 1;

  gdg_markup_append (
      out,
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"#\" height=\"#\" viewBox=\"# # # #\"\n"
      "     font-family=\"@, Verdana, sans-serif\" stroke-linecap=\"round\" "
      "stroke-linejoin=\"round\">\n  <title>@</title>\n  ",
      page.width, page.height, page.x, page.y, page.width, page.height, GDG_FONT_FAMILY, title);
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
