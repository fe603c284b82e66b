/* The second half of a certificate: the automata that the engine found, and the steps to them. */
#pragma once

#include "verify/gdg-evaluation.h"

/* @items has parts before wholes. One that @evaluation has no gadget for gets no proof, and the
 * checker searches it in place. */
gboolean gdg_certificate_write_proofs (GString *out, const GPtrArray *items,
                                       const GdgEvaluation *evaluation, GdgRun *run,
                                       GError **error);
