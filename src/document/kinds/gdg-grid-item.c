#include "document/kinds/gdg-grid-item.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "document/gdg-item-fields.h"
#include "document/gdg-part-region.h"
#include "document/kinds/gdg-item-class.h"
#include "document/kinds/gdg-scripted-grid-item.h"

#include <glib/gi18n.h>

#define NEW_GRID_WIDTH 9
#define NEW_GRID_HEIGHT 7

static gboolean
mark_cell (GdgGrid *grid, GdgCell cell, GdgCellMark mark, GError **error)
{
  if (!gdg_grid_contains (grid, cell))
    return gdg_fail (error, _ ("the start or goal [%d, %d] lies outside the grid"), cell.y, cell.x);
  grid->marks[gdg_grid_index (grid, cell)] |= mark;
  return TRUE;
}

GdgGrid *
gdg_item_to_grid (const GdgItem *self, GError **error)
{
  g_auto (GStrv) rows = g_strdupv (self->rows);

  for (GStrv row = rows; *row != NULL; row++)
    g_strstrip (*row);

  g_autoptr (GdgGrid) grid = gdg_grid_parse ((const char *const *) rows, error);
  if (grid == NULL || (self->rules != NULL && !gdg_rules_parse (&grid->rules, self->rules, error)))
    return NULL;
  for (guint i = 0; i < self->blocks->len; i++)
    {
      GStrv pair = self->blocks->pdata[i];

      if (strlen (pair[0]) != 1 || !gdg_tile_is_port (pair[0][0]))
        {
          gdg_fail (error, _ ("“blocks” names “%s”, which is not a port"), pair[0]);
          return NULL;
        }
      if (!gdg_blocks_parse (pair[1], &grid->blocks[pair[0][0] - 'A'], error))
        return NULL;
    }
  for (guint i = 0; i < self->goals->len; i++)
    if (!mark_cell (grid, g_array_index (self->goals, GdgCell, i), GDG_MARK_GOAL, error))
      return NULL;
  if (self->has_start_cell && !mark_cell (grid, self->start_cell, GDG_MARK_START, error))
    return NULL;
  return g_steal_pointer (&grid);
}

void
gdg_item_set_grid (GdgItem *self, const GdgGrid *grid)
{
  if (self->regions->len > 0 && !gdg_part_regions_outlast_edit (self->rows, grid))
    {
      g_array_unref (self->regions);
      self->regions = gdg_part_regions_new ();
    }
  g_strfreev (self->rows);
  self->rows = gdg_grid_to_rows (grid);
  g_free (self->rules);
  self->rules = gdg_rules_to_string (&grid->rules);

  g_ptr_array_set_size (self->blocks, 0);
  for (int letter = 0; letter < GDG_N_LETTERS; letter++)
    {
      char name[] = { (char) ('A' + letter), '\0' };

      if (grid->blocks[letter] != GDG_CARGO_NONE)
        g_ptr_array_add (self->blocks,
                         gdg_names_new (name, gdg_blocks_name (grid->blocks[letter]), NULL));
    }

  self->has_start_cell = gdg_grid_find_mark (grid, GDG_MARK_START, &self->start_cell);
  g_array_set_size (self->goals, 0);
  for (guint i = 0, size = gdg_grid_size (grid); i < size; i++)
    if ((grid->marks[i] & GDG_MARK_GOAL) != 0)
      g_array_append_vals (self->goals, (GdgCell[]){ gdg_grid_cell (grid, i) }, 1);
}

GdgGrid *
gdg_item_salvage_grid (const GdgItem *item)
{
  int height = (int) CLAMP (g_strv_length (item->rows), 3, GDG_MAX_GRID_SIDE), width = 3;

  for (GStrv row = item->rows; *row != NULL; row++)
    width = (int) CLAMP (g_utf8_strlen (*row, -1), width,
                         MIN (GDG_MAX_GRID_SIDE, GDG_MAX_GRID_CELLS / height));

  GdgGrid *grid = gdg_grid_new (width, height);
  memset (grid->tiles, GDG_TILE_WALL, gdg_grid_size (grid));
  for (int y = 0; y < height && item->rows[y] != NULL; y++)
    {
      const char *at = item->rows[y];

      for (int x = 0; x < width && *at != '\0'; x++, at = g_utf8_next_char (at))
        if (gdg_tile_is_known (*at))
          grid->tiles[y * width + x] = *at;
    }
  if (item->rules != NULL)
    gdg_rules_parse (&grid->rules, item->rules, NULL);
  return grid;
}

static void
read_grid (GdgItem *item, GdgFields *fields)
{
  gdg_field_read_required_strings (fields, "rows", &item->rows);
  item->rules = gdg_fields_string (fields, "rules");
  gdg_field_take_array (&item->blocks, gdg_fields_pairs (fields, "blocks"));
  gdg_part_regions_read (item->regions, fields);

  JsonNode *start = gdg_fields_node (fields, "start");
  item->has_start_cell = start != NULL;
  if (start != NULL)
    item->start_cell = gdg_field_read_cell (fields, "start", start);

  JsonArray *goals = gdg_fields_array (fields, "goals");
  for (guint i = 0; goals != NULL && i < json_array_get_length (goals); i++)
    {
      GdgCell goal = gdg_field_read_cell (fields, "goals", json_array_get_element (goals, i));

      g_array_append_val (item->goals, goal);
    }
}

static void
write_grid (const GdgItem *item, JsonObject *object)
{
  gdg_json_set_string (object, "rules", item->rules);
  gdg_json_set_strings (object, "rows", item->rows);
  gdg_json_set_pairs (object, "blocks", gdg_field_unless_empty (item->blocks));
  gdg_part_regions_write (item->regions, object);
  if (item->has_start_cell)
    json_object_set_array_member (object, "start", gdg_field_write_cell (item->start_cell));
  if (item->goals->len == 0)
    return;

  JsonArray *goals = json_array_new ();
  for (guint i = 0; i < item->goals->len; i++)
    json_array_add_array_element (goals,
                                  gdg_field_write_cell (g_array_index (item->goals, GdgCell, i)));
  json_object_set_array_member (object, "goals", goals);
}

static void
furnish (GdgItem *item)
{
  g_autoptr (GdgGrid) grid = gdg_grid_new (NEW_GRID_WIDTH, NEW_GRID_HEIGHT);

  gdg_item_set_grid (item, grid);
}

static int
get_version (const GdgItem *item)
{
  GdgRules rules = GDG_DEFAULT_RULES;

  if (item->rules != NULL)
    gdg_rules_parse (&rules, item->rules, NULL);
  return item->regions->len > 0 || rules.game->is_finished != NULL ? 2 : 1;
}

static gboolean
check_port_name (const char *name, GError **error)
{
  return (strlen (name) == 1 && gdg_tile_is_port (name[0]))
         || gdg_fail (error, _ ("A grid’s port is one capital letter."));
}

const GdgItemClass gdg_grid_item_class = {
  .name = "grid",
  .read = read_grid,
  .write = write_grid,
  .furnish = furnish,
  .get_version = get_version,
  .check_port_name = check_port_name,
};
