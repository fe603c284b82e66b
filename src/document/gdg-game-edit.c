#include "document/gdg-edit.h"

#include "base/gdg-names.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-grid-edit.h"
#include "grid/scripted/gdg-legend.h"
#include "grid/scripted/gdg-scripted-grid.h"

#include <glib/gi18n.h>

/* A cell in the characters of the built-in games, as far as they go. */
static gunichar
spell_plainly (const GdgGrid *grid, guint cell)
{
  gunichar symbol = gdg_grid_symbol (grid, cell);

  if ((grid->marks[cell] & GDG_MARK_START) != 0)
    return '@';
  if (symbol == grid->klass->get_floor (grid)
      || (grid->klass->has_tiles && gdg_tile_is_port (grid->tiles[cell])))
    return GDG_TILE_FLOOR;
  return symbol == grid->klass->get_wall (grid) ? GDG_TILE_WALL : symbol;
}

/* A character that the new game lacks stays, and shows as an error until it is painted over. */
void
gdg_item_put_under_game (GdgItem *item, const GdgGrid *grid, const char *game, GdgScript *script)
{
  g_autoptr (GdgGrid) moved = gdg_scripted_grid_new (script, grid->width, grid->height);

  memcpy (moved->tiles, grid->tiles, gdg_grid_size (grid));
  memcpy (moved->port_names, grid->port_names, sizeof grid->port_names);
  memcpy (moved->port_order, grid->port_order, sizeof grid->port_order);
  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    {
      gunichar plain = spell_plainly (grid, cell);

      moved->glyphs[cell] = plain == GDG_TILE_WALL ? gdg_legend_get_wall (script) : plain;
      if (plain == GDG_TILE_FLOOR)
        moved->glyphs[cell] = gdg_legend_get_floor (script);
    }
  gdg_set_string (&gdg_grid_item (item)->game, game);
  gdg_item_set_grid (item, moved);
}

gboolean
gdg_item_put_under_rules (GdgItem *item, const GdgGrid *grid, GdgRules rules, GError **error)
{
  g_autoptr (GdgGrid) moved = gdg_grid_new (grid->width, grid->height);

  moved->rules = rules;
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgCell cell = gdg_grid_cell (grid, i);
      gunichar plain = spell_plainly (grid, i);
      char tile = grid->tiles[i];

      if (!gdg_tile_is_port (tile))
        {
          if (plain == '@')
            gdg_grid_mark (moved, cell, GDG_MARK_START, TRUE);
          else if (plain == GDG_TILE_WALL || plain == GDG_TILE_BLOCK)
            gdg_grid_paint (moved, cell, (char) plain);
        }
      else if (grid->port_names[tile - 'A'] != NULL || !gdg_grid_paint (moved, cell, tile))
        return gdg_fail (error,
                         _ ("Under built-in rules a port is one capital letter on the outer ring, "
                            "which “%s” is not."),
                         gdg_grid_get_port_name (grid, tile));
    }
  g_clear_pointer (&gdg_grid_item (item)->game, g_free);
  gdg_item_set_grid (item, moved);
  return TRUE;
}
