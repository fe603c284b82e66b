/* An item's lists are never NULL, but a file may leave them out. */
#pragma once

#include "base/json/gdg-json.h"
#include "grid/gdg-cell.h"

void gdg_field_take_array (GPtrArray **field, GPtrArray *value);
void gdg_field_read_required_strings (GdgFields *fields, const char *key, GStrv *field);
const GPtrArray *gdg_field_unless_empty (const GPtrArray *array);

/* A cell is written [row, column]. @node is in the field @key. */
GdgCell gdg_field_read_cell (GdgFields *fields, const char *key, JsonNode *node);
JsonArray *gdg_field_write_cell (GdgCell cell);
