/* Strict reading and tidy writing of JSON, on top of json-glib. */
#pragma once

#include <json-glib/json-glib.h>

#define GDG_MAX_COORDINATE 100000

/* The top-level value must be an object. */
JsonObject *gdg_json_parse (const char *text, GError **error);

/* Reads the fields of one object. The first fault is kept and later reads return nothing, so a
 * caller checks once, at the end. A field that is absent reads as NULL or as its default. */
typedef struct
{
  JsonObject *object;
  GPtrArray *known;
  GError *error;
} GdgFields;

void gdg_fields_init (GdgFields *self, JsonObject *object);
void gdg_fields_clear (GdgFields *self);
void gdg_fields_refuse (GdgFields *self, const char *key, const char *expected);
void gdg_fields_require (GdgFields *self, const char *key);

JsonNode *gdg_fields_node (GdgFields *self, const char *key);
JsonArray *gdg_fields_array (GdgFields *self, const char *key);
JsonObject *gdg_fields_object (GdgFields *self, const char *key);
char *gdg_fields_string (GdgFields *self, const char *key);
gboolean gdg_fields_boolean (GdgFields *self, const char *key);
GStrv gdg_fields_strings (GdgFields *self, const char *key);
/* Never NULL. An array of GStrv, each of @length strings, or of any length if that is 0. */
GPtrArray *gdg_fields_tuples (GdgFields *self, const char *key, guint length);
/* Never NULL. An object of strings, as an array of GStrv pairs. */
GPtrArray *gdg_fields_pairs (GdgFields *self, const char *key);

/* Gives the fields that were never asked for, as JSON text or NULL, and adds a warning for each
 * that begins with @where. Returns FALSE if there was a fault. */
gboolean gdg_fields_finish (GdgFields *self, char **unknown, const char *where, GPtrArray *warnings,
                            GError **error);

gboolean gdg_json_is (JsonNode *node, GType type);
/* Takes 7 or 7.0, but not "7". */
gboolean gdg_json_to_integer (JsonNode *node, gint64 *value);
/* Reads exactly @count whole numbers of a sane size. */
gboolean gdg_json_to_integers (JsonNode *node, int *values, guint count);

/* Each of these does nothing for NULL. */
void gdg_json_set_string (JsonObject *object, const char *key, const char *value);
void gdg_json_set_strings (JsonObject *object, const char *key, GStrv values);
void gdg_json_set_tuples (JsonObject *object, const char *key, const GPtrArray *tuples);
void gdg_json_set_pairs (JsonObject *object, const char *key, const GPtrArray *pairs);
void gdg_json_set_unknown (JsonObject *object, const char *unknown);

JsonArray *gdg_json_from_integers (const int *values, guint count);

/* One grid row, wire or transition a line, and a line break at the end. */
char *gdg_json_print (JsonObject *object);

/* The writer under that, for output too large to build as a tree. Each call adds the comma that is
 * due, then @key unless that is NULL, then the value. A bracket is one of "[{" or "]}". */
void gdg_json_open (GString *out, const char *key, char bracket);
void gdg_json_close (GString *out, char bracket);
void gdg_json_put_string (GString *out, const char *key, const char *text); /* NULL gives null */
void gdg_json_put_strings (GString *out, const char *key, GStrv texts);
void gdg_json_put_integer (GString *out, const char *key, gint64 number);
void gdg_json_put_boolean (GString *out, const char *key, gboolean truth);
/* Puts the next value on a new line. */
void gdg_json_break_line (GString *out, guint indent);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgFields, gdg_fields_clear)
