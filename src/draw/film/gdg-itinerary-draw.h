#pragma once

#include "draw/film/gdg-itinerary.h"
#include "draw/film/gdg-part-states.h"

/* The system with the agent on its way, @time legs in, and its trail from the time @since unless
 * that is GDG_NONE. */
GdgScene *gdg_itinerary_draw (const GdgItinerary *self, const GdgSchematic *schematic,
                              const GdgPartStates *states, guint since, double time);
