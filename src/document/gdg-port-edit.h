/* Edits to the ports of an item of any kind. One that fails changes nothing. */
#pragma once

#include "document/gdg-project.h"

/* Renames a port of any item, and follows it through the item's own fields and through every
 * system and post-selection made of it. */
gboolean gdg_edit_rename_port (GdgProject *project, const char *name, const char *port,
                               const char *new_port, GError **error);

/* Renames each of @ports to its place in @new_ports, all at once, so that names can swap.
 * @all_ports is every port that the item has. */
gboolean gdg_edit_rename_ports (GdgProject *project, const char *name, GStrv all_ports, GStrv ports,
                                GStrv new_ports, GError **error);

/* How a grid's port passes blocks, or how a system lets its port pass them. */
GdgCargo gdg_item_get_blocks (const GdgItem *item, const char *port);
void gdg_item_edit_set_blocks (GdgItem *item, const char *port, GdgCargo blocks);
