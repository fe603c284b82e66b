/* A post-selection as a real level has it. Nothing there keeps the agent out of the broken states,
 * and the check comes by at the end, so either can make cargo escape. */
#pragma once

#include "engine/gdg-synthesis.h"

/* Its escapes are those of the whole as a part, and from this one on, a push out of each port of
 * the whole. Only the check makes an escape of a push out of a port that is kept. */
#define GDG_FIRST_PORT_ESCAPE GDG_MAX_PART_ESCAPES

/* @whole with the terminals of @kept. The check is taken to visit the other ports, and those of
 * @sequence, in any order. An escape that it can cause counts against the traversal that makes
 * that possible, or if none is needed, goes in *@at_start, which is otherwise GDG_NONE. */
GdgConstruction *gdg_unselected_new (const GdgSynthesis *whole, GdgAlphabet *kept,
                                     const GArray *sequence, guint32 *at_start, GdgRun *run,
                                     GError **error);
