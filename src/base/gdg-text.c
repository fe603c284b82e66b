#include "base/gdg-text.h"

#include "base/gdg-error.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define MAX_SUGGESTED_LENGTH 64
#define MAX_CANDIDATES 2000
/* As many as Linux follows. */
#define MAX_LINKS 40

static const char *
detect_encoding (const char *bytes, gsize length)
{
  if (length >= 4 && memcmp (bytes, "\xff\xfe\0\0", 4) == 0)
    return "UTF-32LE";
  if (length >= 4 && memcmp (bytes, "\0\0\xfe\xff", 4) == 0)
    return "UTF-32BE";
  if (length < 2)
    return NULL;
  /* Every format starts with an ASCII character, so a zero byte gives UTF-16 away too. */
  if (memcmp (bytes, "\xff\xfe", 2) == 0 || (bytes[0] != '\0' && bytes[1] == '\0'))
    return "UTF-16LE";
  if (memcmp (bytes, "\xfe\xff", 2) == 0 || (bytes[0] == '\0' && bytes[1] != '\0'))
    return "UTF-16BE";
  return NULL;
}

guint
gdg_text_line_number (const char *text, const char *at)
{
  guint line = 1;

  for (; text < at; text++)
    line += *text == '\n' ? 1 : 0;
  return line;
}

char *
gdg_text_decode (const char *bytes, gsize length, GError **error)
{
  const char *encoding = detect_encoding (bytes, length), *end;
  g_autofree char *converted = NULL;

  if (encoding != NULL)
    {
      bytes = converted =
          g_convert (bytes, (gssize) length, "UTF-8", encoding, NULL, &length, NULL);
      if (converted == NULL)
        {
          gdg_fail (error, _ ("it begins as %s text, but is cut short or damaged"), encoding);
          return NULL;
        }
    }
  if (!g_utf8_validate_len (bytes, length, &end))
    {
      gdg_fail (error, _ ("line %u is not UTF-8 text; save the file as UTF-8"),
                gdg_text_line_number (bytes, end));
      return NULL;
    }
  while (end - bytes >= 3 && memcmp (bytes, "\xef\xbb\xbf", 3) == 0)
    bytes += 3;
  /* DOS marks the end of a file with Ctrl+Z. */
  if (end > bytes && end[-1] == '\x1a')
    end--;

  GString *text = g_string_sized_new (length);
  for (const char *at = bytes; at < end; at++)
    if (*at != '\r')
      g_string_append_c (text, *at);
    else if (at + 1 == end || at[1] != '\n')
      g_string_append_c (text, '\n');
  return g_string_free (text, FALSE);
}

char *
gdg_text_read_file (const char *path, GError **error)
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
    return gdg_text_decode (bytes->str, bytes->len, error);
  return NULL;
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
gdg_text_write_file (const char *path, const char *contents, gsize length, GError **error)
{
  /* Write through a symbolic link, not over it. */
  g_autofree char *target = gdg_path_follow_links (path);
  g_autofree char *name = g_filename_display_name (path);
  GStatBuf old;
  gboolean exists = g_stat (path, &old) == 0;

  if (!exists && errno == ELOOP)
    return gdg_fail (error, "%s: %s", name, g_strerror (ELOOP));
  if (exists && (!S_ISREG (old.st_mode) || g_access (target, W_OK) != 0))
    return gdg_fail (
        error, S_ISREG (old.st_mode) ? _ ("“%s” is read-only.") : _ ("“%s” is not a regular file."),
        name);
  if (!g_file_set_contents_full (target, contents, (gssize) length,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 exists ? (int) (old.st_mode & ACCESSPERMS) : 0666, error))
    return FALSE;
  if (exists)
    restore_attributes (target, &old);
  return TRUE;
}

char *
gdg_text_printable (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *printable = g_string_new (NULL);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      if (c < ' ')
        c += 0x2400; /* the block of control pictures */
      else if (g_unichar_iscntrl (c) || c == 0xfffe || c == 0xffff || c == 0x2028 || c == 0x2029)
        c = 0xfffd;
      g_string_append_unichar (printable, c);
    }
  return g_string_free (printable, FALSE);
}

/* Edits between two short strings, ignoring case; swapping neighbours counts as one. */
static gsize
edit_distance (const char *a, gsize a_length, const char *b, gsize b_length)
{
  guint8 cost[MAX_SUGGESTED_LENGTH + 1][MAX_SUGGESTED_LENGTH + 1];

  for (gsize i = 0; i <= a_length; i++)
    for (gsize j = 0; j <= b_length; j++)
      {
        gsize best = i + j;

        if (i > 0 && j > 0)
          {
            best = MIN (cost[i - 1][j], cost[i][j - 1]) + 1U;
            best = MIN (best,
                        cost[i - 1][j - 1]
                            + (g_ascii_tolower (a[i - 1]) == g_ascii_tolower (b[j - 1]) ? 0U : 1U));
          }
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
          best = MIN (best, cost[i - 2][j - 2] + 1U);
        cost[i][j] = (guint8) best;
      }
  return cost[a_length][b_length];
}

char *
gdg_text_suggest (const char *wrong, const char *const *names)
{
  gsize length = strlen (wrong), best_distance = (length + 1) / 3 + 1;
  const char *best = NULL;

  for (guint i = 0; length <= MAX_SUGGESTED_LENGTH && i < MAX_CANDIDATES && names[i] != NULL; i++)
    {
      gsize other = strlen (names[i]);
      gsize distance = other <= MAX_SUGGESTED_LENGTH
                           ? edit_distance (wrong, length, names[i], other)
                           : best_distance;

      if (distance < best_distance)
        {
          best_distance = distance;
          best = names[i];
        }
    }
  return best != NULL ? g_strdup_printf (_ ("; did you mean “%s”?"), best) : g_strdup ("");
}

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
