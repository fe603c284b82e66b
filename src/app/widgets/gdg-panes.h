/* The panes of the window. Most need no more than their type, for templates. */
#pragma once

#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-pane.h"
#include "draw/gdg-film.h"

#define GDG_TYPE_TREE (gdg_tree_get_type ())
G_DECLARE_FINAL_TYPE (GdgTree, gdg_tree, GDG, TREE, GdgPane)
/* The folder whose own row is selected, or NULL. */
const char *gdg_tree_get_selected_folder (GdgTree *self);
/* The folder for a new item, or NULL for the top level. */
const char *gdg_tree_get_current_folder (GdgTree *self);
void gdg_tree_select_folder (GdgTree *self, const char *path);

#define GDG_TYPE_LIBRARY_PANE (gdg_library_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgLibraryPane, gdg_library_pane, GDG, LIBRARY_PANE, GdgPane)

#define GDG_TYPE_OVERVIEW (gdg_overview_get_type ())
G_DECLARE_FINAL_TYPE (GdgOverview, gdg_overview, GDG, OVERVIEW, GdgPane)

#define GDG_TYPE_ITEM_BAR (gdg_item_bar_get_type ())
G_DECLARE_FINAL_TYPE (GdgItemBar, gdg_item_bar, GDG, ITEM_BAR, GdgPane)

#define GDG_TYPE_ITEM_PAGE (gdg_item_page_get_type ())
G_DECLARE_FINAL_TYPE (GdgItemPage, gdg_item_page, GDG, ITEM_PAGE, GdgPane)

/* What there is to export. Each is NULL if it is not on show or not up to date. */
typedef struct
{
  GdgScene *diagram, *configuration;
  GdgFilm *film;
} GdgShown;

GdgShown gdg_item_page_get_shown (GdgItemPage *self);
void gdg_item_page_focus_editor (GdgItemPage *self);

#define GDG_TYPE_GRID_EDITOR (gdg_grid_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgGridEditor, gdg_grid_editor, GDG, GRID_EDITOR, GdgPane)

#define GDG_TYPE_RULES_EDITOR (gdg_rules_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgRulesEditor, gdg_rules_editor, GDG, RULES_EDITOR, GdgPane)

#define GDG_TYPE_SYSTEM_EDITOR (gdg_system_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgSystemEditor, gdg_system_editor, GDG, SYSTEM_EDITOR, GdgPane)

/* The ports of a grid or of a system. */
#define GDG_TYPE_PORTS_EDITOR (gdg_ports_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgPortsEditor, gdg_ports_editor, GDG, PORTS_EDITOR, GdgPane)

/* A hand-written gadget or a post-selection: a few fields over a table. */
#define GDG_TYPE_TABLE_EDITOR (gdg_table_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgTableEditor, gdg_table_editor, GDG, TABLE_EDITOR, GdgPane)

#define GDG_TYPE_PLAY_PANE (gdg_play_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgPlayPane, gdg_play_pane, GDG, PLAY_PANE, GdgPane)
void gdg_play_pane_start (GdgPlayPane *self);
GdgScene *gdg_play_pane_get_scene (GdgPlayPane *self);

#define GDG_TYPE_WITNESS_PANE (gdg_witness_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgWitnessPane, gdg_witness_pane, GDG, WITNESS_PANE, GdgPane)
void gdg_witness_pane_stop (GdgWitnessPane *self);
GdgScene *gdg_witness_pane_get_scene (GdgWitnessPane *self);
GdgFilm *gdg_witness_pane_get_film (GdgWitnessPane *self);

#define GDG_TYPE_DIAGRAM_PANE (gdg_diagram_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgDiagramPane, gdg_diagram_pane, GDG, DIAGRAM_PANE, GdgPane)
GdgScene *gdg_diagram_pane_get_scene (GdgDiagramPane *self);

#define GDG_TYPE_TRANSITION_TABLE (gdg_transition_table_get_type ())
G_DECLARE_FINAL_TYPE (GdgTransitionTable, gdg_transition_table, GDG, TRANSITION_TABLE, GdgPane)

#define GDG_TYPE_VERDICT_PANE (gdg_verdict_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgVerdictPane, gdg_verdict_pane, GDG, VERDICT_PANE, GdgPane)

#define GDG_TYPE_STATE_PANE (gdg_state_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgStatePane, gdg_state_pane, GDG, STATE_PANE, GdgPane)

typedef enum
{
  GDG_TEXT_SELECTED_NOTE,
  GDG_TEXT_ITEM_NOTE,
  GDG_TEXT_PROJECT_NOTE,
  GDG_TEXT_CONCLUSION,
  GDG_TEXT_CITES,
  GDG_TEXT_CREDIT,
} GdgTextField;

/* Edits one text of the project as it is typed; by default the selected item's note. */
#define GDG_TYPE_NOTE_EDITOR (gdg_note_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgNoteEditor, gdg_note_editor, GDG, NOTE_EDITOR, GdgPane)
void gdg_note_editor_set_field (GdgNoteEditor *self, GdgTextField field, const char *item);

#define GDG_TYPE_SLIDES_EDITOR (gdg_slides_editor_get_type ())
G_DECLARE_FINAL_TYPE (GdgSlidesEditor, gdg_slides_editor, GDG, SLIDES_EDITOR, GdgPane)

#define GDG_TYPE_PRESENTATION (gdg_presentation_get_type ())
G_DECLARE_FINAL_TYPE (GdgPresentation, gdg_presentation, GDG, PRESENTATION, GdgPane)
GdgScene *gdg_presentation_get_scene (GdgPresentation *self);
