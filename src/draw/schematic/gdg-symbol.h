#pragma once

#include "draw/scene/gdg-scene.h"
#include "draw/schematic/gdg-lattice.h"
#include "verify/model/gdg-model.h"

#define GDG_SYMBOL_SIZE 7

/* Where port @port of @count is on an unturned symbol whose corner is at the origin. */
GdgPin gdg_symbol_get_pin (guint port, guint count, int size);
int gdg_symbol_get_size (guint n_ports);
/* Draws the box, and the strokes and names of the ports at @pins. */
void gdg_symbol_draw_body (GdgScene *scene, const GdgUnit *unit, GdgArea body, const GdgPin *pins,
                           gboolean is_focused);

/* The symbol of an item on its own, with its ports named. */
GdgScene *gdg_symbol_draw (const GdgUnit *unit);
