/* An item's lists are never NULL, but a file may leave them out. */
#pragma once

#include "base/json/gdg-json.h"
#include "document/gdg-item.h"

/* An empty array of GStrv. */
GPtrArray *gdg_tuples_new (void);
void gdg_field_take_array (GPtrArray **field, GPtrArray *value);
void gdg_field_read_required_strings (GdgFields *fields, const char *key, GStrv *field);
const GPtrArray *gdg_field_unless_empty (const GPtrArray *array);

/* A cell is written [row, column]. @node is in the field @key. */
GdgCell gdg_field_read_cell (GdgFields *fields, const char *key, JsonNode *node);
JsonArray *gdg_field_write_cell (GdgCell cell);

/* The makings of gdg_item_list_names(). Each function passes over what is NULL or not wanted. */
typedef struct
{
  GPtrArray *addresses;
  GdgNameRoles wanted;
} GdgNameList;

void gdg_name_list_add (GdgNameList *self, char *const *name, GdgNameRoles roles);
void gdg_name_list_add_all (GdgNameList *self, GStrv names, GdgNameRoles roles);
/* From column @first of each tuple up to column @end, or to its last. */
void gdg_name_list_add_columns (GdgNameList *self, const GPtrArray *tuples, guint first, guint end,
                                GdgNameRoles roles);
