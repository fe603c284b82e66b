/* The win conditions as a level applies them to a room. A gadget keeps only the finishing ones, and
 * is true to the others as long as the room does no more for them than a hallway does. */
#pragma once

#include "grid/scripted/gdg-room-move.h"

typedef struct GdgReferee GdgReferee;

/* Each thread needs its own. @stage and @run must outlive it. */
GdgReferee *gdg_referee_new (const GdgStage *stage, GdgRun *run);
void gdg_referee_free (GdgReferee *self);

/* The first of those other conditions that @room meets or spoils while the agent is away, or that
 * @move does; or GDG_NONE. */
guint gdg_referee_judge_room (GdgReferee *self, const GdgWord *room);
guint gdg_referee_judge_move (GdgReferee *self, const GdgRoomMove *move);

/* Whether some move of @agent finishes @room between two agains. */
gboolean gdg_referee_finishes_in_passing (GdgReferee *self, const GdgWord *room, GdgAgent agent);
