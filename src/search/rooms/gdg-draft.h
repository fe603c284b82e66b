/* A room in the making, as one byte a cell: a wall, floor, a port's letter, or some other piece of
 * a space. Whoever makes a draft gives it room for the largest size that it will take. */
#pragma once

#include "grid/gdg-grid.h"

typedef struct
{
  int width, height;
  guint8 cells[];
} GdgDraft;

/* All walls, with room for @capacity cells or for its own, whichever are more. */
GdgDraft *gdg_draft_new (int width, int height, guint capacity);
void gdg_draft_reset (GdgDraft *self, int width, int height);

/* The cell at @position, counting clockwise from the top left and leaving out the corners. */
guint gdg_draft_find_ring_cell (const GdgDraft *self, guint position);
/* The step in `cells` that leads in from a cell of the ring. */
int gdg_draft_get_inward_step (const GdgDraft *self, guint cell);

/* Whether the ring has just the letters of @order, going round in that order, with no two
 * touching. */
gboolean gdg_draft_has_ports (const GdgDraft *self, const char *order, gboolean may_mirror);

static inline guint
gdg_draft_area (const GdgDraft *self)
{
  return (guint) (self->width * self->height);
}

static inline guint
gdg_draft_ring_length (const GdgDraft *self)
{
  return (guint) (2 * (self->width + self->height) - 8);
}

static inline gboolean
gdg_draft_is_inner (const GdgDraft *self, int x, int y)
{
  return x > 0 && y > 0 && x < self->width - 1 && y < self->height - 1;
}

static inline void
gdg_draft_copy (GdgDraft *to, const GdgDraft *from)
{
  memcpy (to, from, sizeof (GdgDraft) + gdg_draft_area (from));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgDraft, g_free)
