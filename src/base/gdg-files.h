/* Reading text files, and replacing files safely. */
#pragma once

#include <glib.h>

#define GDG_MAX_FILE_BYTES ((gsize) 64 << 20)

/* Errors do not name the file. The second also decodes it. */
GBytes *gdg_file_read_bytes (const char *path, GError **error);
char *gdg_text_read_file (const char *path, GError **error);

/* @path, and where each symbolic link leads in turn. The last need not exist. */
GStrv gdg_path_list_links (const char *path);
/* The last of those. */
char *gdg_path_follow_links (const char *path);

/* Replaces the file in one step, keeping its mode and any link to it. If that fails, the old one is
 * untouched. */
gboolean gdg_text_write_file (const char *path, const char *contents, gsize length, GError **error);
