/* A scripted game as a figure: its legend, its rules and how it is won. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/model/gdg-model.h"

/* A long game is cut short, and the figure then says so. */
GdgScene *gdg_game_card_draw (const GdgUnit *game);
