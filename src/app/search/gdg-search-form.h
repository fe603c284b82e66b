/* Asks what to find: the target, and the parts, the size and rules, or the sketch. */
#pragma once

#include "app/widgets/gdg-pane.h"
#include "grid/gdg-grid.h"
#include "operations/gdg-search-request.h"

#include <adwaita.h>

#define GDG_TYPE_SEARCH_FORM (gdg_search_form_get_type ())
G_DECLARE_FINAL_TYPE (GdgSearchForm, gdg_search_form, GDG, SEARCH_FORM, GdgPane)

/* Fills in what the selected item suggests. */
void gdg_search_form_suggest (GdgSearchForm *self);
/* The time limit, or 0 for none. */
guint gdg_search_form_get_seconds (GdgSearchForm *self);
/* For the project as it is now. The error says what is missing. */
GdgSearchRequest *gdg_search_form_make_request (GdgSearchForm *self, GError **error);

/* Shows a grid, and lets the user mark the cells that a search may change. */
#define GDG_TYPE_SKETCH_PAD (gdg_sketch_pad_get_type ())
G_DECLARE_FINAL_TYPE (GdgSketchPad, gdg_sketch_pad, GDG, SKETCH_PAD, AdwBin)

/* Copies @grid, which may be NULL. The marks stay while its size does. */
void gdg_sketch_pad_set_grid (GdgSketchPad *self, const GdgGrid *grid);
/* Marks all the cells inside the ring, or none at all. */
void gdg_sketch_pad_mark_all (GdgSketchPad *self, gboolean is_free);
/* A flag for each cell; NULL without a grid. */
guint8 *gdg_sketch_pad_dup_marks (GdgSketchPad *self);
