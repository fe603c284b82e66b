/* An item's lists are never NULL, but a file may leave them out. */
#pragma once

#include "base/json/gdg-json.h"

void gdg_field_take_array (GPtrArray **field, GPtrArray *value);
void gdg_field_read_required_strings (GdgFields *fields, const char *key, GStrv *field);
const GPtrArray *gdg_field_unless_empty (const GPtrArray *array);
