#pragma once

#include <glib.h>
#include <math.h>

/* y grows downward. */
typedef struct
{
  double x, y;
} GdgPoint;

typedef struct
{
  double x, y, width, height;
} GdgBox;

static inline GdgPoint
gdg_point_add (GdgPoint point, GdgPoint way, double times)
{
  return (GdgPoint){ point.x + times * way.x, point.y + times * way.y };
}

static inline GdgPoint
gdg_point_mix (GdgPoint from, GdgPoint to, double t)
{
  return (GdgPoint){ from.x + t * (to.x - from.x), from.y + t * (to.y - from.y) };
}

static inline double
gdg_point_distance (GdgPoint a, GdgPoint b)
{
  return hypot (a.x - b.x, a.y - b.y);
}

/* Of length one; to the right if the points coincide. */
static inline GdgPoint
gdg_point_heading (GdgPoint from, GdgPoint to)
{
  double length = gdg_point_distance (from, to);

  return length > 1e-9 ? (GdgPoint){ (to.x - from.x) / length, (to.y - from.y) / length }
                       : (GdgPoint){ 1, 0 };
}

/* A quarter turn to the left. */
static inline GdgPoint
gdg_point_across (GdgPoint way)
{
  return (GdgPoint){ way.y, -way.x };
}

static inline GdgPoint
gdg_curve_at (const GdgPoint controls[4], double t)
{
  GdgPoint middle = gdg_point_mix (controls[1], controls[2], t);

  return gdg_point_mix (gdg_point_mix (gdg_point_mix (controls[0], controls[1], t), middle, t),
                        gdg_point_mix (middle, gdg_point_mix (controls[2], controls[3], t), t), t);
}

static inline GdgBox
gdg_box_around (GdgPoint centre, double width, double height)
{
  return (GdgBox){ centre.x - width / 2, centre.y - height / 2, width, height };
}

static inline GdgPoint
gdg_box_centre (GdgBox box)
{
  return (GdgPoint){ box.x + box.width / 2, box.y + box.height / 2 };
}

static inline GdgBox
gdg_box_grow (GdgBox box, double margin)
{
  return (GdgBox){ box.x - margin, box.y - margin, box.width + 2 * margin,
                   box.height + 2 * margin };
}

static inline gboolean
gdg_box_contains (GdgBox box, GdgPoint point)
{
  return point.x >= box.x && point.y >= box.y && point.x <= box.x + box.width
         && point.y <= box.y + box.height;
}

static inline gboolean
gdg_box_overlaps (GdgBox a, GdgBox b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static inline GdgBox
gdg_box_union (GdgBox a, GdgBox b)
{
  double x = MIN (a.x, b.x), y = MIN (a.y, b.y);

  return (GdgBox){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                   MAX (a.y + a.height, b.y + b.height) - y };
}

static inline GdgBox
gdg_box_between (GdgPoint a, GdgPoint b)
{
  return (GdgBox){ MIN (a.x, b.x), MIN (a.y, b.y), fabs (a.x - b.x), fabs (a.y - b.y) };
}

/* Positive on one side of the line from @a to @b, negative on the other. */
static inline double
gdg_line_side (GdgPoint a, GdgPoint b, GdgPoint point)
{
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

static inline gboolean
gdg_segment_hits_box (GdgPoint a, GdgPoint b, GdgBox box)
{
  if (!gdg_box_overlaps (gdg_box_grow (gdg_box_between (a, b), 1e-6), box))
    return FALSE;
  return fabs (gdg_line_side (a, b, gdg_box_centre (box)))
         <= (fabs (b.x - a.x) * box.height + fabs (b.y - a.y) * box.width) / 2;
}
