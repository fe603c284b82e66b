/* The grid editor is in two files: painting, and what is done to a selection. */
#pragma once

#include "app/editors/gdg-editors.h"
#include "app/widgets/gdg-canvas.h"
#include "grid/gdg-grid-edit.h"

typedef enum
{
  GDG_TOOL_SELECT,
  GDG_TOOL_WALL,
  GDG_TOOL_FLOOR,
  GDG_TOOL_BLOCK,
  GDG_TOOL_PORT,
  GDG_TOOL_START,
  GDG_TOOL_GOAL,
  GDG_TOOL_HOLE,
  GDG_TOOL_ONE_WAY,
  GDG_TOOL_GLYPH, /* of a scripted game */
  GDG_N_TOOLS
} GdgTool;

struct _GdgGridEditor
{
  GdgPane parent;
  GdgCanvas *canvas;
  GtkStack *stack;
  AdwStatusPage *trouble;
  GtkLabel *status, *rules_label, *size_label;
  GtkWidget *solve, *repair, *open_game;
  GdgGlyphPalette *palette;
  GtkMenuButton *ports_button;
  GMenuModel *menu_model;
  GtkPopover *menu;
  GSimpleActionGroup *actions;

  GdgTool tool, stroke_tool;
  gunichar glyph;
  GdgCell cursor, anchor; /* opposite corners of the selection */
  GdgCell last_cell;
  gboolean is_moving, is_committing;
  guint gesture;
  const GdgVerdict *drawn_verdict;

  /* A selection that has been moved or pasted floats over the rest until something else happens,
   * so it wipes out nothing that it merely passes over. */
  GdgGrid *floating, *underneath;
  GdgGrid *copied; /* under a scripted game, whose rows as text leave out the ports */
};

/* NULL if the selected item is no grid, or its rows cannot be read. */
const GdgGrid *gdg_grid_editor_get_grid (GdgGridEditor *self);
void gdg_grid_editor_commit (GdgGridEditor *self, const GdgGrid *grid, guint gesture);

GdgArea gdg_grid_editor_get_selection (GdgGridEditor *self);
/* Also lands anything that floats. */
void gdg_grid_editor_select (GdgGridEditor *self, GdgCell anchor, GdgCell cursor);
void gdg_grid_editor_move_selection (GdgGridEditor *self, GdgCell offset, guint gesture);
void gdg_grid_editor_resize (GdgGridEditor *self, GdgDirection side, int amount);
/* Offers only the turns and mirrorings that the game allows. */
void gdg_grid_editor_offer_transforms (GdgGridEditor *self);
void gdg_grid_editor_add_selection_actions (GdgGridEditor *self);
