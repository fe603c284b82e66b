/* From a grid's item to its cells, and back. */
#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "document/gdg-part-region.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/scripted/gdg-scripted-grid.h"

#include <glib/gi18n.h>

static gboolean
mark_cell (GdgGrid *grid, GdgCell cell, GdgCellMark mark, GError **error)
{
  if (!gdg_grid_contains (grid, cell))
    return gdg_fail (error, _ ("the start or goal [%d, %d] lies outside the grid"), cell.y, cell.x);
  grid->marks[gdg_grid_index (grid, cell)] |= mark;
  return TRUE;
}

static gboolean
apply_rules (GdgGrid *grid, const GdgGridItem *self, GError **error)
{
  if (self->rules != NULL && !gdg_rules_parse (&grid->rules, self->rules, error))
    return FALSE;
  for (guint i = 0; i < self->item.blocks->len; i++)
    {
      GStrv pair = self->item.blocks->pdata[i];

      if (strlen (pair[0]) != 1 || !gdg_tile_is_port (pair[0][0]))
        return gdg_fail (error, _ ("“blocks” names “%s”, which is not a port"), pair[0]);
      if (!gdg_blocks_parse (pair[1], &grid->blocks[pair[0][0] - 'A'], error))
        return FALSE;
    }
  for (guint i = 0; i < self->goals->len; i++)
    if (!mark_cell (grid, g_array_index (self->goals, GdgCell, i), GDG_MARK_GOAL, error))
      return FALSE;
  return !self->has_start_cell || mark_cell (grid, self->start_cell, GDG_MARK_START, error);
}

static gboolean
place_port (GdgGrid *grid, const GdgGridItem *self, guint port, GError **error)
{
  return gdg_scripted_grid_add_port (grid, self->item.ports[port],
                                     g_array_index (self->port_cells, GdgCell, port), error);
}

static gboolean
place_ports (GdgGrid *grid, const GdgGridItem *self, GError **error)
{
  for (guint i = 0; i < self->port_cells->len; i++)
    if (!place_port (grid, self, i, error))
      return FALSE;
  for (guint i = 0; self->order != NULL && self->order[i] != NULL; i++)
    {
      char letter = gdg_scripted_grid_find_port (grid, self->order[i]);

      if (letter == '\0' || strchr (grid->port_order, letter) != NULL)
        return gdg_fail (error, _ ("“order” names “%s”, which is repeated or is not a port"),
                         self->order[i]);
      grid->port_order[i] = letter;
    }
  return TRUE;
}

GdgGrid *
gdg_item_to_grid (const GdgItem *item, GdgScript *script, GError **error)
{
  const GdgGridItem *self = gdg_grid_item (item);
  g_auto (GStrv) rows = g_strdupv (self->rows);

  g_assert ((script != NULL) == (self->game != NULL));
  for (GStrv row = rows; *row != NULL; row++)
    g_strstrip (*row);

  g_autoptr (GdgGrid) grid =
      script != NULL ? gdg_scripted_grid_parse (script, (const char *const *) rows, error)
                     : gdg_grid_parse ((const char *const *) rows, error);
  return grid != NULL && apply_rules (grid, self, error) && place_ports (grid, self, error)
             ? g_steal_pointer (&grid)
             : NULL;
}

GdgGrid *
gdg_item_salvage_grid (const GdgItem *item, GdgScript *script)
{
  const GdgGridItem *self = gdg_grid_item (item);
  int least = script != NULL ? 1 : 3,
      most = script != NULL ? GDG_SCRIPT_MAX_CELLS : GDG_MAX_GRID_CELLS;
  int height = CLAMP ((int) g_strv_length (self->rows), least, GDG_MAX_GRID_SIDE), width = least;

  for (GStrv row = self->rows; *row != NULL; row++)
    width = (int) CLAMP (g_utf8_strlen (*row, -1), width, MIN (GDG_MAX_GRID_SIDE, most / height));

  GdgGrid *grid =
      script != NULL ? gdg_scripted_grid_new (script, width, height) : gdg_grid_new (width, height);
  memset (grid->tiles, GDG_TILE_WALL, gdg_grid_size (grid));
  for (int y = 0; y < height && self->rows[y] != NULL; y++)
    {
      const char *at = self->rows[y];

      for (int x = 0; x < width && *at != '\0'; x++, at = g_utf8_next_char (at))
        if (grid->glyphs != NULL)
          grid->glyphs[y * width + x] = g_utf8_get_char (at);
        else if (gdg_tile_is_known (*at))
          grid->tiles[y * width + x] = *at;
    }
  if (self->rules != NULL)
    gdg_rules_parse (&grid->rules, self->rules, NULL);
  for (guint i = 0; i < self->port_cells->len; i++)
    place_port (grid, self, i, NULL);
  return grid;
}

/* Tiles have their ports among them. */
static void
set_ports (GdgGridItem *self, const GdgGrid *grid)
{
  GdgCell cells[GDG_N_LETTERS];
  guint n_ports = grid->klass->has_tiles ? 0 : gdg_grid_list_ports (grid, cells);

  g_strfreev (self->item.ports);
  self->item.ports = g_new0 (char *, n_ports + 1);
  for (guint port = 0; port < n_ports; port++)
    self->item.ports[port] =
        g_strdup (gdg_grid_get_port_name (grid, gdg_grid_tile (grid, cells[port])));
  g_array_append_vals (g_array_set_size (self->port_cells, 0), cells, n_ports);
  g_clear_pointer (&self->order, g_strfreev);
  if (gdg_grid_has_inner_port (grid) && gdg_grid_order_is_known (grid))
    self->order = g_strdupv (self->item.ports);
}

void
gdg_item_set_grid (GdgItem *item, const GdgGrid *grid)
{
  GdgGridItem *self = gdg_grid_item (item);

  if (self->regions->len > 0
      && !(grid->klass->has_tiles && gdg_part_regions_outlast_edit (self->rows, grid)))
    {
      g_array_unref (self->regions);
      self->regions = gdg_part_regions_new ();
    }
  g_strfreev (self->rows);
  self->rows = gdg_grid_to_rows (grid);
  g_free (self->rules);
  self->rules = grid->klass->has_tiles ? gdg_rules_to_string (&grid->rules) : NULL;
  set_ports (self, grid);

  g_ptr_array_set_size (item->blocks, 0);
  for (int letter = 0; letter < GDG_N_LETTERS; letter++)
    {
      char name[] = { (char) ('A' + letter), '\0' };

      if (grid->blocks[letter] != GDG_CARGO_NONE)
        g_ptr_array_add (item->blocks,
                         gdg_names_new (name, gdg_blocks_name (grid->blocks[letter]), NULL));
    }

  self->has_start_cell = gdg_grid_find_mark (grid, GDG_MARK_START, &self->start_cell);
  g_array_set_size (self->goals, 0);
  for (guint i = 0, size = gdg_grid_size (grid); i < size; i++)
    if ((grid->marks[i] & GDG_MARK_GOAL) != 0)
      g_array_append_vals (self->goals, (GdgCell[]){ gdg_grid_cell (grid, i) }, 1);
}
