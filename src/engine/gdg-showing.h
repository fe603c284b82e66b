/* A state of a gadget stands for every configuration that a sequence can lead to, and the quickest
 * to reach may show none of what the state allows: a visit to a button can leave it unpressed. */
#pragma once

#include "engine/gdg-automaton.h"
#include "engine/gdg-witness.h"

/* The gadget of @inner when it starts in any of @starts, which lie end to end; NULL if @run stops.
 * Unless it @takes_cargo, none comes in. */
GdgAutomaton *gdg_synthesize_from (const GdgConstruction *inner, const GdgWord *starts,
                                   guint n_starts, gboolean takes_cargo, GdgRun *run);

/* The configuration to have after the first `n_shown` traversals, or NULL if any will do. It allows
 * all that the state does, if any one configuration does. If none does, it is one that can still be
 * checked and finished, for choice, and allows something that the quickest does not. */
GdgWord *gdg_showing_choose (const GdgConstruction *construction, const GdgWitnessRequest *request,
                             GdgRun *run);

/* As gdg_witness_find(), by way of that configuration. */
GArray *gdg_showing_find_witness (const GdgConstruction *construction,
                                  const GdgWitnessRequest *request, GdgRun *run, GError **error);
