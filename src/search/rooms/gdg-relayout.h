/* A large change that means to keep a room's floor: a chamber is moved or turned, or a side of the
 * room is cut off, and the hallways that this breaks are dug again. */
#pragma once

#include "search/rooms/gdg-floor.h"

typedef struct GdgRelayout GdgRelayout;

/* NULL if the rooms of @space have no floors. Free it with g_free(). */
GdgRelayout *gdg_relayout_new (const GdgRoomSpace *space);

/* Makes @to from @from, without its side @cut unless that is GDG_N_DIRECTIONS. Most tries fail, and
 * one that does not may still have changed the behaviour. */
gboolean gdg_relayout_try (GdgRelayout *self, const GdgDraft *from, GdgDraft *to, GdgDirection cut,
                           GRand *chances);
