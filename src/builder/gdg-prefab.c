/* A prefab's body holds all its open cells, and its halo all that lies within a wall's thickness of
 * the body along a row or a column. So two prefabs keep to the rule if the halo of one misses the
 * body of the other. Both are traced once for each pose. */
#include "builder/gdg-prefab.h"

#include "document/gdg-part-region.h"

static GdgArea
find_used_area (const GdgGrid *grid, const GArray *doorways)
{
  GdgArea area = { 0 };

  for (guint i = 0; i < doorways->len; i++)
    area = gdg_area_include (area, g_array_index (doorways, GdgDoorway, i).tip);
  for (GdgCell cell = { 0, 0 }; cell.y < grid->height; cell.y++)
    for (cell.x = 0; cell.x < grid->width; cell.x++)
      if (gdg_grid_tile (grid, cell) != GDG_TILE_WALL)
        area = gdg_area_include (area, cell);
  return area.width > 0 ? area : (GdgArea){ 0, 0, 1, 1 };
}

/* A wall belongs to the body if it has open cells in all four directions. No doorway's way out
 * comes near such a one. */
static guint8 *
find_body (const GdgPrefab *self)
{
  const GdgGrid *grid = self->grid;
  guint8 *body = g_new0 (guint8, gdg_grid_size (grid));
  g_autofree GdgArea *rows = g_new0 (GdgArea, grid->height);
  g_autofree GdgArea *columns = g_new0 (GdgArea, grid->width);

  for (GdgCell cell = { 0, 0 }; cell.y < grid->height; cell.y++)
    for (cell.x = 0; cell.x < grid->width; cell.x++)
      if (gdg_grid_tile (grid, cell) != GDG_TILE_WALL)
        {
          rows[cell.y] = gdg_area_include (rows[cell.y], cell);
          columns[cell.x] = gdg_area_include (columns[cell.x], cell);
        }
  for (GdgCell cell = { 0, 0 }; cell.y < grid->height; cell.y++)
    for (cell.x = 0; cell.x < grid->width; cell.x++)
      body[gdg_grid_index (grid, cell)] =
          gdg_area_contains (rows[cell.y], cell) && gdg_area_contains (columns[cell.x], cell);
  for (guint i = 0; i < self->doorways->len; i++)
    body[gdg_grid_index (grid, g_array_index (self->doorways, GdgDoorway, i).tip)] = TRUE;
  return body;
}

static GdgCell
place_cell (const GdgPrefab *self, GdgPlace place, GdgCell cell)
{
  return gdg_place_cell (place, self->grid->width, self->grid->height, cell);
}

static void
trace_outlines (GdgPrefab *self)
{
  const GdgGrid *grid = self->grid;
  g_autofree guint8 *body = find_body (self);
  g_autofree guint8 *posed = g_new0 (guint8, gdg_grid_size (grid));

  for (guint i = 0; i < GDG_N_POSES; i++)
    {
      GdgPlace place = { .pose = i };
      GdgArea area = gdg_prefab_get_area (self, place);

      for (GdgCell cell = { 0, 0 }; cell.y < grid->height; cell.y++)
        for (cell.x = 0; cell.x < grid->width; cell.x++)
          {
            GdgCell to = place_cell (self, place, cell);

            posed[to.y * area.width + to.x] = body[gdg_grid_index (grid, cell)];
          }
      gdg_outline_init (&self->bodies[i], area, posed);
      gdg_outline_init_around (&self->halos[i], &self->bodies[i],
                               (int) gdg_rules_wall_thickness (&grid->rules));
    }
}

static GdgArea
crop_area (GdgArea area, GdgArea kept)
{
  int left = CLAMP (area.x - kept.x, 0, kept.width - 1);
  int top = CLAMP (area.y - kept.y, 0, kept.height - 1);

  return (GdgArea){ left, top, CLAMP (area.x + area.width - kept.x, left + 1, kept.width) - left,
                    CLAMP (area.y + area.height - kept.y, top + 1, kept.height) - top };
}

GdgPrefab *
gdg_prefab_new (const GdgGrid *grid, GArray *doorways, GArray *regions)
{
  GdgPrefab *self = g_rc_box_new0 (GdgPrefab);
  GdgArea used = find_used_area (grid, doorways);

  self->grid = gdg_grid_extract (grid, used);
  self->grid->rules = grid->rules;
  self->doorways = doorways;
  self->regions = regions;
  for (guint i = 0; i < doorways->len; i++)
    {
      GdgCell *tip = &g_array_index (doorways, GdgDoorway, i).tip;

      *tip = (GdgCell){ tip->x - used.x, tip->y - used.y };
    }
  for (guint i = 0; i < regions->len; i++)
    {
      GdgArea *area = &g_array_index (regions, GdgPartRegion, i).area;

      *area = crop_area (*area, used);
    }
  trace_outlines (self);
  return self;
}

GdgPrefab *
gdg_prefab_ref (GdgPrefab *self)
{
  return g_rc_box_acquire (self);
}

static void
prefab_clear (gpointer data)
{
  GdgPrefab *self = data;

  gdg_grid_free (self->grid);
  g_array_unref (self->doorways);
  g_array_unref (self->regions);
  for (guint i = 0; i < GDG_N_POSES; i++)
    {
      gdg_outline_clear (&self->bodies[i]);
      gdg_outline_clear (&self->halos[i]);
    }
}

void
gdg_prefab_unref (GdgPrefab *self)
{
  g_rc_box_release_full (self, prefab_clear);
}

GdgArea
gdg_prefab_get_area (const GdgPrefab *self, GdgPlace place)
{
  return gdg_place_area (place, self->grid->width, self->grid->height);
}

GdgDoorway
gdg_prefab_place_doorway (const GdgPrefab *self, GdgPlace place, guint index)
{
  GdgDoorway doorway = g_array_index (self->doorways, GdgDoorway, index);

  doorway.tip = place_cell (self, place, doorway.tip);
  doorway.out = gdg_pose_direction (place.pose, doorway.out);
  return doorway;
}

void
gdg_prefab_paint (const GdgPrefab *self, GdgPlace place, GdgGrid *grid, GArray *regions)
{
  for (GdgCell cell = { 0, 0 }; cell.y < self->grid->height; cell.y++)
    for (cell.x = 0; cell.x < self->grid->width; cell.x++)
      if (gdg_grid_tile (self->grid, cell) != GDG_TILE_WALL)
        {
          guint from = gdg_grid_index (self->grid, cell);
          guint to = gdg_grid_index (grid, place_cell (self, place, cell));

          grid->tiles[to] = gdg_tile_turn (self->grid->tiles[from], place.pose);
          grid->marks[to] = self->grid->marks[from];
        }
  for (guint i = 0; i < self->regions->len; i++)
    {
      const GdgPartRegion *region = &g_array_index (self->regions, GdgPartRegion, i);
      GdgArea area = region->area;
      GdgCell near = place_cell (self, place, (GdgCell){ area.x, area.y });
      GdgCell far =
          place_cell (self, place, (GdgCell){ area.x + area.width - 1, area.y + area.height - 1 });

      gdg_part_regions_add (regions, region->depth, region->part, region->item,
                            gdg_area_include ((GdgArea){ near.x, near.y, 1, 1 }, far));
    }
}
