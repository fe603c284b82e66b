/* A room as a real level has it: walled in, with a hallway at each port on its ring. On its own a
 * room ends at its ring, so a move near that may go otherwise; pulling is the usual case. */
#pragma once

#include "grid/scripted/gdg-room-move.h"

typedef struct GdgSurroundings GdgSurroundings;

/* Each thread needs its own. @stage and @run must outlive it. */
GdgSurroundings *gdg_surroundings_new (const GdgStage *stage, GdgRun *run);
void gdg_surroundings_free (GdgSurroundings *self);

/* Whether @move goes the same way in a real level. @port is the one on which it begins, or else
 * ends, or GDG_NONE. A move out into the hallway agrees if it and the moves at the hallway's first
 * cell are plain walking. */
gboolean gdg_surroundings_agree (GdgSurroundings *self, guint port, const GdgRoomMove *move);

/* Whether an agent in @form just walks on a hallway that runs along the outside of @room. */
gboolean gdg_surroundings_can_pass_by (GdgSurroundings *self, const GdgWord *room, guint form);
