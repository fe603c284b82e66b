/* The three searches. */
#pragma once

#include "search/gdg-search.h"

/* Finds a planar system that implements a target, with few parts. */
#define GDG_MAX_FOUND_PARTS 24

/* @max_parts is 0 for no bound. Once it has a find it looks a little longer for a smaller one, and
 * returns the best even if @run has stopped. The error is GDG_ERROR_NOT_ALLOWED if a complete
 * search shows that there is none. Messages are sentences. */
GdgItem *gdg_find_system (GdgSearch *search, const GdgUnit *target, const GdgUnit *const *parts,
                          guint n_parts, guint max_parts, GdgRun *run, GError **error);

/* Finds a buildable grid that implements a target. */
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

/* Makes a grid smaller, and then gives it fewer blocks. A buildable grid with the whole behaviour,
 * the rules, the order of ports, the check and the claim of @unit, which is no larger. With
 * @uses_all_time it goes on until @run stops, and otherwise also ends once it has long made no
 * gain. The error is GDG_ERROR_NOT_ALLOWED if @unit is not buildable. Messages are sentences. */
GdgItem *gdg_shrink (GdgSearch *search, const GdgUnit *unit, gboolean uses_all_time, GdgRun *run,
                     GError **error);
