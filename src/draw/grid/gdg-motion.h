/* What is on the move at a time of play, which may lie between two moments. */
#pragma once

#include "draw/grid/gdg-cell-geometry.h"
#include "grid/gdg-play.h"

typedef struct
{
  guint moment; /* whose tiles are to be shown */
  gboolean has_agent, has_block;
  gboolean has_left; /* the agent has pushed the block out, and both are as last seen */
  GdgPoint agent, facing, block;
  guint landing; /* the cell whose tile is that block, to be left empty, or GDG_NONE */
} GdgMotion;

/* A sliding block is looked for only in @area. */
GdgMotion gdg_motion_at (const GdgPlay *play, double time, GdgArea area);

/* An agent that has left is where it last stood, or one step on if it pushed a block out. It must
 * have entered by @moment. */
GdgPoint gdg_motion_find_agent (const GdgPlay *play, guint moment);
