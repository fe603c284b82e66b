#include "draw/diagram/gdg-network.h"

static void
link_clear (gpointer data)
{
  g_array_unref (((GdgLink *) data)->curve);
}

void
gdg_network_init (GdgNetwork *self)
{
  self->nodes = g_array_new (FALSE, FALSE, sizeof (GdgNetworkNode));
  self->links = g_array_new (FALSE, FALSE, sizeof (GdgLink));
  g_array_set_clear_func (self->links, link_clear);
}

void
gdg_network_clear (GdgNetwork *self)
{
  g_clear_pointer (&self->nodes, g_array_unref);
  g_clear_pointer (&self->links, g_array_unref);
}

void
gdg_network_add_node (GdgNetwork *self, double width, double height, gboolean is_box)
{
  GdgNetworkNode node = { { 0, 0, width, height }, is_box };

  g_array_append_val (self->nodes, node);
}

GdgLink *
gdg_network_add_link (GdgNetwork *self, guint from, guint to, double label_width,
                      double label_height)
{
  GdgLink link = { .from = from,
                   .to = to,
                   .label = { 0, 0, label_width, label_height },
                   .weight = 1,
                   .curve = g_array_new (FALSE, FALSE, sizeof (GdgPoint)) };

  g_array_append_val (self->links, link);
  return gdg_network_link (self, self->links->len - 1);
}

GdgBox
gdg_network_get_bounds (const GdgNetwork *self)
{
  GdgBox bounds = gdg_network_node (self, 0)->box;

  for (guint i = 1; i < self->nodes->len; i++)
    bounds = gdg_box_union (bounds, gdg_network_node (self, i)->box);
  for (guint i = 0; i < self->links->len; i++)
    if (gdg_network_link (self, i)->label.width > 0)
      bounds = gdg_box_union (bounds, gdg_network_link (self, i)->label);
  return bounds;
}

void
gdg_network_draw_link (const GdgLink *link, GdgScene *scene, GdgPen pen)
{
  const GdgPoint *points = &g_array_index (link->curve, GdgPoint, 0);

  gdg_scene_move (scene, points[0]);
  for (guint i = 1; i + 2 < link->curve->len; i += 3)
    gdg_scene_curve (scene, points + i);
  gdg_scene_draw (scene, "line", pen);
  gdg_scene_arrowhead (scene, points[link->curve->len - 1], link->tip, GDG_FILL (pen.stroke));
}
