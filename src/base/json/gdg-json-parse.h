/* A strict JSON parser. json-glib's own overflows the stack on deep nesting, keeps the last of two
 * equal keys, drops a second value and wraps large integers. */
#pragma once

#include <json-glib/json-glib.h>

#define GDG_MAX_JSON_NESTING 100

/* @text must hold exactly one value. Errors give the line. */
JsonNode *gdg_json_parse_value (const char *text, GError **error);
