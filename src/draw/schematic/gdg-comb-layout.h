#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Places and routes everything by a planar @embedding. It never fails, but it sprawls. */
void gdg_schematic_comb (GdgSchematic *self, const GdgEmbedding *embedding);
