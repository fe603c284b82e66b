/* Something built, ready to be a piece of something larger: tiles in solid ground, with no ring.
 *
 * One rule keeps every wall immobile and every hallway apart: along a row or a column, open cells
 * that do not touch have at least the rules' wall thickness between them. */
#pragma once

#include "builder/gdg-outline.h"
#include "document/gdg-item.h"
#include "verify/audit/gdg-site.h"

/* Where a hallway can be joined on. A straight way out from it keeps to the rule however long. */
typedef struct
{
  GdgCell tip; /* the prefab's last cell on that way */
  GdgDirection out;
  gboolean leaks; /* only a search could show that no block goes on from the tip */
} GdgDoorway;

typedef struct
{
  GdgGrid *grid;    /* cut down to its open cells and tips */
  GArray *doorways; /* GdgDoorway, clockwise */
  GArray *regions;  /* GdgPartRegion */

  /* By pose: the open cells with the walls among them, and all that is too near those. */
  GdgOutline bodies[GDG_N_POSES], halos[GDG_N_POSES];
} GdgPrefab;

/* Takes the arrays, whose cells are those of @grid. */
GdgPrefab *gdg_prefab_new (const GdgGrid *grid, GArray *doorways, GArray *regions);
GdgPrefab *gdg_prefab_ref (GdgPrefab *self);
void gdg_prefab_unref (GdgPrefab *self);

GdgArea gdg_prefab_get_area (const GdgPrefab *self, GdgPlace place);
GdgDoorway gdg_prefab_place_doorway (const GdgPrefab *self, GdgPlace place, guint index);
/* Copies its open cells and goals to @grid, and its regions to @regions. */
void gdg_prefab_paint (const GdgPrefab *self, GdgPlace place, GdgGrid *grid, GArray *regions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgPrefab, gdg_prefab_unref)
