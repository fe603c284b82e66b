/* Whether a system can be drawn without crossings. Each part is a wheel with its ports in
 * order, and the outer ports are one more. */
#pragma once

#include "engine/gdg-wiring.h"

typedef struct
{
  gboolean is_planar;

  /* If so, one way to draw it, with the outer ports clockwise. */
  guint8 *mirrored; /* by part: its ports run anticlockwise */
  guint *clockwise; /* each hallway's ends in order round it, indexed like the wiring's members */

  /* If not, hallways that between them force a crossing. */
  guint8 *blamed;
} GdgEmbedding;

void gdg_embedding_init (GdgEmbedding *self, const GdgWiring *wiring);
void gdg_embedding_clear (GdgEmbedding *self);

/* The same question when parts are fused into larger wheels. @next_end has, for each end, the one
 * after it round its wheel, or GDG_NONE to leave it out. */
gboolean gdg_wheels_are_planar (const GdgWiring *wiring, const guint *next_end);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgEmbedding, gdg_embedding_clear)
