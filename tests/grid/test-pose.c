#include "grid/gdg-pose.h"

static const GdgCell askew = { 2, 5 };

static void
test_known_images (void)
{
  static const GdgCell images[GDG_N_POSES] = { { 1, 0 }, { 2, 1 }, { 3, 2 }, { 0, 3 },
                                               { 3, 0 }, { 2, 3 }, { 1, 2 }, { 0, 1 } };

  for (GdgPose pose = 0; pose < GDG_N_POSES; pose++)
    {
      GdgCell image = gdg_place_cell ((GdgPlace){ 10, 20, pose }, 5, 3, (GdgCell){ 1, 0 });

      g_assert_cmpint (image.x, ==, 10 + images[pose].x);
      g_assert_cmpint (image.y, ==, 20 + images[pose].y);
    }
}

static void
test_group (void)
{
  for (GdgPose first = 0; first < GDG_N_POSES; first++)
    {
      g_assert_cmpint (gdg_pose_compose (first, gdg_pose_invert (first)), ==, GDG_UPRIGHT);
      for (GdgPose second = 0; second < GDG_N_POSES; second++)
        g_assert_true (gdg_cell_equal (gdg_pose_cell (gdg_pose_compose (first, second), askew),
                                       gdg_pose_cell (second, gdg_pose_cell (first, askew))));
    }
}

static void
test_directions (void)
{
  for (GdgPose pose = 0; pose < GDG_N_POSES; pose++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        GdgDirection posed = gdg_pose_direction (pose, way);

        g_assert_true (gdg_cell_equal (gdg_pose_cell (pose, gdg_cell_move (askew, way, 1)),
                                       gdg_cell_move (gdg_pose_cell (pose, askew), posed, 1)));
        g_assert_cmpint (gdg_pose_aim (way, posed, gdg_pose_is_mirrored (pose)), ==, pose);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pose/known-images", test_known_images);
  g_test_add_func ("/pose/group", test_group);
  g_test_add_func ("/pose/directions", test_directions);
  return g_test_run ();
}
