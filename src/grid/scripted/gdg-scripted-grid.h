/* A grid under a game written in PuzzleScript. Each cell has a glyph of the game's legend. */
#pragma once

#include "grid/gdg-grid.h"
#include "grid/scripted/gdg-players.h"

#define GDG_MAX_PLAYER_FORMS 31

/* Floor inside a ring of wall. */
GdgGrid *gdg_scripted_grid_new (GdgScript *script, int width, int height);
/* Refuses ragged rows and too great a size. Unknown glyphs are left to validation. */
GdgGrid *gdg_scripted_grid_parse (GdgScript *script, const char *const *rows, GError **error);

gboolean gdg_scripted_grid_add_port (GdgGrid *self, const char *name, GdgCell cell, GError **error);
/* '\0' if there is no such port. */
char gdg_scripted_grid_find_port (const GdgGrid *self, const char *name);
/* The first cell of a valid grid's ring that is neither a port nor a fixed wall, or GDG_NONE. */
guint gdg_scripted_grid_find_open_edge (const GdgGrid *self);

GdgScriptShape gdg_scripted_grid_get_shape (const GdgGrid *self);
/* The objects in play, or else those of the glyphs, with no rule applied. A glyph that the game
 * does not know is left as floor. */
GdgWord *gdg_scripted_grid_make_board (const GdgGrid *self);
/* A copy that shows @board. */
GdgGrid *gdg_scripted_grid_show (const GdgGrid *self, const GdgWord *board);
/* Gives each cell of a grid in play the glyph that is nearest to its objects. */
void gdg_scripted_grid_spell_objects (GdgGrid *self);
/* The objects of a cell in lower case, sorted, with spaces between. */
char *gdg_scripted_grid_describe_cell (const GdgGrid *self, const GdgWord *board, guint cell);
