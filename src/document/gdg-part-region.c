#include "document/gdg-part-region.h"

#include <glib/gi18n.h>

#define KEY "regions"
#define N_NAMES 2
#define N_NUMBERS 5
/* Turning or flipping a grid changes more of its cells than one in this many. */
#define CELLS_PER_CHANGE 16

static void
region_clear (gpointer data)
{
  GdgPartRegion *region = data;

  g_free (region->part);
  g_free (region->item);
}

GArray *
gdg_part_regions_new (void)
{
  GArray *regions = g_array_new (FALSE, FALSE, sizeof (GdgPartRegion));

  g_array_set_clear_func (regions, region_clear);
  return regions;
}

void
gdg_part_regions_add (GArray *regions, guint depth, const char *part, const char *item,
                      GdgArea area)
{
  GdgPartRegion region = { depth, g_strdup (part), g_strdup (item), area };

  g_array_append_val (regions, region);
}

/* Where rectangles overlap, the deepest region is the likeliest to own the cell. */
char *
gdg_part_regions_describe (const GArray *regions, GdgCell cell)
{
  const GdgPartRegion *deepest = NULL;

  for (guint i = 0; i < regions->len; i++)
    {
      const GdgPartRegion *region = &g_array_index (regions, GdgPartRegion, i);

      if (gdg_area_contains (region->area, cell)
          && (deepest == NULL || region->depth > deepest->depth))
        deepest = region;
    }
  if (deepest == NULL)
    return NULL;

  GString *path = g_string_new (deepest->part);
  for (guint depth = deepest->depth; depth-- > 0;)
    {
      while (deepest->depth != depth)
        deepest--;
      g_string_prepend (g_string_prepend (path, " › "), deepest->part);
    }
  return g_string_free (path, FALSE);
}

static gboolean
read_region (GArray *regions, JsonNode *node)
{
  JsonArray *values = JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;
  gint64 deepest =
      regions->len > 0 ? g_array_index (regions, GdgPartRegion, regions->len - 1).depth + 1 : 0;
  gint64 numbers[N_NUMBERS];

  if (values == NULL || json_array_get_length (values) != N_NAMES + N_NUMBERS)
    return FALSE;
  for (guint i = 0; i < N_NAMES; i++)
    if (!gdg_json_is (json_array_get_element (values, i), G_TYPE_STRING))
      return FALSE;
  for (guint i = 0; i < N_NUMBERS; i++)
    if (!gdg_json_to_integer (json_array_get_element (values, N_NAMES + i), &numbers[i])
        || numbers[i] < 0 || numbers[i] > (i == 0 ? deepest : GDG_MAX_GRID_SIDE))
      return FALSE;
  gdg_part_regions_add (
      regions, (guint) numbers[0], json_array_get_string_element (values, 0),
      json_array_get_string_element (values, 1),
      (GdgArea){ (int) numbers[2], (int) numbers[1], (int) numbers[4], (int) numbers[3] });
  return TRUE;
}

void
gdg_part_regions_read (GArray *regions, GdgFields *fields)
{
  JsonArray *list = gdg_fields_array (fields, KEY);

  for (guint i = 0; list != NULL && i < json_array_get_length (list); i++)
    if (!read_region (regions, json_array_get_element (list, i)))
      {
        gdg_fields_refuse (fields, KEY,
                           _ ("a list of [part, item, depth, row, column, height, width], each "
                              "after the one that it lies in"));
        return;
      }
}

void
gdg_part_regions_write (const GArray *regions, JsonObject *object)
{
  if (regions->len == 0)
    return;

  JsonArray *list = json_array_sized_new (regions->len);
  for (guint i = 0; i < regions->len; i++)
    {
      const GdgPartRegion *region = &g_array_index (regions, GdgPartRegion, i);
      int numbers[N_NUMBERS] = { (int) region->depth, region->area.y, region->area.x,
                                 region->area.height, region->area.width };
      JsonArray *values = json_array_sized_new (N_NAMES + N_NUMBERS);

      json_array_add_string_element (values, region->part);
      json_array_add_string_element (values, region->item);
      for (guint n = 0; n < N_NUMBERS; n++)
        json_array_add_int_element (values, numbers[n]);
      json_array_add_array_element (list, values);
    }
  json_object_set_array_member (object, KEY, list);
}

gboolean
gdg_part_regions_outlast_edit (GStrv rows, const GdgGrid *grid)
{
  guint n_changed = 0;

  if (g_strv_length (rows) != (guint) grid->height)
    return FALSE;
  for (int y = 0; y < grid->height; y++)
    {
      const char *tiles = grid->tiles + gdg_grid_index (grid, (GdgCell){ 0, y });

      if (strlen (rows[y]) != (gsize) grid->width)
        return FALSE;
      if (memcmp (rows[y], tiles, (gsize) grid->width) != 0)
        for (int x = 0; x < grid->width; x++)
          n_changed += rows[y][x] != tiles[x] ? 1 : 0;
    }
  return n_changed <= gdg_grid_size (grid) / CELLS_PER_CHANGE;
}
