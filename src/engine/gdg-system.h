/* A construction made of others, joined by hallways. Its state is their states side by side, so
 * a part may be a small table or anything else explored in place. */
#pragma once

#include "engine/gdg-construction.h"
#include "engine/gdg-wiring.h"

/* @parts must match the alphabets of @wiring. Fails with GDG_ERROR_LIMIT if the state is too wide.
 */
GdgConstruction *gdg_system_new (GdgWiring *wiring, GdgConstruction *const *parts, GError **error);

/* Gives all parts one numbering of @n_escapes escapes, as the system's own. Call it before the
 * system is shared, and only if no part lets cargo out. */
void gdg_system_share_escapes (GdgConstruction *system, guint n_escapes);

/* Where an escape of a system happens: it is the part's own escape number `inner`, or, if that
 * is GDG_NONE, cargo leaves the part's `port` and nothing takes it. */
typedef struct
{
  guint part, inner, port;
} GdgSystemEscape;

GdgSystemEscape gdg_system_locate_escape (const GdgConstruction *system, guint escape);

/* A step's action has the terminal by which a part is entered and the one by which it is left,
 * either of which may be GDG_NONE. This finds the part, and the terminal in its own numbering. */
guint gdg_system_locate_terminal (const GdgConstruction *system, guint32 number, guint *terminal);

/* Copies the state of one part to @part_state, and returns that part. */
const GdgConstruction *gdg_system_get_part_state (const GdgConstruction *system, guint part,
                                                  const GdgWord *state, GdgWord *part_state);
