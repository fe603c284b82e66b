#include "verify/kinds/gdg-unit-checks.h"

#include "base/gdg-messages.h"

#include <glib/gi18n.h>

static const char *const no_names[] = { NULL };

void
gdg_unit_complain (GdgUnit *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (self->error == NULL)
    self->error = g_strdup_vprintf (format, arguments);
  va_end (arguments);
}

guint
gdg_numbering_add (GHashTable *numbers, const char *name)
{
  gpointer number;

  if (g_hash_table_lookup_extended (numbers, name, NULL, &number))
    return GPOINTER_TO_UINT (number);
  g_hash_table_insert (numbers, (gpointer) name, GUINT_TO_POINTER (g_hash_table_size (numbers)));
  return g_hash_table_size (numbers) - 1;
}

guint
gdg_numbering_find (GHashTable *numbers, const char *name)
{
  gpointer number;

  return g_hash_table_lookup_extended (numbers, name, NULL, &number) ? GPOINTER_TO_UINT (number)
                                                                     : GDG_NONE;
}

const char *const *
gdg_unit_check_names (GdgUnit *self, GStrv names, const char *field, guint limit)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; names != NULL && names[i] != NULL; i++)
    {
      gboolean is_first_fault = self->error == NULL;

      if (i >= limit)
        gdg_unit_complain (self, _ ("“%s” has more entries than the limit of %u"), field, limit);
      else if (*names[i] == '\0')
        gdg_unit_complain (self, _ ("“%s” has an empty name"), field);
      else if (!g_hash_table_add (seen, names[i]))
        gdg_unit_complain (self, _ ("“%s” is repeated in “%s”"), names[i], field);
      else
        continue;
      if (is_first_fault)
        self->faulty_field = field;
      return no_names;
    }
  return names != NULL ? (const char *const *) names : no_names;
}

void
gdg_unit_complain_of_port (GdgUnit *self, const char *field, const char *port,
                           const GdgAlphabet *alphabet)
{
  g_autofree char *hint = gdg_text_suggest (port, (const char *const *) alphabet->ports);

  if (self->error == NULL)
    self->faulty_field = field;
  gdg_unit_complain (self, _ ("“%s” names “%s”, which is not a port%s"), field, port, hint);
}
