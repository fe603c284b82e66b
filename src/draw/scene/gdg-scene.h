/* A figure as a list of shapes. The screen and every export are drawn from it. */
#pragma once

#include "base/gdg-macros.h"
#include "draw/scene/gdg-geometry.h"
#include "draw/scene/gdg-palette.h"

typedef enum
{
  GDG_DASH_SOLID,
  GDG_DASH_DASHED,
  GDG_DASH_DOTTED
} GdgDash;

typedef struct
{
  GdgInk fill, stroke;
  double width;
  GdgDash dash;
} GdgPen;

#define GDG_FILL(ink) ((GdgPen){ .fill = (ink) })
#define GDG_STROKE(ink, width_) ((GdgPen){ .stroke = (ink), .width = (width_) })
#define GDG_OUTLINE(fill_, stroke_, width_)                                                        \
  ((GdgPen){ .fill = (fill_), .stroke = (stroke_), .width = (width_) })

typedef enum
{
  GDG_ALIGN_LEFT,
  GDG_ALIGN_CENTRE,
  GDG_ALIGN_RIGHT
} GdgAlign;

typedef struct
{
  double size;
  GdgInk ink;
  GdgAlign align;
  gboolean bold;
} GdgTextStyle;

typedef enum
{
  GDG_TAG_NONE,
  GDG_TAG_STATE,
  GDG_TAG_EDGE,
  GDG_TAG_ITEM,
  GDG_TAG_PART
} GdgTagKind;

/* What a shape belongs to. An edge has both its states, and each of its labels a transition. */
typedef struct
{
  GdgTagKind kind;
  guint32 first, second;
  gboolean is_label;
  guint32 transition;
} GdgTag;

typedef enum
{
  GDG_OP_MOVE,
  GDG_OP_LINE,
  GDG_OP_CURVE,
  GDG_OP_RECTANGLE,
  GDG_OP_CLOSE
} GdgOpKind;

/* A rectangle has two opposite corners. */
typedef struct
{
  GdgOpKind kind;
  GdgPoint points[3];
} GdgOp;

typedef enum
{
  GDG_SHAPE_PATH,
  GDG_SHAPE_BOX,
  GDG_SHAPE_ELLIPSE,
  GDG_SHAPE_TEXT,
  GDG_SHAPE_GROUP,
  GDG_SHAPE_END
} GdgShapeKind;

typedef struct
{
  GdgShapeKind kind;
  const char *role; /* a static string; the class in SVG */
  GdgTag tag;
  GdgBox box;
  GdgPen pen;
  double radius;
  guint first_op, n_ops;
  char *text;
  GdgPoint anchor; /* on the baseline */
  GdgTextStyle style;
  double narrowing; /* the share of its natural width that a text gives up */
} GdgShape;

typedef struct GdgZoomable GdgZoomable;

typedef struct
{
  GArray *shapes, *ops;
  GdgBox bounds;
  gboolean has_bounds;
  GdgPoint interest; /* what to show first if there is no room for all */
  gboolean has_interest;
  gboolean is_partial; /* it shows only some of its subject, and says so */
  char *title;
  GdgTag tag; /* given to the shapes that are added next */
  guint first_free_op;
  GdgZoomable *zoomable; /* may be NULL; appending the scene leaves it behind */
} GdgScene;

GdgScene *gdg_scene_new (const char *title);
GdgScene *gdg_scene_ref (GdgScene *self);
void gdg_scene_unref (GdgScene *self);

void gdg_scene_begin (GdgScene *self, const char *role);
void gdg_scene_end (GdgScene *self);

void gdg_scene_move (GdgScene *self, GdgPoint to);
void gdg_scene_line (GdgScene *self, GdgPoint to);
void gdg_scene_curve (GdgScene *self, const GdgPoint controls[3]);
void gdg_scene_rectangle (GdgScene *self, GdgBox box);
/* Makes a shape of the path so far, if there is one. */
void gdg_scene_draw (GdgScene *self, const char *role, GdgPen pen);

void gdg_scene_segment (GdgScene *self, const char *role, GdgPoint from, GdgPoint to, GdgPen pen);
void gdg_scene_arrowhead (GdgScene *self, GdgPoint base, GdgPoint tip, GdgPen pen);
void gdg_scene_box (GdgScene *self, const char *role, GdgBox box, double radius, GdgPen pen);
void gdg_scene_ellipse (GdgScene *self, const char *role, GdgBox box, GdgPen pen);
void gdg_scene_disc (GdgScene *self, const char *role, GdgPoint centre, double radius, GdgPen pen);
/* One line, whose middle is at the height of @at. Returns its box. */
GdgBox gdg_scene_text (GdgScene *self, const char *role, GdgPoint at, const char *text,
                       GdgTextStyle style);
/* Wraps @text in a column whose top is at @at, and returns its height. */
double gdg_scene_paragraph (GdgScene *self, const char *role, GdgPoint at, double width,
                            const char *text, GdgTextStyle style);

void gdg_scene_set_interest (GdgScene *self, GdgPoint point);
void gdg_scene_include (GdgScene *self, GdgBox box);
void gdg_scene_append (GdgScene *self, const GdgScene *other, GdgPoint offset, double scale);
/* Centres @other in @box, as large as fits up to @max_scale, and returns the scale. */
double gdg_scene_append_fitted (GdgScene *self, const GdgScene *other, GdgBox box,
                                double max_scale);

/* The tag of the state, label or item at @point; its kind is GDG_TAG_NONE if there is none. */
GdgTag gdg_scene_pick (const GdgScene *self, GdgPoint point);

/* The outline of a state, which is an ellipse or a box, or NULL. */
const GdgShape *gdg_scene_find_state (const GdgScene *self, guint32 state);

#define GDG_SCENE_MARGIN 3.0

/* The bounds with the thin margin that exports have. */
static inline GdgBox
gdg_scene_get_page (const GdgScene *self)
{
  return gdg_box_grow (self->bounds, GDG_SCENE_MARGIN);
}

GDG_DEFINE_ELEMENT (gdg_scene_shape, GdgScene, shapes, const GdgShape)
GDG_DEFINE_ELEMENT (gdg_scene_op, GdgScene, ops, const GdgOp)

/* The lengths of a dash and a gap. */
static inline GdgPoint
gdg_pen_get_dashes (GdgPen pen)
{
  return pen.dash == GDG_DASH_DASHED ? (GdgPoint){ 3.5 * pen.width, 3 * pen.width }
                                     : (GdgPoint){ 0.1 * pen.width, 2.2 * pen.width };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgScene, gdg_scene_unref)
