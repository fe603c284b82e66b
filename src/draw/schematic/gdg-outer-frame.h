#pragma once

#include "draw/schematic/gdg-schematic.h"

/* Puts the frame round the parts, and the outer ports on it, in order, near their wires. */
void gdg_schematic_place_frame (GdgSchematic *self, int margin);
