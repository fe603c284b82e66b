/* A button for each glyph in a game's legend. Each sets the action "grid.glyph" to its own. */
#pragma once

#include "grid/script/gdg-script.h"

#include <adwaita.h>

#define GDG_TYPE_GLYPH_PALETTE (gdg_glyph_palette_get_type ())
G_DECLARE_FINAL_TYPE (GdgGlyphPalette, gdg_glyph_palette, GDG, GLYPH_PALETTE, AdwBin)

/* With NULL it is hidden. */
void gdg_glyph_palette_set_script (GdgGlyphPalette *self, GdgScript *script);
