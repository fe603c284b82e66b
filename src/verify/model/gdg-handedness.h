/* Whether a system can be drawn without crossings when some of its parts may not be mirrored. */
#pragma once

#include "engine/gdg-wiring.h"

/* The ways in which a thing's ports, as it lists them, can be made to go round. */
typedef enum
{
  GDG_HAND_NEITHER = 0,
  GDG_HAND_CLOCKWISE = 1,
  GDG_HAND_ANTICLOCKWISE = 2,
  GDG_HAND_EITHER = GDG_HAND_CLOCKWISE | GDG_HAND_ANTICLOCKWISE
} GdgHand;

/* Those of the outer ports, given those of each part. If there are too many drawings to try, it
 * may miss some, and then sets *@is_unsure. */
GdgHand gdg_handedness_find (const GdgWiring *wiring, const GdgHand *parts, gboolean *is_unsure);

static inline GdgHand
gdg_hand_mirror (GdgHand hand)
{
  return (GdgHand) (hand >> 1 | (hand & 1) << 1);
}
