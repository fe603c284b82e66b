/* Text in the encodings that people save it in. */
#pragma once

#include <glib.h>

/* UTF-8 with \n line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32. */
char *gdg_text_decode (const char *bytes, gsize length, GError **error);
/* The same from Windows-1252, or from the encoding that an XML declaration names. NULL if the bytes
 * are no such text. */
char *gdg_text_decode_western (const char *bytes, gsize length);
char *gdg_text_decode_as_declared (const char *bytes, gsize length);
