#include "verify/model/gdg-key.h"

void
gdg_key_add_text (GChecksum *sum, const char *text)
{
  g_checksum_update (sum, (const guchar *) (text != NULL ? text : "\xff"),
                     (gssize) strlen (text != NULL ? text : "\xff") + 1);
}

void
gdg_key_add_number (GChecksum *sum, guint number)
{
  g_checksum_update (sum, (const guchar *) &number, sizeof number);
}

void
gdg_key_add_array (GChecksum *sum, GArray *array)
{
  gdg_key_add_number (sum, array != NULL ? array->len : 0);
  if (array != NULL && array->len > 0)
    g_checksum_update (sum, (const guchar *) array->data,
                       (gssize) array->len * g_array_get_element_size (array));
}
