/* Scores a room under any game by synthesizing its gadget. */
#pragma once

#include "search/gdg-search.h"
#include "search/rooms/gdg-score.h"

/* @grid must be valid, and @check may be NULL. Gives up after @budget nodes. A room that its game
 * refuses counts as too large. */
GdgScore gdg_full_judge_score (GdgSearch *search, const GdgGrid *grid, GStrv check, guint64 budget);
