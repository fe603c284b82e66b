/* Names of items, ports and states, and lists of them. */
#pragma once

#include <glib.h>

/* A copy in Unicode's composed form, which all names have. Bytes that are not UTF-8 stay. */
char *gdg_name_normalize (const char *name);
/* *@name may be NULL. */
void gdg_name_normalize_in_place (char **name);

/* Lists of names, which these change in place. NULL counts as empty. */
void gdg_names_add (GStrv *names, const char *name);
void gdg_names_remove (GStrv names, const char *name);
void gdg_names_replace (GStrv names, const char *old_name, const char *new_name);
void gdg_names_normalize (GStrv names);
gboolean gdg_names_contain (GStrv names, const char *name);
/* For sorting one. */
int gdg_names_compare (gconstpointer a, gconstpointer b);
GStrv gdg_names_new (const char *first, ...) G_GNUC_NULL_TERMINATED;
/* The pieces between commas, trimmed, without the empty ones. */
GStrv gdg_names_split (const char *text);

void gdg_set_string (char **field, const char *value);
