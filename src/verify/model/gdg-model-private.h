/* The steps of making a model. */
#pragma once

#include "verify/model/gdg-model.h"

/* Gives each part that has a `start` a unit of its own, so that nothing after the model needs to
 * know of starts. Private to the model. At most this many are added. */
guint gdg_restarts_count (const GdgProject *project);
/* Call once the units are linked, and before they are resolved. */
void gdg_restarts_add (GdgModel *model);

/* Works out one unit from its item, once its parts are done. Private to the model. */
void gdg_unit_resolve (GdgUnit *self);
