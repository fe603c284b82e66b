/* A game is won the moment that everything is finished, wherever the agent then is. A gadget only
 * knows the states that the agent leaves behind, so it misses a win that shuts the agent in.
 *
 * The “ending” of a thing is its gadget with one more port, the last, by which the agent can leave
 * whenever the thing is finished. Nothing follows that, and it counts as unfinished, so the same
 * states are broken as in the gadget. All other terminals keep their numbers. */
#pragma once

#include "engine/gdg-automaton.h"
#include "engine/gdg-construction.h"

/* @alphabet with that port. */
GdgAlphabet *gdg_ending_make_alphabet (const GdgAlphabet *alphabet);

/* @inner has @alphabet, which has the extra port, or has all of it but that port. */
GdgAutomaton *gdg_ending_synthesize (const GdgConstruction *inner, GdgAlphabet *alphabet,
                                     GdgRun *run, GError **error);

/* @ending as a part with the terminals of @alphabet, which the extra port leaves finished. It never
 * enters a state for which @dropped, which may be NULL, is nonzero. */
GdgConstruction *gdg_ending_make_part (const GdgAutomaton *ending, GdgAlphabet *alphabet,
                                       const guint8 *dropped, GdgRun *run, GError **error);

/* A terminal by which the agent can finish the thing from @state, though it cannot come out of it
 * finished; or GDG_NONE. */
guint gdg_ending_find_trap (const GdgAutomaton *ending, guint32 state);
