#include "base/gdg-files.h"

#include "base/gdg-encoding.h"
#include "base/gdg-error.h"
#include "base/gdg-names.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

/* As many as Linux follows. */
#define MAX_LINKS 40

/* Shared by all who have a temporary file. */
static GRWLock writing;

GBytes *
gdg_file_read_bytes (const char *path, GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  FILE *file = g_fopen (path, "rb");
  char chunk[BUFSIZ];
  int cause = errno;

  if (file != NULL)
    {
      for (gsize length = 1; length > 0 && bytes->len <= GDG_MAX_FILE_BYTES;)
        {
          length = fread (chunk, 1, sizeof chunk, file);
          g_string_append_len (bytes, chunk, (gssize) length);
        }
      cause = ferror (file) ? errno : 0;
      (void) fclose (file);
    }
  if (cause != 0)
    gdg_fail (error, "%s", g_strerror (cause));
  else if (bytes->len > GDG_MAX_FILE_BYTES)
    gdg_fail (error, _ ("the file is larger than the limit of %lu MiB"),
              (gulong) (GDG_MAX_FILE_BYTES >> 20));
  else
    return g_string_free_to_bytes (g_steal_pointer (&bytes));
  return NULL;
}

char *
gdg_text_read_file (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = gdg_file_read_bytes (path, error);

  return bytes != NULL
             ? gdg_text_decode (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error)
             : NULL;
}

char *
gdg_file_checksum (const char *path)
{
  g_autoptr (GBytes) bytes = path != NULL && g_file_test (path, G_FILE_TEST_IS_REGULAR)
                                 ? gdg_file_read_bytes (path, NULL)
                                 : NULL;

  return bytes != NULL ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes) : NULL;
}

GStrv
gdg_path_list_links (const char *path)
{
  GStrv chain = gdg_names_new (path, NULL);

  for (guint last = 0; last < MAX_LINKS; last++)
    {
      g_autofree char *target = g_file_read_link (chain[last], NULL);
      g_autofree char *folder = g_path_get_dirname (chain[last]);
      g_autofree char *real_folder = target != NULL ? realpath (folder, NULL) : NULL;

      if (real_folder == NULL)
        break;

      /* From the real folder, so that a target that begins with .. means what it looks like. */
      g_autofree char *next = g_path_is_absolute (target)
                                  ? g_strdup (target)
                                  : g_build_filename (real_folder, target, NULL);
      gdg_names_add (&chain, next);
    }
  return chain;
}

char *
gdg_path_follow_links (const char *path)
{
  g_auto (GStrv) chain = gdg_path_list_links (path);

  return g_strdup (chain[g_strv_length (chain) - 1]);
}

/* The folders that exist are resolved, and the rest is taken as it is written. */
static char *
resolve (const char *path)
{
  g_autofree char *target = gdg_path_follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target), *name = g_path_get_basename (target);
  g_autofree char *real_folder = realpath (folder, NULL);

  return real_folder != NULL ? g_canonicalize_filename (name, real_folder)
                             : g_canonicalize_filename (target, NULL);
}

gboolean
gdg_path_is_same_file (const char *one, const char *other)
{
  GStatBuf first, second;

  if (g_stat (one, &first) == 0 && g_stat (other, &second) == 0)
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;

  g_autofree char *real_one = resolve (one), *real_other = resolve (other);
  return g_str_equal (real_one, real_other);
}

/* The new file has passed through the umask, and belongs to whoever saved it. Neither can always
 * be put right, and the contents are safe by now, so failure is no error. */
static void
restore_attributes (const char *path, const GStatBuf *old)
{
  if (chown (path, old->st_uid, old->st_gid) != 0 && chown (path, (uid_t) -1, old->st_gid) != 0)
    g_debug ("The group of %s could not be kept", path);
  (void) g_chmod (path, (int) (old->st_mode & ALLPERMS));
}

gboolean
gdg_file_check_writable (const char *path, GError **error)
{
  g_autofree char *target = gdg_path_follow_links (path);
  g_autofree char *name = g_filename_display_name (path);
  g_autofree char *trial = g_strconcat (target, ".XXXXXX", NULL);
  GStatBuf old;
  gboolean exists = g_stat (path, &old) == 0;

  if (!exists && (errno != ENOENT || *path == '\0'))
    return gdg_fail (error, "%s: %s", name, g_strerror (errno));
  if (exists && (!S_ISREG (old.st_mode) || g_access (target, W_OK) != 0))
    return gdg_fail (
        error, S_ISREG (old.st_mode) ? _ ("“%s” is read-only.") : _ ("“%s” is not a regular file."),
        name);

  /* The new contents begin as a file beside the old. */
  G_GNUC_UNUSED g_autoptr (GRWLockReaderLocker) locker = g_rw_lock_reader_locker_new (&writing);
  int file = g_mkstemp (trial);
  if (file < 0)
    return gdg_fail (error, "%s: %s", name, g_strerror (errno));
  close (file);
  g_unlink (trial);
  return TRUE;
}

gboolean
gdg_text_write_file (const char *path, const char *contents, gsize length, GError **error)
{
  /* Write through a symbolic link, not over it. */
  g_autofree char *target = gdg_path_follow_links (path);
  GStatBuf old;
  gboolean exists = g_stat (path, &old) == 0;

  if (!gdg_file_check_writable (path, error))
    return FALSE;

  G_GNUC_UNUSED g_autoptr (GRWLockReaderLocker) locker = g_rw_lock_reader_locker_new (&writing);
  if (!g_file_set_contents_full (target, contents, (gssize) length,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 exists ? (int) (old.st_mode & ACCESSPERMS) : 0666, error))
    return FALSE;
  if (exists)
    restore_attributes (target, &old);
  return TRUE;
}

void
gdg_file_stop_writing (void)
{
  g_rw_lock_writer_lock (&writing);
}
