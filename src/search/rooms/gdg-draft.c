/* Goes round the ring of a draft. The corners are left out, as no port can be there. */
#include "search/rooms/gdg-draft.h"

GdgDraft *
gdg_draft_new (int width, int height, guint capacity)
{
  GdgDraft *self = g_malloc0 (sizeof (GdgDraft) + MAX (capacity, (guint) (width * height)));

  gdg_draft_reset (self, width, height);
  return self;
}

void
gdg_draft_reset (GdgDraft *self, int width, int height)
{
  self->width = width;
  self->height = height;
  memset (self->cells, GDG_TILE_WALL, gdg_draft_area (self));
}

guint
gdg_draft_find_ring_cell (const GdgDraft *self, guint position)
{
  guint width = (guint) self->width, across = width - 2, down = (guint) self->height - 2;

  if (position < across)
    return position + 1;
  if (position < across + down)
    return (position - across + 2) * width - 1;
  position -= across + down;
  return position < across ? gdg_draft_area (self) - 2 - position
                           : (down - (position - across)) * width;
}

int
gdg_draft_get_inward_step (const GdgDraft *self, guint cell)
{
  int x = (int) cell % self->width, y = (int) cell / self->width;

  if (y == 0 || y == self->height - 1)
    return y == 0 ? self->width : -self->width;
  return x == 0 ? 1 : -1;
}

gboolean
gdg_draft_has_ports (const GdgDraft *self, const char *order, gboolean may_mirror)
{
  guint n_ports = (guint) strlen (order), count = 0, last_cell = 0;
  guint first = 0, n_forward = 0, n_backward = 0;

  for (guint position = 0; position < gdg_draft_ring_length (self); position++)
    {
      guint cell = gdg_draft_find_ring_cell (self, position);
      char letter = (char) self->cells[cell];

      if (!gdg_tile_is_port (letter))
        continue;
      if (count == n_ports || strchr (order, letter) == NULL
          || (count > 0 && gdg_draft_find_ring_cell (self, position - 1) == last_cell
              && gdg_draft_get_inward_step (self, cell)
                     == gdg_draft_get_inward_step (self, last_cell)))
        return FALSE;
      if (count == 0)
        first = (guint) (strchr (order, letter) - order);
      n_forward += letter == order[(first + count) % n_ports] ? 1 : 0;
      n_backward += letter == order[(first + n_ports - count) % n_ports] ? 1 : 0;
      last_cell = cell;
      count++;
    }
  return n_forward == n_ports || (may_mirror && n_backward == n_ports);
}
