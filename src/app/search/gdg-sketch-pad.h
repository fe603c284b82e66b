/* Shows a grid, and lets the user mark the cells that a search may change. */
#pragma once

#include "grid/gdg-grid.h"

#include <adwaita.h>

#define GDG_TYPE_SKETCH_PAD (gdg_sketch_pad_get_type ())
G_DECLARE_FINAL_TYPE (GdgSketchPad, gdg_sketch_pad, GDG, SKETCH_PAD, AdwBin)

/* Copies @grid, which may be NULL. The marks stay while its size does. */
void gdg_sketch_pad_set_grid (GdgSketchPad *self, const GdgGrid *grid);
/* Marks all the cells inside the ring, or none at all. */
void gdg_sketch_pad_mark_all (GdgSketchPad *self, gboolean is_free);
/* A flag for each cell; NULL without a grid. */
guint8 *gdg_sketch_pad_dup_marks (GdgSketchPad *self);
