/* A text as the readers see it: without a chat's code fences, in numbered lines, and as JSON if it
 * looks like that. */
#pragma once

#include "base/gdg-macros.h"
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
  const char *verbatim; /* the caller's text */
  char *text;
  GArray *lines; /* GdgLine */
  guint max_lines;
  gboolean is_cut; /* it has more lines than that, and the rest are not listed */

  gboolean is_json;
  JsonObject *json; /* NULL unless it is one sound object */

  guint doubtful_line; /* set by a format that cannot tell whether this is a title or a row */
} GdgSource;

/* @text is as gdg_text_decode() gives it, and must outlive the source. */
void gdg_source_init (GdgSource *self, const char *text);
/* Only lists the lines, and cleans up nothing. */
void gdg_source_init_plain (GdgSource *self, const char *text, guint max_lines);
void gdg_source_clear (GdgSource *self);

/* For a format in which backticks may be content: the verbatim text, or what is inside a fence that
 * opens before the first line that begins with the pattern @start. Lines keep their numbers. Words
 * outside the fence are left out, and @word_line is the first line of them, or 0. */
char *gdg_source_unwrap (const GdgSource *self, const char *start, guint *word_line);

/* Does nothing for a blank line. */
void gdg_source_add_line (GdgSource *self, guint number, const char *raw);
/* For the readers that need every line. */
gboolean gdg_source_check_lines (const GdgSource *self, GError **error);
gboolean gdg_source_has_member (const GdgSource *self, const char *key);
/* A new reference to the object, or the reason why the text is none. */
JsonObject *gdg_source_get_json (const GdgSource *self, GError **error);

GDG_DEFINE_ELEMENT (gdg_source_line, GdgSource, lines, const GdgLine)

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgSource, gdg_source_clear)
