#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Turns and slides parts until the two ends of each block wire face each other, as they would in
 * a level, and moves other parts out of the way. Parts that move end up @gap apart. */
void gdg_schematic_face_block_wires (GdgSchematic *self, int gap);
