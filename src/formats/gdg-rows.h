/* Finds the rows of a level among the words that people put round it. A line that could be a row
 * is never passed over in silence: it is read, refused, or named in a warning. */
#pragma once

#include "formats/gdg-format.h"

typedef struct
{
  const GdgLine *line;
  char *cells;
  guint column; /* of the first cell, from 0 */
} GdgRow;

/* Whether some cells that lie beside the rows are one more. */
typedef enum
{
  GDG_BELONGS_NEVER, /* the rows are complete, so no line beside them needs a warning */
  GDG_BELONGS_NO,
  GDG_BELONGS_MAYBE,
  GDG_BELONGS_YES
} GdgBelonging;

typedef struct
{
  const char *all;
  const char *telling; /* those that words seldom have */
  const char *hint;    /* untranslated; follows the message about an unknown tile */
  GdgBelonging (*judge) (const GArray *rows, const char *cells);
  gboolean may_be_ragged;
} GdgSigns;

typedef struct
{
  const GdgSigns *signs;
  GArray *rows; /* GdgRow */
  gsize width;  /* the usual one */
  char *title;
  GString *words; /* all the others */
  GPtrArray *warnings;

  gboolean first_line_is_doubtful; /* it is listed as a row, but may be a title */
  gboolean has_clear_row;          /* one that is not in the midst of words */
  guint n_word_lines, n_foreign_rows;
} GdgRows;

void gdg_rows_init (GdgRows *self, const GdgSigns *signs);
void gdg_rows_clear (GdgRows *self);
void gdg_rows_add (GdgRows *self, const GdgLine *line, const char *cells, guint column);

/* With @has_title the first line is one, whatever it looks like. */
void gdg_rows_find (GdgRows *self, const GdgSource *source, gboolean has_title);

/* Refuses unknown tiles, rows of another width, too great a size and a second of @starts. */
gboolean gdg_rows_check (const GdgRows *self, const char *starts, GError **error);
/* The fit of a text that has these rows, given whether a whole level was read from them. */
GdgFit gdg_rows_rate (const GdgRows *self, gboolean is_read);

/* The first row that has one of @signs, or NULL. */
const GdgRow *gdg_rows_find_sign (const GArray *rows, const char *signs);
void gdg_rows_add_words (GdgRows *self, const char *words);

static inline const GdgRow *
gdg_rows_get (const GArray *rows, guint index)
{
  return &g_array_index (rows, GdgRow, index);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgRows, gdg_rows_clear)
