/* Something built, ready to be a piece of something larger: tiles in solid ground, with no ring.
 *
 * One rule keeps every wall immobile and every hallway apart: along a row or a column, open cells
 * that do not touch have at least the rules' wall thickness between them. */
#pragma once

#include "builder/gdg-outline.h"
#include "document/gdg-item.h"

#define GDG_N_ORIENTATIONS 8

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

  /* By orientation: the open cells with the walls among them, and all that is too near those. */
  GdgOutline bodies[GDG_N_ORIENTATIONS], halos[GDG_N_ORIENTATIONS];
} GdgPrefab;

/* Takes the arrays, whose cells are those of @grid. */
GdgPrefab *gdg_prefab_new (const GdgGrid *grid, GArray *doorways, GArray *regions);
GdgPrefab *gdg_prefab_ref (GdgPrefab *self);
void gdg_prefab_unref (GdgPrefab *self);

/* Here a pose gives the top left of the prefab as it stands after mirroring and turning. */
GdgArea gdg_prefab_get_area (const GdgPrefab *self, GdgPose pose);
GdgCell gdg_prefab_place_cell (const GdgPrefab *self, GdgPose pose, GdgCell cell);
GdgDoorway gdg_prefab_place_doorway (const GdgPrefab *self, GdgPose pose, guint index);
/* Copies its open cells and goals to @grid, and its regions to @regions. */
void gdg_prefab_paint (const GdgPrefab *self, GdgPose pose, GdgGrid *grid, GArray *regions);

GdgGrid *gdg_grid_new_solid (int width, int height, GdgRules rules);

static inline guint
gdg_pose_orientation (GdgPose pose)
{
  return pose.turns + (pose.mirrored ? GDG_N_DIRECTIONS : 0);
}

static inline GdgDirection
gdg_direction_turn (GdgDirection direction, guint turns)
{
  return (direction + turns) % GDG_N_DIRECTIONS;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgPrefab, gdg_prefab_unref)
