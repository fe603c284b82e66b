/* The subset construction, made only as far as it is needed.
 *
 * A construction's zones are sets of ports between which no traversal ever runs. A configuration
 * is open if it is finished and the agent can walk from any terminal to any other of the same zone,
 * changing nothing. No configuration allows more. So once an entry leads to an open one, every
 * exit of its zone leads to one top state, and the rest of that entry need never be explored. */
#pragma once

#include "engine/gdg-automaton.h"
#include "engine/gdg-construction.h"

typedef struct GdgLazy GdgLazy;

/* NULL if cargo passes its ports, as no configuration is then open. */
GdgLazy *gdg_lazy_new (const GdgConstruction *construction, GdgRun *run);
void gdg_lazy_free (GdgLazy *self);

/* Takes its share of the work, now that listing every node has found @n_listed of them. The share
 * depends only on that number. Returns whether it has the gadget. */
gboolean gdg_lazy_keep_pace (GdgLazy *self, guint64 n_listed);
/* NULL if it has none yet. It says nothing of escapes. */
GdgAutomaton *gdg_lazy_get_gadget (const GdgLazy *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgLazy, gdg_lazy_free)
