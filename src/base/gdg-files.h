/* Reading text files, and replacing files safely. */
#pragma once

#include <glib.h>

#define GDG_MAX_FILE_BYTES ((gsize) 64 << 20)

/* Errors do not name the file. The second also decodes it. */
GBytes *gdg_file_read_bytes (const char *path, GError **error);
char *gdg_text_read_file (const char *path, GError **error);
/* Of its bytes. NULL unless it is a regular file that can be read. */
char *gdg_file_checksum (const char *path);

/* @path, and where each symbolic link leads in turn. The last need not exist. */
GStrv gdg_path_list_links (const char *path);
/* The last of those. */
char *gdg_path_follow_links (const char *path);
/* Whether two paths lead to one file, which need not exist yet. */
gboolean gdg_path_is_same_file (const char *one, const char *other);

/* Whether gdg_text_write_file() would work now. Leaves nothing behind. */
gboolean gdg_file_check_writable (const char *path, GError **error);
/* Replaces the file in one step, keeping its mode and any link to it. If that fails, the old one is
 * untouched. */
gboolean gdg_text_write_file (const char *path, const char *contents, gsize length, GError **error);
/* Waits for the writes under way and holds up all later ones, so that the process can end at once
 * and leave no file half made. */
void gdg_file_stop_writing (void);
