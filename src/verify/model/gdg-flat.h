/* An item with some of its nesting taken away: the systems and post-selections that are opened
 * give way to what they are made of. */
#pragma once

#include "verify/model/gdg-model.h"

typedef struct
{
  const GdgUnit *unit;
  char *path; /* its part names from the top, each followed by a dot */
  guint top;  /* the part of the top system that it is or lies in, or GDG_NONE */
} GdgLeaf;

/* What the nesting said of a hallway, which the flat wiring alone would not tell. */
typedef struct
{
  gboolean carries_blocks; /* from one leaf to another */
  gboolean serves_check;   /* the check of a post-selection must get to it */
  guint top;               /* a hallway of the top system that it is part of, or GDG_NONE */
} GdgHallwayDuty;

typedef struct
{
  GArray *leaves; /* GdgLeaf, by part of the wiring */
  GdgWiring *wiring;
  GdgHallwayDuty *duties; /* by hallway */
} GdgFlat;

typedef gboolean (*GdgOpenFunc) (const GdgUnit *unit, gconstpointer data);

/* Opens @unit itself if it can, and below it what @should_open picks. No error may be in @unit.
 * Fails with GDG_ERROR_LIMIT if that gives more parts than a system may have. */
GdgFlat *gdg_flat_new (const GdgUnit *unit, GdgOpenFunc should_open, gconstpointer data,
                       GError **error);
void gdg_flat_free (GdgFlat *self);

/* For GdgUnitClass.open. */
typedef struct GdgOpener GdgOpener;
typedef gboolean GdgUnitOpener (GdgOpener *self, const GdgUnit *unit, const guint *outer, guint top,
                                gboolean is_top);
GdgUnitOpener gdg_flat_open_system, gdg_flat_open_postselection;

/* "part.part.port", or the name of an outer port. */
char *gdg_flat_name_end (const GdgFlat *self, guint end);

GDG_DEFINE_ELEMENT (gdg_flat_leaf, GdgFlat, leaves, const GdgLeaf)

/* The grid that @end belongs to; NULL for any other end, or for GDG_NONE. */
static inline const GdgGrid *
gdg_flat_grid_at (const GdgFlat *self, guint end)
{
  return end != GDG_NONE && self->wiring->ends[end].part != GDG_OUTER
             ? gdg_unit_get_tile_grid (gdg_flat_leaf (self, self->wiring->ends[end].part)->unit)
             : NULL;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgFlat, gdg_flat_free)
