#include "draw/grid/gdg-trail.h"

#define LINE_WIDTH 2.5
#define HEAD 10.5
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

static void
draw_head (GdgScene *scene, GdgPoint from, GdgPoint to, double tip)
{
  GdgPoint heading = gdg_point_heading (from, to);

  gdg_scene_arrowhead (scene, gdg_point_add (from, heading, tip - HEAD),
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
  gdg_scene_draw (scene, "line", GDG_STROKE (GDG_INK_AGENT, LINE_WIDTH));
  for (guint i = 1; i < corners->len; i++)
    {
      GdgPoint from = point_at (corners, i - 1), to = point_at (corners, i);
      gboolean is_last = i + 1 == corners->len;
      double length = gdg_point_distance (from, to) - (is_last ? agent_radius : 0);

      /* Past the middle, so that the heads of a way there and back stand apart. */
      if (is_last && agent_radius == 0)
        draw_head (scene, from, to, length + LINE_WIDTH);
      else if (length >= 0.6 * HEAD)
        draw_head (scene, from, to, MIN (0.6 * length + HEAD / 2, length));
    }
  gdg_scene_end (scene);
}
