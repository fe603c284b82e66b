/* The first half of a certificate: the items and the claim, with nothing worked out. */
#pragma once

#include "verify/model/gdg-model.h"

gboolean gdg_certificate_can_define (const GdgUnit *unit);

/* @items has @unit, its specification and all that they are made of, parts before wholes. */
void gdg_certificate_write_statement (GString *out, const GdgUnit *unit, const GPtrArray *items);
