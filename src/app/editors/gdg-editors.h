/* The panes that edit an item, or one side of it. */
#pragma once

#include "app/widgets/gdg-pane.h"
#include "grid/script/gdg-script.h"

#include <adwaita.h>

#define GDG_TYPE_GRID_EDITOR (gdg_grid_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgGridEditor, gdg_grid_editor, GDG, GRID_EDITOR, GdgPane)

#define GDG_TYPE_SYSTEM_EDITOR (gdg_system_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgSystemEditor, gdg_system_editor, GDG, SYSTEM_EDITOR, GdgPane)

/* A hand-written gadget or a post-selection: a few fields over a table. */
#define GDG_TYPE_TABLE_EDITOR (gdg_table_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgTableEditor, gdg_table_editor, GDG, TABLE_EDITOR, GdgPane)

#define GDG_TYPE_GAME_EDITOR (gdg_game_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgGameEditor, gdg_game_editor, GDG, GAME_EDITOR, GdgPane)

/* The ports of a grid or of a system. */
#define GDG_TYPE_PORTS_EDITOR (gdg_ports_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgPortsEditor, gdg_ports_editor, GDG, PORTS_EDITOR, GdgPane)

#define GDG_TYPE_RULES_EDITOR (gdg_rules_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgRulesEditor, gdg_rules_editor, GDG, RULES_EDITOR, GdgPane)

#define GDG_TYPE_SLIDES_EDITOR (gdg_slides_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgSlidesEditor, gdg_slides_editor, GDG, SLIDES_EDITOR, GdgPane)

/* A button for each glyph in a game's legend. Each sets the action "grid.glyph" to its own. */
#define GDG_TYPE_GLYPH_PALETTE (gdg_glyph_palette_get_type ())
G_DECLARE_FINAL_TYPE (GdgGlyphPalette, gdg_glyph_palette, GDG, GLYPH_PALETTE, AdwBin)

/* With NULL it is hidden. */
void gdg_glyph_palette_set_script (GdgGlyphPalette *self, GdgScript *script);
