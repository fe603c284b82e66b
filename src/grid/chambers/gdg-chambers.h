#pragma once

#include "engine/gdg-synthesis.h"

/* As gdg_synthesize(), for a room. Where floor that no block can reach
 * parts the room into chambers, each is synthesized alone and the room is a system of them. */
gboolean gdg_synthesize_room (GdgSynthesis *self, const GdgConstruction *room, GdgRun *run,
                              GError **error);
