/* Which of a game's objects and glyphs serve as floor and wall. */
#pragma once

#include "base/gdg-bits.h"
#include "grid/script/gdg-script.h"

/* The one called Wall for choice; GDG_NONE if no object will do. */
guint gdg_legend_find_wall (const GdgScript *script);

/* These fall back on the nearest thing, and at worst on a glyph that the game does not know. */
gunichar gdg_legend_get_floor (const GdgScript *script);
gunichar gdg_legend_get_wall (const GdgScript *script);

/* The object of @glyph that leaves no room for the player, or GDG_NONE. */
guint gdg_legend_find_obstacle (const GdgScript *script, gunichar glyph);
/* The glyph for all that @glyph holds but the player; @glyph itself if the legend has none. */
gunichar gdg_legend_take_out_player (const GdgScript *script, gunichar glyph);
/* Such as "Block and Target". */
char *gdg_legend_describe (const GdgScript *script, const GdgScriptGlyph *glyph);
