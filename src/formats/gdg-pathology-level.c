#include "formats/gdg-pathology-level.h"

#include "formats/gdg-export.h"

#include <glib/gi18n.h>

#define SOKOPATH_SIGNS "KLMNOPQRSTUVWXYZ"
#define STARTS "4Z"
#define EXITS "3" SOKOPATH_SIGNS

/* Three strings in step: the signs, their tiles, and their marks as digits. */
static const char signs[] = "0123456789ABCDEFGHIJ" SOKOPATH_SIGNS;
static const char tiles[] = ".#$..o<^>vabcdefghij$<^>vabcdefghij.";
static const char marks[] = "000210000000000000002222222222222223";

static GdgBelonging
judge (const GArray *rows, const char *cells)
{
  if (strchr (cells, '4') != NULL)
    return gdg_rows_find_sign (rows, STARTS) != NULL ? GDG_BELONGS_NO : GDG_BELONGS_YES;
  return strchr (cells, '3') != NULL && gdg_rows_find_sign (rows, EXITS) == NULL
             ? GDG_BELONGS_YES
             : GDG_BELONGS_MAYBE;
}

const GdgSigns gdg_pathology_signs = { signs, "0123456789",
                                       N_ ("a Pathology level has only digits and capital letters"),
                                       judge };

static gboolean
check_level (const GdgRows *rows, GError **error)
{
  if (!gdg_rows_check (rows, STARTS, error))
    return FALSE;
  if (gdg_rows_find_sign (rows->rows, STARTS) == NULL)
    return gdg_fail (error, _ ("the level has no start, which is written 4"));
  return gdg_rows_find_sign (rows->rows, EXITS) != NULL
         || gdg_fail (error, _ ("the level has no exit, which is written 3"));
}

GdgGrid *
gdg_pathology_read (GdgRows *rows, const GdgGame *game, GError **error)
{
  GdgGrid *grid = check_level (rows, error)
                      ? gdg_level_new ((gint64) rows->width, rows->rows->len, error)
                      : NULL;

  if (grid == NULL)
    return NULL;
  grid->rules = (GdgRules){ game, 1, TRUE };
  for (guint y = 0; y < rows->rows->len; y++)
    for (guint x = 0; x < rows->width; x++)
      {
        gsize kind = (gsize) (strchr (signs, gdg_rows_get (rows->rows, y)->cells[x]) - signs);
        guint cell = gdg_level_index (grid, (GdgCell){ (int) x, (int) y });

        grid->tiles[cell] = tiles[kind];
        grid->marks[cell] = (guint8) (marks[kind] - '0');
      }

  const GdgRow *sokopath = gdg_rows_find_sign (rows->rows, SOKOPATH_SIGNS);
  if (sokopath != NULL && game != &gdg_game_sokopath)
    g_ptr_array_add (
        rows->warnings,
        g_strdup_printf (_ ("line %u has “%c”, which only Sokopath uses. It is played here as "
                            "Pathology, which is won by reaching an exit; choose the rules "
                            "“sokopath” to cover them all"),
                         sokopath->line->number, *strpbrk (sokopath->cells, SOKOPATH_SIGNS)));
  return grid;
}

/* Zero if only Sokopath has one, or nobody. */
static char
find_sign (char tile, guint8 cell_marks)
{
  for (gsize kind = 0; signs[kind] != SOKOPATH_SIGNS[0]; kind++)
    if (tiles[kind] == tile && marks[kind] - '0' == cell_marks)
      return signs[kind];
  return '\0';
}

static gboolean
check_playable (const GdgGrid *grid, GError **error)
{
  const GdgRules *rules = &grid->rules;
  GdgCell ports[GDG_N_LETTERS];

  if (rules->game != &gdg_game_pathology
      && (rules->game != &gdg_game_push || rules->strength != 1 || !rules->fixed_walls))
    return gdg_fail (
        error,
        _ ("only a level under the rules “pathology” or “push-1f” plays the same in Pathology"));
  if (!gdg_grid_find_mark (grid, GDG_MARK_START, NULL)
      || !gdg_grid_find_mark (grid, GDG_MARK_GOAL, NULL))
    return gdg_fail (error, _ ("a level needs a start and at least one goal"));
  return gdg_grid_list_ports (grid, ports) == 0 || gdg_fail (error, _ ("Pathology has no ports"));
}

char *
gdg_pathology_write (const GdgGrid *grid, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (!check_playable (grid, error))
    return NULL;
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgCell cell = gdg_grid_cell (grid, i);
      char sign = find_sign (grid->tiles[i], grid->marks[i]);

      if (gdg_grid_count_edges (grid, cell) > 0)
        continue;
      if (sign == '\0')
        return gdg_fail_null (
            error,
            grid->tiles[i]
                    == gdg_tiles_find_next (gdg_game_pathology.tiles, GDG_LOOK_HOLE, '\0')->symbol
                ? _ ("Pathology has no sign for a goal on a hole, as at row %d, column %d")
                : _ ("Pathology has no sign for a block or the start on a goal, as at row "
                     "%d, column %d; only Sokopath has"),
            cell.y + 1, cell.x + 1);
      g_string_append_c (text, sign);
      if (cell.x == grid->width - 2)
        g_string_append_c (text, '\n');
    }
  return g_string_free (g_steal_pointer (&text), FALSE);
}

static GdgGrid *
find_level (GdgRows *rows, const GdgSource *source, const GdgImport *import, gboolean has_title,
            GError **error)
{
  GdgRules rules = GDG_PATHOLOGY_RULES;

  if (import->rules != NULL)
    gdg_rules_parse (&rules, import->rules, NULL);
  gdg_rows_init (rows, &gdg_pathology_signs);
  gdg_rows_find (rows, source, has_title);
  return gdg_source_check_lines (source, error) ? gdg_pathology_read (rows, rules.game, error)
                                                : NULL;
}

/* Other titles need no format of their own, so this fits only where the user must be asked. */
static GdgFit
recognise_titled (GdgSource *source, const GdgImport *import)
{
  g_auto (GdgRows) all = { 0 };
  g_auto (GdgRows) rest = { 0 };

  gdg_rows_init (&all, &gdg_pathology_signs);
  gdg_rows_find (&all, source, FALSE);

  g_autoptr (GdgGrid) titled =
      all.first_line_is_doubtful ? find_level (&rest, source, import, TRUE, NULL) : NULL;

  if (titled == NULL || gdg_rows_rate (&rest, TRUE) != GDG_FIT_GOOD)
    return GDG_FIT_NONE;
  source->doubtful_line = gdg_source_line (source, 0)->number;
  return GDG_FIT_GOOD;
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  g_auto (GdgRows) rows = { 0 };
  g_autoptr (GdgGrid) grid = find_level (&rows, source, import, FALSE, NULL);

  return MAX (gdg_rows_rate (&rows, grid != NULL), recognise_titled (source, import));
}

static GdgProject *
read_level (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (GdgRows) rows = { 0 };
  GdgGrid *grid =
      find_level (&rows, source, import, import->format == GDG_FORMAT_TITLED_PATHOLOGY, error);

  return gdg_level_make_project (grid, &rows, import, error);
}

const GdgReader gdg_reader_pathology = { "pathology", N_ ("Pathology level"), recognise,
                                         read_level };
const GdgReader gdg_reader_titled_pathology = { "titled-pathology",
                                                N_ ("Pathology level under a title line"),
                                                recognise_titled, read_level };
