/* A grid saved from a spreadsheet, with one tile to a cell. The cells of each line are joined, and
 * the result is read as the format that it then is. */
#include "base/gdg-error.h"
#include "formats/gdg-format.h"

#include <glib/gi18n.h>

#define DELIMITERS ",\t;"
#define MAX_COLUMNS (2 * GDG_MAX_GRID_SIDE)
#define MIN_HEADINGS 3
#define INNER_FORMATS                                                                              \
  (1U << GDG_FORMAT_GRID | 1U << GDG_FORMAT_PATHOLOGY | 1U << GDG_FORMAT_PUUUSH                    \
   | 1U << GDG_FORMAT_SOKOBAN)

typedef struct
{
  guint number;
  GStrv cells;
  guint n_cells, n_tiles, n_words; /* a tile is one character, and words are more */
} Record;

typedef struct
{
  GArray *records;
  guint first, end;  /* the records that are rows */
  guint left, right; /* the columns that are used */
  guint heading_line, first_empty_line;
} Sheet;

static void
sheet_clear (Sheet *self)
{
  g_clear_pointer (&self->records, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sheet, sheet_clear)

static void
record_clear (gpointer record)
{
  g_strfreev (((Record *) record)->cells);
}

static Record *
get_record (const Sheet *self, guint index)
{
  return &g_array_index (self->records, Record, index);
}

/* Leaves what the cell stands for. A spreadsheet may save the digit 4 as 4.0 or 4E+00. */
static void
clean_cell (GString *cell)
{
  char *end;

  g_string_replace (cell, "\xc2\xa0", " ", 0);
  g_string_truncate (cell, strlen (g_strstrip (cell->str)));

  double number = g_ascii_strtod (cell->str, &end);
  if (g_ascii_isdigit (cell->str[0]) && *end == '\0' && strchr (".Ee", cell->str[1]) != NULL
      && number == cell->str[0] - '0')
    g_string_truncate (cell, 1);
}

static Record
split (const GdgLine *line, char delimiter)
{
  g_autoptr (GStrvBuilder) cells = g_strv_builder_new ();
  g_autoptr (GString) cell = g_string_new (NULL);
  Record record = { line->number };
  gboolean is_quoted = FALSE;

  for (const char *at = line->raw;; at++)
    {
      if (*at == '"')
        is_quoted = !is_quoted;
      else if (*at != '\0' && (*at != delimiter || is_quoted || record.n_cells == MAX_COLUMNS))
        g_string_append_c (cell, *at);
      else
        {
          clean_cell (cell);

          glong length = g_utf8_strlen (cell->str, -1);
          record.n_cells++;
          record.n_tiles += length == 1 ? 1 : 0;
          record.n_words += length > 1 ? 1 : 0;
          g_strv_builder_add (cells, cell->str);
          g_string_truncate (cell, 0);
        }
      if (*at == '\0')
        break;
    }
  record.cells = g_strv_builder_end (cells);
  return record;
}

static gboolean
is_row (const Record *record)
{
  return record->n_cells > 1 && record->n_tiles > 0 && record->n_tiles >= record->n_words;
}

/* The one that parts the most lines into tiles. Zero if none parts more than it leaves whole. */
static char
find_delimiter (const GdgSource *source)
{
  char best = '\0';
  guint most = 0;

  for (const char *delimiter = DELIMITERS; *delimiter != '\0'; delimiter++)
    {
      guint n_parted = 0, n_whole = 0;

      for (guint i = 0; i < source->lines->len; i++)
        {
          const GdgLine *line = gdg_source_line (source, i);

          if (strchr (line->text, *delimiter) == NULL)
            {
              n_whole += strspn (line->text, "0123456789#.$@*") > 1 ? 1 : 0;
              continue;
            }

          Record record = split (line, *delimiter);
          n_parted += record.n_tiles > 1 && record.n_tiles > record.n_words ? 1 : 0;
          record_clear (&record);
        }
      if (n_parted > MAX (most, n_whole))
        {
          best = *delimiter;
          most = n_parted;
        }
    }
  return best;
}

/* Whether @cell is the label that is @offset after @first, in 0, 1, 2 or 1, 2, 3 or A, B, C. */
static gboolean
counts_on (const char *first, const char *cell, guint offset)
{
  guint64 number;

  if (g_str_equal (first, "A"))
    return offset >= GDG_N_LETTERS || (cell[0] == 'A' + (int) offset && cell[1] == '\0');
  return (g_str_equal (first, "0") || g_str_equal (first, "1"))
         && g_ascii_string_to_unsigned (cell, 10, 0, G_MAXUINT, &number, NULL)
         && number == (guint) (*first - '0') + offset;
}

static gboolean
has_tile_from (const Sheet *self, guint index, const char *tile)
{
  for (guint i = index; i < self->records->len; i++)
    if (g_strv_contains ((const char *const *) get_record (self, i)->cells, tile))
      return TRUE;
  return FALSE;
}

/* 1, 2, 3 is a row after all if the level has no other exit. */
static gboolean
is_heading (const Sheet *self, guint index)
{
  GStrv cells = get_record (self, index)->cells;
  guint count = 0;

  while (*cells != NULL && **cells == '\0')
    cells++;
  for (; cells[count] != NULL && *cells[count] != '\0'; count++)
    if (!counts_on (cells[0], cells[count], count)
        || (strchr ("34", *cells[count]) != NULL && cells[count][1] == '\0'
            && !has_tile_from (self, index + 1, cells[count])
            && !has_tile_from (self, index + 1, "#")))
      return FALSE;
  return count >= MIN_HEADINGS
         && count == get_record (self, index)->n_tiles + get_record (self, index)->n_words;
}

/* Under an empty corner, a first column that counts is made of labels too. */
static gboolean
has_row_labels (const Sheet *self, const Record *heading)
{
  for (guint i = self->first; i < self->end; i++)
    if (!counts_on (get_record (self, self->first)->cells[0], get_record (self, i)->cells[0],
                    i - self->first))
      return FALSE;
  return *heading->cells[0] == '\0';
}

static void
find_columns (Sheet *self, guint from)
{
  self->left = G_MAXUINT;
  for (guint i = self->first; i < self->end; i++)
    for (guint x = from; x < get_record (self, i)->n_cells; x++)
      if (*get_record (self, i)->cells[x] != '\0')
        {
          self->left = MIN (self->left, x);
          self->right = MAX (self->right, x + 1);
        }
  for (guint i = self->first; i < self->end && self->first_empty_line == 0; i++)
    {
      const Record *record = get_record (self, i);

      for (guint x = self->left; record->n_tiles > 0 && x < MIN (self->right, record->n_cells); x++)
        if (*record->cells[x] == '\0')
          self->first_empty_line = record->number;
    }
}

static gboolean
sheet_init (Sheet *self, const GdgSource *source)
{
  char delimiter = find_delimiter (source);

  *self = (Sheet){ .records = g_array_new (FALSE, FALSE, sizeof (Record)), .first = GDG_NONE };
  g_array_set_clear_func (self->records, record_clear);
  for (guint i = 0; delimiter != '\0' && i < source->lines->len; i++)
    {
      const GdgLine *line = gdg_source_line (source, i);

      /* Excel's way to name the delimiter. */
      if (g_str_has_prefix (line->text, "sep="))
        continue;

      Record record = split (line, delimiter);
      if (is_row (&record))
        {
          self->first = MIN (self->first, self->records->len);
          self->end = self->records->len + 1;
        }
      g_array_append_val (self->records, record);
    }
  if (self->end == 0)
    return FALSE;

  const Record *heading = self->first + 1 < self->end && is_heading (self, self->first)
                              ? get_record (self, self->first++)
                              : NULL;
  self->heading_line = heading != NULL ? heading->number : 0;
  find_columns (self, heading != NULL && has_row_labels (self, heading) ? 1 : 0);
  return TRUE;
}

static gboolean
check_cells (const Sheet *self, GError **error)
{
  for (guint i = self->first; i < self->end; i++)
    for (guint x = self->left; x < get_record (self, i)->n_cells; x++)
      if (g_utf8_strlen (get_record (self, i)->cells[x], -1) > 1)
        return gdg_fail (error, _ ("line %u, column %u holds “%s”, but a cell must hold one tile"),
                         get_record (self, i)->number, x + 1, get_record (self, i)->cells[x]);
  return TRUE;
}

/* An empty cell among the rows becomes @floor. */
static void
join (const Sheet *self, char floor, GdgSource *joined)
{
  gdg_source_init (joined, "");
  for (guint i = 0; i < self->records->len; i++)
    {
      const Record *record = get_record (self, i);
      gboolean is_inside = i >= self->first && i < self->end;
      g_autoptr (GString) line = g_string_new (NULL);

      if (record->number == self->heading_line
          || (record->n_tiles + record->n_words == 0 && self->first_empty_line == 0))
        continue;
      /* The indent keeps the columns in messages those of the sheet. */
      g_string_printf (line, "%*s", is_inside ? (int) MIN (self->left, record->n_cells) : 0, "");
      for (guint x = is_inside ? self->left : 0;
           x < (is_inside ? MIN (self->right, record->n_cells) : record->n_cells); x++)
        if (*record->cells[x] != '\0')
          g_string_append_printf (line, is_inside ? "%s" : " %s", record->cells[x]);
        else if (is_inside)
          g_string_append_c (line, floor);
      gdg_source_add_line (joined, record->number, line->str);
    }
}

static GdgFit
join_and_recognise (const Sheet *self, const GdgImport *import, GdgSource *joined, guint *formats)
{
  /* Only in Sokoban does a dot mean something else than an empty cell. */
  *formats = 1U << GDG_FORMAT_SOKOBAN;
  join (self, ' ', joined);
  if (gdg_format_recognise (joined, import, formats) == GDG_FIT_SURE)
    return GDG_FIT_SURE;

  *formats = INNER_FORMATS;
  gdg_source_clear (joined);
  join (self,
        has_tile_from (self, self->first, "4") || has_tile_from (self, self->first, "3")
            ? '0'
            : GDG_TILE_FLOOR,
        joined);
  return gdg_format_recognise (joined, import, formats);
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  g_auto (Sheet) sheet = { 0 };
  g_auto (GdgSource) joined = { 0 };
  guint formats;

  if (!sheet_init (&sheet, source))
    return GDG_FIT_NONE;
  if (join_and_recognise (&sheet, import, &joined, &formats) != GDG_FIT_NONE)
    return GDG_FIT_SURE;
  /* Walls give a grid away even beside a column of notes. */
  return has_tile_from (&sheet, sheet.first, "#") ? GDG_FIT_FAINT : GDG_FIT_NONE;
}

static GdgProject *
read_sheet (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (Sheet) sheet = { 0 };
  g_auto (GdgSource) joined = { 0 };
  guint formats;

  if (!sheet_init (&sheet, source))
    return gdg_fail_null (error,
                          _ ("it has no rows of tiles parted by commas, semicolons or tabs"));
  if (!gdg_source_check_lines (source, error) || !check_cells (&sheet, error))
    return NULL;
  if (sheet.heading_line > 0)
    gdg_import_warn (import, _ ("line %u is read as the headings of the columns, not as a row"),
                     sheet.heading_line);
  if (sheet.first_empty_line > 0)
    gdg_import_warn (import,
                     _ ("empty cells, as on line %u, are read as floor, but empty rows and columns "
                        "round the tiles are left out"),
                     sheet.first_empty_line);
  join_and_recognise (&sheet, import, &joined, &formats);
  /* A choice of inner format could not be passed back in, and cells are never a title. */
  return gdg_format_read (&joined, import, formats & (~formats + 1), error);
}

const GdgReader gdg_reader_spreadsheet = { "spreadsheet", N_ ("Grid from a spreadsheet"), recognise,
                                           read_sheet };
