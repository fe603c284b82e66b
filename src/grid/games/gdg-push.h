/* What the games that push have in common. */
#pragma once

#include "grid/gdg-board.h"

#define GDG_PUSH_SHORTCUTS                                                                         \
  (GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_REGIONS | GDG_SHORTCUT_CHAMBERS                        \
   | GDG_SHORTCUT_GOAL_DISTANCE | GDG_SHORTCUT_HALLWAYS)

extern const GdgTile gdg_pathology_tiles[];

GdgStepOutcome gdg_push_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step,
                              guint *to);
GdgStepOutcome gdg_pathology_step (const GdgBoard *board, GdgWord *state, guint from, GdgStep step,
                                   guint *to);
gboolean gdg_push_may_reach_in (const GdgBoard *board, const GdgWord *state, guint port);
guint gdg_push_get_wall_thickness (guint strength);
gboolean gdg_push_may_move (const GdgTerrain *terrain, guint strength, GdgCell cell,
                            GdgDirection direction);

static inline GdgStepOutcome
gdg_push_expel (guint port_cell, guint *to)
{
  *to = port_cell;
  return GDG_STEP_EXPELLED;
}
