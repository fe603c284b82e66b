/* Finds a buildable grid that implements a target. */
#pragma once

#include "search/gdg-search.h"

#define GDG_MAX_FOUND_SIDE 60

typedef struct
{
  /* The largest size, ring included, and the game's unit or else the built-in rules. */
  int width, height;
  const GdgUnit *game;
  GdgRules rules;

  /* Or a grid to start from, with a flag for each cell that may change. Without flags all inside
   * its ring may. A port on a flagged cell of the ring may move to another. */
  const GdgUnit *sketch;
  const guint8 *is_free;
} GdgRoomSpec;

/* The error is GDG_ERROR_NOT_ALLOWED if a complete search shows that there is none. Messages are
 * sentences. */
GdgItem *gdg_find_room (GdgSearch *search, const GdgUnit *target, const GdgRoomSpec *spec,
                        GdgRun *run, GError **error);
