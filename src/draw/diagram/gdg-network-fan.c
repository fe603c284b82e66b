#include "draw/diagram/gdg-network-fan.h"

#define ARROW_LENGTH 8.5
#define START_ARROW 30.0
#define LOOP_REACH 38.0
#define CORNER 14.0
#define GAP 6.0

static void
add_points (GdgLink *link, GdgPoint first, GdgPoint second, GdgPoint end)
{
  g_array_append_vals (link->curve, (GdgPoint[]){ first, second, end }, 3);
}

/* Straight towards @corner, round it, and on to @tip. */
static void
shape_elbow (GdgLink *link, GdgPoint start, GdgPoint corner, GdgPoint tip)
{
  GdgPoint before = gdg_point_add (corner, gdg_point_heading (corner, start), CORNER),
           after = gdg_point_add (corner, gdg_point_heading (corner, tip), CORNER),
           end = gdg_point_add (tip, gdg_point_heading (tip, corner), ARROW_LENGTH);

  g_array_append_val (link->curve, start);
  add_points (link, start, before, before);
  add_points (link, corner, corner, after);
  add_points (link, after, end, end);
  link->tip = tip;
}

static void
shape_loop (GdgLink *link, GdgBox hub)
{
  GdgPoint start = { 0.43 * hub.width, -0.255 * hub.height };
  GdgPoint back = { start.x + LOOP_REACH, LOOP_REACH * 0.7 };

  link->tip = (GdgPoint){ start.x, -start.y };
  g_array_append_val (link->curve, start);
  add_points (link, (GdgPoint){ back.x, -back.y }, back,
              gdg_point_add (link->tip, gdg_point_heading (link->tip, back), ARROW_LENGTH));
  link->label.x = start.x + 0.8 * LOOP_REACH + GAP;
  link->label.y = -link->label.height / 2;
}

static void
shape_start (GdgNetwork *self, GdgLink *link, GdgBox hub)
{
  GdgPoint start = { hub.x - START_ARROW, 0 }, end = { hub.x - ARROW_LENGTH, 0 };

  link->tip = (GdgPoint){ hub.x, 0 };
  g_array_append_val (link->curve, start);
  add_points (link, start, end, end);
  gdg_network_node (self, link->from)->box = gdg_box_around (start, 1, 1);
}

/* A label stands on its link. @edge is where the list ends so far, and the new end is returned. */
static double
add_row (GdgNetwork *self, GdgLink *link, double column, double edge)
{
  gboolean arrives = link->to == 0;
  GdgBox hub = gdg_network_node (self, 0)->box;
  GdgBox *node = &gdg_network_node (self, arrives ? link->from : link->to)->box;
  double above = MAX (node->height / 2, link->label.height + 2 * GAP), below = node->height / 2;
  GdgPoint corner = { 0, arrives ? edge - GAP - below : edge + GAP + above };
  GdgPoint side = { column, corner.y }, rim = { 0, arrives ? hub.y : hub.y + hub.height };

  *node = (GdgBox){ column, corner.y - below, node->width, node->height };
  link->label.x = CORNER;
  link->label.y = corner.y - GAP / 2 - link->label.height;
  shape_elbow (link, arrives ? side : rim, corner, arrives ? rim : side);
  return arrives ? corner.y - above : corner.y + below;
}

void
gdg_network_arrange_fan (GdgNetwork *self, guint n_links)
{
  GdgBox *hub = &gdg_network_node (self, 0)->box;
  double column = 3 * CORNER, bottom = hub->height / 2;

  *hub = gdg_box_around ((GdgPoint){ 0, 0 }, hub->width, hub->height);
  if (self->links->len > n_links)
    shape_start (self, gdg_network_link (self, n_links), *hub);
  for (guint i = 0; i < n_links; i++)
    {
      GdgLink *link = gdg_network_link (self, i);

      link->label_is_clear = TRUE;
      if (link->from != link->to)
        column = MAX (column, link->label.width + 2 * CORNER);
      else
        {
          shape_loop (link, *hub);
          bottom = MAX (bottom, link->label.height / 2);
        }
    }

  double top = -bottom;
  for (guint i = 0; i < n_links; i++)
    if (gdg_network_link (self, i)->to != 0)
      bottom = add_row (self, gdg_network_link (self, i), column, bottom);
  for (guint i = n_links; i-- > 0;)
    if (gdg_network_link (self, i)->from != 0)
      top = add_row (self, gdg_network_link (self, i), column, top);
}
