/* Changes to a grid, as a designer makes them. */
#pragma once

#include "grid/gdg-grid.h"

/* Sets one tile, keeping the grid well formed: the ring takes only walls and ports, and a letter
 * that is already in use moves. Returns whether the tile can go there. */
gboolean gdg_grid_paint (GdgGrid *self, GdgCell cell, char tile);
/* Under a scripted game. It removes any port there. */
void gdg_grid_paint_glyph (GdgGrid *self, GdgCell cell, gunichar glyph);
/* Sets or clears a start or a goal. There is one start at most. */
gboolean gdg_grid_mark (GdgGrid *self, GdgCell cell, GdgCellMark mark, gboolean present);

/* The first letter not in use, or '\0'. */
char gdg_grid_free_letter (const GdgGrid *self);

GdgArea gdg_grid_area (const GdgGrid *self);
GdgGrid *gdg_grid_extract (const GdgGrid *self, GdgArea area);
/* Leaves floor inside and wall on the ring. */
void gdg_grid_erase (GdgGrid *self, GdgArea area);
/* Tiles that fall outside are dropped. A port that falls inside becomes floor. */
void gdg_grid_paste (GdgGrid *self, const GdgGrid *piece, GdgCell at);
GdgGrid *gdg_grid_transform (const GdgGrid *self, GdgPose pose);

/* Moves one side outward by @amount, or inward if that is negative. Ports stay on the ring. NULL
 * if the grid would be too small or too large, or lose a port. */
GdgGrid *gdg_grid_resize (const GdgGrid *self, GdgDirection side, int amount, GError **error);

static inline gboolean
gdg_area_contains (GdgArea area, GdgCell cell)
{
  return cell.x >= area.x && cell.y >= area.y && cell.x < area.x + area.width
         && cell.y < area.y + area.height;
}
