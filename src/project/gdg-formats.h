/* Reading and writing the formats of other programs. Each reader takes trimmed lines, with the
 * number of the first for messages. */
#pragma once

#include "engine/gdg-automaton.h"
#include "project/gdg-item.h"
#include "project/gdg-json.h"

/* Gadgetry's own tiles, with @ for the start and * for a goal; % is a block on a goal and & the
 * start on one. */
GdgGrid *gdg_text_grid_read (const char *const *lines, guint first_line, GError **error);
char *gdg_text_grid_write (const GdgGrid *grid);

gboolean gdg_pathology_is_row (const char *line);
/* The level gets a ring of wall round it, which writing takes off again. */
GdgGrid *gdg_pathology_read (const char *const *lines, guint first_line, GError **error);
char *gdg_pathology_write (const GdgGrid *grid, GError **error);

/* The JSON of the Gadgetify fork of PuzzleScript. */
GdgItem *gdg_gadgetify_read (JsonObject *object, const char *fallback_name, GPtrArray *warnings,
                             GError **error);
char *gdg_gadgetify_write (const GdgAutomaton *gadget, const char *name, GError **error);
