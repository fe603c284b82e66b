#include "project/gdg-formats.h"

#include <glib/gi18n.h>

typedef struct
{
  char sign, tile;
  guint8 marks;
} Overlay;

static const Overlay overlays[] = {
  { '@', GDG_TILE_FLOOR, GDG_MARK_START },
  { '*', GDG_TILE_FLOOR, GDG_MARK_GOAL },
  { '%', GDG_TILE_BLOCK, GDG_MARK_GOAL },
  { '&', GDG_TILE_FLOOR, GDG_MARK_START | GDG_MARK_GOAL },
};

/* Three strings in step: Pathology's signs, their tiles, and their marks as digits. */
static const char pathology_signs[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
static const char pathology_tiles[] = ".#$..o<^>vabcdefghij$<^>vabcdefghij.";
static const char pathology_marks[] = "000210000000000000002222222222222223";

static const Overlay *
find_overlay (char sign)
{
  for (gsize i = 0; i < G_N_ELEMENTS (overlays); i++)
    if (overlays[i].sign == sign)
      return &overlays[i];
  return NULL;
}

static guint
count_marks (const GdgGrid *grid, GdgCellMark mark)
{
  guint count = 0;

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    count += (grid->marks[i] & mark) != 0 ? 1 : 0;
  return count;
}

static gboolean
check_one_start (const GdgGrid *grid, GError **error)
{
  return count_marks (grid, GDG_MARK_START) <= 1
         || gdg_fail (error, _ ("there are %u starts; a level has one"),
                      count_marks (grid, GDG_MARK_START));
}

GdgGrid *
gdg_text_grid_read (const char *const *lines, guint first_line, GError **error)
{
  g_auto (GStrv) rows = g_strdupv ((GStrv) lines);

  for (GStrv row = rows; *row != NULL; row++)
    for (char *at = *row; *at != '\0'; at++)
      if (find_overlay (*at) != NULL)
        *at = find_overlay (*at)->tile;

  g_autoptr (GdgGrid) grid = gdg_grid_parse ((const char *const *) rows, first_line, error);
  if (grid == NULL)
    return NULL;
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgCell cell = gdg_grid_cell (grid, i);
      const Overlay *overlay = find_overlay (lines[cell.y][cell.x]);

      grid->marks[i] = overlay != NULL ? overlay->marks : 0;
    }
  return check_one_start (grid, error) ? g_steal_pointer (&grid) : NULL;
}

char *
gdg_text_grid_write (const GdgGrid *grid)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      char sign = grid->tiles[i];

      for (gsize j = 0; j < G_N_ELEMENTS (overlays); j++)
        if (overlays[j].tile == grid->tiles[i] && overlays[j].marks == grid->marks[i])
          sign = overlays[j].sign;
      g_string_append_c (text, sign);
      if (gdg_grid_cell (grid, i).x == grid->width - 1)
        g_string_append_c (text, '\n');
    }
  return g_string_free (text, FALSE);
}

gboolean
gdg_pathology_is_row (const char *line)
{
  return *line != '\0' && line[strspn (line, pathology_signs)] == '\0';
}

static gboolean
check_pathology_row (const char *row, gsize width, guint line, GError **error)
{
  gsize valid = strspn (row, pathology_signs);

  if (row[valid] != '\0')
    {
      g_autofree char *sign = g_utf8_substring (row + valid, 0, 1);

      return gdg_fail (error,
                       _ ("line %u, column %lu: unknown tile “%s”; a Pathology level has only "
                          "digits and capital letters"),
                       line, (gulong) valid + 1, sign);
    }
  if (valid != width)
    return gdg_fail (
        error,
        _ ("line %u has %lu cells, but the first row has %lu; all rows must be the same length"),
        line, (gulong) valid, (gulong) width);
  return TRUE;
}

GdgGrid *
gdg_pathology_read (const char *const *lines, guint first_line, GError **error)
{
  guint height = g_strv_length ((GStrv) lines);
  gsize width = height > 0 ? strlen (lines[0]) : 0;

  if (!gdg_grid_check_size ((gint64) width + 2, height + 2, error))
    return NULL;

  g_autoptr (GdgGrid) grid = gdg_grid_new ((int) width + 2, (int) height + 2);
  grid->rules = (GdgRules){ &gdg_game_pathology, 1, TRUE };
  for (guint y = 0; y < height; y++)
    {
      if (!check_pathology_row (lines[y], width, first_line + y, error))
        return NULL;
      for (guint x = 0; x < width; x++)
        {
          gsize kind = (gsize) (strchr (pathology_signs, lines[y][x]) - pathology_signs);
          guint cell = gdg_grid_index (grid, (GdgCell){ (int) x + 1, (int) y + 1 });

          grid->tiles[cell] = pathology_tiles[kind];
          grid->marks[cell] = (guint8) (pathology_marks[kind] - '0');
        }
    }
  if (count_marks (grid, GDG_MARK_START) == 0)
    gdg_fail (error, _ ("the Pathology level has no start, which is written 4"));
  else if (count_marks (grid, GDG_MARK_GOAL) == 0)
    gdg_fail (error, _ ("the Pathology level has no exit, which is written 3"));
  else if (check_one_start (grid, error))
    return g_steal_pointer (&grid);
  return NULL;
}

static char
pathology_sign (char tile, guint8 marks)
{
  for (gsize kind = 0; pathology_signs[kind] != '\0'; kind++)
    if (pathology_tiles[kind] == tile && pathology_marks[kind] - '0' == marks)
      return pathology_signs[kind];
  return '\0';
}

static gboolean
check_pathology_level (const GdgGrid *grid, GError **error)
{
  const GdgRules *rules = &grid->rules;
  GdgCell ports[GDG_N_LETTERS];

  if (rules->game != &gdg_game_pathology
      && (rules->game != &gdg_game_push || rules->strength != 1 || !rules->fixed_walls))
    return gdg_fail (
        error,
        _ ("only a level under the rules “pathology” or “push-1f” plays the same in Pathology"));
  if (count_marks (grid, GDG_MARK_START) == 0 || count_marks (grid, GDG_MARK_GOAL) == 0)
    return gdg_fail (error, _ ("a level needs a start and at least one goal"));
  return gdg_grid_list_ports (grid, ports) == 0 || gdg_fail (error, _ ("Pathology has no ports"));
}

char *
gdg_pathology_write (const GdgGrid *grid, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (!check_pathology_level (grid, error))
    return NULL;
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    {
      GdgCell cell = gdg_grid_cell (grid, i);
      char sign = pathology_sign (grid->tiles[i], grid->marks[i]);

      if (gdg_grid_count_edges (grid, cell) > 0)
        continue;
      if (sign == '\0')
        {
          gdg_fail (error,
                    _ ("Pathology has no sign for a goal on a hole, as at row %d, column %d"),
                    cell.y + 1, cell.x + 1);
          return NULL;
        }
      g_string_append_c (text, sign);
      if (cell.x == grid->width - 2)
        g_string_append_c (text, '\n');
    }
  return g_string_free (g_steal_pointer (&text), FALSE);
}
