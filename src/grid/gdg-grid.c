#include "grid/gdg-grid.h"

#include "base/gdg-error.h"
#include "grid/scripted/gdg-scripted-grid.h"

#include <glib/gi18n.h>

/* Nearly all of a large grid. */
#define PLAIN_GROUND ((const char[]){ GDG_TILE_WALL, GDG_TILE_FLOOR, '\0' })

GdgGrid *
gdg_grid_new (int width, int height)
{
  GdgGrid *self = g_new0 (GdgGrid, 1);

  *self = (GdgGrid){ .width = width, .height = height, .rules = GDG_DEFAULT_RULES };
  self->tiles = g_new0 (char, gdg_grid_size (self));
  self->marks = g_new0 (guint8, gdg_grid_size (self));
  memset (self->tiles, GDG_TILE_WALL, gdg_grid_size (self));
  for (int y = 1; width > 2 && y < height - 1; y++)
    memset (self->tiles + gdg_grid_index (self, (GdgCell){ 1, y }), GDG_TILE_FLOOR,
            (gsize) width - 2);
  return self;
}

gboolean
gdg_grid_check_size (gint64 width, gint64 height, GError **error)
{
  if (width < 1 || height < 1)
    return gdg_fail (error, _ ("the grid is empty"));
  if (width > GDG_MAX_GRID_SIDE || height > GDG_MAX_GRID_SIDE
      || width * height > GDG_MAX_GRID_CELLS)
    return gdg_fail (error,
                     _ ("the grid is %ld by %ld; the limit is %d cells a side and %d in all"),
                     (long) width, (long) height, GDG_MAX_GRID_SIDE, GDG_MAX_GRID_CELLS);
  return TRUE;
}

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
  if (strlen (row) != width)
    return gdg_fail (
        error, _ ("%s has %lu cells, but the first row has %lu; all rows must be the same length"),
        where, (gulong) strlen (row), (gulong) width);
  return TRUE;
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

GdgGrid *
gdg_grid_copy (const GdgGrid *self)
{
  GdgGrid *copy = g_memdup2 (self, sizeof *self);

  copy->tiles = g_memdup2 (self->tiles, gdg_grid_size (self));
  copy->marks = g_memdup2 (self->marks, gdg_grid_size (self));
  if (self->script != NULL)
    {
      gdg_script_ref (self->script);
      copy->glyphs = g_memdup2 (self->glyphs, gdg_grid_size (self) * sizeof (gunichar));
      copy->objects =
          g_memdup2 (self->objects, gdg_scripted_grid_get_shape (self).n_words * sizeof (GdgWord));
    }
  return copy;
}

void
gdg_grid_free (GdgGrid *self)
{
  g_free (self->tiles);
  g_free (self->marks);
  g_clear_pointer (&self->script, gdg_script_unref);
  g_free (self->glyphs);
  g_free (self->objects);
  g_free (self);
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

gboolean
gdg_grid_validate (const GdgGrid *self, GError **error)
{
  g_autofree char *rules = gdg_rules_to_string (&self->rules);
  gboolean seen[GDG_N_LETTERS] = { FALSE };

  if (self->script != NULL)
    return gdg_scripted_grid_validate (self, error);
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

GStrv
gdg_grid_to_rows (const GdgGrid *self)
{
  GStrv rows = g_new0 (char *, self->height + 1);

  for (int y = 0; y < self->height; y++)
    {
      guint first = gdg_grid_index (self, (GdgCell){ 0, y });

      rows[y] = self->script != NULL
                    ? g_ucs4_to_utf8 (self->glyphs + first, self->width, NULL, NULL, NULL)
                    : g_strndup (self->tiles + first, (gsize) self->width);
    }
  return rows;
}

guint
gdg_grid_list_ports (const GdgGrid *self, GdgCell cells[GDG_N_LETTERS])
{
  static const GdgDirection sides[] = { GDG_RIGHT, GDG_DOWN, GDG_LEFT, GDG_UP };
  GdgCell cell = { 0, 0 };
  guint count = 0;

  if (self->script != NULL)
    return gdg_scripted_grid_list_ports (self, cells);
  for (guint side = 0; side < G_N_ELEMENTS (sides); side++)
    for (; gdg_grid_contains (self, gdg_cell_move (cell, sides[side], 1));
         cell = gdg_cell_move (cell, sides[side], 1))
      if (gdg_tile_is_port (gdg_grid_tile (self, cell)) && count < GDG_N_LETTERS)
        cells[count++] = cell;
  return count;
}

const char *
gdg_grid_get_port_name (const GdgGrid *self, char letter)
{
  const char *name = self->port_names[letter - 'A'];

  return name != NULL ? name : g_intern_string ((char[]){ letter, '\0' });
}

GdgAlphabet *
gdg_grid_make_alphabet (const GdgGrid *self)
{
  GdgCell cells[GDG_N_LETTERS];
  const char *names[GDG_N_LETTERS + 1] = { NULL };
  guint n_ports = gdg_grid_list_ports (self, cells);
  g_auto (GStrv) agent_states =
      self->script != NULL && n_ports > 0 ? gdg_players_list_agent_states (self->script) : NULL;

  for (guint port = 0; port < n_ports; port++)
    names[port] = gdg_grid_get_port_name (self, gdg_grid_tile (self, cells[port]));

  GdgAlphabet *alphabet = gdg_alphabet_new (names, (const char *const *) agent_states);
  for (guint port = 0; port < n_ports; port++)
    alphabet->cargo[port] = self->blocks[gdg_grid_tile (self, cells[port]) - 'A'];
  return alphabet;
}

GdgDirection
gdg_grid_inward (const GdgGrid *self, GdgCell cell)
{
  if (cell.y == 0)
    return GDG_DOWN;
  if (cell.y == self->height - 1)
    return GDG_UP;
  return cell.x == 0 ? GDG_RIGHT : GDG_LEFT;
}

gboolean
gdg_grid_find_mark (const GdgGrid *self, GdgCellMark mark, GdgCell *cell)
{
  for (guint i = 0; i < gdg_grid_size (self); i++)
    if ((self->marks[i] & mark) != 0)
      {
        if (cell != NULL)
          *cell = gdg_grid_cell (self, i);
        return TRUE;
      }
  return FALSE;
}
