#include "draw/grid/gdg-map.h"

#include "draw/grid/gdg-map-layers.h"
#include "draw/grid/gdg-motion.h"
#include "draw/output/gdg-paint.h"
#include "draw/scene/gdg-zoomable.h"

#define MAX_TILED_CELLS 4096
#define FIGURE_SIDE 640.0
/* TeX runs out of room for a longer path. */
#define RECTANGLES_PER_PATH 400
/* With fewer pixels to a cell, tiles are plain squares. */
#define TILE_PIXELS 11.0
#define SURROUNDINGS_WIDTH 31
#define SURROUNDINGS_HEIGHT 21

typedef struct
{
  GdgZoomable parent;
  GdgGrid *grid;
  GArray *regions;
  guint8 escapes[GDG_N_LETTERS];
  GdgMotion motion;
  char sliding;
} Map;

gboolean
gdg_map_suits (const GdgGrid *grid)
{
  return gdg_grid_size (grid) > MAX_TILED_CELLS && grid->klass->has_tiles;
}

/* A level's start counts as an agent that stands there. */
static GdgMotion
stand_at_start (const GdgGrid *grid)
{
  GdgCell start = { 0, 0 };
  gboolean has_start = gdg_grid_find_mark (grid, GDG_MARK_START, &start);

  return (GdgMotion){ .has_agent = has_start,
                      .agent = gdg_box_centre (gdg_cell_box (start)),
                      .facing = gdg_direction_heading (GDG_DOWN) };
}

static gboolean
has_run (const guint8 *cells, int length, GdgInk ink)
{
  while (length > 0 && cells[length - 1] == ink)
    length--;
  return length == 0;
}

/* Covers the cells that have @ink with few rectangles, and rubs them out. */
static void
draw_ink (GdgScene *scene, const char *role, GdgInk ink, guint8 *inks, const GdgGrid *grid,
          double cell_size)
{
  guint count = 0;

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      if (inks[i] != ink)
        continue;

      GdgCell at = gdg_grid_cell (grid, i);
      int width = 1, height = 0;
      while (at.x + width < grid->width && inks[i + (guint) width] == ink)
        width++;
      for (guint8 *row = inks + i; at.y + height < grid->height && has_run (row, width, ink);
           row += grid->width, height++)
        memset (row, GDG_INK_NONE, (gsize) width);
      gdg_scene_rectangle (scene, (GdgBox){ at.x * cell_size, at.y * cell_size, width * cell_size,
                                            height * cell_size });
      if (++count % RECTANGLES_PER_PATH == 0)
        gdg_scene_draw (scene, role, GDG_FILL (ink));
    }
  gdg_scene_draw (scene, role, GDG_FILL (ink));
}

GdgScene *
gdg_map_draw (const GdgGrid *grid, const GArray *regions, const char *title)
{
  GdgScene *scene = gdg_scene_new (title);
  double cell_size = FIGURE_SIDE / MAX (grid->width, grid->height);
  GdgMapView view = { .cell_size = cell_size,
                      .visible = { 0, 0, grid->width * cell_size, grid->height * cell_size } };
  g_autofree guint8 *inks = g_new0 (guint8, gdg_grid_size (grid));
  guint8 by_tile[GDG_N_TILE_CODES];
  GdgMotion start = stand_at_start (grid);

  gdg_map_list_inks (by_tile);
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    inks[i] = (grid->marks[i] & GDG_MARK_GOAL) != 0 && grid->tiles[i] == GDG_TILE_FLOOR
                  ? GDG_INK_GOOD
                  : by_tile[(guint8) grid->tiles[i]];
  gdg_scene_box (scene, "wall", view.visible, 0, GDG_FILL (GDG_INK_WALL));
  draw_ink (scene, "floor", GDG_INK_FLOOR, inks, grid, cell_size);
  draw_ink (scene, "block", GDG_INK_BLOCK, inks, grid, cell_size);
  draw_ink (scene, "hole", GDG_INK_TEXT, inks, grid, cell_size);
  draw_ink (scene, "goal", GDG_INK_GOOD, inks, grid, cell_size);
  gdg_map_draw_regions (scene, regions, view);
  gdg_map_draw_landmarks (scene, grid, NULL, &start, view);
  return scene;
}

static void
draw_close_up (GdgScene *scene, const Map *self, GdgArea area)
{
  gdg_grid_draw_area (scene, self->grid, self->grid, area, self->escapes);
  if (self->motion.has_block && !self->motion.has_left)
    gdg_draw_block (scene, self->motion.block, self->sliding, GDG_CELL_SIZE);
  if (self->motion.has_agent && !self->motion.has_left)
    gdg_draw_agent (scene, self->motion.agent, self->motion.facing, 10.5);
}

static GdgBox
get_clip (cairo_t *cr)
{
  GdgPoint low, high;

  cairo_clip_extents (cr, &low.x, &low.y, &high.x, &high.y);
  return gdg_box_between (low, high);
}

static void
paint (const GdgZoomable *zoomable, cairo_t *cr, gboolean dark)
{
  const Map *self = (const Map *) zoomable;
  g_autoptr (GdgScene) scene = gdg_scene_new (NULL);
  cairo_matrix_t matrix;

  cairo_save (cr);
  cairo_get_matrix (cr, &matrix);
  if (matrix.xx * GDG_CELL_SIZE >= TILE_PIXELS)
    draw_close_up (scene, self, gdg_grid_find_area_under (self->grid, get_clip (cr)));
  else
    {
      cairo_identity_matrix (cr);

      GdgMapView view = { { matrix.x0, matrix.y0 }, matrix.xx * GDG_CELL_SIZE, get_clip (cr) };
      gdg_map_paint_pixels (cr, self->grid, view, dark);
      gdg_map_draw_regions (scene, self->regions, view);
      gdg_map_draw_landmarks (scene, self->grid, self->escapes, &self->motion, view);
    }
  gdg_paint_scene (cr, scene, dark, (GdgTag){ GDG_TAG_NONE });
  cairo_restore (cr);
}

static void
map_free (GdgZoomable *zoomable)
{
  Map *self = (Map *) zoomable;

  gdg_grid_free (self->grid);
  g_clear_pointer (&self->regions, g_array_unref);
  g_free (self);
}

/* Takes @grid. The map is the scene's. */
static Map *
add_map (GdgScene *scene, GdgGrid *grid, GArray *regions, GdgMotion motion)
{
  Map *self = g_new (Map, 1);
  GdgBox bounds = { 0, 0, grid->width * GDG_CELL_SIZE, grid->height * GDG_CELL_SIZE };

  *self = (Map){ .parent = { bounds, .paint = paint, .free = map_free },
                 .grid = grid,
                 .regions = regions != NULL ? g_array_ref (regions) : NULL,
                 .motion = motion,
                 .sliding = GDG_TILE_BLOCK };
  scene->zoomable = &self->parent;
  return self;
}

GdgScene *
gdg_map_draw_for_screen (const GdgGrid *grid, GArray *regions, const char *title,
                         const guint8 *escapes)
{
  if (!gdg_map_suits (grid))
    return gdg_grid_draw (grid, title, escapes);

  GdgScene *scene = gdg_scene_new (title);
  Map *self = add_map (scene, gdg_grid_copy (grid), regions, stand_at_start (grid));
  GdgCell ports[GDG_N_LETTERS];

  gdg_scene_include (scene, self->parent.bounds);
  if (escapes != NULL)
    memcpy (self->escapes, escapes, gdg_grid_list_ports (grid, ports));
  return scene;
}

/* Outside the grid, the agent is looked for where it last was, or else where it will enter. */
static GdgCell
find_agent (const GdgPlay *play, double time)
{
  guint moment = MIN ((guint) ceil (time), play->moments->len - 1);

  while (moment > 0 && gdg_play_get_moment (play, moment)->agent == GDG_NONE)
    moment--;
  if (gdg_play_get_moment (play, moment)->agent == GDG_NONE && play->moments->len > 1)
    moment = 1;

  guint cell = gdg_play_get_moment (play, moment)->agent;
  return gdg_grid_cell (play->grid, cell != GDG_NONE ? cell : play->port_cells[0]);
}

static GdgArea
find_surroundings (const GdgGrid *grid, GdgCell middle)
{
  int width = MIN (SURROUNDINGS_WIDTH, grid->width),
      height = MIN (SURROUNDINGS_HEIGHT, grid->height);

  return (GdgArea){ CLAMP (middle.x - width / 2, 0, grid->width - width),
                    CLAMP (middle.y - height / 2, 0, grid->height - height), width, height };
}

GdgScene *
gdg_map_draw_moment (const GdgPlay *play, GArray *regions, double moment)
{
  if (!gdg_map_suits (play->grid))
    return gdg_grid_draw_moment (play, moment);

  GdgCell agent = find_agent (play, moment);
  GdgArea area = find_surroundings (play->grid, agent);
  GdgMotion motion = gdg_motion_at (play, moment, area);
  g_autoptr (GdgScene) close_up = gdg_scene_new (NULL);
  GdgScene *scene = gdg_scene_new (NULL);
  Map *self = add_map (scene, gdg_play_get_grid (play, motion.moment), regions, motion);

  if (motion.landing != GDG_NONE)
    {
      self->sliding = self->grid->tiles[motion.landing];
      self->grid->tiles[motion.landing] = GDG_TILE_FLOOR;
    }
  self->parent.has_focus = motion.has_agent || motion.moment > 0;
  self->parent.focus = motion.has_agent ? motion.agent : gdg_box_centre (gdg_cell_box (agent));
  draw_close_up (close_up, self, area);
  gdg_scene_append (scene, close_up, (GdgPoint){ -area.x * GDG_CELL_SIZE, -area.y * GDG_CELL_SIZE },
                    1);
  return scene;
}
