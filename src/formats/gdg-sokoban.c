/* Sokoban's levels, many to a file. Their signs are nearly those of a text grid, with other
 * meanings. */
#include "formats/gdg-sokoban.h"

#include "base/gdg-error.h"
#include "base/gdg-names.h"
#include "formats/gdg-format.h"
#include "formats/gdg-level.h"
#include "grid/gdg-grid-edit.h"

#include <glib/gi18n.h>

#define NO_BREAK_SPACE "\xc2\xa0"
#define FLOORS " -_" NO_BREAK_SPACE
#define SIGNS "#@+$*." FLOORS
/* Only a file that is named as Sokoban may have letters, run lengths and bars between rows. */
#define DIALECT_SIGNS SIGNS "pPbB|0123456789"
#define MIN_ROWS 3

static const GdgMeaning meanings[] = {
  { ' ', GDG_TILE_FLOOR },
  { '.', GDG_TILE_FLOOR, GDG_MARK_GOAL },
  { '*', GDG_TILE_BLOCK, GDG_MARK_GOAL },
  { '@', GDG_TILE_FLOOR, GDG_MARK_START },
  { '+', GDG_TILE_FLOOR, GDG_MARK_START | GDG_MARK_GOAL },
  { 0 },
};

/* One run of rows, in the plain signs. */
typedef struct
{
  GPtrArray *rows;
  guint first, end;    /* among the source's lines */
  gboolean is_no_grid; /* it has a sign or a shape that no text grid has */
} Level;

static void
level_clear (gpointer level)
{
  g_ptr_array_unref (((Level *) level)->rows);
}

/* The row on @line, with its leading floor and without a chat's words or quoting; or NULL. */
static char *
find_row (const GdgLine *line, gboolean is_named)
{
  const char *colon = strrchr (line->raw, ':'), *from = line->raw + strspn (line->raw, " >`");

  if (colon != NULL && (is_named || *from == ';'))
    return NULL;
  if (colon != NULL)
    from = colon + (colon[1] == ' ' ? 2 : 1);
  else
    while (from > line->raw && from[-1] == ' ')
      from--;

  g_autofree char *row = g_strchomp (g_strdelimit (g_strdup (from), "`", ' '));
  char first = row[strspn (row, is_named ? FLOORS "\t0123456789" : FLOORS "\t")];
  g_strdelimit (row, "\t", ' ');
  return (first == '#' || first == '*')
                 && row[strspn (row, is_named ? DIALECT_SIGNS : SIGNS)] == '\0'
                 && !g_ascii_isdigit (row[strlen (row) - 1])
             ? g_steal_pointer (&row)
             : NULL;
}

static char
to_plain_sign (gunichar sign)
{
  static const char dialect[] = "pPbB-_", plain[] = "@+$*  ";
  const char *found = sign < 128 ? strchr (dialect, (int) sign) : NULL;

  if (found != NULL)
    return plain[found - dialect];
  return (char) (sign < 128 ? sign : ' ');
}

/* A row is cut short once it is too long for any grid, which is reported later. */
static void
add_rows (Level *level, const char *text)
{
  g_autoptr (GString) row = g_string_new (NULL);
  guint count = 0;

  level->is_no_grid |= strpbrk (text + strspn (text, " "), FLOORS "+") != NULL;
  for (const char *at = text;; at = g_utf8_next_char (at))
    {
      if (g_ascii_isdigit (*at))
        {
          count = MIN (10 * count + (guint) g_ascii_digit_value (*at), GDG_MAX_GRID_SIDE);
          continue;
        }
      for (count = MAX (count, 1);
           count > 0 && *at != '|' && *at != '\0' && row->len <= GDG_MAX_GRID_SIDE; count--)
        g_string_append_c (row, to_plain_sign (g_utf8_get_char (at)));
      count = 0;
      if ((*at == '|' || *at == '\0') && row->len > 0 && level->rows->len <= GDG_MAX_GRID_SIDE)
        {
          level->is_no_grid |= level->rows->len > 0 && row->len != strlen (level->rows->pdata[0]);
          g_ptr_array_add (level->rows, g_strdup (row->str));
          g_string_truncate (row, 0);
        }
      if (*at == '\0')
        return;
    }
}

/* Blank lines part levels, unless every line has as many after it. */
static guint
find_line_spacing (const GdgSource *source)
{
  guint spacing = G_MAXUINT;

  for (guint i = 1; i < source->lines->len; i++)
    spacing = MIN (spacing,
                   gdg_source_line (source, i)->number - gdg_source_line (source, i - 1)->number);
  return spacing;
}

static GArray *
find_levels (const GdgSource *source, gboolean is_named)
{
  GArray *levels = g_array_new (FALSE, FALSE, sizeof (Level));
  guint spacing = find_line_spacing (source);
  Level *level = NULL;

  g_array_set_clear_func (levels, level_clear);
  for (guint i = 0; i < source->lines->len; i++)
    {
      const GdgLine *line = gdg_source_line (source, i);
      g_autofree char *row = find_row (line, is_named);

      if (row == NULL)
        continue;
      if (level == NULL || level->end < i || line->number > line[-1].number + spacing
          || strchr (row, '|') != NULL)
        {
          g_array_append_vals (levels, &(Level){ g_ptr_array_new_with_free_func (g_free), i }, 1);
          level = &g_array_index (levels, Level, levels->len - 1);
        }
      level->end = i + 1;
      add_rows (level, row);
    }
  return levels;
}

static guint
count_signs (const Level *level, const char *signs)
{
  guint count = 0;

  for (guint y = 0; y < level->rows->len; y++)
    for (const char *at = level->rows->pdata[y]; *at != '\0'; at++)
      count += strchr (signs, *at) != NULL ? 1 : 0;
  return count;
}

static GdgFit
rate (const Level *level)
{
  guint n_blocks = count_signs (level, "$");

  if (level->rows->len < MIN_ROWS || count_signs (level, "@+") == 0 || n_blocks == 0
      || n_blocks != count_signs (level, ".+"))
    return GDG_FIT_NONE;
  /* As a text grid, one with no * would have no goal. */
  return level->is_no_grid || count_signs (level, "*") == 0 ? GDG_FIT_SURE : GDG_FIT_FAINT;
}

static GdgFit
rate_levels (const GdgSource *source)
{
  g_autoptr (GArray) levels = find_levels (source, FALSE);
  GdgFit best = GDG_FIT_NONE;

  for (guint i = 0; i < levels->len; i++)
    best = MAX (best, rate (&g_array_index (levels, Level, i)));
  return best;
}

gboolean
gdg_sokoban_could_be (const GdgSource *source)
{
  return rate_levels (source) != GDG_FIT_NONE;
}

static gboolean
is_named_so (const GdgImport *import)
{
  return import->extension != NULL
         && (g_ascii_strcasecmp (import->extension, "xsb") == 0
             || g_ascii_strcasecmp (import->extension, "sok") == 0);
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  return is_named_so (import) && strchr (source->text, '#') != NULL ? GDG_FIT_SURE
                                                                    : rate_levels (source);
}

/* Flags the cells that the agent can get to, through blocks unless they are on goals and
 * @stops_at_placed. Returns whether that reaches the ring. */
static gboolean
flood (const GdgGrid *grid, guint8 *reached, gboolean stops_at_placed)
{
  g_autofree GdgCell *queue = g_new0 (GdgCell, gdg_grid_size (grid) + 1);
  gboolean leaks = FALSE;
  guint count = 1;

  memset (reached, FALSE, gdg_grid_size (grid));
  gdg_grid_find_mark (grid, GDG_MARK_START, queue);
  for (guint done = 0; done < count; done++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        GdgCell next = gdg_cell_move (queue[done], way, 1);
        guint i = gdg_grid_index (grid, next);

        leaks |= gdg_grid_count_edges (grid, next) > 0;
        if (reached[i] || grid->tiles[i] == GDG_TILE_WALL
            || (stops_at_placed && grid->tiles[i] == GDG_TILE_BLOCK && grid->marks[i] != 0))
          continue;
        reached[i] = TRUE;
        queue[count++] = next;
      }
  return leaks;
}

/* The floor outside becomes wall, and the added ring goes again if the level has its own. */
static GdgGrid *
close_level (GdgGrid *grid, GError **error)
{
  g_autofree guint8 *reached = g_new0 (guint8, gdg_grid_size (grid));
  GdgArea inner = { 1, 1, grid->width - 2, grid->height - 2 };

  if (flood (grid, reached, TRUE))
    {
      gdg_fail (error, _ ("its wall has a gap; have spaces at the start of a row been lost?"));
      return NULL;
    }
  flood (grid, reached, FALSE);
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    if (!reached[i] && grid->tiles[i] == GDG_TILE_FLOOR && grid->marks[i] == 0)
      grid->tiles[i] = GDG_TILE_WALL;

  g_autoptr (GdgGrid) bare = gdg_grid_extract (grid, inner);
  return gdg_grid_validate (bare, NULL) ? g_steal_pointer (&bare) : gdg_grid_copy (grid);
}

static GdgGrid *
make_grid (const Level *level, GError **error)
{
  gsize margin = G_MAXSIZE, width = 0;

  if (count_signs (level, "@+") != 1 || count_signs (level, ".+*") == 0)
    {
      gdg_fail (error, _ ("it needs exactly one agent, written @ or +, and at least one target"));
      return NULL;
    }
  for (guint y = 0; y < level->rows->len; y++)
    {
      margin = MIN (margin, strspn (level->rows->pdata[y], " "));
      width = MAX (width, strlen (level->rows->pdata[y]));
    }

  g_autoptr (GdgGrid) grid = gdg_level_new ((gint64) (width - margin), level->rows->len, error);
  if (grid == NULL)
    return NULL;
  grid->rules = (GdgRules){ &gdg_game_sokoban, 1, TRUE };
  for (guint y = 0; y < level->rows->len; y++)
    for (const char *row = (const char *) level->rows->pdata[y] + margin, *at = row; *at != '\0';
         at++)
      {
        GdgMeaning meaning = gdg_meaning_find (meanings, *at);
        guint cell = gdg_level_index (grid, (GdgCell){ (int) (at - row), (int) y });

        grid->tiles[cell] = meaning.tile;
        grid->marks[cell] = meaning.marks;
      }
  return close_level (grid, error);
}

/* A "Title:" line follows its level; otherwise the comment comes just before. */
static char *
find_title (const GdgSource *source, const Level *level, guint after_last, guint next)
{
  const char *before =
      level->first > after_last ? gdg_source_line (source, level->first - 1)->text : "";

  for (guint i = level->end; i < next; i++)
    if (g_ascii_strncasecmp (gdg_source_line (source, i)->text, "title:", strlen ("title:")) == 0)
      return g_strstrip (g_strdup (gdg_source_line (source, i)->text + strlen ("title:")));
  before += strspn (before, "; ");
  return *before != '\0' ? g_strdup (before) : NULL;
}

static GdgItem *
read_level (const GdgSource *source, const Level *level, GdgImport *import, GError **error)
{
  guint line = gdg_source_line (source, level->first)->number;
  g_autoptr (GdgGrid) grid = make_grid (level, error);

  if (grid == NULL)
    {
      g_prefix_error (error, _ ("the Sokoban level at line %u: "), line);
      return NULL;
    }
  if (count_signs (level, "$") != count_signs (level, ".+"))
    gdg_import_warn (import,
                     _ ("the level at line %u has not as many blocks as targets; it is won when "
                        "every target holds a block"),
                     line);
  return gdg_level_make_item (grid, import, error);
}

static GdgProject *
read_levels (GdgSource *source, GdgImport *import, GError **error)
{
  g_autoptr (GArray) levels = find_levels (source, is_named_so (import));
  g_autoptr (GdgProject) project = gdg_project_new ();
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  if (!gdg_source_check_lines (source, error))
    return NULL;
  for (guint i = 0; i < levels->len; i++)
    {
      const Level *level = &g_array_index (levels, Level, i);

      /* A line of walls alone is a decoration. */
      if (count_signs (level, "@+$.") == 0 && level->rows->len < MIN_ROWS)
        continue;

      GdgItem *item = read_level (source, level, import, error);
      if (item == NULL)
        return NULL;
      g_free (item->name);
      item->name = g_strdup_printf ("level %u", project->items->len + 1);
      item->note = find_title (source, level, i > 0 ? level[-1].end : 0,
                               i + 1 < levels->len ? level[1].first : source->lines->len);
      if (!gdg_import_add_item (project, names, item, error))
        return NULL;
    }
  if (project->items->len == 1)
    gdg_set_string (&gdg_project_item (project, 0)->name, gdg_import_get_name (import));
  if (project->items->len > 0)
    return g_steal_pointer (&project);
  gdg_fail (error, _ ("it has no Sokoban level"));
  return NULL;
}

const GdgReader gdg_reader_sokoban = { "sokoban", N_ ("Sokoban level"), recognise, read_levels };
