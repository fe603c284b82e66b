/* Large grids, drawn as maps. */
#include "document/gdg-part-region.h"
#include "draw/grid/gdg-map.h"
#include "draw/scene/gdg-zoomable.h"
#include "support/scenes.h"
#include "support/support.h"

#define WIDTH 100
#define HEIGHT 80

/* Its top row is a clear way from A to B. */
static GdgGrid *
make_grid (void)
{
  GdgGrid *grid = gdg_grid_new (WIDTH, HEIGHT);

  g_assert_true (gdg_rules_parse (&grid->rules, "push-1f", NULL));
  for (GdgCell cell = { 0, 2 }; cell.y < HEIGHT - 1; cell.y++)
    for (cell.x = 1; cell.x < WIDTH - 1; cell.x++)
      gdg_grid_paint (grid, cell, "###..$"[g_test_rand_int_range (0, 6)]);
  gdg_grid_paint (grid, (GdgCell){ 0, 1 }, 'A');
  gdg_grid_paint (grid, (GdgCell){ WIDTH - 1, 1 }, 'B');
  return grid;
}

static void
test_figure_has_every_cell (void)
{
  g_autoptr (GdgGrid) grid = make_grid ();
  g_autoptr (GdgScene) scene = gdg_map_draw (grid, NULL, NULL);
  double size = test_find_shape (scene, "wall", NULL)->box.width / WIDTH;

  g_assert_cmpfloat (scene->bounds.width, <, 800);
  g_assert_cmpuint (test_count_shapes (scene, "port-name", NULL), ==, 2);
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgCell cell = gdg_grid_cell (grid, i);
      GdgPoint centre = { (cell.x + 0.5) * size, (cell.y + 0.5) * size };

      g_assert_cmpint (test_is_painted (scene, "block", centre), ==, grid->tiles[i] == '$');
      g_assert_cmpint (test_is_painted (scene, "floor", centre), ==,
                       strchr ("#$", grid->tiles[i]) == NULL);
    }
}

static void
test_regions (void)
{
  g_autoptr (GdgGrid) grid = make_grid ();
  g_autoptr (GArray) regions = gdg_part_regions_new ();

  gdg_part_regions_add (regions, 0, "large", "hall", (GdgArea){ 1, 1, 70, 78 });
  gdg_part_regions_add (regions, 1, "middling", "room", (GdgArea){ 10, 30, 30, 30 });
  gdg_part_regions_add (regions, 2, "inner", "niche", (GdgArea){ 10, 30, 10, 10 });
  gdg_part_regions_add (regions, 0, "tiny", "niche", (GdgArea){ 80, 10, 2, 2 });

  g_autoptr (GdgScene) scene = gdg_map_draw (grid, regions, NULL);
  g_assert_cmpuint (test_count_shapes (scene, "region-name", NULL), ==, 2);
  g_assert_nonnull (test_find_shape (scene, "region-name", "large"));
  g_assert_nonnull (test_find_shape (scene, "region-item", "room"));

  g_autofree char *path = gdg_part_regions_describe (regions, (GdgCell){ 12, 32 });
  g_assert_cmpstr (path, ==, "large › middling › inner");
  g_assert_null (gdg_part_regions_describe (regions, (GdgCell){ 90, 70 }));
}

/* Both ways of painting put each tile's colour in the middle of its cell. */
static void
test_screen (gconstpointer data)
{
  int pixels = GPOINTER_TO_INT (data), side = 20 * pixels;
  GdgCell corner = { 37, 21 };
  g_autoptr (GdgGrid) grid = make_grid ();
  g_autoptr (GdgScene) scene = gdg_map_draw_for_screen (grid, NULL, NULL, NULL);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, side, side);
  cairo_t *cr = cairo_create (image);

  cairo_translate (cr, -corner.x * pixels, -corner.y * pixels);
  cairo_scale (cr, pixels / GDG_CELL_SIZE, pixels / GDG_CELL_SIZE);
  scene->zoomable->paint (scene->zoomable, cr, FALSE);
  cairo_destroy (cr);
  cairo_surface_flush (image);

  const guint32 *painted = (gconstpointer) cairo_image_surface_get_data (image);
  for (int y = pixels / 2; y < side; y += pixels)
    for (int x = pixels / 2; x < side; x += pixels)
      {
        char tile = gdg_grid_tile (grid, (GdgCell){ corner.x + x / pixels, corner.y + y / pixels });
        GdgInk ink = tile == '#' ? GDG_INK_WALL : GDG_INK_FLOOR;

        g_assert_cmphex (painted[y * side + x] & 0xfcfcfc, ==,
                         gdg_ink_get_rgb (tile == '$' ? GDG_INK_BLOCK : ink, FALSE) & 0xfcfcfc);
      }
  cairo_surface_destroy (image);
}

static void
test_frames_follow_the_agent (void)
{
  g_autoptr (GdgGrid) grid = make_grid ();
  g_autoptr (GdgPlay) play = gdg_play_new (grid, FALSE, NULL, NULL);

  g_assert_true (gdg_play_enter (play, gdg_alphabet_find_terminal (play->alphabet, "A")));
  for (int x = 1; x < WIDTH; x++)
    {
      g_assert_cmpint (gdg_play_step (play, (GdgStep){ GDG_RIGHT }), ==, GDG_PLAY_MOVED);

      g_autoptr (GdgScene) frame = gdg_map_draw_moment (play, NULL, play->moments->len - 1);
      GdgBox floor = test_find_shape (frame, "floor", NULL)->box;
      g_assert_cmpfloat (floor.width, <, WIDTH * GDG_CELL_SIZE / 2);
      g_assert_true (
          gdg_box_contains (floor, gdg_box_centre (test_find_shape (frame, "body", NULL)->box)));
      g_assert_cmpint (gdg_cell_at (frame->zoomable->focus).x, ==, x);
    }
}

/* A wall that is cut by the edge of the view must not look loose for that. */
static void
test_loose_walls_in_a_part (void)
{
  g_autoptr (GdgGrid) grid = gdg_grid_new (WIDTH, HEIGHT);

  memset (grid->tiles + gdg_grid_index (grid, (GdgCell){ 0, 40 }), '#', (gsize) 2 * WIDTH);
  gdg_grid_paint (grid, (GdgCell){ 50, 35 }, '#');
  for (int bottom = 25; bottom < 45; bottom++)
    {
      g_autoptr (GdgScene) scene = gdg_scene_new (NULL);

      gdg_grid_draw_area (scene, grid, grid, (GdgArea){ 40, 20, 20, bottom - 19 }, NULL);
      g_assert_cmpuint (test_count_shapes (scene, "loose-wall", NULL), ==, bottom >= 35 ? 1 : 0);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/maps/figure", test_figure_has_every_cell);
  g_test_add_func ("/maps/regions", test_regions);
  g_test_add_data_func ("/maps/screen/far", GINT_TO_POINTER (3), test_screen);
  g_test_add_data_func ("/maps/screen/near", GINT_TO_POINTER (16), test_screen);
  g_test_add_func ("/maps/frames", test_frames_follow_the_agent);
  g_test_add_func ("/maps/loose-walls", test_loose_walls_in_a_part);
  return g_test_run ();
}
