/* The semantics written as plainly as possible: grids are strings, every cell is a node, and
 * nothing is proved immobile. It shares no logic with the engine or the games. */
#pragma once

#include "engine/gdg-automaton.h"
#include "grid/gdg-play.h"

/* Asserts that @gadget is the minimal gadget of @grid and, unless it is NULL, that @escapes has
 * exactly the ports where blocks can escape. Returns FALSE, having checked less, if the grid is
 * too large for this method. */
gboolean naive_assert_gadget (const GdgGrid *grid, const GdgAutomaton *gadget,
                              const guint8 *escapes);

/* The fewest steps to a goal, -1 if there is no way, or -2 if the level is too large. */
int naive_solve (const GdgGrid *grid);

/* Asserts that every step of @play is legal. */
void naive_assert_replays (const GdgPlay *play);
