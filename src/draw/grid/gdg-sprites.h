/* The objects of a scripted game, in its own colours whatever the theme. */
#pragma once

#include "draw/grid/gdg-cell-geometry.h"
#include "draw/scene/gdg-scene.h"

/* Every cell of @grid. With @lifts_player, a sole player is left out and its form is returned, to
 * be drawn later; otherwise the result is GDG_NONE. */
guint gdg_sprites_draw_grid (GdgScene *scene, const GdgGrid *grid, gboolean lifts_player);
void gdg_sprites_draw_player (GdgScene *scene, const GdgScript *script, guint form,
                              GdgPoint centre);

/* One cell with @glyph on the game's floor. */
GdgScene *gdg_sprites_draw_glyph (GdgScript *script, gunichar glyph);
