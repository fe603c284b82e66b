/* The grids of the built-in games. */
#include "base/gdg-error.h"
#include "grid/gdg-play-class.h"
#include "grid/gdg-room.h"
#include "grid/solver/gdg-solver.h"

#include <glib/gi18n.h>

/* Nearly all of a large grid. */
#define PLAIN_GROUND ((const char[]){ GDG_TILE_WALL, GDG_TILE_FLOOR, '\0' })

static gboolean
check_row (const char *row, gsize width, guint index, GError **error)
{
  g_autofree char *where = g_strdup_printf (_ ("row %u"), index + 1);

  for (const char *at = row; *(at += strspn (at, PLAIN_GROUND)) != '\0'; at++)
    if (!gdg_tile_is_known (*at))
      {
        g_autofree char *tile = g_utf8_substring (at, 0, 1);

        return gdg_fail (error,
                         _ ("%s, column %ld: unknown tile “%s”; use # for wall, . for floor, $ for "
                            "a block and capital letters for ports"),
                         where, (long) (at - row + 1), tile);
      }
  return strlen (row) == width || gdg_grid_refuse_row (index, strlen (row), width, error);
}

GdgGrid *
gdg_grid_parse (const char *const *rows, GError **error)
{
  guint height = g_strv_length ((GStrv) rows);
  gsize width = height > 0 ? strlen (rows[0]) : 0;

  if (!gdg_grid_check_size ((gint64) width, height, error))
    return NULL;
  for (guint y = 0; y < height; y++)
    if (!check_row (rows[y], width, y, error))
      return NULL;

  GdgGrid *self = gdg_grid_new ((int) width, (int) height);
  for (guint y = 0; y < height; y++)
    memcpy (self->tiles + y * width, rows[y], width);
  return self;
}

static const char *
find_cell_fault (const GdgGrid *self, guint index, gboolean *seen)
{
  char tile = self->tiles[index];
  int edges = gdg_grid_count_edges (self, gdg_grid_cell (self, index));

  if (gdg_tile_is_port (tile))
    {
      if (edges == 0)
        return _ ("a port must be on the outer ring");
      if (edges == 2)
        return _ ("a port cannot be in a corner");
      if (seen[tile - 'A'])
        return _ ("the port is repeated; each letter may be used once");
      seen[tile - 'A'] = TRUE;
    }
  else if (edges > 0 && tile != GDG_TILE_WALL)
    return _ ("the outer ring holds only walls and ports");
  else if (gdg_tiles_find (self->rules.game->tiles, tile) == NULL)
    return _ ("this tile is unknown except under the rules “pathology” and “sokopath”");

  if ((self->marks[index] & GDG_MARK_START) != 0 && tile != GDG_TILE_FLOOR)
    return _ ("the start must be on floor");
  if ((self->marks[index] & GDG_MARK_GOAL) != 0 && (edges > 0 || tile == GDG_TILE_WALL))
    return _ ("a goal cannot be on a wall or a port");
  return NULL;
}

static gboolean
validate (const GdgGrid *self, GError **error)
{
  g_autofree char *rules = gdg_rules_to_string (&self->rules);
  gboolean seen[GDG_N_LETTERS] = { FALSE };

  if (self->width < 3 || self->height < 3)
    return gdg_fail (
        error,
        _ ("a grid needs at least three rows and three columns, as its outer ring is solid"));
  for (GdgCell cell = { 0, 0 }; cell.y < self->height; cell.y++)
    for (cell.x = 0; cell.x < self->width; cell.x++)
      {
        guint i = gdg_grid_index (self, cell);
        gboolean is_plain =
            self->marks[i] == 0
            && (self->tiles[i] == GDG_TILE_WALL
                || (self->tiles[i] == GDG_TILE_FLOOR && gdg_grid_count_edges (self, cell) == 0));
        const char *fault = is_plain ? NULL : find_cell_fault (self, i, seen);

        if (fault != NULL)
          return gdg_fail (error, _ ("“%c” at row %d, column %d: %s"), self->tiles[i], cell.y + 1,
                           cell.x + 1, fault);
      }
  for (int letter = 0; letter < GDG_N_LETTERS; letter++)
    {
      if (self->blocks[letter] == GDG_CARGO_NONE)
        continue;
      if (!seen[letter])
        return gdg_fail (error, _ ("“blocks” names the port “%c”, which the grid does not have"),
                         'A' + letter);
      if (!gdg_rules_pass_blocks (&self->rules))
        return gdg_fail (error,
                         _ ("port %c passes blocks, but the rules “%s” cannot pass blocks through "
                            "ports exactly; only push-1 and push-1f can"),
                         'A' + letter, rules);
    }
  return TRUE;
}

static GdgGrid *
make_blank (const GdgGrid *like, int width, int height)
{
  GdgGrid *grid = gdg_grid_new (width, height);

  grid->rules = like->rules;
  return grid;
}

static gunichar
get_wall (const GdgGrid *grid)
{
  return GDG_TILE_WALL;
}

static gunichar
get_floor (const GdgGrid *grid)
{
  return GDG_TILE_FLOOR;
}

static gboolean
admit (GdgGrid *grid, GdgCell cell, char tile)
{
  int edges = gdg_grid_count_edges (grid, cell);

  return gdg_tile_is_port (tile) ? edges == 1 : edges == 0 || tile == GDG_TILE_WALL;
}

static gboolean
allows_pose (const GdgGrid *grid, GdgPose pose)
{
  return TRUE;
}

static guint
get_wall_thickness (const GdgGrid *grid)
{
  return gdg_rules_wall_thickness (&grid->rules);
}

static gboolean
has_agent (const GdgGrid *grid)
{
  return gdg_grid_find_mark (grid, GDG_MARK_START, NULL);
}

static gboolean
can_be_unfinished (const GdgGrid *grid)
{
  return grid->rules.game->is_finished != NULL && gdg_grid_find_mark (grid, GDG_MARK_GOAL, NULL);
}

static GdgConstruction *
make_room (const GdgGrid *grid, GdgRun *run, GError **error)
{
  return gdg_board_check_size (grid, run, error) ? gdg_room_new (grid) : NULL;
}

static GdgPlay *
play (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error)
{
  return run == NULL || gdg_board_check_size (grid, run, error)
             ? gdg_board_play_new (grid, as_level)
             : NULL;
}

static GdgGrid *
show_state (const GdgConstruction *room, const GdgWord *state)
{
  return gdg_board_to_grid (gdg_room_get_board (room), state);
}

GdgGrid *
gdg_grid_new (int width, int height)
{
  static const GdgGridClass klass = {
    .has_tiles = TRUE,
    .make_blank = make_blank,
    .get_wall = get_wall,
    .get_floor = get_floor,
    .admit = admit,
    .allows_pose = allows_pose,
    .get_wall_thickness = get_wall_thickness,
    .validate = validate,
    .has_agent = has_agent,
    .can_be_unfinished = can_be_unfinished,
    .make_room = make_room,
    .show_state = show_state,
    .play = play,
    .solve = gdg_board_solve,
  };

  return gdg_grid_allocate (&klass, width, height);
}
