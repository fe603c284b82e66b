/* What there is to play on an item's slide. */
#pragma once

#include "verify/traces/gdg-cue.h"

/* Cues for its traversals, the most telling first. Without a gadget in @verdict, which may be NULL,
 * they are routes from port to port, which may prove impossible. */
GPtrArray *gdg_repertoire_list_traversals (const GdgUnit *unit, const GdgVerdict *verdict,
                                           GdgView view);

/* Its counterexample, or else a way to break it. NULL if there is neither. */
GdgCue *gdg_repertoire_find_failure (const GdgVerdict *verdict);
