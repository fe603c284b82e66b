/* What every kind needs while it resolves the names in its item. */
#pragma once

#include "verify/model/gdg-model.h"

/* Sets the unit's error, unless it has one. */
void gdg_unit_complain (GdgUnit *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void gdg_unit_complain_of_port (GdgUnit *self, const char *field, const char *port,
                                const GdgAlphabet *alphabet);
/* Returns @names, or none if they are unusable. */
const char *const *gdg_unit_check_names (GdgUnit *self, GStrv names, const char *field,
                                         guint limit);

/* Each distinct name gets the next number. The table borrows the names. */
guint gdg_numbering_add (GHashTable *numbers, const char *name);
/* GDG_NONE if it has none. */
guint gdg_numbering_find (GHashTable *numbers, const char *name);
