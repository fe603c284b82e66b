#include "base/gdg-encoding.h"

#include "base/gdg-error.h"
#include "base/gdg-messages.h"

#include <glib/gi18n.h>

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
