/* The two halves of a certificate, and its words. */
#pragma once

#include "verify/gdg-evaluation.h"
#include "verify/model/gdg-model.h"

/* The first half of a certificate: the items and the claim, with nothing worked out. */
gboolean gdg_certificate_can_define (const GdgUnit *unit);

/* @items has @unit, its specification and all that they are made of, parts before wholes. */
void gdg_certificate_write_statement (GString *out, const GdgUnit *unit, const GPtrArray *items);

/* For GdgUnitClass.define. */
typedef void GdgDefiner (GString *out, const GdgUnit *unit);
GdgDefiner gdg_certificate_define_grid, gdg_certificate_define_table, gdg_certificate_define_system,
    gdg_certificate_define_postselection;

/* The second half of a certificate: the automata that the engine found, and the steps to them.
 * @items has parts before wholes. One that @evaluation has no gadget for gets no proof, and the
 * checker searches it in place. */
gboolean gdg_certificate_write_proofs (GString *out, const GPtrArray *items,
                                       const GdgEvaluation *evaluation, GdgRun *run,
                                       GError **error);

/* Names as words of a certificate. Each function but the first two begins with a space. Only the
 * name, which then has none of the format's own signs. */
void gdg_certificate_write_name (GString *out, const char *name);
/* A whole line; nothing if there are no @names, unless it @is_needed. */
void gdg_certificate_write_list (GString *out, const char *keyword, const char *const *names,
                                 gboolean is_needed);

void gdg_certificate_write_word (GString *out, const char *name);
void gdg_certificate_write_item (GString *out, const GdgUnit *unit);
void gdg_certificate_write_terminal (GString *out, const GdgAlphabet *alphabet, guint terminal);
