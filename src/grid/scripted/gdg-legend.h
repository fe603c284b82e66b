/* Which of a game's objects and glyphs serve as floor and wall. */
#pragma once

#include "base/gdg-bits.h"
#include "grid/script/gdg-script.h"

/* Whether @object is in the player's way, and no move shifts or removes it. */
gboolean gdg_legend_is_wall (const GdgScript *script, guint object);
/* Such an object, the one called Wall for choice; GDG_NONE if there is none. */
guint gdg_legend_find_wall (const GdgScript *script);

/* These fall back on the nearest thing, and at worst on a glyph that the game does not know. */
gunichar gdg_legend_get_floor (const GdgScript *script);
gunichar gdg_legend_get_wall (const GdgScript *script);

/* The glyph for all that @glyph holds but the player; @glyph itself if the legend has none. */
gunichar gdg_legend_take_out_player (const GdgScript *script, gunichar glyph);
/* Such as "Block and Target". */
char *gdg_legend_describe (const GdgScript *script, const GdgScriptGlyph *glyph);
