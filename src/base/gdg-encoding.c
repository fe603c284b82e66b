#include "base/gdg-encoding.h"

#include "base/gdg-error.h"
#include "base/gdg-messages.h"

#include <glib/gi18n.h>

#define DECLARATION_PATTERN "^\\s*<\\?xml\\s[^>]*?\\bencoding\\s*=\\s*[\"']([\\w.:-]+)"
#define MAX_DECLARATION 256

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
        return gdg_fail_null (error, _ ("it begins as %s text, but is cut short or damaged"),
                              encoding);
    }
  if (!g_utf8_validate_len (bytes, length, &end))
    return gdg_fail_null (error, _ ("line %u is not UTF-8 text; save the file as UTF-8"),
                          gdg_text_line_number (bytes, end));
  while (end - bytes >= 3 && memcmp (bytes, "\xef\xbb\xbf", 3) == 0)
    bytes += 3;
  /* DOS marks the end of a file with Ctrl+Z. */
  if (end > bytes && end[-1] == '\x1a')
    end--;

  GString *text = g_string_sized_new (length);
  for (const char *at = bytes; at < end; at++)
    {
      gsize n_returns = 0;

      for (; at < end && *at == '\r'; at++)
        n_returns++;
      /* Each conversion to Windows' line ends can put one more CR before the LF. */
      for (; n_returns > 0 && (at == end || *at != '\n'); n_returns--)
        g_string_append_c (text, '\n');
      if (at == end)
        break;
      g_string_append_c (text, *at);
    }
  return g_string_free (text, FALSE);
}

static char *
decode_as (const char *bytes, gsize length, const char *encoding)
{
  gsize n_converted;
  g_autofree char *converted =
      g_convert (bytes, (gssize) length, "UTF-8", encoding, NULL, &n_converted, NULL);

  return converted != NULL ? gdg_text_decode (converted, n_converted, NULL) : NULL;
}

char *
gdg_text_decode_western (const char *bytes, gsize length)
{
  char *text = decode_as (bytes, length, "WINDOWS-1252");

  return text != NULL ? text : decode_as (bytes, length, "ISO-8859-1");
}

char *
gdg_text_decode_as_declared (const char *bytes, gsize length)
{
  g_autofree char *head = g_strndup (bytes, MIN (length, MAX_DECLARATION));
  g_autoptr (GRegex) pattern = g_regex_new (DECLARATION_PATTERN, G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  if (head == NULL || !g_regex_match (pattern, head, 0, &match))
    return NULL;

  g_autofree char *encoding = g_match_info_fetch (match, 1);
  /* Files that say Latin-1 have Windows' quotation marks, where it has control characters. */
  char *text = g_regex_match_simple ("^(?:iso[-_]?8859-1|latin-?1)$", encoding, G_REGEX_CASELESS, 0)
                   ? gdg_text_decode_western (bytes, length)
                   : decode_as (bytes, length, encoding);
  /* A file that was saved again in another encoding may still say UTF-16. */
  if (text != NULL && strstr (text, "<?xml") == NULL)
    g_clear_pointer (&text, g_free);
  return text;
}
