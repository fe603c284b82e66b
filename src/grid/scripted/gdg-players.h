/* The player on a scripted board. It has a form for each object of "Player = A or B", and just one
 * under "A and B". The forms are the agent's states. */
#pragma once

#include "base/gdg-bits.h"
#include "grid/script/gdg-script-board.h"

typedef struct
{
  const GdgScript *script;
  GdgScriptShape shape;
  GdgScriptSet objects;
  guint n_forms;
} GdgPlayers;

typedef struct
{
  guint cell, form;
} GdgAgent;

GdgPlayers gdg_players_make (const GdgScript *script, GdgScriptShape shape);

/* How many there are: 0, 1, or 2 for any more. *@agent is set to the first, if there is one. */
guint gdg_players_count (const GdgPlayers *self, const GdgWord *board, GdgAgent *agent);
gboolean gdg_players_stand_on (const GdgPlayers *self, const GdgWord *board, guint cell);
/* Its cell must have room for it. */
void gdg_players_put (const GdgPlayers *self, GdgWord *board, GdgAgent agent);
void gdg_players_remove_all (const GdgPlayers *self, GdgWord *board);

/* Whether @object is on a layer that some form needs. */
gboolean gdg_players_collide_with (const GdgScript *script, guint object);
/* The names of all forms but the first, in lower case. */
GStrv gdg_players_list_agent_states (const GdgScript *script);
