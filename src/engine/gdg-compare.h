/* Comparing gadgets. */
#pragma once

#include "engine/gdg-automaton.h"

/* Sets *@difference to a shortest sequence that only one of the two allows, or after which only
 * one is finished; or to NULL if they
 * are equivalent. Their alphabets must match. Returns FALSE if the run stopped. */
gboolean gdg_compare (const GdgAutomaton *left, const GdgAutomaton *right, GArray **difference,
                      GdgRun *run, GError **error);

/* A shortest sequence after which @ending leaves @large finished, but not @small, which must allow
 * no more than @large. NULL if there is none, or the run stopped. */
GArray *gdg_compare_endings (const GdgAutomaton *large, const GdgAutomaton *small,
                             const GArray *ending, GdgRun *run);

typedef gboolean (*GdgRenamingFilter) (const guint *ports, guint n_ports);

/* If renaming the ports of @known makes it @gadget, returns for each port of @known the port of
 * @gadget that plays it. Prefers a renaming that keeps names, among those that @filter, if not
 * NULL, accepts. NULL otherwise, and for more than eight ports. */
guint *gdg_find_renaming (const GdgAutomaton *known, const GdgAutomaton *gadget,
                          GdgRenamingFilter filter);
