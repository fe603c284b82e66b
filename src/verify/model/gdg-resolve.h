/* Works out one unit from its item, once its parts are done. Private to the model. */
#pragma once

#include "verify/model/gdg-model.h"

void gdg_unit_resolve (GdgUnit *self);
