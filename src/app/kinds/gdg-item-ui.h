/* What the window needs to know about one kind of item. */
#pragma once

#include "verify/model/gdg-model.h"

typedef struct
{
  const char *icon_name;
  const char *new_name; /* of a new item, before translation */
  /* A pane, which shows the selected item whenever that is of its kind. Kinds may share one.
   * NULL if the window cannot edit the kind. */
  GType (*get_editor_type) (void);
  gboolean is_playable;
  gboolean is_buildable;     /* it can be laid out as one grid */
  gboolean is_no_gadget;     /* so a diagram of it would say nothing */
  gboolean is_specification; /* it is offered first under “Implements…” */
  /* Optional: fills in a new item from the one that was selected. */
  void (*derive) (GdgItem *item, const GdgUnit *selected);
} GdgItemUi;

extern const GdgItemUi gdg_grid_ui, gdg_table_ui, gdg_system_ui, gdg_postselection_ui, gdg_game_ui;

/* That of GDG_ITEM_UNKNOWN has only an icon. */
const GdgItemUi *gdg_item_ui_get (GdgItemKind kind);
