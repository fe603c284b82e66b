#pragma once

#include "base/json/gdg-json.h"
#include "document/gdg-item.h"

/* Refuses only missing fields and wrong types. @warnings may be NULL. */
GdgItem *gdg_item_from_json (JsonObject *object, GPtrArray *warnings, GError **error);
JsonObject *gdg_item_to_json (const GdgItem *item);
/* Going by way of the file format means that an edit can hold nothing that saving would lose. */
GdgItem *gdg_item_copy_as_saved (const GdgItem *self);
