/* Where the agent can walk without moving a block. The board is shrunk to a graph whose
 * vertices are its live cells, numbered by their slots, and then the connected stretches of
 * floor that no block can reach. */
#pragma once

#include "grid/gdg-board.h"

typedef struct
{
  guint n_vertices, n_words;
  guint32 *vertex_at; /* by cell; GDG_NONE for a wall */
  guint32 *cell_at;   /* by slot */
  GdgWord *live;      /* the set of vertices that are slots */

  guint32 *first_neighbour, *neighbours;
  GdgWord *neighbour_sets; /* the same as bit sets, if those are at most two words */
} GdgRegions;

void gdg_regions_init (GdgRegions *self, const GdgBoard *board);
void gdg_regions_clear (GdgRegions *self);

/* Sets @region to the vertices that can be walked to from @vertex, and @border to the filled
 * ones next to them. */
void gdg_regions_flood (const GdgRegions *self, const GdgWord *state, guint vertex, GdgWord *region,
                        GdgWord *border);
