/* A lower bound on the pushes that cover every goal, as if no block were in another's way. */
#pragma once

#include "grid/gdg-board.h"

typedef struct GdgPushBound GdgPushBound;

/* NULL if the game makes no such promise, or the level has too many goals for it to pay. */
GdgPushBound *gdg_push_bound_new (const GdgBoard *board);
void gdg_push_bound_free (GdgPushBound *self);

/* GDG_NONE if the goals can never all be covered. */
guint gdg_push_bound_get (const GdgPushBound *self, const GdgWord *state);
