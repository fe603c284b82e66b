#include "base/gdg-names.h"

char *
gdg_name_normalize (const char *name)
{
  return !g_str_is_ascii (name) && g_utf8_validate (name, -1, NULL)
             ? g_utf8_normalize (name, -1, G_NORMALIZE_NFC)
             : g_strdup (name);
}

void
gdg_name_normalize_in_place (char **name)
{
  if (*name == NULL || g_str_is_ascii (*name))
    return;

  g_autofree char *old = *name;
  *name = gdg_name_normalize (old);
}

void
gdg_names_normalize (GStrv names)
{
  for (; names != NULL && *names != NULL; names++)
    gdg_name_normalize_in_place (names);
}

void
gdg_names_add (GStrv *names, const char *name)
{
  guint length = *names != NULL ? g_strv_length (*names) : 0;

  *names = g_renew (char *, *names, length + 2);
  (*names)[length] = g_strdup (name);
  (*names)[length + 1] = NULL;
}

void
gdg_names_remove (GStrv names, const char *name)
{
  g_autofree char *doomed = g_strdup (name);
  GStrv kept = names;

  if (names == NULL)
    return;
  for (; *names != NULL; names++)
    if (g_str_equal (*names, doomed))
      g_free (*names);
    else
      *kept++ = *names;
  *kept = NULL;
}

void
gdg_names_replace (GStrv names, const char *old_name, const char *new_name)
{
  for (; names != NULL && *names != NULL; names++)
    if (g_str_equal (*names, old_name))
      gdg_set_string (names, new_name);
}

gboolean
gdg_names_contain (GStrv names, const char *name)
{
  return names != NULL && g_strv_contains ((const char *const *) names, name);
}

GStrv
gdg_names_new (const char *first, ...)
{
  GStrv names = g_new0 (char *, 1);
  va_list arguments;

  va_start (arguments, first);
  for (const char *name = first; name != NULL; name = va_arg (arguments, const char *))
    gdg_names_add (&names, name);
  va_end (arguments);
  return names;
}

GStrv
gdg_names_split (const char *text)
{
  GStrv names = g_strsplit (text, ",", -1);

  for (GStrv name = names; *name != NULL; name++)
    g_strstrip (*name);
  gdg_names_remove (names, "");
  return names;
}

void
gdg_set_string (char **field, const char *value)
{
  char *copy = g_strdup (value);

  g_free (*field);
  *field = copy;
}

int
gdg_names_compare (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}
