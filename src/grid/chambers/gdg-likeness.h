/* A chamber in a standard pose, so that all its turned and mirrored copies look alike and can
 * share one board. */
#pragma once

#include "grid/chambers/gdg-chambers.h"

typedef struct
{
  GBytes *shape;
  /* The whole board's cell for each cell of the shared one: the chamber's own, and then for each
   * door, the one beyond it, where the shared board has a port. */
  guint *cells;
  guint n_cells, n_doors;
  GdgDirection ways[GDG_N_DIRECTIONS]; /* likewise, for each direction */
} GdgLikeness;

void gdg_likeness_init (GdgLikeness *self, const GdgBoard *whole, const GdgChambers *chambers,
                        guint chamber);
void gdg_likeness_clear (GdgLikeness *self);

/* It must have at most GDG_N_LETTERS doors. Its escapes are numbered as those of @whole. */
GdgBoard *gdg_likeness_make_board (const GdgLikeness *self, const GdgBoard *whole);
