/* Gadgetry's own tiles as bare text. */
#include "formats/gdg-export.h"
#include "formats/gdg-level.h"
#include "formats/gdg-sokoban.h"

#include <glib/gi18n.h>

#define PORTS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define STARTS "@&"
#define GOALS "*%&"

static const GdgMeaning overlays[] = {
  { '@', GDG_TILE_FLOOR, GDG_MARK_START },
  { '*', GDG_TILE_FLOOR, GDG_MARK_GOAL },
  { '%', GDG_TILE_BLOCK, GDG_MARK_GOAL },
  { '&', GDG_TILE_FLOOR, GDG_MARK_START | GDG_MARK_GOAL },
  { 0 },
};

/* How many cells of the edge are neither wall nor port. */
static gsize
count_gaps (const GArray *rows)
{
  gsize count = 0;

  for (guint y = 0; y < rows->len; y++)
    {
      const char *cells = gdg_rows_get (rows, y)->cells;

      for (const char *at = cells; *at != '\0'; at++)
        if (y == 0 || y == rows->len - 1 || at == cells || at[1] == '\0')
          count += *at != GDG_TILE_WALL && !gdg_tile_is_port (*at) ? 1 : 0;
    }
  return count;
}

static GdgBelonging
judge_for_piece (const GArray *rows, const char *cells)
{
  return rows->len >= 3 && strlen (gdg_rows_get (rows, 0)->cells) >= 3 && count_gaps (rows) == 0
             ? GDG_BELONGS_NEVER
             : GDG_BELONGS_YES;
}

/* No corner is a port, so this is a word with a capital. */
static GdgBelonging
judge (const GArray *rows, const char *cells)
{
  return MIN (judge_for_piece (rows, cells),
              gdg_tile_is_port (*cells) ? GDG_BELONGS_NO : GDG_BELONGS_YES);
}

#define SIGNS(judge)                                                                               \
  {                                                                                                \
    "#.$@*%&o<^>vabcdefghij" PORTS, "#.$@*%&<^>",                                                  \
        N_ ("use # for wall, . for floor, $ for a block and capital letters for ports"), judge     \
  }

static const GdgSigns grid_signs = SIGNS (judge), piece_signs = SIGNS (judge_for_piece);

static gboolean
lacks_ring (const GdgRows *rows)
{
  return gdg_rows_find_sign (rows->rows, STARTS) != NULL
         && gdg_rows_find_sign (rows->rows, GOALS) != NULL
         && gdg_rows_find_sign (rows->rows, PORTS) == NULL && count_gaps (rows->rows) > 0;
}

static GdgGrid *
make_grid (GdgRows *rows, gboolean may_add_ring, GError **error)
{
  if (!gdg_rows_check (rows, STARTS, error))
    return NULL;

  int width = (int) rows->width, height = (int) rows->rows->len;
  int margin = may_add_ring && lacks_ring (rows) ? 1 : 0;
  GdgGrid *grid = margin > 0 ? gdg_level_new (width, height, error) : gdg_grid_new (width, height);
  for (int y = 0; grid != NULL && y < height; y++)
    for (int x = 0; x < width; x++)
      {
        GdgMeaning meaning =
            gdg_meaning_find (overlays, gdg_rows_get (rows->rows, (guint) y)->cells[x]);
        guint cell = gdg_grid_index (grid, (GdgCell){ x + margin, y + margin });

        grid->tiles[cell] = meaning.tile;
        grid->marks[cell] = meaning.marks;
      }
  /* Walls on half of the edge may be a ring with a slip in it. */
  if (margin > 0 && height > 1 && count_gaps (rows->rows) <= (gsize) (width + height - 2))
    g_ptr_array_add (rows->warnings,
                     g_strdup (_ ("the outer ring has gaps, so a ring of wall is put round it")));
  return grid;
}

GdgGrid *
gdg_text_grid_read (const char *const *lines, GError **error)
{
  g_auto (GdgSource) source = { 0 };
  g_auto (GdgRows) rows = { 0 };
  g_autofree char *text = g_strjoinv ("\n", (GStrv) lines);

  gdg_source_init (&source, text);
  gdg_rows_init (&rows, &piece_signs);
  for (guint i = 0; i < source.lines->len; i++)
    gdg_rows_add (&rows, gdg_source_line (&source, i), gdg_source_line (&source, i)->text, 0);
  rows.width = lines[0] != NULL ? strlen (lines[0]) : 0;
  return make_grid (&rows, FALSE, error);
}

/* NULL if the cell has no mark, or its tile and marks have no sign together. */
static const GdgMeaning *
find_overlay (const GdgGrid *grid, guint cell)
{
  for (const GdgMeaning *overlay = overlays; overlay->sign != '\0'; overlay++)
    if (overlay->tile == grid->tiles[cell] && overlay->marks == grid->marks[cell])
      return overlay;
  return NULL;
}

char *
gdg_text_grid_write (const GdgGrid *grid)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      const GdgMeaning *overlay = find_overlay (grid, i);

      g_string_append_c (text, overlay != NULL ? overlay->sign : grid->tiles[i]);
      if (gdg_grid_cell (grid, i).x == grid->width - 1)
        g_string_append_c (text, '\n');
    }
  return g_string_free (text, FALSE);
}

char *
gdg_text_grid_describe_lost_marks (const GdgGrid *grid)
{
  guint count = 0, first = 0;

  for (guint i = gdg_grid_size (grid); i-- > 0;)
    if (grid->marks[i] != 0 && find_overlay (grid, i) == NULL)
      {
        count++;
        first = i;
      }
  if (count == 0)
    return NULL;

  GdgCell cell = gdg_grid_cell (grid, first);
  if (count > 1)
    return g_strdup_printf (
        _ ("a text grid has no sign for a goal or the start with some tiles, so "
           "%u are left out, the first at row %d, column %d"),
        count, cell.y + 1, cell.x + 1);
  return g_strdup_printf (
      (grid->marks[first] & GDG_MARK_GOAL) != 0
          ? _ ("a text grid has no sign for a goal with the tile “%c”, so the goal at row %d, "
               "column %d is left out")
          : _ ("a text grid has no sign for the start with the tile “%c”, so the start at row %d, "
               "column %d is left out"),
      grid->tiles[first], cell.y + 1, cell.x + 1);
}

void
gdg_text_grid_list_losses (const GdgGrid *grid, GPtrArray *warnings)
{
  char *marks = gdg_text_grid_describe_lost_marks (grid);
  g_autoptr (GString) ports = g_string_new (NULL);

  if (marks != NULL)
    g_ptr_array_add (warnings, marks);
  for (int letter = 0; letter < GDG_N_LETTERS; letter++)
    if (grid->blocks[letter] != GDG_CARGO_NONE)
      g_string_append_printf (ports, "%s%c", ports->len > 0 ? ", " : "", 'A' + letter);
  if (ports->len > 0)
    g_ptr_array_add (
        warnings,
        g_strdup_printf (_ ("a text grid cannot say that blocks pass through %s"), ports->str));
}

static GdgGrid *
find_grid (GdgRows *rows, const GdgSource *source, const GdgImport *import, GError **error)
{
  gdg_rows_init (rows, import->is_piece ? &piece_signs : &grid_signs);
  gdg_rows_find (rows, source, FALSE);
  return gdg_source_check_lines (source, error) ? make_grid (rows, !import->is_piece, error) : NULL;
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  g_auto (GdgRows) rows = { 0 };
  g_autoptr (GdgGrid) grid = find_grid (&rows, source, import, NULL);

  if (grid == NULL)
    return gdg_rows_rate (&rows, FALSE);
  if (import->is_piece && rows.n_word_lines == 0)
    return GDG_FIT_SURE;

  /* Under these rules every tile is known. */
  grid->rules = GDG_PATHOLOGY_RULES;
  if (!gdg_grid_validate (grid, NULL))
    return gdg_rows_rate (&rows, FALSE);
  if (gdg_rows_find_sign (rows.rows, PORTS) != NULL)
    return GDG_FIT_SURE;
  /* With neither port nor goal, any format that finds a level in it has the better claim. */
  return MIN (gdg_rows_rate (&rows, TRUE),
              gdg_rows_find_sign (rows.rows, GOALS) != NULL ? GDG_FIT_GOOD : GDG_FIT_LIKELY);
}

static GdgProject *
read_grid (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (GdgRows) rows = { 0 };
  GdgGrid *grid = find_grid (&rows, source, import, error);

  if (grid != NULL && !import->is_piece && gdg_sokoban_could_be (source))
    gdg_import_warn (import, _ ("it could be a Sokoban level too, but is read as a text grid, "
                                "with . for floor and * for a goal"));
  return gdg_level_make_project (grid, &rows, import, error);
}

const GdgReader gdg_reader_grid = { "grid", N_ ("Text grid"), recognise, read_grid };
