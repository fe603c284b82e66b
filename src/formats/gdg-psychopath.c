/* Psychopath: a name, an author, the step count, the columns and the rows, each on a line, and then
 * the level. */
#include "formats/gdg-pathology-level.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

#define N_NUMBERS 3
#define USUAL_HEADER 2
/* The name or the author may be blank, and a chat may put lines above them. */
#define LAST_HEADER 8
#define MAX_STEPS 999999

static const GdgSigns signs = { "01234", "01234",
                                N_ ("a Psychopath level has only the digits 0 to 4") };

typedef struct
{
  guint index; /* of the line with the step count */
  guint64 steps, width, height;
  guint n_rows, n_matches;
} Header;

static gboolean
read_number (const GdgSource *source, guint index, guint64 limit, guint64 *value)
{
  const char *text = gdg_source_line (source, index)->text;

  /* A leading zero gives a row away. */
  return (text[0] != '0' || text[1] == '\0')
         && g_ascii_string_to_unsigned (text, 10, 0, limit, value, NULL);
}

static gboolean
is_row (const GdgLine *line)
{
  gsize n_digits = 0;

  for (const char *at = line->text; *at != '\0'; at++)
    n_digits += g_ascii_isdigit (*at) ? 1 : 0;
  return 2 * n_digits > strlen (line->text);
}

static gboolean
read_header (const GdgSource *source, guint index, Header *header)
{
  guint first_row = index + N_NUMBERS;

  *header = (Header){ .index = index };
  if (first_row >= source->lines->len || !read_number (source, index, MAX_STEPS, &header->steps)
      || !read_number (source, index + 1, GDG_MAX_GRID_SIDE, &header->width)
      || !read_number (source, index + 2, GDG_MAX_GRID_SIDE, &header->height))
    return FALSE;
  while (first_row + header->n_rows < source->lines->len
         && is_row (gdg_source_line (source, first_row + header->n_rows)))
    header->n_rows++;

  gsize width = strlen (gdg_source_line (source, first_row)->text);
  header->n_matches = (width == header->width ? 1 : 0) + (header->n_rows == header->height ? 1 : 0);
  /* Three lines as wide as the next are rows themselves. */
  for (guint i = index; i < first_row; i++)
    if (strlen (gdg_source_line (source, i)->text) != width)
      return header->n_rows > 0;
  return header->n_matches == 2 && index == USUAL_HEADER;
}

static gboolean
find_header (const GdgSource *source, Header *best)
{
  gboolean is_found = read_header (source, USUAL_HEADER, best);
  Header other;

  for (guint index = 0; index <= LAST_HEADER; index++)
    if (read_header (source, index, &other) && other.n_matches > (is_found ? best->n_matches : 1))
      {
        *best = other;
        is_found = TRUE;
      }
  return is_found;
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  Header header;

  /* Where neither number fits, only the words above tell it from ragged rows. */
  return find_header (source, &header)
                 && (header.n_matches > 0 || !is_row (gdg_source_line (source, 1)))
             ? GDG_FIT_SURE
             : GDG_FIT_NONE;
}

static gboolean
check_size (const GdgSource *source, const Header *header, const GdgRows *rows, GError **error)
{
  gboolean are_alike = rows->rows->len > 0;
  gsize width = are_alike ? strlen (gdg_rows_get (rows->rows, 0)->cells) : 0;

  for (guint i = 1; i < rows->rows->len; i++)
    are_alike &= strlen (gdg_rows_get (rows->rows, i)->cells) == width;
  if (are_alike && width != header->width)
    return gdg_fail (error, _ ("line %u gives %lu columns, but the level has %lu"),
                     gdg_source_line (source, header->index + 1)->number, (gulong) header->width,
                     (gulong) width);
  return rows->rows->len == header->height
         || gdg_fail (error, _ ("line %u gives %lu rows, but the level has %u"),
                      gdg_source_line (source, header->index + 2)->number, (gulong) header->height,
                      rows->rows->len);
}

static GdgProject *
read_level (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (GdgRows) rows = { 0 };
  Header header;

  if (!gdg_source_check_lines (source, error))
    return NULL;
  if (!find_header (source, &header))
    return gdg_fail_null (error,
                          _ ("a Psychopath level begins with five lines: its name, its author, and "
                             "the numbers of steps, columns and rows"));

  guint first_row = header.index + N_NUMBERS, end = first_row + header.n_rows;
  guint name = header.index - MIN (header.index, USUAL_HEADER);
  /* A badly mistyped row is still one, if the header expects it. */
  if (header.n_rows < header.height && first_row + header.height <= source->lines->len)
    end = first_row + (guint) header.height;
  gdg_rows_init (&rows, &signs);
  rows.width = header.width;
  for (guint i = 0; i < source->lines->len; i++)
    {
      const GdgLine *line = gdg_source_line (source, i);
      g_autofree char *steps =
          i == header.index ? g_strdup_printf (_ ("Stated steps: %s"), line->text) : NULL;

      if (i >= first_row && i < end)
        gdg_rows_add (&rows, line, line->text, line->indent);
      else if (i == name && i < header.index)
        rows.title = g_strdup (line->text);
      else if (i <= header.index || i >= end)
        gdg_rows_add_words (&rows, steps != NULL ? steps : line->text);
    }
  return check_size (source, &header, &rows, error) ? gdg_level_make_project (
             gdg_pathology_read (&rows, &gdg_game_pathology, error), &rows, import, error)
                                                    : NULL;
}

const GdgReader gdg_reader_psychopath = { "psychopath", N_ ("Psychopath level"), recognise,
                                          read_level };
