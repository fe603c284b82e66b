/* A flat system with a nesting found for it: parts are merged, hallways that nothing else touches
 * are hidden, and each result is minimized. Any nesting has the same behaviour, so only the speed
 * depends on which is found. */
#pragma once

#include "engine/gdg-hops.h"
#include "engine/gdg-synthesis.h"
#include "engine/gdg-wiring.h"

typedef struct GdgNest GdgNest;

/* Whether exploring a system of @parts as it stands is likely to be slower. */
gboolean gdg_nest_is_worthwhile (GdgConstruction *const *parts, guint n_parts);

/* The parts share one numbering of @n_escapes escapes, as for gdg_system_share_escapes(). Unless
 * @is_thorough, only cheap merges are made. At a limit, the error says how far it got. */
GdgNest *gdg_nest_new (const GdgWiring *wiring, GdgConstruction *const *parts, guint n_escapes,
                       gboolean is_thorough, GdgRun *run, GError **error);
/* The same with nothing merged. */
GdgNest *gdg_nest_new_flat (const GdgWiring *wiring, GdgConstruction *const *parts, guint n_escapes,
                            GError **error);
void gdg_nest_unref (GdgNest *self);

/* The system of what is left, which behaves as the flat one does. */
const GdgConstruction *gdg_nest_get_top (const GdgNest *self);

/* The parts, and every merge that was made of them. */
const struct GdgPieces *gdg_nest_get_pieces (const GdgNest *self);

/* As gdg_synthesize() on @flat, the system that a nest with one escape was made for. Of the escapes
 * that can happen it finds one. */
gboolean gdg_nest_synthesize (const GdgNest *self, const GdgConstruction *flat,
                              GdgSynthesis *synthesis, GdgRun *run, GError **error);

/* As gdg_system_find_hops(), through the parts of the flat system. */
GdgHops *gdg_nest_find_hops (const GdgNest *self, const GdgWitnessRequest *request, GdgRun *run,
                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgNest, gdg_nest_unref)
