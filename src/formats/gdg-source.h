/* A text as the readers see it: without a chat's code fences, in numbered lines, and as JSON if it
 * looks like that. */
#pragma once

#include "base/json/gdg-json.h"

typedef struct
{
  guint number;
  char *raw;    /* with its margins */
  char *text;   /* trimmed, and never empty */
  guint indent; /* in characters */
} GdgLine;

typedef struct
{
  char *text;
  GArray *lines;   /* GdgLine */
  gboolean is_cut; /* it has more lines than any level, and the rest are not listed */

  gboolean is_json;
  JsonObject *json; /* NULL unless it is one sound object */

  guint doubtful_line; /* set by a format that cannot tell whether this is a title or a row */
} GdgSource;

/* @text is as gdg_text_decode() gives it. */
void gdg_source_init (GdgSource *self, const char *text);
void gdg_source_clear (GdgSource *self);

/* Does nothing for a blank line. */
void gdg_source_add_line (GdgSource *self, guint number, const char *raw);
/* For the readers that need every line. */
gboolean gdg_source_check_lines (const GdgSource *self, GError **error);
gboolean gdg_source_has_member (const GdgSource *self, const char *key);
/* A new reference to the object, or the reason why the text is none. */
JsonObject *gdg_source_get_json (const GdgSource *self, GError **error);

static inline const GdgLine *
gdg_source_line (const GdgSource *self, guint index)
{
  return &g_array_index (self->lines, GdgLine, index);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSource, gdg_source_clear)
