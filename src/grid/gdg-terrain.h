/* What can be proved about a grid with no search: which blocks never move, and which cells no
 * block reaches. */
#pragma once

#include "grid/gdg-grid.h"

typedef enum
{
  GDG_GROUND_OPEN,  /* may hold anything */
  GDG_GROUND_BLOCK, /* holds a block that has not been shown to move */
  GDG_GROUND_SOLID,
} GdgGround;

struct GdgTerrain
{
  const GdgGrid *grid;
  guint8 *ground;
};

/* The ring goes on outward for ever, with a corridor through it at each port. */
static inline GdgGround
gdg_terrain_at (const GdgTerrain *self, GdgCell cell)
{
  GdgCell nearest = { CLAMP (cell.x, 0, self->grid->width - 1),
                      CLAMP (cell.y, 0, self->grid->height - 1) };
  GdgGround ground = self->ground[gdg_grid_index (self->grid, nearest)];

  return ground == GDG_GROUND_BLOCK && !gdg_cell_equal (cell, nearest) ? GDG_GROUND_SOLID : ground;
}

/* Each of these returns one flag a cell. */

/* Walls and blocks that never move while the ring stands. */
guint8 *gdg_terrain_find_immobile (const GdgGrid *grid);
/* Cells that may ever hold a movable block or a hole. */
guint8 *gdg_terrain_find_live (const GdgGrid *grid, const guint8 *immobile);
/* Walls, those of the ring among them, that cannot be proved immobile. */
guint8 *gdg_terrain_find_loose_walls (const GdgGrid *grid);
