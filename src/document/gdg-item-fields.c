#include "document/gdg-item-fields.h"

#include <glib/gi18n.h>

GPtrArray *
gdg_tuples_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
}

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

GdgCell
gdg_field_read_cell (GdgFields *fields, const char *key, JsonNode *node)
{
  int values[2] = { 0 };

  if (!gdg_json_to_integers (node, values, 2))
    gdg_fields_refuse (fields, key, _ ("given as [row, column]"));
  return (GdgCell){ values[1], values[0] };
}

JsonArray *
gdg_field_write_cell (GdgCell cell)
{
  return gdg_json_from_integers ((int[]){ cell.y, cell.x }, 2);
}

void
gdg_name_list_add (GdgNameList *self, char *const *name, GdgNameRoles roles)
{
  if ((roles & self->wanted) != 0 && *name != NULL)
    g_ptr_array_add (self->addresses, (gpointer) name);
}

void
gdg_name_list_add_all (GdgNameList *self, GStrv names, GdgNameRoles roles)
{
  for (; names != NULL && *names != NULL; names++)
    gdg_name_list_add (self, names, roles);
}

void
gdg_name_list_add_columns (GdgNameList *self, const GPtrArray *tuples, guint first, guint end,
                           GdgNameRoles roles)
{
  for (guint i = 0; (roles & self->wanted) != 0 && i < tuples->len; i++)
    for (guint column = first; column < end && ((GStrv) tuples->pdata[i])[column] != NULL; column++)
      gdg_name_list_add (self, (GStrv) tuples->pdata[i] + column, roles);
}
