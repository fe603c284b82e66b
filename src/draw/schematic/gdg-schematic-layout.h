#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Keeps saved positions, but for turning and sliding a part to face its block wire, and finds the
 * others. NULL if it is cancelled or too large to draw. */
GdgSchematic *gdg_schematic_lay_out (GdgModel *model, const GdgUnit *unit,
                                     GCancellable *cancellable, GError **error);
