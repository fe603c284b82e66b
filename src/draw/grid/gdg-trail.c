#include "draw/grid/gdg-trail.h"

/* In radii of the agent. */
#define LINE_WIDTH 0.24
#define HEAD 1.0

#define SAME_PLACE 0.01

static GdgPoint
point_at (const GArray *points, guint index)
{
  return g_array_index (points, GdgPoint, index);
}

static GArray *
find_corners (const GArray *points)
{
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (GdgPoint));

  for (guint i = 0; i < points->len; i++)
    {
      GdgPoint next = point_at (points, i);
      guint count = corners->len;

      if (count > 0 && gdg_point_distance (point_at (corners, count - 1), next) < SAME_PLACE)
        continue;
      if (count > 1
          && gdg_point_distance (
                 gdg_point_heading (point_at (corners, count - 2), point_at (corners, count - 1)),
                 gdg_point_heading (point_at (corners, count - 1), next))
                 < SAME_PLACE)
        g_array_set_size (corners, count - 1);
      g_array_append_val (corners, next);
    }
  return corners;
}

/* Past the middle of the @length that shows, so that the heads of a way there and back stand apart.
 */
static void
draw_head (GdgScene *scene, GdgPoint from, GdgPoint to, double length, double head)
{
  GdgPoint heading = gdg_point_heading (from, to);
  double tip = MIN (0.6 * length + head / 2, length);

  if (length >= 0.6 * head)
    gdg_scene_arrowhead (scene, gdg_point_add (from, heading, tip - head),
                         gdg_point_add (from, heading, tip), GDG_FILL (GDG_INK_AGENT));
}

void
gdg_trail_draw (GdgScene *scene, const GArray *points, double agent_radius)
{
  g_autoptr (GArray) corners = find_corners (points);

  if (corners->len < 2)
    return;
  gdg_scene_begin (scene, "trail");
  gdg_scene_move (scene, point_at (corners, 0));
  for (guint i = 1; i < corners->len; i++)
    gdg_scene_line (scene, point_at (corners, i));
  gdg_scene_draw (scene, "line", GDG_STROKE (GDG_INK_AGENT, LINE_WIDTH * agent_radius));
  for (guint i = 1; i < corners->len; i++)
    {
      GdgPoint from = point_at (corners, i - 1), to = point_at (corners, i);

      draw_head (scene, from, to,
                 gdg_point_distance (from, to) - (i + 1 == corners->len ? agent_radius : 0),
                 HEAD * agent_radius);
    }
  gdg_scene_end (scene);
}
