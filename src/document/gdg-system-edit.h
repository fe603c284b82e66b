/* Edits within one system, which must not be shared yet. One that fails changes nothing. */
#pragma once

#include "document/gdg-project.h"
#include "document/kinds/gdg-system-item.h"

/* Adds a part named after @item_name. */
GdgPart *gdg_system_edit_add_part (GdgItem *system, const char *item_name);
void gdg_system_edit_remove_part (GdgItem *system, const char *part);
gboolean gdg_system_edit_rename_part (GdgItem *system, const char *part, const char *new_part,
                                      GError **error);
/* Makes @part a copy of @item_name, whose ports are @new_ports where they were @ports. A wire stays
 * on the port of the same name; the other ports pair off in order. Returns the ports whose wires
 * had nowhere to go. */
GStrv gdg_system_edit_replace_part (GdgItem *system, GdgPart *part, const char *item_name,
                                    GStrv ports, GStrv new_ports);

/* Ends are named as in a wire. Wires that come to share an end are merged. */
void gdg_system_edit_connect (GdgItem *system, const char *end, const char *other);
/* Takes one end off its hallway, and leaves the others joined. */
void gdg_system_edit_disconnect (GdgItem *system, const char *end);
/* Drops from the wires every end that is not among @ends, and the wires that are left too short. */
void gdg_system_edit_keep_ends (GdgItem *system, GStrv ends);

/* Returns the new outer port's name. */
const char *gdg_system_edit_add_port (GdgItem *system);
void gdg_system_edit_remove_port (GdgItem *system, const char *port);

/* A part as text for the clipboard: a small project with all that the part needs, so that it can be
 * pasted into another project too. */
char *gdg_part_clip_write (const GdgProject *project, const GdgPart *part);
/* NULL if @text is anything else. */
GdgProject *gdg_part_clip_read (const char *text);
const GdgPart *gdg_part_clip_get_part (const GdgProject *clip);
