/* A board as a short state, with a bit for each object that can come or go at each cell where it
 * has room. The bit is set where the board differs from the start. */
#pragma once

#include "grid/scripted/gdg-stage.h"

typedef struct
{
  const GdgStage *stage;
  GdgWord *live;      /* the bits of a board that can change */
  guint32 *first_bit; /* of a state, by word of a board */
  guint32 *origins;   /* the bit of a board, by bit of a state */
  guint n_bits, n_words;
} GdgPacking;

/* @stage must outlive it. */
void gdg_packing_init (GdgPacking *self, const GdgStage *stage);
void gdg_packing_clear (GdgPacking *self);

void gdg_packing_unpack (const GdgPacking *self, const GdgWord *state, GdgWord *board);
/* Turns @state from that of @before into that of @after. */
void gdg_packing_update (const GdgPacking *self, GdgWord *state, const GdgWord *before,
                         const GdgWord *after);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgPacking, gdg_packing_clear)
