/* Makes a room smaller, by area and then by blocks, and offers each better one to the search. */
#pragma once

#include "search/gdg-search.h"
#include "search/rooms/gdg-room-space.h"

typedef struct
{
  int max_width, max_height;
  /* A thread stops once it has gone this much effort without a gain, and as much as it took to
   * make the last one; see GdgJudge. With 0 it goes on until the run stops. */
  guint64 patience;
} GdgSqueezeBounds;

/* @draft must be right. */
void gdg_squeeze (GdgSearch *search, const GdgRoomSpace *space, const GdgDraft *draft,
                  GdgSqueezeBounds bounds);

/* By area, then by pieces that can move, then by open cells. */
guint64 gdg_squeeze_rank (const GdgRoomSpace *space, const GdgDraft *draft);
