/* Edits to the project tree. Each changes a project that is not yet shared, and one that fails
 * changes nothing. */
#pragma once

#include "document/gdg-item.h"
#include "document/gdg-project.h"
#include "engine/gdg-automaton.h"

/* @wanted, or that with a number after it if the name is taken. */
char *gdg_edit_unused_name (const GdgProject *project, const char *wanted);

/* Adds a fresh item of @kind that is ready to work on, and returns it. */
GdgItem *gdg_edit_add_item (GdgProject *project, GdgItemKind kind, const char *name,
                            const char *folder);
GdgItem *gdg_edit_duplicate_item (GdgProject *project, const char *name);
/* Whatever referred to the item shows an error afterwards. */
void gdg_edit_delete_item (GdgProject *project, const char *name);
gboolean gdg_edit_rename_item (GdgProject *project, const char *name, const char *new_name,
                               GError **error);
/* Puts it in @folder, which may be NULL, just before the item @before, or last if that is NULL. */
void gdg_edit_move_item (GdgProject *project, const char *name, const char *folder,
                         const char *before);

/* Every folder, those that only an item mentions too, each after its parent. */
GStrv gdg_project_list_folders (const GdgProject *project);
/* These two return the folder's path, which is made unique. */
char *gdg_edit_add_folder (GdgProject *project, const char *parent, const char *name);
char *gdg_edit_move_folder (GdgProject *project, const char *path, const char *parent,
                            const char *name, GError **error);
/* What it held moves up a level. */
void gdg_edit_delete_folder (GdgProject *project, const char *path);
/* Whether @path, which may be NULL, is @folder or lies in it. */
gboolean gdg_folder_holds (const char *folder, const char *path);
/* NULL at the top level. */
char *gdg_folder_get_parent (const char *path);
const char *gdg_folder_get_name (const char *path);

/* Copies the items @names of @other, or all if that is NULL, with all that they refer to. An
 * item that is already there, with the same parts, is reused; other clashes get new names. Returns
 * the name that the last of them has in @project. */
char *gdg_edit_import (GdgProject *project, const GdgProject *other, const char *const *names,
                       const char *folder);

/* Writes @gadget out as a new hand-written gadget, which the item @name then implements. */
GdgItem *gdg_edit_adopt_behaviour (GdgProject *project, const char *name,
                                   const GdgAutomaton *gadget);

/* Moving a grid from one game to another. Ports, walls and floor carry over, as do the cells whose
 * character means something in both. @grid is that of @item as it stands. @game names the item
 * whose source is @script. */
void gdg_item_put_under_game (GdgItem *item, const GdgGrid *grid, const char *game,
                              GdgScript *script);
/* Fails, and changes nothing, if a port has a name or a place that @rules do not allow. */
gboolean gdg_item_put_under_rules (GdgItem *item, const GdgGrid *grid, GdgRules rules,
                                   GError **error);
