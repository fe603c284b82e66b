#pragma once

#include <glib.h>

#define GDG_MAX_JSON_NESTING 100

/* Checks that @text is one strict JSON value which json-glib will read faithfully, and returns
 * it with its numbers spelt as json-glib needs. On its own json-glib overflows the stack on deep
 * nesting, keeps the last of two equal keys, drops a second value and wraps large integers. */
char *gdg_json_guard (const char *text, GError **error);
