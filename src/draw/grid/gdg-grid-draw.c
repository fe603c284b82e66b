#include "draw/grid/gdg-grid-draw.h"

#include "base/gdg-messages.h"
#include "draw/grid/gdg-motion.h"
#include "draw/grid/gdg-sprites.h"
#include "draw/grid/gdg-trail.h"
#include "draw/scene/gdg-font.h"
#include "grid/gdg-terrain.h"

/* So far round the part that is drawn, a wall can be seen to loosen others. */
#define LOOSENING_REACH 8

static GdgArea
keep_inside (const GdgGrid *grid, GdgCell low, GdgCell high)
{
  int x = CLAMP (low.x, 0, grid->width - 1), y = CLAMP (low.y, 0, grid->height - 1);

  return (GdgArea){ x, y, CLAMP (high.x + 1, x + 1, grid->width) - x,
                    CLAMP (high.y + 1, y + 1, grid->height) - y };
}

GdgArea
gdg_grid_find_area_under (const GdgGrid *grid, GdgBox box)
{
  return keep_inside (grid, gdg_cell_at ((GdgPoint){ box.x, box.y }),
                      gdg_cell_at ((GdgPoint){ box.x + box.width, box.y + box.height }));
}

static void
draw_ground (GdgScene *scene, const GdgGrid *grid, GdgArea area)
{
  int right = area.x + area.width, bottom = area.y + area.height;
  GdgBox whole = { area.x * GDG_CELL_SIZE, area.y * GDG_CELL_SIZE, area.width * GDG_CELL_SIZE,
                   area.height * GDG_CELL_SIZE };

  gdg_scene_box (scene, "floor", whole, 0, GDG_FILL (GDG_INK_FLOOR));
  for (int x = area.x + 1; x < right; x++)
    {
      gdg_scene_move (scene, (GdgPoint){ x * GDG_CELL_SIZE, whole.y + 1 });
      gdg_scene_line (scene, (GdgPoint){ x * GDG_CELL_SIZE, whole.y + whole.height - 1 });
    }
  for (int y = area.y + 1; y < bottom; y++)
    {
      gdg_scene_move (scene, (GdgPoint){ whole.x + 1, y * GDG_CELL_SIZE });
      gdg_scene_line (scene, (GdgPoint){ whole.x + whole.width - 1, y * GDG_CELL_SIZE });
    }
  gdg_scene_draw (scene, "cell-lines", GDG_STROKE (GDG_INK_FAINT, 0.7));

  /* One path for all walls leaves no seams between them. */
  for (int y = area.y; y < bottom; y++)
    for (int x = area.x, end = x; x < right; x = ++end)
      {
        while (end < right && grid->tiles[y * grid->width + end] == GDG_TILE_WALL)
          end++;
        if (end > x)
          gdg_scene_rectangle (scene, (GdgBox){ x * GDG_CELL_SIZE, y * GDG_CELL_SIZE,
                                                (end - x) * GDG_CELL_SIZE, GDG_CELL_SIZE });
      }
  gdg_scene_draw (scene, "wall", GDG_FILL (GDG_INK_WALL));
}

static void
draw_loose_wall (GdgScene *scene, GdgPoint centre)
{
  gdg_scene_begin (scene, "loose-wall");
  gdg_scene_box (scene, "outline", gdg_box_around (centre, 21, 21), 3,
                 (GdgPen){ GDG_INK_NONE, GDG_INK_BLOCK, 1.4, GDG_DASH_DASHED });
  gdg_scene_text (scene, "mark", centre, "!",
                  (GdgTextStyle){ 14, GDG_INK_BLOCK, GDG_ALIGN_CENTRE, TRUE });
  gdg_scene_end (scene);
}

void
gdg_draw_block (GdgScene *scene, GdgPoint centre, char tile, double cell_size)
{
  guint freedom = gdg_tile_freedom (tile);
  double scale = cell_size / GDG_CELL_SIZE;

  gdg_scene_box (scene, "block", gdg_box_around (centre, 23 * scale, 23 * scale), 3.5 * scale,
                 GDG_OUTLINE (GDG_INK_BLOCK, GDG_INK_BLOCK_EDGE, 1.4 * scale));
  for (GdgDirection way = 0; freedom != GDG_ALL_WAYS && way < GDG_N_DIRECTIONS; way++)
    if ((freedom >> way & 1) != 0)
      gdg_scene_arrowhead (scene, gdg_point_add (centre, gdg_direction_heading (way), 3 * scale),
                           gdg_point_add (centre, gdg_direction_heading (way), 10 * scale),
                           GDG_FILL (GDG_INK_BLOCK_EDGE));
}

void
gdg_draw_block_origin (GdgScene *scene, GdgPoint centre, double cell_size)
{
  gdg_scene_box (scene, "vacated", gdg_box_around (centre, 0.7 * cell_size, 0.7 * cell_size),
                 cell_size / 8,
                 (GdgPen){ GDG_INK_NONE, GDG_INK_BLOCK_EDGE, cell_size / 20, GDG_DASH_DASHED });
}

static void
draw_goal (GdgScene *scene, GdgPoint centre)
{
  gdg_scene_disc (scene, "goal", centre, 8.5, GDG_OUTLINE (GDG_INK_GOOD_FILL, GDG_INK_GOOD, 2));
  gdg_scene_disc (scene, "goal", centre, 3.2, GDG_FILL (GDG_INK_GOOD));
}

/* Small arrowheads at the two ends of the gap show the ways that blocks pass. */
static void
draw_port (GdgScene *scene, const GdgGrid *grid, GdgCell cell, gboolean escapes)
{
  char name[] = { gdg_grid_tile (grid, cell), '\0' };
  GdgCargo blocks = grid->blocks[name[0] - 'A'];
  GdgPoint centre = gdg_box_centre (gdg_cell_box (cell)),
           inward = gdg_direction_heading (gdg_grid_inward (grid, cell));

  gdg_scene_begin (scene, escapes ? "port escape" : "port");
  if (blocks != GDG_CARGO_NONE)
    gdg_scene_box (scene, "passes-blocks", gdg_cell_box (cell), 0, GDG_FILL (GDG_INK_WARNING_FILL));
  for (int way = -1; way <= 1; way += 2)
    if ((blocks & (way > 0 ? GDG_CARGO_IN : GDG_CARGO_OUT)) != 0)
      gdg_scene_arrowhead (scene, gdg_point_add (centre, inward, 8.0 * way),
                           gdg_point_add (centre, inward, 14.0 * way),
                           GDG_FILL (GDG_INK_BLOCK_EDGE));
  if (escapes)
    gdg_scene_box (scene, "outline", gdg_box_around (centre, 24, 24), 4,
                   (GdgPen){ GDG_INK_BAD_FILL, GDG_INK_BAD, 1.6, GDG_DASH_DASHED });
  gdg_scene_text (
      scene, "port-name", centre, name,
      (GdgTextStyle){ 18, escapes ? GDG_INK_BAD : GDG_INK_TEXT, GDG_ALIGN_CENTRE, TRUE });
  gdg_scene_end (scene);
}

void
gdg_draw_agent (GdgScene *scene, GdgPoint centre, GdgPoint facing, double radius)
{
  gdg_scene_set_interest (scene, centre);
  gdg_scene_begin (scene, "agent");
  gdg_scene_disc (scene, "body", centre, radius,
                  GDG_OUTLINE (GDG_INK_AGENT, GDG_INK_PAPER, radius / 8));
  for (int side = -1; side <= 1; side += 2)
    gdg_scene_disc (scene, "eye",
                    gdg_point_add (gdg_point_add (centre, facing, 0.35 * radius),
                                   gdg_point_across (facing), 0.36 * side * radius),
                    0.19 * radius, GDG_FILL (GDG_INK_PAPER));
  gdg_scene_end (scene);
}

/* By cell of @near. The grid is taken to be solid where that cuts it, which loosens nothing. */
static guint8 *
find_loose_walls (const GdgGrid *grid, GdgArea near)
{
  g_autoptr (GdgGrid) piece = gdg_grid_extract (grid, near);

  piece->rules = grid->rules;
  for (GdgCell cell = { 0, 0 }; cell.y < near.height; cell.y++)
    for (cell.x = 0; cell.x < near.width; cell.x++)
      if (gdg_grid_count_edges (piece, cell)
          > gdg_grid_count_edges (grid, (GdgCell){ near.x + cell.x, near.y + cell.y }))
        piece->tiles[gdg_grid_index (piece, cell)] = GDG_TILE_WALL;
  return gdg_terrain_find_loose_walls (piece);
}

void
gdg_grid_draw_area (GdgScene *scene, const GdgGrid *grid, const GdgGrid *design, GdgArea area,
                    const guint8 *escapes)
{
  GdgArea near = keep_inside (
      grid, (GdgCell){ area.x - LOOSENING_REACH, area.y - LOOSENING_REACH },
      (GdgCell){ area.x + area.width + LOOSENING_REACH, area.y + area.height + LOOSENING_REACH });
  g_autofree guint8 *loose = find_loose_walls (design, near);
  GdgCell ports[GDG_N_LETTERS];

  draw_ground (scene, grid, area);
  for (GdgCell cell = { 0, area.y }; cell.y < area.y + area.height; cell.y++)
    for (cell.x = area.x; cell.x < area.x + area.width; cell.x++)
      {
        const GdgTile *tile = gdg_games_find_tile (gdg_grid_tile (grid, cell));
        GdgLook look = tile != NULL ? tile->look : GDG_LOOK_FLOOR;
        GdgPoint centre = gdg_box_centre (gdg_cell_box (cell));

        if (look == GDG_LOOK_WALL && loose[(cell.y - near.y) * near.width + cell.x - near.x])
          draw_loose_wall (scene, centre);
        else if (look == GDG_LOOK_HOLE)
          gdg_scene_disc (scene, "hole", centre, 11,
                          GDG_OUTLINE (GDG_INK_TEXT, GDG_INK_MUTED, 1.5));
        else if (look == GDG_LOOK_BLOCK || look == GDG_LOOK_ONE_WAY_BLOCK)
          gdg_draw_block (scene, centre, tile->symbol, GDG_CELL_SIZE);
        if ((grid->marks[gdg_grid_index (grid, cell)] & GDG_MARK_GOAL) != 0)
          draw_goal (scene, centre);
      }
  for (guint port = 0, count = gdg_grid_list_ports (grid, ports); port < count; port++)
    if (gdg_area_contains (area, ports[port]))
      draw_port (scene, grid, ports[port], escapes != NULL && escapes[port]);
}

/* On a plate, as the game's floor may have any colour. */
static void
draw_scripted_port (GdgScene *scene, const GdgGrid *grid, GdgCell cell, gboolean escapes)
{
  const char *name = gdg_grid_get_port_name (grid, gdg_grid_tile (grid, cell));
  GdgTextStyle style = { g_utf8_strlen (name, -1) == 1 ? 16 : 12,
                         escapes ? GDG_INK_BAD : GDG_INK_TEXT, GDG_ALIGN_CENTRE, TRUE };
  g_autofree char *printable = gdg_text_printable (name);
  g_autofree char *text = gdg_font_shorten (printable, style.size, TRUE, 1.6 * GDG_CELL_SIZE);
  GdgPoint centre = gdg_box_centre (gdg_cell_box (cell));

  gdg_scene_begin (scene, escapes ? "port escape" : "port");
  gdg_scene_box (
      scene, "outline",
      gdg_box_around (centre, MAX (21, gdg_font_measure (text, style.size, TRUE) + 5), 21), 4,
      escapes ? (GdgPen){ GDG_INK_BAD_FILL, GDG_INK_BAD, 1.6, GDG_DASH_DASHED }
              : GDG_FILL (GDG_INK_PAPER));
  gdg_scene_text (scene, "port-name", centre, text, style);
  gdg_scene_end (scene);
}

/* @player is as for gdg_sprites_draw_grid(), or NULL to leave it on its cell. */
static GdgScene *
draw_scripted (const GdgGrid *grid, const char *title, const guint8 *escapes, guint *player)
{
  GdgScene *scene = gdg_scene_new (title);
  guint form = gdg_sprites_draw_grid (scene, grid, player != NULL);
  GdgCell ports[GDG_N_LETTERS];

  for (guint port = 0, count = gdg_grid_list_ports (grid, ports); port < count; port++)
    draw_scripted_port (scene, grid, ports[port], escapes != NULL && escapes[port]);
  if (player != NULL)
    *player = form;
  return scene;
}

static GdgScene *
draw_tiles (const GdgGrid *grid, const GdgGrid *design, const char *title, const guint8 *escapes,
            guint *player)
{
  if (grid->script != NULL)
    return draw_scripted (grid, title, escapes, player);

  GdgScene *scene = gdg_scene_new (title);

  gdg_grid_draw_area (scene, grid, design, gdg_grid_area (grid), escapes);
  return scene;
}

GdgScene *
gdg_grid_draw (const GdgGrid *grid, const char *title, const guint8 *escapes)
{
  GdgScene *scene = draw_tiles (grid, grid, title, escapes, NULL);
  GdgCell start;

  if (gdg_grid_find_mark (grid, GDG_MARK_START, &start))
    gdg_draw_agent (scene, gdg_box_centre (gdg_cell_box (start)), gdg_direction_heading (GDG_DOWN),
                    10.5);
  return scene;
}

GdgScene *
gdg_grid_draw_small (const GdgGrid *grid, const GdgGrid *design)
{
  GdgScene *scene = draw_tiles (grid, design, NULL, NULL, &(guint){ 0 });

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    if (grid->tiles[i] == GDG_TILE_FLOOR && gdg_tile_freedom (design->tiles[i]) != 0)
      gdg_draw_block_origin (scene, gdg_cell_centre (grid, i), GDG_CELL_SIZE);
  for (guint i = 0; i < scene->shapes->len; i++)
    {
      GdgShape *shape = &g_array_index (scene->shapes, GdgShape, i);

      if (shape->kind == GDG_SHAPE_TEXT)
        {
          shape->anchor.y += GDG_FONT_DROP * 0.2 * shape->style.size;
          shape->style.size *= 1.2;
          shape->box = gdg_box_around (gdg_box_centre (shape->box), 1.2 * shape->box.width,
                                       1.2 * shape->box.height);
        }
    }
  return scene;
}

static void
draw_player (GdgScene *scene, const GdgGrid *grid, guint form, GdgPoint centre, GdgPoint facing)
{
  if (grid->script == NULL)
    gdg_draw_agent (scene, centre, facing, 10.5);
  else if (form != GDG_NONE)
    gdg_sprites_draw_player (scene, grid->script, form, centre);
}

GdgScene *
gdg_grid_draw_moment (const GdgPlay *play, double moment)
{
  GdgMotion motion = gdg_motion_at (play, moment, gdg_grid_area (play->grid));
  g_autoptr (GdgGrid) grid = gdg_play_get_grid (play, motion.moment);
  char sliding = GDG_TILE_BLOCK;
  guint form = GDG_NONE;

  if (motion.landing != GDG_NONE)
    {
      sliding = grid->tiles[motion.landing];
      grid->tiles[motion.landing] = GDG_TILE_FLOOR;
    }

  GdgScene *scene = draw_tiles (grid, play->grid, NULL, NULL, &form);
  if (motion.has_block && !motion.has_left)
    gdg_draw_block (scene, motion.block, sliding, GDG_CELL_SIZE);
  if (motion.has_agent && !motion.has_left)
    draw_player (scene, grid, form, motion.agent, motion.facing);
  return scene;
}

/* The trail keeps off the letters of the ports. */
static void
draw_trail (GdgScene *scene, const GdgPlay *play, guint first, guint last)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GdgPoint));

  for (guint i = first + 1; i <= last; i++)
    if (gdg_play_get_moment (play, i)->is_step)
      {
        GdgPoint from = gdg_motion_find_agent (play, i - 1), to = gdg_motion_find_agent (play, i);

        if (gdg_play_find_port (play, gdg_play_get_moment (play, i - 1)->agent) != GDG_NONE)
          from = gdg_point_mix (from, to, 0.35);
        if (points->len == 0)
          g_array_append_val (points, from);
        g_array_append_val (points, to);
      }

  /* An agent that has left is not drawn, and its last stop was a port. */
  const GdgMoment *now = gdg_play_get_moment (play, last);
  gboolean has_left = now->agent == GDG_NONE && !now->is_step;
  if (has_left && points->len > 1)
    {
      GdgPoint *end = &g_array_index (points, GdgPoint, points->len - 1);

      *end = gdg_point_add (*end, gdg_point_heading (*end, end[-1]), 0.45 * GDG_CELL_SIZE);
    }
  gdg_trail_draw (scene, points, has_left ? 0 : 10.5);
}

GdgScene *
gdg_grid_draw_frame (const GdgPlay *play, guint first, guint last)
{
  g_autoptr (GdgGrid) grid = gdg_play_get_grid (play, last);
  guint form = GDG_NONE;
  GdgScene *scene = draw_tiles (grid, play->grid, NULL, NULL, &form);
  const GdgMoment *now = gdg_play_get_moment (play, last);

  draw_trail (scene, play, first, last);
  if (now->agent != GDG_NONE || now->is_step)
    draw_player (scene, grid, form, gdg_motion_find_agent (play, last),
                 gdg_direction_heading (now->step.direction));
  return scene;
}

void
gdg_grid_draw_wall_guides (GdgScene *scene, const GdgGrid *grid, GdgArea area)
{
  for (GdgCell cell = { 0, area.y }; cell.y < area.y + area.height; cell.y++)
    for (cell.x = area.x; cell.x < area.x + area.width; cell.x++)
      if (grid->klass->has_tiles && gdg_grid_tile (grid, cell) == GDG_TILE_WALL)
        gdg_scene_rectangle (scene,
                             gdg_box_around (gdg_box_centre (gdg_cell_box (cell)), 1.3, 1.3));
  gdg_scene_draw (scene, "guide", GDG_FILL (GDG_INK_FAINT));
}
