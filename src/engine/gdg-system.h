/* A construction made of others, joined by hallways. Its state is their states side by side, so
 * a part may be a small table or anything else explored in place. */
#pragma once

#include "engine/gdg-construction.h"
#include "engine/gdg-wiring.h"

/* @parts must match the alphabets of @wiring. Fails with GDG_ERROR_LIMIT if the state is too wide.
 */
GdgConstruction *gdg_system_new (GdgWiring *wiring, GdgConstruction *const *parts, GError **error);

/* A finished wiring of @parts. @labels is as for gdg_wiring_join_alike(), and @allowed as for
 * gdg_wiring_finish(). */
GdgWiring *gdg_system_wire (const char *const *ports, const GdgCargo *allowed,
                            GdgConstruction *const *parts, guint n_parts, const guint *labels);
/* The same, for a system that is to stand in for something with @alphabet. */
GdgWiring *gdg_system_wire_within (GdgAlphabet *alphabet, GdgConstruction *const *parts,
                                   guint n_parts, const guint *labels);

/* Gives all parts one numbering of @n_escapes escapes, as the system's own. The last also stands
 * for any later one, and for cargo that nothing takes. Call it before the system is shared. */
void gdg_system_share_escapes (GdgConstruction *system, guint n_escapes);

/* Where an escape of a system happens: it is the part's own escape number `inner`, or, if that
 * is GDG_NONE, cargo leaves the part's `port` and nothing takes it. */
typedef struct
{
  guint part, inner, port;
} GdgSystemEscape;

GdgSystemEscape gdg_system_locate_escape (const GdgConstruction *system, guint escape);
guint gdg_system_number_escape (const GdgConstruction *system, GdgSystemEscape spot);

/* A step's action has the terminal by which a part is entered and the one by which it is left,
 * either of which may be GDG_NONE. This finds the part, and the terminal in its own numbering. */
guint gdg_system_locate_terminal (const GdgConstruction *system, guint32 number, guint *terminal);

guint gdg_system_count_parts (const GdgConstruction *system);
const GdgConstruction *gdg_system_get_part (const GdgConstruction *system, guint part);
/* Copies the state of one part to @part_state, and returns that part. */
const GdgConstruction *gdg_system_get_part_state (const GdgConstruction *system, guint part,
                                                  const GdgWord *state, GdgWord *part_state);
