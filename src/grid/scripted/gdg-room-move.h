/* What a scripted room alone says of one move. */
#pragma once

#include "grid/scripted/gdg-stage.h"

/* A sole player is not on the boards. If there are none or several, they are, and the agent's cell
 * is past the last. */
typedef struct
{
  const GdgWord *before, *after;
  GdgAgent from, to;
  GdgScriptMove move;
} GdgRoomMove;

static inline gboolean
gdg_agent_is_sole (const GdgStage *stage, GdgAgent agent)
{
  return agent.cell < gdg_grid_size (stage->grid);
}

/* Sets @board to @room with all its players. */
static inline void
gdg_agent_join (const GdgStage *stage, GdgAgent agent, const GdgWord *room, GdgWord *board)
{
  gdg_words_copy (board, room, stage->shape.n_words);
  if (gdg_agent_is_sole (stage, agent))
    gdg_players_put (&stage->players, board, agent);
}
