#pragma once

#include "base/json/gdg-json.h"
#include "document/gdg-item.h"

/* Refuses only missing fields and wrong types. @warnings may be NULL. */
GdgItem *gdg_item_from_json (JsonObject *object, GPtrArray *warnings, GError **error);
JsonObject *gdg_item_to_json (const GdgItem *item);
