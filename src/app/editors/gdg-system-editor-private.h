/* The system editor is in three files: the canvas, the commands, and the choosing of parts. */
#pragma once

#include "app/editors/gdg-editors.h"
#include "app/sidebar/gdg-tree-node.h"
#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-pickers.h"
#include "app/workspace/gdg-job.h"
#include "draw/schematic/gdg-schematic.h"

/* The schematic may lag behind the item, so edits go by name and never by its numbers. */
struct _GdgSystemEditor
{
  GdgPane parent;
  GdgCanvas *canvas;
  GtkLabel *status;
  GtkWidget *mend, *untangle;
  GtkMenuButton *add_button, *wire_button, *replace_button, *start_button;
  GtkLabel *start_label;
  GdgPairPicker *wire_picker;
  GMenuModel *menu_model;
  GtkPopover *menu;

  GdgJob job;
  GdgModel *wanted_model;
  const GdgUnit *wanted;
  GdgSchematic *schematic;
  char *selected_part, *selected_end;

  guint held_end, held_part, hovered_end;
  GdgPoint held_at, dragged_to;
  gboolean is_dragging, shows_verdict;
};

void gdg_system_editor_select (GdgSystemEditor *self, const char *part, const char *end);

/* Starts an edit, with every part pinned where it is shown. NULL if no system is on show. */
GdgItem *gdg_system_editor_begin (GdgSystemEditor *self, GdgProject **project);

/* NULL if none is selected, or @system is NULL. */
GdgPart *gdg_system_editor_find_selected (GdgSystemEditor *self, const GdgItem *system);

void gdg_system_editor_move_part (GdgSystemEditor *self, GdgCell offset);
/* With @other as NULL, to a new outer port. */
void gdg_system_editor_connect (GdgSystemEditor *self, const char *end, const char *other);
/* @at may be NULL. */
void gdg_system_editor_add_part (GdgSystemEditor *self, const GdgTreeNode *node,
                                 const GdgPoint *at);
void gdg_system_editor_install_commands (GtkWidgetClass *widget_class);
void gdg_system_editor_install_part_commands (GtkWidgetClass *widget_class);
/* Shows the buttons that go with the selected part. */
void gdg_system_editor_update_part_commands (GdgSystemEditor *self);
