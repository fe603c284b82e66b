/* Single grids and gadgets as text. Whole files are read through gdg-import.h. */
#pragma once

#include "base/json/gdg-json.h"
#include "document/gdg-item.h"
#include "engine/gdg-automaton.h"

/* Gadgetry's own tiles, with @ for the start and * for a goal; % is a block on a goal and & the
 * start on one. */
GdgGrid *gdg_text_grid_read (const char *const *lines, GError **error);
char *gdg_text_grid_write (const GdgGrid *grid);
/* A warning if that text leaves out a goal or the start, or else NULL. */
char *gdg_text_grid_describe_lost_marks (const GdgGrid *grid);
/* Adds that warning, and one if any port passes blocks. */
void gdg_text_grid_list_losses (const GdgGrid *grid, GPtrArray *warnings);

/* Takes off the ring of wall that reading puts round a level. */
char *gdg_pathology_write (const GdgGrid *grid, GError **error);

/* The JSON of the Gadgetify fork of PuzzleScript. */
GdgItem *gdg_gadgetify_read (JsonObject *object, const char *fallback_name, GPtrArray *warnings,
                             GError **error);
char *gdg_gadgetify_write (const GdgAutomaton *gadget, const char *name, GError **error);
gboolean gdg_gadgetify_check (const GdgAutomaton *gadget, GError **error);
