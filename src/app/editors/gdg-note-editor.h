#pragma once

#include "app/widgets/gdg-pane.h"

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
