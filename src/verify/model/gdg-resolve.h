/* Works out one unit from its item, once its parts are done. Private to the model. */
#pragma once

#include "verify/model/gdg-model.h"

void gdg_unit_resolve (GdgUnit *self);

/* Sets the unit's error, unless it has one. */
void gdg_unit_complain (GdgUnit *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
