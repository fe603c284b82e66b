#include "draw/scene/gdg-scene.h"

#include "base/gdg-messages.h"
#include "draw/scene/gdg-font.h"
#include "draw/scene/gdg-zoomable.h"

#define CURVE_SAMPLES 12

static void
shape_clear (gpointer data)
{
  g_free (((GdgShape *) data)->text);
}

GdgScene *
gdg_scene_new (const char *title)
{
  GdgScene *self = g_atomic_rc_box_new0 (GdgScene);

  self->shapes = g_array_new (FALSE, FALSE, sizeof (GdgShape));
  g_array_set_clear_func (self->shapes, shape_clear);
  self->ops = g_array_new (FALSE, FALSE, sizeof (GdgOp));
  self->title = gdg_text_printable (title != NULL ? title : "");
  return self;
}

static void
scene_clear (gpointer data)
{
  GdgScene *self = data;

  g_array_unref (self->shapes);
  g_array_unref (self->ops);
  g_free (self->title);
  if (self->zoomable != NULL)
    self->zoomable->free (self->zoomable);
}

GDG_DEFINE_SHARED (GdgScene, gdg_scene, scene_clear)

void
gdg_scene_set_interest (GdgScene *self, GdgPoint point)
{
  self->interest = point;
  self->has_interest = TRUE;
}

void
gdg_scene_include (GdgScene *self, GdgBox box)
{
  self->bounds = self->has_bounds ? gdg_box_union (self->bounds, box) : box;
  self->has_bounds = TRUE;
}

static void
add_shape (GdgScene *self, GdgShape shape)
{
  shape.tag = self->tag;
  if (shape.kind < GDG_SHAPE_GROUP)
    gdg_scene_include (self, gdg_box_grow (shape.box, shape.pen.width / 2));
  g_array_append_val (self->shapes, shape);
}

void
gdg_scene_begin (GdgScene *self, const char *role)
{
  add_shape (self, (GdgShape){ .kind = GDG_SHAPE_GROUP, .role = role });
}

void
gdg_scene_end (GdgScene *self)
{
  add_shape (self, (GdgShape){ .kind = GDG_SHAPE_END });
}

static void
add_op (GdgScene *self, GdgOp op)
{
  g_array_append_val (self->ops, op);
}

void
gdg_scene_move (GdgScene *self, GdgPoint to)
{
  add_op (self, (GdgOp){ GDG_OP_MOVE, { to } });
}

void
gdg_scene_line (GdgScene *self, GdgPoint to)
{
  add_op (self, (GdgOp){ GDG_OP_LINE, { to } });
}

void
gdg_scene_curve (GdgScene *self, const GdgPoint controls[3])
{
  add_op (self, (GdgOp){ GDG_OP_CURVE, { controls[0], controls[1], controls[2] } });
}

void
gdg_scene_rectangle (GdgScene *self, GdgBox box)
{
  add_op (self, (GdgOp){ GDG_OP_RECTANGLE,
                         { { box.x, box.y }, { box.x + box.width, box.y + box.height } } });
}

static GdgBox
measure_path (const GdgOp *ops, guint count)
{
  GdgPoint at = ops[0].points[0];
  GdgBox box = gdg_box_around (at, 0, 0);

  for (const GdgOp *op = ops; op < ops + count; op++)
    if (op->kind == GDG_OP_CURVE)
      {
        GdgPoint controls[] = { at, op->points[0], op->points[1], op->points[2] };

        for (int i = 1; i <= CURVE_SAMPLES; i++)
          box = gdg_box_union (
              box, gdg_box_around (gdg_curve_at (controls, (double) i / CURVE_SAMPLES), 0, 0));
        at = op->points[2];
      }
    else if (op->kind != GDG_OP_CLOSE)
      {
        at = op->points[0];
        box = gdg_box_union (
            box, gdg_box_between (at, op->points[op->kind == GDG_OP_RECTANGLE ? 1 : 0]));
      }
  return box;
}

void
gdg_scene_draw (GdgScene *self, const char *role, GdgPen pen)
{
  guint first = self->first_free_op, count = self->ops->len - first;

  self->first_free_op = self->ops->len;
  if (count > 0)
    add_shape (self, (GdgShape){ .kind = GDG_SHAPE_PATH,
                                 .role = role,
                                 .box = measure_path (gdg_scene_op (self, first), count),
                                 .pen = pen,
                                 .first_op = first,
                                 .n_ops = count });
}

/* Closed if the pen fills. */
static void
gdg_scene_polygon (GdgScene *self, const char *role, const GdgPoint *points, guint count,
                   GdgPen pen)
{
  for (guint i = 0; i < count; i++)
    add_op (self, (GdgOp){ i == 0 ? GDG_OP_MOVE : GDG_OP_LINE, { points[i] } });
  if (count > 0 && pen.fill != GDG_INK_NONE)
    add_op (self, (GdgOp){ .kind = GDG_OP_CLOSE });
  gdg_scene_draw (self, role, pen);
}

void
gdg_scene_segment (GdgScene *self, const char *role, GdgPoint from, GdgPoint to, GdgPen pen)
{
  gdg_scene_polygon (self, role, (GdgPoint[]){ from, to }, 2, pen);
}

void
gdg_scene_arrowhead (GdgScene *self, GdgPoint base, GdgPoint tip, GdgPen pen)
{
  GdgPoint across = gdg_point_across (gdg_point_heading (base, tip));
  double half = 0.42 * gdg_point_distance (base, tip);

  gdg_scene_polygon (
      self, "arrowhead",
      (GdgPoint[]){ tip, gdg_point_add (base, across, half), gdg_point_add (base, across, -half) },
      3, pen);
}

void
gdg_scene_box (GdgScene *self, const char *role, GdgBox box, double radius, GdgPen pen)
{
  add_shape (
      self,
      (GdgShape){ .kind = GDG_SHAPE_BOX, .role = role, .box = box, .pen = pen, .radius = radius });
}

void
gdg_scene_ellipse (GdgScene *self, const char *role, GdgBox box, GdgPen pen)
{
  add_shape (self, (GdgShape){ .kind = GDG_SHAPE_ELLIPSE, .role = role, .box = box, .pen = pen });
}

void
gdg_scene_disc (GdgScene *self, const char *role, GdgPoint centre, double radius, GdgPen pen)
{
  gdg_scene_ellipse (self, role, gdg_box_around (centre, 2 * radius, 2 * radius), pen);
}

GdgBox
gdg_scene_text (GdgScene *self, const char *role, GdgPoint at, const char *text, GdgTextStyle style)
{
  char *printable = gdg_text_printable (text);
  double width = gdg_font_measure (printable, style.size, style.bold), height = 1.15 * style.size;
  GdgBox box = { at.x - width * style.align / 2, at.y - height / 2, width, height };

  add_shape (self, (GdgShape){ .kind = GDG_SHAPE_TEXT,
                               .role = role,
                               .box = box,
                               .text = printable,
                               .anchor = { at.x, at.y + GDG_FONT_DROP * style.size },
                               .style = style });
  return box;
}

double
gdg_scene_paragraph (GdgScene *self, const char *role, GdgPoint at, double width, const char *text,
                     GdgTextStyle style)
{
  g_auto (GStrv) lines = gdg_font_wrap (text, style.size, style.bold, width);
  double leading = GDG_FONT_LEADING * style.size;
  guint count = 0;

  for (; lines[count] != NULL; count++)
    if (*lines[count] != '\0')
      gdg_scene_text (self, role, (GdgPoint){ at.x, at.y + (count + 0.5) * leading }, lines[count],
                      style);
  return count * leading;
}

static GdgBox
transform_box (GdgBox box, GdgPoint offset, double scale)
{
  return (GdgBox){ offset.x + scale * box.x, offset.y + scale * box.y, scale * box.width,
                   scale * box.height };
}

void
gdg_scene_append (GdgScene *self, const GdgScene *other, GdgPoint offset, double scale)
{
  for (guint i = 0; i < other->shapes->len; i++)
    {
      GdgShape shape = *gdg_scene_shape (other, i);

      shape.box = transform_box (shape.box, offset, scale);
      shape.anchor = gdg_point_add (offset, shape.anchor, scale);
      shape.pen.width *= scale;
      shape.radius *= scale;
      shape.style.size *= scale;
      shape.first_op += self->ops->len;
      shape.text = g_strdup (shape.text);
      shape.tag = self->tag.kind != GDG_TAG_NONE ? self->tag : shape.tag;
      g_array_append_val (self->shapes, shape);
    }
  for (guint i = 0; i < other->ops->len; i++)
    {
      GdgOp op = *gdg_scene_op (other, i);

      for (gsize p = 0; p < G_N_ELEMENTS (op.points); p++)
        op.points[p] = gdg_point_add (offset, op.points[p], scale);
      add_op (self, op);
    }
  self->first_free_op = self->ops->len;
  if (other->has_interest)
    gdg_scene_set_interest (self, gdg_point_add (offset, other->interest, scale));
  if (other->has_bounds)
    gdg_scene_include (self, transform_box (other->bounds, offset, scale));
}

double
gdg_scene_append_fitted (GdgScene *self, const GdgScene *other, GdgBox box, double max_scale)
{
  double scale = MIN (max_scale, MIN (box.width / MAX (other->bounds.width, 1),
                                      box.height / MAX (other->bounds.height, 1)));

  gdg_scene_append (self, other,
                    gdg_point_add (gdg_box_centre (box), gdg_box_centre (other->bounds), -scale),
                    scale);
  return scale;
}

GdgTag
gdg_scene_pick (const GdgScene *self, GdgPoint point)
{
  for (guint i = self->shapes->len; i-- > 0;)
    {
      const GdgShape *shape = gdg_scene_shape (self, i);
      gboolean is_solid = shape->kind == GDG_SHAPE_TEXT || shape->pen.fill != GDG_INK_NONE;

      if (shape->tag.kind != GDG_TAG_NONE && is_solid
          && gdg_box_contains (gdg_box_grow (shape->box, 1), point))
        return shape->tag;
    }
  return (GdgTag){ GDG_TAG_NONE };
}

const GdgShape *
gdg_scene_find_state (const GdgScene *self, guint32 state)
{
  for (guint i = 0; i < self->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (self, i);

      if ((shape->kind == GDG_SHAPE_ELLIPSE || shape->kind == GDG_SHAPE_BOX)
          && shape->tag.kind == GDG_TAG_STATE && shape->tag.first == state)
        return shape;
    }
  return NULL;
}
