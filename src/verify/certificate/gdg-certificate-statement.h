/* The first half of a certificate: the items and the claim, with nothing worked out. */
#pragma once

#include "verify/model/gdg-model.h"

gboolean gdg_certificate_can_define (const GdgUnit *unit);

/* @items has @unit, its specification and all that they are made of, parts before wholes. */
void gdg_certificate_write_statement (GString *out, const GdgUnit *unit, const GPtrArray *items);

/* For GdgUnitClass.define. */
typedef void GdgDefiner (GString *out, const GdgUnit *unit);
GdgDefiner gdg_certificate_define_grid, gdg_certificate_define_table, gdg_certificate_define_system,
    gdg_certificate_define_postselection;
