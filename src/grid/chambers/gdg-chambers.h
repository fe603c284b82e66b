/* A board parted into chambers and the hallways between them.
 *
 * A chamber begins as a connected set of live cells. No block passes from one to another, so the
 * floor between them is exactly a hallway. Where ports can pass blocks, a sprawling chamber is cut
 * further in its corridors; such a seam passes blocks, which is exact too. */
#pragma once

#include "grid/gdg-board.h"

typedef struct
{
  guint *area_at; /* by cell: the chambers come first, then the hallways; GDG_NONE for a wall */
  guint n_chambers, n_areas;
  guint *cells, *first_cell; /* area by area */
} GdgChambers;

void gdg_chambers_init (GdgChambers *self, const GdgBoard *board);
void gdg_chambers_clear (GdgChambers *self);

static inline gboolean
gdg_chambers_contain (const GdgChambers *self, guint cell)
{
  return self->area_at[cell] < self->n_chambers;
}
