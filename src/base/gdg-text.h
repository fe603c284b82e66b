/* Text as people save it. */
#pragma once

#include <glib.h>

#define GDG_MAX_FILE_BYTES ((gsize) 64 << 20)

/* UTF-8 with \n line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32. */
char *gdg_text_decode (const char *bytes, gsize length, GError **error);

/* Reads and decodes a file. Errors do not name it. */
char *gdg_text_read_file (const char *path, GError **error);

/* @path, and where each symbolic link leads in turn. The last need not exist. */
GStrv gdg_path_list_links (const char *path);
/* The last of those. */
char *gdg_path_follow_links (const char *path);

/* Replaces the file in one step, keeping its mode and any link to it. If that fails, the old one is
 * untouched. */
gboolean gdg_text_write_file (const char *path, const char *contents, gsize length, GError **error);

/* The line, counted from 1, on which @at lies. */
guint gdg_text_line_number (const char *text, const char *at);

/* A copy with each control character replaced by a visible sign for it. */
char *gdg_text_printable (const char *text);

/* "; did you mean “x”?" for the name closest to @wrong, or "" if none is close. */
char *gdg_text_suggest (const char *wrong, const char *const *names);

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
GStrv gdg_names_new (const char *first, ...) G_GNUC_NULL_TERMINATED;
/* The pieces between commas, trimmed, without the empty ones. */
GStrv gdg_names_split (const char *text);

void gdg_set_string (char **field, const char *value);
