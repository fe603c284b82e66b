/* Corridors are dug by a few fixed plans: all straight, or winding by breadth-first search in
 * either order. The plans need not be right, as the result of each is checked for breaches and
 * loose walls. They may miss a way that exists, which can only make the audit refuse. */
#include "verify/audit/gdg-site.h"

#include "grid/gdg-terrain.h"

/* Rooms own cells by their numbers, and corridors by those of their ends and this bit. */
#define CORRIDOR (1U << 31)
/* It only guides the digging, which is then checked. */
#define MAX_CLEARANCE 8

typedef enum
{
  PLAN_STRAIGHT,
  PLAN_WINDING,
  PLAN_WINDING_LAST_FIRST,
  N_PLANS
} Plan;

GdgGrid *
gdg_grid_new_solid (int width, int height, GdgRules rules)
{
  GdgGrid *grid = gdg_grid_new (width, height);

  grid->rules = rules;
  memset (grid->tiles, GDG_TILE_WALL, gdg_grid_size (grid));
  return grid;
}

void
gdg_site_init (GdgSite *self, int width, int height, GdgRules rules)
{
  self->grid = gdg_grid_new_solid (width, height, rules);
  self->plots = g_new0 (GdgPlot, gdg_grid_size (self->grid));
}

void
gdg_site_clear (GdgSite *self)
{
  g_clear_pointer (&self->grid, gdg_grid_free);
  g_clear_pointer (&self->plots, g_free);
}

static GdgPlot *
plot_at (const GdgSite *self, GdgCell cell)
{
  return &self->plots[gdg_grid_index (self->grid, cell)];
}

static gboolean
is_open (const GdgSite *self, GdgCell cell)
{
  return gdg_grid_contains (self->grid, cell) && gdg_grid_tile (self->grid, cell) != GDG_TILE_WALL;
}

static void
set_tile (GdgSite *self, GdgCell cell, char tile, guint owner)
{
  self->grid->tiles[gdg_grid_index (self->grid, cell)] = tile;
  plot_at (self, cell)->owner = owner;
}

gboolean
gdg_site_claim (GdgSite *self, GdgCell cell, char tile, guint room)
{
  if (gdg_site_is_claimed (self, cell) && (tile != GDG_TILE_WALL || is_open (self, cell)))
    return FALSE;
  g_assert (room < CORRIDOR);
  set_tile (self, cell, tile, room);
  plot_at (self, cell)->is_inside = TRUE;
  return TRUE;
}

gboolean
gdg_site_is_claimed (const GdgSite *self, GdgCell cell)
{
  return plot_at (self, cell)->is_inside;
}

void
gdg_site_allow_passage (GdgSite *self, GdgMouth mouth)
{
  plot_at (self, mouth.at)->passages |= (guint8) (1U << gdg_direction_opposite (mouth.out));
  plot_at (self, gdg_cell_move (mouth.at, mouth.out, -1))->passages |= (guint8) (1U << mouth.out);
}

gboolean
gdg_site_has_breach (const GdgSite *self)
{
  for (guint i = 0; i < gdg_grid_size (self->grid); i++)
    for (GdgDirection way = GDG_RIGHT; self->grid->tiles[i] != GDG_TILE_WALL && way <= GDG_DOWN;
         way++)
      {
        GdgCell next = gdg_cell_move (gdg_grid_cell (self->grid, i), way, 1);

        if (is_open (self, next) && plot_at (self, next)->owner != self->plots[i].owner
            && (self->plots[i].passages >> way & 1) == 0)
          return TRUE;
      }
  return FALSE;
}

gboolean
gdg_site_has_loose_wall (const GdgSite *self)
{
  g_autofree guint8 *loose = gdg_terrain_find_loose_walls (self->grid);

  return memchr (loose, TRUE, gdg_grid_size (self->grid)) != NULL;
}

static int
get_clearance (const GdgSite *self)
{
  return (int) MIN (gdg_rules_wall_thickness (&self->grid->rules), MAX_CLEARANCE);
}

/* Stops early at the edge. FALSE if something is in the way. */
static gboolean
dig_straight (GdgSite *self, GdgMouth mouth, int length)
{
  gdg_site_allow_passage (self, mouth);
  for (GdgCell cell = mouth.at; length-- > 0 && gdg_grid_contains (self->grid, cell);
       cell = gdg_cell_move (cell, mouth.out, 1))
    {
      if (gdg_site_is_claimed (self, cell) || is_open (self, cell))
        return FALSE;
      set_tile (self, cell, GDG_TILE_FLOOR, CORRIDOR | mouth.end);
    }
  return TRUE;
}

static gboolean
can_dig (const GdgSite *self, GdgCell cell, guint owner)
{
  int clearance = get_clearance (self);

  if (gdg_site_is_claimed (self, cell) || is_open (self, cell))
    return FALSE;
  for (int y = cell.y - clearance; y <= cell.y + clearance; y++)
    for (int x = cell.x - clearance; x <= cell.x + clearance; x++)
      if (is_open (self, (GdgCell){ x, y }) && plot_at (self, (GdgCell){ x, y })->owner != owner)
        return FALSE;
  return TRUE;
}

/* Digs a shortest way to the edge from @start, which is dug already. */
static gboolean
dig_winding (GdgSite *self, GdgCell start, guint owner)
{
  const GdgGrid *grid = self->grid;
  g_autofree guint8 *came_by = g_new0 (guint8, gdg_grid_size (grid)); /* a direction, plus one */
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (GdgCell));

  g_array_append_val (queue, start);
  for (guint done = 0; done < queue->len; done++)
    {
      GdgCell cell = g_array_index (queue, GdgCell, done);

      if (gdg_grid_count_edges (grid, cell) > 0)
        {
          for (; !gdg_cell_equal (cell, start);
               cell = gdg_cell_move (cell, came_by[gdg_grid_index (grid, cell)] - 1, -1))
            set_tile (self, cell, GDG_TILE_FLOOR, owner);
          return TRUE;
        }
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        {
          GdgCell next = gdg_cell_move (cell, way, 1);

          if (came_by[gdg_grid_index (grid, next)] == 0 && can_dig (self, next, owner))
            {
              came_by[gdg_grid_index (grid, next)] = (guint8) (way + 1);
              g_array_append_val (queue, next);
            }
        }
    }
  return FALSE;
}

/* A corridor that winds first goes straight until it is clear of its own room. */
static gboolean
dig_by_plan (GdgSite *self, const GArray *mouths, Plan plan)
{
  int clearance = get_clearance (self);

  for (guint i = 0; i < mouths->len; i++)
    if (!dig_straight (self, g_array_index (mouths, GdgMouth, i),
                       plan == PLAN_STRAIGHT ? G_MAXINT : clearance + 1))
      return FALSE;
  for (guint i = 0; plan != PLAN_STRAIGHT && i < mouths->len; i++)
    {
      GdgMouth mouth =
          g_array_index (mouths, GdgMouth, plan == PLAN_WINDING ? i : mouths->len - 1 - i);
      GdgCell start = gdg_cell_move (mouth.at, mouth.out, clearance);

      if (gdg_grid_contains (self->grid, start) && !dig_winding (self, start, CORRIDOR | mouth.end))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_sound (const GdgSite *self)
{
  return !gdg_site_has_breach (self) && !gdg_site_has_loose_wall (self);
}

static GdgSite
copy_site (const GdgSite *self)
{
  return (GdgSite){ gdg_grid_copy (self->grid),
                    g_memdup2 (self->plots, gdg_grid_size (self->grid) * sizeof (GdgPlot)) };
}

/* The first mouth whose straight corridor does harm. */
static guint
find_culprit (const GdgSite *self, const GArray *mouths)
{
  g_auto (GdgSite) trial = copy_site (self);
  guint i = 0;

  while (i + 1 < mouths->len && dig_straight (&trial, g_array_index (mouths, GdgMouth, i), G_MAXINT)
         && is_sound (&trial))
    i++;
  return g_array_index (mouths, GdgMouth, i).end;
}

guint
gdg_site_dig_corridors (GdgSite *self, const GArray *mouths)
{
  for (Plan plan = 0; plan < N_PLANS && mouths->len > 0; plan++)
    {
      g_auto (GdgSite) trial = copy_site (self);

      if (dig_by_plan (&trial, mouths, plan) && is_sound (&trial))
        {
          GdgSite undug = *self;

          *self = trial;
          trial = undug;
          return GDG_NONE;
        }
    }
  return mouths->len > 0 ? find_culprit (self, mouths) : GDG_NONE;
}

GArray *
gdg_site_list_exits (const GdgSite *self)
{
  GArray *exits = g_array_new (FALSE, FALSE, sizeof (GdgMouth));
  GdgCell cell = { 0, 0 };

  for (GdgDirection out = GDG_UP; out < GDG_N_DIRECTIONS; out++)
    for (GdgDirection along = gdg_direction_turn (out, 1);
         gdg_grid_contains (self->grid, gdg_cell_move (cell, along, 1));
         cell = gdg_cell_move (cell, along, 1))
      if (is_open (self, cell))
        {
          GdgMouth exit = { cell, out, plot_at (self, cell)->owner & ~CORRIDOR };

          g_array_append_val (exits, exit);
        }
  return exits;
}
