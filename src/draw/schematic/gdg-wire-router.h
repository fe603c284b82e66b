#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Routes all wires, and sets the crossings and the cost. With @embedding, whose mirroring the
 * parts must follow, wires cross only for lack of room. They keep @clearance away from things
 * where they can. */
void gdg_schematic_route (GdgSchematic *self, const GdgEmbedding *embedding, int clearance,
                          GCancellable *cancellable);
