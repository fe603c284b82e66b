#include "document/gdg-item-fields.h"

void
gdg_field_take_array (GPtrArray **field, GPtrArray *value)
{
  g_ptr_array_unref (*field);
  *field = value;
}

void
gdg_field_read_required_strings (GdgFields *fields, const char *key, GStrv *field)
{
  gdg_fields_require (fields, key);

  GStrv value = gdg_fields_strings (fields, key);
  if (value != NULL)
    {
      g_strfreev (*field);
      *field = value;
    }
}

const GPtrArray *
gdg_field_unless_empty (const GPtrArray *array)
{
  return array->len > 0 ? array : NULL;
}
