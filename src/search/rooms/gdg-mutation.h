/* Random changes to a draft. Those that return FALSE have spoiled it. */
#pragma once

#include "search/rooms/gdg-room-space.h"

/* Fills the free cells at random, and places the ports unless the space has them placed. */
gboolean gdg_mutate_afresh (GdgDraft *draft, const GdgRoomSpace *space, GRand *chances);

/* A small change to the free cells, that keeps the size and the order of the ports. */
gboolean gdg_mutate (GdgDraft *draft, const GdgRoomSpace *space, GRand *chances);

/* Takes out one cell from each row, or with @is_row from each column, along a line that may jog. */
gboolean gdg_mutate_narrow (GdgDraft *draft, const GdgRoomSpace *space, gboolean is_row,
                            GRand *chances);
/* Puts in a column or a row of wall, with floor where something crosses it. There must be room. */
void gdg_mutate_widen (GdgDraft *draft, gboolean is_row, GRand *chances);

/* A number below @count, or 0. */
static inline int
gdg_pick (GRand *chances, int count)
{
  return (int) ((guint64) g_rand_int (chances) * (guint) count >> 32);
}
