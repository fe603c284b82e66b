#include "draw/output/gdg-paint.h"

#include "base/gdg-error.h"
#include "draw/scene/gdg-fit.h"
#include "draw/scene/gdg-font.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#define FADED 0.16
#define PNG_SCALE 2.5
#define PNG_PRINT_DPI 300.0
#define PNG_HEADER_LENGTH 33
#define PNG_MAX_SIDE 16000.0
#define PNG_MAX_PIXELS 40e6

void
gdg_paint_set_ink (cairo_t *cr, GdgInk ink, gboolean dark, double alpha)
{
  guint32 rgb = gdg_ink_get_rgb (ink, dark);

  cairo_set_source_rgba (cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0,
                         alpha);
}

static void
trace_path (cairo_t *cr, const GdgScene *scene, const GdgShape *shape)
{
  for (guint i = 0; i < shape->n_ops; i++)
    {
      const GdgOp *op = gdg_scene_op (scene, shape->first_op + i);
      const GdgPoint *p = op->points;

      switch (op->kind)
        {
        case GDG_OP_MOVE:
          cairo_move_to (cr, p[0].x, p[0].y);
          break;
        case GDG_OP_LINE:
          cairo_line_to (cr, p[0].x, p[0].y);
          break;
        case GDG_OP_CURVE:
          cairo_curve_to (cr, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
          break;
        case GDG_OP_RECTANGLE:
          cairo_rectangle (cr, p[0].x, p[0].y, p[1].x - p[0].x, p[1].y - p[0].y);
          break;
        case GDG_OP_CLOSE:
          cairo_close_path (cr);
          break;
        }
    }
}

static void
trace_box (cairo_t *cr, GdgBox box, double radius)
{
  GdgBox inner = gdg_box_grow (box, -radius);

  cairo_arc (cr, inner.x + inner.width, inner.y, radius, -G_PI_2, 0);
  cairo_arc (cr, inner.x + inner.width, inner.y + inner.height, radius, 0, G_PI_2);
  cairo_arc (cr, inner.x, inner.y + inner.height, radius, G_PI_2, G_PI);
  cairo_arc (cr, inner.x, inner.y, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}

static void
trace_ellipse (cairo_t *cr, GdgBox box)
{
  cairo_save (cr);
  cairo_translate (cr, gdg_box_centre (box).x, gdg_box_centre (box).y);
  cairo_scale (cr, MAX (box.width / 2, 1e-3), MAX (box.height / 2, 1e-3));
  cairo_arc (cr, 0, 0, 1, 0, 2 * G_PI);
  cairo_close_path (cr);
  cairo_restore (cr);
}

/* A text that cannot be given the size @legible is only hinted at, by a bar. */
static void
paint_text (cairo_t *cr, GdgShape text, gboolean dark, double alpha, double legible)
{
  if (!gdg_fit_grow_text (&text, legible))
    {
      gdg_paint_set_ink (cr, text.style.ink, dark, 0.35 * alpha);
      cairo_rectangle (cr, text.box.x, text.box.y + 0.35 * text.box.height, text.box.width,
                       0.3 * text.box.height);
      cairo_fill (cr);
      return;
    }
  gdg_paint_set_ink (cr, text.style.ink, dark, alpha);
  cairo_save (cr);
  cairo_translate (cr, text.box.x, text.anchor.y);
  cairo_scale (cr, 1 - text.narrowing, 1);
  cairo_move_to (cr, 0, 0);
  pango_cairo_show_layout_line (
      cr, pango_layout_get_line_readonly (
              gdg_font_layout (text.text, text.style.size, text.style.bold), 0));
  cairo_restore (cr);
}

static void
paint_shape (cairo_t *cr, const GdgScene *scene, const GdgShape *shape, gboolean dark, double alpha,
             double legible)
{
  cairo_new_path (cr);
  if (shape->kind == GDG_SHAPE_TEXT)
    {
      paint_text (cr, *shape, dark, alpha, legible);
      return;
    }
  if (shape->kind == GDG_SHAPE_PATH)
    trace_path (cr, scene, shape);
  else if (shape->kind == GDG_SHAPE_BOX)
    trace_box (cr, shape->box, shape->radius);
  else
    trace_ellipse (cr, shape->box);

  if (shape->pen.fill != GDG_INK_NONE)
    {
      gdg_paint_set_ink (cr, shape->pen.fill, dark, alpha);
      cairo_fill_preserve (cr);
    }
  if (shape->pen.stroke != GDG_INK_NONE)
    {
      GdgPoint dashes = gdg_pen_get_dashes (shape->pen);

      gdg_paint_set_ink (cr, shape->pen.stroke, dark, alpha);
      cairo_set_line_width (cr, shape->pen.width);
      cairo_set_dash (cr, (double[]){ dashes.x, dashes.y },
                      shape->pen.dash == GDG_DASH_SOLID ? 0 : 2, 0);
      cairo_stroke (cr);
    }
}

static gboolean
is_lifted (GdgTag tag, GdgTag lifted)
{
  if (lifted.kind != GDG_TAG_STATE || tag.kind == GDG_TAG_NONE)
    return TRUE;
  return tag.first == lifted.first || (tag.kind == GDG_TAG_EDGE && tag.second == lifted.first);
}

static void
paint_shapes (cairo_t *cr, const GdgScene *scene, gboolean dark, GdgTag lifted, double legible)
{
  GdgPoint low, high;

  cairo_save (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_clip_extents (cr, &low.x, &low.y, &high.x, &high.y);
  for (gboolean on_top = FALSE; on_top <= TRUE; on_top++)
    for (guint i = 0; i < scene->shapes->len; i++)
      {
        const GdgShape *shape = gdg_scene_shape (scene, i);

        if (shape->kind < GDG_SHAPE_GROUP && is_lifted (shape->tag, lifted) == on_top
            && gdg_box_overlaps (gdg_box_grow (shape->box, shape->pen.width + 1),
                                 gdg_box_between (low, high)))
          paint_shape (cr, scene, shape, dark, on_top ? 1 : FADED, legible);
      }
  cairo_new_path (cr);
  cairo_restore (cr);
}

void
gdg_paint_scene (cairo_t *cr, const GdgScene *scene, gboolean dark, GdgTag lifted)
{
  GdgPoint unit = { 1, 0 };

  cairo_user_to_device_distance (cr, &unit.x, &unit.y);
  paint_shapes (cr, scene, dark, lifted, GDG_LEGIBLE_PIXELS / hypot (unit.x, unit.y));
}

static cairo_status_t
append_bytes (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static void
paint_page (cairo_surface_t *surface, const GdgScene *scene, double scale)
{
  cairo_t *cr = cairo_create (surface);
  GdgBox page = gdg_scene_get_page (scene);

  gdg_paint_set_ink (cr, GDG_INK_PAPER, FALSE, 1);
  cairo_paint (cr);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -page.x, -page.y);
  paint_shapes (cr, scene, FALSE, (GdgTag){ GDG_TAG_NONE }, 0);
  cairo_destroy (cr);
}

/* Takes @surface and @bytes. */
static GBytes *
finish (cairo_surface_t *surface, cairo_status_t status, GByteArray *bytes, GError **error)
{
  g_autoptr (GBytes) result = g_byte_array_free_to_bytes (bytes);

  cairo_surface_destroy (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_steal_pointer (&result);
  return gdg_fail_null (error, _ ("The figure could not be drawn: %s"),
                        cairo_status_to_string (status));
}

/* cairo does not write the chunk that says how large the picture is on paper. */
static void
insert_resolution (GByteArray *png, double dots_per_inch)
{
  guint32 per_metre = GUINT32_TO_BE ((guint32) round (dots_per_inch / 0.0254)), crc = G_MAXUINT32;
  guint8 chunk[21] = { 0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1 };

  memcpy (chunk + 8, &per_metre, 4);
  memcpy (chunk + 12, &per_metre, 4);
  for (int i = 4; i < 17; i++)
    {
      crc ^= chunk[i];
      for (int bit = 0; bit < 8; bit++)
        crc = crc >> 1 ^ ((crc & 1) != 0 ? 0xedb88320 : 0);
    }
  crc = GUINT32_TO_BE (~crc);
  memcpy (chunk + 17, &crc, 4);
  guint rest = png->len - PNG_HEADER_LENGTH;
  g_byte_array_set_size (png, png->len + sizeof chunk);
  memmove (png->data + PNG_HEADER_LENGTH + sizeof chunk, png->data + PNG_HEADER_LENGTH, rest);
  memcpy (png->data + PNG_HEADER_LENGTH, chunk, sizeof chunk);
}

GBytes *
gdg_paint_png (const GdgScene *scene, double points_per_unit, GError **error)
{
  GdgBox page = gdg_scene_get_page (scene);
  double scale = MIN (points_per_unit > 0 ? points_per_unit * PNG_PRINT_DPI / 72 : PNG_SCALE,
                      MIN (PNG_MAX_SIDE / MAX (page.width, page.height),
                           sqrt (PNG_MAX_PIXELS / (page.width * page.height))));
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, (int) ceil (scale * page.width), (int) ceil (scale * page.height));
  GByteArray *bytes = g_byte_array_new ();

  paint_page (surface, scene, scale);

  cairo_status_t status = cairo_surface_write_to_png_stream (surface, append_bytes, bytes);
  if (status == CAIRO_STATUS_SUCCESS && points_per_unit > 0)
    insert_resolution (bytes, 72 * cairo_image_surface_get_width (surface)
                                  / (points_per_unit * page.width));
  return finish (surface, status, bytes, error);
}

static GBytes *
paint_pdf (GdgScene *const *scenes, guint count, double scale, GError **error)
{
  GByteArray *bytes = g_byte_array_new ();
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (append_bytes, bytes, 1, 1);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, scenes[0]->title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Gadgetry");
  for (guint i = 0; i < count; i++)
    {
      cairo_pdf_surface_set_size (surface, scale * gdg_scene_get_page (scenes[i]).width,
                                  scale * gdg_scene_get_page (scenes[i]).height);
      paint_page (surface, scenes[i], scale);
      cairo_surface_show_page (surface);
    }
  cairo_surface_finish (surface);
  return finish (surface, cairo_surface_status (surface), bytes, error);
}

GBytes *
gdg_paint_pdf (GdgScene *const *scenes, guint count, GError **error)
{
  return paint_pdf (scenes, count, 1, error);
}

GBytes *
gdg_paint_pdf_figure (GdgScene *scene, double points_per_unit, GError **error)
{
  return paint_pdf (&scene, 1, points_per_unit > 0 ? points_per_unit : 1, error);
}
