/* Links and labels for nodes that stand where Graphviz's springs or the author put them. */
#include "draw/diagram/gdg-network.h"

#define ARROW_LENGTH 8.5
#define SAMPLES 16
#define LOOP_REACH 44.0
#define LOOP_ANGLES 12
#define BEND_APART 0.14
#define CLEARANCE 2.0
#define OWN_SPACE 11.0

static GdgPoint
centre_of (const GdgNetwork *self, guint node)
{
  return gdg_box_centre (gdg_network_node (self, node)->box);
}

static GdgPoint
rim_towards (GdgBox box, GdgPoint target)
{
  GdgPoint centre = gdg_box_centre (box), way = gdg_point_heading (centre, target);

  return gdg_point_add (centre, way, 1 / hypot (2 * way.x / box.width, 2 * way.y / box.height));
}

static void
shape_link (const GdgNetwork *self, GdgLink *link, GdgPoint first, GdgPoint second)
{
  link->tip = rim_towards (gdg_network_node (self, link->to)->box, second);

  GdgPoint points[] = {
    rim_towards (gdg_network_node (self, link->from)->box, first), first, second,
    gdg_point_add (link->tip, gdg_point_heading (link->tip, second), ARROW_LENGTH)
  };
  g_array_append_vals (g_array_set_size (link->curve, 0), points, G_N_ELEMENTS (points));
}

/* @t runs from 0 to 1 over the whole curve. */
static GdgPoint
link_at (const GdgLink *link, double t)
{
  guint n_pieces = link->curve->len / 3, piece = MIN ((guint) (t * n_pieces), n_pieces - 1);

  return gdg_curve_at (&g_array_index (link->curve, GdgPoint, 3 * (gsize) piece),
                       t * n_pieces - piece);
}

static guint
count_nodes_hit (const GdgNetwork *self, const GdgLink *link)
{
  guint count = 0;

  for (int s = 0; s < SAMPLES; s++)
    {
      GdgPoint a = link_at (link, (double) s / SAMPLES), b = link_at (link, (s + 1.0) / SAMPLES);

      for (guint node = 0; node < self->nodes->len; node++)
        count += node != link->from && node != link->to
                         && gdg_segment_hits_box (
                             a, b, gdg_box_grow (gdg_network_node (self, node)->box, 6))
                     ? 1
                     : 0;
    }
  return count;
}

static void
bend_link (const GdgNetwork *self, GdgLink *link, double bend)
{
  GdgPoint from =
      rim_towards (gdg_network_node (self, link->from)->box, centre_of (self, link->to));
  GdgPoint to = rim_towards (gdg_network_node (self, link->to)->box, centre_of (self, link->from));
  GdgPoint across = gdg_point_across (gdg_point_heading (from, to));
  double offset = bend * CLAMP (gdg_point_distance (from, to), 110, bend == BEND_APART ? 170 : 420);

  shape_link (self, link, gdg_point_add (gdg_point_mix (from, to, 0.33), across, offset),
              gdg_point_add (gdg_point_mix (from, to, 0.67), across, offset));
}

static gboolean
has_reverse (const GdgNetwork *self, const GdgLink *link)
{
  for (guint i = 0; i < self->links->len; i++)
    if (gdg_network_link (self, i)->from == link->to
        && gdg_network_link (self, i)->to == link->from)
      return TRUE;
  return FALSE;
}

/* A link with a twin the other way keeps to its own left. */
static void
route_link (const GdgNetwork *self, GdgLink *link)
{
  static const double bends[] = { 0, BEND_APART, -BEND_APART, 0.25, -0.25, 0.38, -0.38, 0.55 };
  gboolean keeps_left = has_reverse (self, link);
  guint fewest = G_MAXUINT;
  double best = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (bends) && fewest > 0; i++)
    {
      if (keeps_left && bends[i] <= 0)
        continue;
      bend_link (self, link, bends[i]);

      guint count = count_nodes_hit (self, link);
      if (count < fewest)
        {
          fewest = count;
          best = bends[i];
        }
    }
  bend_link (self, link, best);
}

static GdgPoint
heading_at (double angle)
{
  return (GdgPoint){ sin (angle), -cos (angle) };
}

/* A loop points where the node's other links leave it most room, and upward if it can. */
static void
route_loop (const GdgNetwork *self, GdgLink *loop)
{
  GdgBox box = gdg_network_node (self, loop->from)->box;
  GdgPoint centre = gdg_box_centre (box), controls[2];
  double best_angle = 0, most_room = -1;

  for (int i = 0; i < LOOP_ANGLES; i++)
    {
      double angle = 2 * G_PI * i / LOOP_ANGLES, room = 1.3;

      for (guint j = 0; j < self->links->len; j++)
        {
          const GdgLink *link = gdg_network_link (self, j);

          if (link->from != link->to && (link->from == loop->from || link->to == loop->from))
            room =
                MIN (room, gdg_point_distance (
                               heading_at (angle),
                               gdg_point_heading (
                                   centre, link_at (link, link->from == loop->from ? 0.2 : 0.8))));
        }
      room += i % (LOOP_ANGLES / 4) == 0 ? 0.05 : 0;
      if (room > most_room)
        {
          most_room = room;
          best_angle = angle;
        }
    }
  for (int side = 0; side < 2; side++)
    {
      GdgPoint way = heading_at (best_angle + (side - 0.5) * 0.95);

      controls[side] =
          gdg_point_add (rim_towards (box, gdg_point_add (centre, way, 1)), way, LOOP_REACH);
    }
  shape_link (self, loop, controls[0], controls[1]);
}

/* Beside a slanting link it is a corner of the label that comes near, and not the middle of a side:
 * a long label that only kept off the tangent would end up far along it. */
static GdgBox
label_beside (const GdgLink *link, double t, double side, double gap)
{
  GdgPoint along = gdg_point_heading (link_at (link, t - 0.02), link_at (link, t + 0.02));
  GdgPoint across = gdg_point_add ((GdgPoint){ 0, 0 }, gdg_point_across (along), side);
  GdgPoint half = { link->label.width / 2, link->label.height / 2 };
  GdgPoint offset = { half.x * CLAMP (across.x * half.x / OWN_SPACE, -1, 1),
                      half.y * CLAMP (across.y * half.y / OWN_SPACE, -1, 1) };
  double lack =
      fabs (across.x) * (half.x - fabs (offset.x)) + fabs (across.y) * (half.y - fabs (offset.y));

  return gdg_box_around (
      gdg_point_add (gdg_point_add (link_at (link, t), offset, 1), across, gap + lack),
      link->label.width, link->label.height);
}

void
gdg_network_resize_label (GdgLink *link, double width, double height)
{
  link->label = (GdgBox){ 0, 0, width, height };
  link->label = label_beside (link, 0.5, 1, 2 * CLEARANCE);
}

void
gdg_network_route (GdgNetwork *self)
{
  for (gboolean loops = FALSE; loops <= TRUE; loops++)
    for (guint i = 0; i < self->links->len; i++)
      {
        GdgLink *link = gdg_network_link (self, i);

        if ((link->from == link->to) != loops)
          continue;
        if (loops)
          route_loop (self, link);
        else
          route_link (self, link);
        gdg_network_resize_label (link, link->label.width, link->label.height);
      }
}

typedef struct
{
  GdgPoint from, to;
  guint link;
} Segment;

static GArray *
flatten_links (const GdgNetwork *self)
{
  GArray *segments = g_array_new (FALSE, FALSE, sizeof (Segment));

  for (guint i = 0; i < self->links->len; i++)
    {
      const GdgLink *link = gdg_network_link (self, i);
      guint count = SAMPLES * (link->curve->len / 3);

      for (guint s = 0; s <= count; s++)
        {
          Segment segment = { link_at (link, (double) s / count),
                              s < count ? link_at (link, (s + 1.0) / count) : link->tip, i };

          g_array_append_val (segments, segment);
        }
    }
  return segments;
}

static gboolean
is_clear (const GdgNetwork *self, const GArray *segments, GdgBox label)
{
  label = gdg_box_grow (label, CLEARANCE);
  for (guint i = 0; i < self->nodes->len; i++)
    if (gdg_box_overlaps (label, gdg_network_node (self, i)->box))
      return FALSE;
  for (guint i = 0; i < self->links->len; i++)
    {
      const GdgLink *link = gdg_network_link (self, i);

      if ((link->label_is_clear && gdg_box_overlaps (label, link->label))
          || gdg_box_overlaps (
              label, gdg_box_around (gdg_point_mix (link_at (link, 1), link->tip, 0.4), 6, 6)))
        return FALSE;
    }
  for (guint i = 0; i < segments->len; i++)
    if (gdg_segment_hits_box (g_array_index (segments, Segment, i).from,
                              g_array_index (segments, Segment, i).to, label))
      return FALSE;
  return TRUE;
}

/* Whether another link or label is near enough for this label to seem to belong to it. */
static gboolean
is_ambiguous (const GdgNetwork *self, const GArray *segments, guint link, GdgBox label)
{
  for (guint i = 0; i < self->links->len; i++)
    if (gdg_network_link (self, i)->label_is_clear
        && gdg_box_overlaps (gdg_box_grow (label, OWN_SPACE), gdg_network_link (self, i)->label))
      return TRUE;
  for (guint i = 0; i < segments->len; i++)
    {
      const Segment *segment = &g_array_index (segments, Segment, i);

      if (segment->link != link
          && gdg_segment_hits_box (segment->from, segment->to, gdg_box_grow (label, OWN_SPACE)))
        return TRUE;
    }
  return FALSE;
}

static gboolean
find_clear_spot (const GdgNetwork *self, const GArray *segments, guint index, gboolean is_choosy)
{
  static const double gaps[] = { 2 * CLEARANCE, 3.5 * CLEARANCE };
  GdgLink *link = gdg_network_link (self, index);

  for (int step = 0; step < 15; step++)
    for (gsize g = 0; g < G_N_ELEMENTS (gaps); g++)
      for (int side = 1; side >= -1; side -= 2)
        {
          int away = (step + 1) / 2;
          GdgBox label =
              label_beside (link, 0.5 + 0.05 * (step % 2 == 0 ? away : -away), side, gaps[g]);

          if (is_clear (self, segments, label)
              && !(is_choosy && is_ambiguous (self, segments, index, label)))
            {
              link->label = label;
              return TRUE;
            }
        }
  return FALSE;
}

guint
gdg_network_place_labels (GdgNetwork *self)
{
  g_autoptr (GArray) segments = flatten_links (self);
  guint n_crowded = 0;

  for (guint i = 0; i < self->links->len; i++)
    gdg_network_link (self, i)->label_is_clear = FALSE;
  for (guint i = 0; i < self->links->len; i++)
    {
      GdgLink *link = gdg_network_link (self, i);

      link->label_is_clear = link->label.width > 0 && is_clear (self, segments, link->label);
    }
  for (guint i = 0; i < self->links->len; i++)
    {
      GdgLink *link = gdg_network_link (self, i);
      gboolean was_clear = link->label_is_clear;

      if (link->label.width == 0 || g_cancellable_is_cancelled (self->cancellable))
        continue;
      link->label_is_clear = FALSE;
      link->label_is_clear = find_clear_spot (self, segments, i, TRUE) || was_clear
                             || find_clear_spot (self, segments, i, FALSE);
      n_crowded += link->label_is_clear ? 0 : 1;
    }
  return n_crowded;
}
