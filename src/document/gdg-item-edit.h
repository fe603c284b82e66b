/* Edits within one item, which must not be shared yet. One that fails changes nothing. */
#pragma once

#include "document/gdg-project.h"
#include "engine/gdg-automaton.h"

/* Renames a port of any item, and follows it through the item's own fields and through every
 * system and post-selection made of it. */
gboolean gdg_edit_rename_port (GdgProject *project, const char *name, const char *port,
                               const char *new_port, GError **error);

/* Adds a part named after @item_name. */
GdgPart *gdg_system_edit_add_part (GdgItem *system, const char *item_name);
void gdg_system_edit_remove_part (GdgItem *system, const char *part);
gboolean gdg_system_edit_rename_part (GdgItem *system, const char *part, const char *new_part,
                                      GError **error);

/* Ends are named as in a wire. Wires that come to share an end are merged. */
void gdg_system_edit_connect (GdgItem *system, const char *end, const char *other);
/* Takes one end off its hallway, and leaves the others joined. */
void gdg_system_edit_disconnect (GdgItem *system, const char *end);
/* Drops from the wires every end that is not among @ends, and the wires that are left too short. */
void gdg_system_edit_keep_ends (GdgItem *system, GStrv ends);

/* Returns the new outer port's name. */
const char *gdg_system_edit_add_port (GdgItem *system);
void gdg_system_edit_remove_port (GdgItem *system, const char *port);
/* How a grid's port passes blocks, or how a system lets its port pass them. */
GdgCargo gdg_item_get_blocks (const GdgItem *item, const char *port);
void gdg_item_edit_set_blocks (GdgItem *item, const char *port, GdgCargo blocks);

/* The state of @gadget that a stored path reaches, or GDG_NONE. */
guint32 gdg_style_follow (const GdgAutomaton *gadget, GStrv path);
/* The style of a state, or NULL. */
GdgStateStyle *gdg_style_find (const GdgItem *item, const GdgAutomaton *gadget, guint32 state);
/* The same, added if there is none. */
GdgStateStyle *gdg_style_for_state (GdgItem *item, const GdgAutomaton *gadget, guint32 state);
/* Folds or unfolds the labels on the edge from one state to another. */
void gdg_style_toggle_fold (GdgItem *item, const GdgAutomaton *gadget, guint32 from, guint32 to);
void gdg_style_forget_positions (GdgItem *item, GdgView view);

/* A coordinate as a file can hold it. */
int gdg_round_position (double coordinate);

/* The nearest grid to rows that cannot be read: short rows are padded, and unknown tiles become
 * walls. */
GdgGrid *gdg_item_salvage_grid (const GdgItem *item);
