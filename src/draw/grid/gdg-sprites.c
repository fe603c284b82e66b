/* Each cell's objects are flattened into one opaque tile. All pixels of a colour make one path,
 * over a coat of the tile's commonest colour, so that a viewer shows no seams between them. */
#include "draw/grid/gdg-sprites.h"

#include "grid/scripted/gdg-scripted-grid.h"

#define SIDE GDG_SCRIPT_SPRITE_SIZE
#define PIXEL (GDG_CELL_SIZE / SIDE)

/* GDG_INK_NONE is see-through. */
typedef struct
{
  GdgInk pixels[SIDE][SIDE];
  GdgInk coat;
  gboolean is_wall;
} Tile;

typedef struct
{
  GdgInk ink;
  GdgBox box;
} Patch;

static GdgInk
blend (GdgInk under, GdgScriptColor over)
{
  guint32 alpha = over & 0xff, rgb = 0;

  if (alpha == 0)
    return under;
  if (under == GDG_INK_NONE)
    return gdg_ink_from_rgb (over >> 8);
  for (guint shift = 0; shift < 24; shift += 8)
    rgb |= ((over >> 8 >> shift & 0xff) * alpha
            + (gdg_ink_get_rgb (under, FALSE) >> shift & 0xff) * (0xff - alpha))
               / 0xff
           << shift;
  return gdg_ink_from_rgb (rgb);
}

static void
stamp (Tile *tile, const GdgScriptObject *object)
{
  for (int y = 0; y < SIDE; y++)
    for (int x = 0; x < SIDE; x++)
      tile->pixels[y][x] = blend (tile->pixels[y][x], object->sprite[y][x]);
  tile->is_wall |= object->is_wall;
}

static GdgInk
find_commonest (const Tile *tile)
{
  GdgInk commonest = GDG_INK_NONE;

  for (int i = 0, most = 0; i + most < SIDE * SIDE; i++)
    {
      int count = 0;

      for (int j = i; j < SIDE * SIDE; j++)
        count += tile->pixels[j / SIDE][j % SIDE] == tile->pixels[i / SIDE][i % SIDE];
      if (count > most)
        commonest = tile->pixels[i / SIDE][i % SIDE];
      most = MAX (most, count);
    }
  return commonest;
}

static Tile
flatten (const GdgGrid *grid, const GdgWord *board, guint cell)
{
  GdgScriptShape shape = gdg_scripted_grid_get_shape (grid);
  Tile tile = { 0 };

  for (int i = 0; i < SIDE * SIDE; i++)
    tile.pixels[i / SIDE][i % SIDE] =
        gdg_ink_from_rgb (gdg_script_get_background_color (grid->script) >> 8);
  for (guint object = 0; object < gdg_script_get_n_objects (grid->script); object++)
    if (gdg_script_board_has (&shape, board, cell, object))
      stamp (&tile, gdg_script_get_object (grid->script, object));
  tile.coat = find_commonest (&tile);
  return tile;
}

static gboolean
row_is (const Tile *tile, int y, int first, int end, GdgInk ink)
{
  while (first < end && tile->pixels[y][first] == ink)
    first++;
  return first == end;
}

/* Covers what differs from the coat with few rectangles. */
static void
add_details (GArray *patches, Tile tile, GdgPoint corner)
{
  for (int y = 0; y < SIDE; y++)
    for (int x = 0; x < SIDE; x++)
      {
        GdgInk ink = tile.pixels[y][x];
        int right = x + 1, bottom = y + 1;

        if (ink == tile.coat)
          continue;
        while (right < SIDE && tile.pixels[y][right] == ink)
          right++;
        for (; bottom < SIDE && row_is (&tile, bottom, x, right, ink); bottom++)
          for (int done = x; done < right; done++)
            tile.pixels[bottom][done] = tile.coat;

        Patch patch = { ink,
                        { corner.x + x * PIXEL, corner.y + y * PIXEL, (right - x) * PIXEL,
                          (bottom - y) * PIXEL } };
        g_array_append_val (patches, patch);
        x = right - 1;
      }
}

static int
compare_inks (gconstpointer a, gconstpointer b)
{
  return (int) ((const Patch *) a)->ink - (int) ((const Patch *) b)->ink;
}

static void
paint (GdgScene *scene, const char *role, GArray *patches)
{
  g_array_sort (patches, compare_inks);
  for (guint i = 0; i < patches->len; i++)
    {
      const Patch *patch = &g_array_index (patches, Patch, i);

      gdg_scene_rectangle (scene, patch->box);
      if (i + 1 == patches->len || patch[1].ink != patch->ink)
        gdg_scene_draw (scene, role, GDG_FILL (patch->ink));
    }
}

static void
draw_coats (GdgScene *scene, const GdgGrid *grid, const Tile *tiles)
{
  g_autoptr (GArray) patches = g_array_new (FALSE, FALSE, sizeof (Patch));

  for (int y = 0; y < grid->height; y++, tiles += grid->width)
    for (int x = 0, end = 0; x < grid->width; x = end)
      {
        while (end < grid->width && tiles[end].coat == tiles[x].coat)
          end++;

        Patch patch = { tiles[x].coat, gdg_box_union (gdg_cell_box ((GdgCell){ x, y }),
                                                      gdg_cell_box ((GdgCell){ end - 1, y })) };
        g_array_append_val (patches, patch);
      }
  paint (scene, "cell", patches);
}

static gboolean
lies_between_open_cells (const GdgGrid *grid, const Tile *tiles, GdgCell cell, GdgDirection side)
{
  GdgCell other = gdg_cell_move (cell, side, 1);

  return gdg_grid_contains (grid, cell) && gdg_grid_contains (grid, other)
         && !tiles[gdg_grid_index (grid, cell)].is_wall
         && !tiles[gdg_grid_index (grid, other)].is_wall;
}

/* The lines on @side of the cells, which run on towards @along. */
static void
trace_cell_lines (GdgScene *scene, const GdgGrid *grid, const Tile *tiles, GdgDirection side,
                  GdgDirection along)
{
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgCell first = gdg_grid_cell (grid, i), end = first;

      if (lies_between_open_cells (grid, tiles, gdg_cell_move (first, along, -1), side))
        continue;
      while (lies_between_open_cells (grid, tiles, end, side))
        end = gdg_cell_move (end, along, 1);
      if (gdg_cell_equal (first, end))
        continue;
      gdg_scene_move (scene, (GdgPoint){ first.x * GDG_CELL_SIZE, first.y * GDG_CELL_SIZE });
      gdg_scene_line (scene, (GdgPoint){ end.x * GDG_CELL_SIZE, end.y * GDG_CELL_SIZE });
    }
}

/* Without them the cells of a plain floor could not be counted. */
static void
draw_cell_lines (GdgScene *scene, const GdgGrid *grid, const Tile *tiles)
{
  const GdgScriptColor grey = 0x80808050;
  const GdgScriptObject *ground =
      gdg_script_get_object (grid->script, gdg_script_get_backgrounds (grid->script)->objects[0]);
  GdgInk behind = gdg_ink_from_rgb (gdg_script_get_background_color (grid->script) >> 8);

  if (ground->has_sprite)
    return;
  trace_cell_lines (scene, grid, tiles, GDG_UP, GDG_RIGHT);
  trace_cell_lines (scene, grid, tiles, GDG_LEFT, GDG_DOWN);
  gdg_scene_draw (scene, "cell-lines",
                  GDG_STROKE (blend (blend (behind, ground->color), grey), 0.7));
}

static void
draw_unknown_glyphs (GdgScene *scene, const GdgGrid *grid)
{
  for (guint i = 0; grid->objects == NULL && i < gdg_grid_size (grid); i++)
    if (gdg_script_find_glyph (grid->script, grid->glyphs[i]) == NULL)
      {
        char text[8] = { 0 };

        g_unichar_to_utf8 (g_unichar_isgraph (grid->glyphs[i]) ? grid->glyphs[i] : '?', text);
        gdg_scene_box (scene, "unknown-glyph", gdg_box_around (gdg_cell_centre (grid, i), 23, 23),
                       3, GDG_OUTLINE (GDG_INK_BAD_FILL, GDG_INK_BAD, 1.4));
        gdg_scene_text (scene, "mark", gdg_cell_centre (grid, i), text,
                        (GdgTextStyle){ 14, GDG_INK_BAD, GDG_ALIGN_CENTRE, TRUE });
      }
}

guint
gdg_sprites_draw_grid (GdgScene *scene, const GdgGrid *grid, gboolean lifts_player)
{
  g_autofree GdgWord *board = gdg_scripted_grid_make_board (grid);
  g_autofree Tile *tiles = g_new0 (Tile, gdg_grid_size (grid));
  g_autoptr (GArray) details = g_array_new (FALSE, FALSE, sizeof (Patch));
  GdgPlayers players = gdg_players_make (grid->script, gdg_scripted_grid_get_shape (grid));
  GdgAgent agent;

  if (lifts_player && gdg_players_count (&players, board, &agent) == 1)
    gdg_players_remove_all (&players, board);
  else
    agent.form = GDG_NONE;
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgBox box = gdg_cell_box (gdg_grid_cell (grid, i));

      tiles[i] = flatten (grid, board, i);
      add_details (details, tiles[i], (GdgPoint){ box.x, box.y });
    }
  draw_coats (scene, grid, tiles);
  paint (scene, "sprite", details);
  draw_cell_lines (scene, grid, tiles);
  draw_unknown_glyphs (scene, grid);
  return agent.form;
}

void
gdg_sprites_draw_player (GdgScene *scene, const GdgScript *script, guint form, GdgPoint centre)
{
  const GdgScriptSet *players = gdg_script_get_players (script);
  GdgBox box = gdg_box_around (centre, GDG_CELL_SIZE, GDG_CELL_SIZE);
  g_autoptr (GArray) patches = g_array_new (FALSE, FALSE, sizeof (Patch));
  Tile tile = { 0 };

  for (guint object = 0; object < gdg_script_get_n_objects (script); object++)
    if (gdg_script_player_is_aggregate (script) ? gdg_script_set_has (players, object)
                                                : object == players->objects[form])
      stamp (&tile, gdg_script_get_object (script, object));
  add_details (patches, tile, (GdgPoint){ box.x, box.y });
  gdg_scene_set_interest (scene, centre);
  gdg_scene_begin (scene, "agent");
  paint (scene, "body", patches);
  gdg_scene_end (scene);
}

GdgScene *
gdg_sprites_draw_glyph (GdgScript *script, gunichar glyph)
{
  g_autoptr (GdgGrid) grid = gdg_scripted_grid_new (script, 1, 1);
  GdgScene *scene = gdg_scene_new (NULL);

  grid->glyphs[0] = glyph;
  gdg_sprites_draw_grid (scene, grid, FALSE);
  gdg_scene_box (scene, "outline", gdg_cell_box ((GdgCell){ 0, 0 }), 0,
                 GDG_STROKE (GDG_INK_MUTED, 0.7));
  return scene;
}
