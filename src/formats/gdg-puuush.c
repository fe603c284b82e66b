/* puuush's maps, and the frames that it prints. A space is floor, and so is whatever a short row
 * lacks. */
#include "formats/gdg-level.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

#define STARTS "Ss@"
#define FINISHES "Ff"
#define BLOCKS "xX|-"
#define ONE_WAY_FLOORS "^>vV<"
#define TELLING ".#" BLOCKS STARTS FINISHES ONE_WAY_FLOORS

static const GdgMeaning meanings[] = {
  { ' ', GDG_TILE_FLOOR, 0 },
  { 'x', GDG_TILE_BLOCK, 0 },
  { '-', 'i', 0 },
  { '|', 'j', 0 },
  { 's', GDG_TILE_FLOOR, GDG_MARK_START },
  { '@', GDG_TILE_FLOOR, GDG_MARK_START },
  { 'f', GDG_TILE_FLOOR, GDG_MARK_GOAL },
  { 0 },
};

static GdgBelonging
judge (const GArray *rows, const char *cells)
{
  return GDG_BELONGS_YES;
}

static const GdgSigns signs = {
  " " TELLING, TELLING,
  N_ ("a puuush map has # for wall, . for floor, x, | and - for blocks, S and F"), judge,
  .may_be_ragged = TRUE
};

static gboolean
check_map (const GdgRows *rows, GError **error)
{
  if (!gdg_rows_check (rows, STARTS, error))
    return FALSE;
  if (gdg_rows_find_sign (rows->rows, STARTS) == NULL)
    return gdg_fail (error, _ ("the level has no start, which is written S"));
  return gdg_rows_find_sign (rows->rows, FINISHES) != NULL
         || gdg_fail (error, _ ("the level has no exit, which is written F"));
}

static gboolean
check_tiles (const GdgRows *rows, GError **error)
{
  const GdgRow *row = gdg_rows_find_sign (rows->rows, ONE_WAY_FLOORS);
  const char *at = row != NULL ? strpbrk (row->cells, ONE_WAY_FLOORS) : NULL;

  return at == NULL
         || gdg_fail (error,
                      _ ("line %u, column %lu: “%c” is a one-way floor in puuush, and Gadgetry has "
                         "no such tile"),
                      row->line->number, (gulong) (at - row->cells) + row->column + 1, *at);
}

static gboolean
fills_line (const GdgRow *row)
{
  return g_str_equal (row->cells, row->line->text);
}

/* The spaces that follow the row. */
static gsize
measure_tail (const GdgRow *row)
{
  const char *after = g_utf8_offset_to_pointer (row->line->raw, row->line->indent);

  return fills_line (row) ? strspn (after + strlen (row->line->text), " ") : 0;
}

/* Where the rows lie on the map. */
typedef struct
{
  guint margin;
  gboolean has_spaces, has_gaps;
  gint64 width, height;
} Layout;

static guint
get_x (const GdgRow *row, const Layout *layout)
{
  return fills_line (row) ? row->column - layout->margin : 0;
}

/* A blank line is a row of floor. */
static guint
count_lines_down (const GArray *rows, guint index)
{
  return index == 0 ? 0
                    : MAX (1, gdg_rows_get (rows, index)->line->number
                                  - gdg_rows_get (rows, index - 1)->line->number);
}

/* Where floor is written with dots, spaces round the map are only its margins. */
static Layout
lay_out (const GArray *rows)
{
  gboolean has_margins =
      gdg_rows_find_sign (rows, ".") != NULL && gdg_rows_find_sign (rows, " ") == NULL;
  Layout layout = { .margin = has_margins ? G_MAXUINT : 0, .height = 1 };

  for (guint i = 0; i < rows->len; i++)
    if (fills_line (gdg_rows_get (rows, i)))
      layout.margin = MIN (layout.margin, gdg_rows_get (rows, i)->column);
  for (guint i = 0; i < rows->len; i++)
    {
      const GdgRow *row = gdg_rows_get (rows, i);
      gsize length = get_x (row, &layout) + strlen (row->cells);

      layout.width = MAX (layout.width, (gint64) (length + (has_margins ? 0 : measure_tail (row))));
      layout.height += count_lines_down (rows, i);
      layout.has_gaps |= count_lines_down (rows, i) > 1;
      layout.has_spaces |=
          has_margins && fills_line (row) && (layout.margin > 0 || measure_tail (row) > 0);
    }
  return layout;
}

static GdgGrid *
make_grid (const GArray *rows, GdgImport *import, GError **error)
{
  Layout layout = lay_out (rows);
  GdgGrid *grid = gdg_level_new (layout.width, layout.height, error);
  GdgCell cell = { 0, 0 };

  if (grid == NULL)
    return NULL;
  for (guint i = 0; i < rows->len; i++)
    {
      cell.y += (int) count_lines_down (rows, i);
      cell.x = (int) get_x (gdg_rows_get (rows, i), &layout);
      for (const char *at = gdg_rows_get (rows, i)->cells; *at != '\0'; at++, cell.x++)
        {
          GdgMeaning meaning = gdg_meaning_find (meanings, g_ascii_tolower (*at));

          grid->tiles[gdg_level_index (grid, cell)] = meaning.tile;
          grid->marks[gdg_level_index (grid, cell)] = meaning.marks;
        }
    }
  grid->rules = gdg_rows_find_sign (rows, "|-") != NULL ? GDG_PATHOLOGY_RULES
                                                        : (GdgRules){ &gdg_game_push, 1, TRUE };
  if (layout.has_spaces)
    gdg_import_warn (import, _ ("the spaces round the map are read as margins, not as floor"));
  if (layout.has_gaps)
    gdg_import_warn (import, _ ("blank lines within the map are read as rows of floor"));
  return grid;
}

static void
warn_of_rules (const GdgRows *rows, const GdgGrid *grid, GdgImport *import)
{
  g_autofree char *usual = gdg_rules_to_string (&grid->rules);
  GdgRules given;

  if (import->rules == NULL)
    gdg_import_warn (import, _ ("a puuush map does not hold its rules, so “%s” is assumed"), usual);
  else if (gdg_rules_parse (&given, import->rules, NULL) && !given.fixed_walls)
    gdg_import_warn (import, _ ("puuush’s walls are fixed, but under “%s” they are blocks"),
                     import->rules);
  if (gdg_rows_find_sign (rows->rows, BLOCKS) != NULL)
    gdg_import_warn (import, _ ("here a block can be pushed onto the finish; in puuush it cannot"));
}

static gboolean
find_map (GdgRows *rows, const GdgSource *source, GError **error)
{
  gdg_rows_init (rows, &signs);
  gdg_rows_find (rows, source, FALSE);
  return gdg_source_check_lines (source, error) && check_map (rows, error);
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  g_auto (GdgRows) rows = { 0 };
  gboolean is_map = find_map (&rows, source, NULL);

  /* Any text has some of these signs. */
  return is_map
                 || (gdg_rows_find_sign (rows.rows, STARTS FINISHES) != NULL
                     && gdg_rows_find_sign (rows.rows, "#.") != NULL)
             ? gdg_rows_rate (&rows, is_map)
             : GDG_FIT_NONE;
}

static GdgProject *
read_map (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (GdgRows) rows = { 0 };
  GdgGrid *grid = find_map (&rows, source, error) && check_tiles (&rows, error)
                      ? make_grid (rows.rows, import, error)
                      : NULL;

  if (grid != NULL)
    warn_of_rules (&rows, grid, import);
  return gdg_level_make_project (grid, &rows, import, error);
}

const GdgReader gdg_reader_puuush = { "puuush", N_ ("puuush map"), recognise, read_map };
