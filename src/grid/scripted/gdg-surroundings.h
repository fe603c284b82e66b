/* A room as a real level has it: walled in, with a hallway at each port on its ring. On its own a
 * room ends at its ports, so a move there may go otherwise; pulling is the usual case. */
#pragma once

#include "grid/scripted/gdg-stage.h"

typedef struct GdgSurroundings GdgSurroundings;

/* What the room alone says of one move. Its boards have no player in them. */
typedef struct
{
  const GdgWord *before, *after;
  GdgAgent from, to;
  GdgScriptMove move;
} GdgRoomMove;

/* Each thread needs its own. @stage and @run must outlive it. */
GdgSurroundings *gdg_surroundings_new (const GdgStage *stage, GdgRun *run);
void gdg_surroundings_free (GdgSurroundings *self);

/* Whether @move, which begins or ends on @port, goes the same way in a real level. A move out
 * into the hallway does so if neither it nor any next move changes the room. */
gboolean gdg_surroundings_agree (GdgSurroundings *self, guint port, const GdgRoomMove *move);
