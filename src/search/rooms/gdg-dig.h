/* Rooms that have only what one walk from port to port needs, under Push-1 or Push-1F.
 *
 * Under these rules more floor only adds behaviour, so these are the likeliest to refuse what they
 * must. They also have blocks that work together, to which the distance from a target may give no
 * lead: a plain hallway is just one fault from a no-return. */
#pragma once

#include "search/rooms/gdg-judge.h"

/* Whether its rooms have those rules and two ports, and no sketch to follow. */
gboolean gdg_dig_suits (const GdgJudge *judge);

/* Scores such rooms for up to about a second, and calls @func for each that seems right. */
void gdg_dig (GdgJudge *judge, GRand *chances, GdgRoomFunc func, gpointer data);
