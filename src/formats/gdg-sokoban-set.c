#include "formats/gdg-sokoban-set.h"

#include "base/gdg-error.h"
#include "base/gdg-messages.h"
#include "base/gdg-names.h"
#include "formats/gdg-level.h"
#include "grid/gdg-grid-edit.h"

#include <glib/gi18n.h>

/* Run lengths nest, so a few signs could stand for more than any memory holds. */
#define SPARE_SIGNS (1 << 16)
#define SPARE_SIGNS_PER_BYTE 8
#define MAX_CELLS (64 << 20)

static const GdgMeaning meanings[] = {
  { ' ', GDG_TILE_FLOOR },
  { '.', GDG_TILE_FLOOR, GDG_MARK_GOAL },
  { '*', GDG_TILE_BLOCK, GDG_MARK_GOAL },
  { '@', GDG_TILE_FLOOR, GDG_MARK_START },
  { '+', GDG_TILE_FLOOR, GDG_MARK_START | GDG_MARK_GOAL },
  { 0 },
};

static void
level_free (gpointer data)
{
  GdgSokobanLevel *level = data;

  g_ptr_array_unref (level->rows);
  g_string_free (level->note, TRUE);
  g_clear_error (&level->fault);
  g_free (level);
}

void
gdg_sokoban_set_init (GdgSokobanSet *self, const GdgSource *source)
{
  *self = (GdgSokobanSet){ .levels = g_ptr_array_new_with_free_func (level_free),
                           .note = g_string_new (NULL),
                           .n_spare = SPARE_SIGNS + SPARE_SIGNS_PER_BYTE * strlen (source->text) };
}

void
gdg_sokoban_set_clear (GdgSokobanSet *self)
{
  g_clear_pointer (&self->levels, g_ptr_array_unref);
  g_clear_pointer (&self->title, g_free);
  g_clear_pointer (&self->author, g_free);
  if (self->note != NULL)
    g_string_free (g_steal_pointer (&self->note), TRUE);
}

GdgSokobanLevel *
gdg_sokoban_set_add_level (GdgSokobanSet *self, guint line)
{
  GdgSokobanLevel *level = g_new0 (GdgSokobanLevel, 1);

  *level = (GdgSokobanLevel){ line, g_ptr_array_new_with_free_func (g_free), g_string_new (NULL) };
  g_ptr_array_add (self->levels, level);
  return level;
}

void
gdg_sokoban_add_note (GString *note, const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));

  if (*trimmed != '\0')
    g_string_append (g_string_append (note, note->len > 0 ? "\n" : ""), trimmed);
}

/* Zero for what is no sign. */
static char
to_plain_sign (gunichar sign)
{
  static const char written[] = "#@+$*.|pPbB-_", plain[] = "#@+$*.|@+$*  ";
  const char *found = sign < 128 ? strchr (written, (int) sign) : NULL;

  if (found != NULL)
    return plain[found - written];
  return g_unichar_isspace (sign) && sign != '\n' ? ' ' : '\0';
}

/* The signs from @start on, which are to stand @count times. */
typedef struct
{
  gsize start, count;
} Repeat;

static gboolean
repeat (GdgSokobanSet *self, GString *signs, Repeat what, GError **error)
{
  gsize length = signs->len - what.start;

  if (length == 0 || what.count <= 1)
    return TRUE;
  if (what.count - 1 > self->n_spare / length)
    return gdg_fail (error, _ ("its run lengths are too great"));
  self->n_spare -= (what.count - 1) * length;
  for (gsize i = 0; i < (what.count - 1) * length; i++)
    g_string_append_c (signs, signs->str[what.start + i]);
  return TRUE;
}

static gboolean
spell_out (GdgSokobanSet *self, const char *text, GString *signs, GError **error)
{
  g_autoptr (GArray) groups = g_array_new (FALSE, FALSE, sizeof (Repeat));

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      Repeat next = { signs->len, 0 };

      for (; g_ascii_isdigit (*at) && at[1] != '\0'; at++)
        next.count = MIN (10 * next.count + (gsize) g_ascii_digit_value (*at), MAX_CELLS);
      if (*at == '(')
        {
          g_array_append_val (groups, next);
          continue;
        }
      if (*at == ')' && groups->len > 0 && next.count == 0)
        {
          next = g_array_index (groups, Repeat, groups->len - 1);
          g_array_set_size (groups, groups->len - 1);
        }
      else if (to_plain_sign (g_utf8_get_char (at)) != '\0')
        g_string_append_c (signs, to_plain_sign (g_utf8_get_char (at)));
      else
        {
          g_autofree char *sign = g_utf8_substring (at, 0, 1);
          g_autofree char *shown = gdg_text_printable (sign);

          return gdg_fail (error, _ ("“%s” is no Sokoban tile"), shown);
        }
      if (!repeat (self, signs, next, error))
        return FALSE;
    }
  return groups->len == 0 || gdg_fail (error, _ ("a bracket is not closed"));
}

/* Rows are left off once there are too many for any grid, which is reported later. */
static void
add_row (GdgSokobanLevel *level, const char *row, gsize length)
{
  if (level->rows->len > GDG_MAX_GRID_SIDE)
    return;
  level->is_no_grid |=
      level->rows->len > 0 && length != strlen (level->rows->pdata[level->rows->len - 1]);
  g_ptr_array_add (level->rows, g_strndup (row, length));
  for (const char *at = row; at < row + length; at++)
    {
      level->n_agents += *at == '@' || *at == '+' ? 1 : 0;
      level->n_targets += *at == '.' || *at == '+' ? 1 : 0;
      level->n_blocks += *at == '$' ? 1 : 0;
      level->n_placed += *at == '*' ? 1 : 0;
    }
}

void
gdg_sokoban_set_add_rows (GdgSokobanSet *self, GdgSokobanLevel *level, const char *text, guint line)
{
  g_autoptr (GString) signs = g_string_new (NULL);
  g_autoptr (GError) fault = NULL;

  level->is_no_grid |=
      strpbrk (text + strspn (text, " "), GDG_SOKOBAN_FLOORS "+p|0123456789") != NULL;
  level->has_letters |= strpbrk (text, "PbB") != NULL;
  if (!spell_out (self, text, signs, &fault) && level->fault == NULL)
    g_propagate_prefixed_error (&level->fault, g_steal_pointer (&fault), _ ("line %u: "), line);
  for (const char *row = signs->str; *row != '\0'; row += strspn (row, "|"))
    {
      gsize length = strcspn (row, "|");

      if (length > 0)
        add_row (level, row, length);
      row += length;
    }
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
    return gdg_fail_null (error,
                          _ ("its wall has a gap; have spaces at the start of a row been lost?"));
  flood (grid, reached, FALSE);
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    if (!reached[i] && grid->tiles[i] == GDG_TILE_FLOOR && grid->marks[i] == 0)
      grid->tiles[i] = GDG_TILE_WALL;

  g_autoptr (GdgGrid) bare = gdg_grid_extract (grid, inner);
  return gdg_grid_validate (bare, NULL) ? g_steal_pointer (&bare) : gdg_grid_copy (grid);
}

static GdgGrid *
make_grid (const GdgSokobanLevel *level, gsize *n_cells, GError **error)
{
  gsize margin = G_MAXSIZE, width = 0;

  if (level->fault != NULL)
    {
      g_propagate_error (error, g_error_copy (level->fault));
      return NULL;
    }
  if (level->n_agents != 1 || level->n_targets + level->n_placed == 0)
    return gdg_fail_null (
        error, _ ("it needs exactly one agent, written @ or +, and at least one target"));
  for (guint y = 0; y < level->rows->len; y++)
    {
      const char *row = level->rows->pdata[y];

      if (row[strspn (row, " ")] != '\0')
        margin = MIN (margin, strspn (row, " "));
      width = MAX (width, strlen (row));
    }

  g_autoptr (GdgGrid) grid = gdg_level_new ((gint64) (width - margin), level->rows->len, error);
  if (grid == NULL)
    return NULL;
  *n_cells += gdg_grid_size (grid);
  grid->rules = (GdgRules){ &gdg_game_sokoban, 1, TRUE };
  for (guint y = 0; y < level->rows->len; y++)
    for (gsize x = margin, end = strlen (level->rows->pdata[y]); x < end; x++)
      {
        GdgMeaning meaning = gdg_meaning_find (meanings, ((const char *) level->rows->pdata[y])[x]);
        guint cell = gdg_level_index (grid, (GdgCell){ (int) (x - margin), (int) y });

        grid->tiles[cell] = meaning.tile;
        grid->marks[cell] = meaning.marks;
      }
  return close_level (grid, error);
}

static char *
copy_note (const GString *note)
{
  return note->len > 0 ? g_strdup (note->str) : NULL;
}

static gboolean
add_item (GdgProject *project, const GdgSokobanLevel *level, guint number, GdgGrid *grid,
          GdgImport *import, GError **error)
{
  GdgItem *item = gdg_level_make_item (grid, import, error);

  if (item == NULL)
    return FALSE;
  if (level->n_blocks != level->n_targets)
    gdg_import_warn (import,
                     _ ("the level at line %u has not as many blocks as targets; it is won when "
                        "every target holds a block"),
                     level->line);
  g_free (item->name);
  item->name = g_strdup_printf ("level %u", number);
  item->note = copy_note (level->note);
  g_ptr_array_add (project->items, item);
  return TRUE;
}

GdgProject *
gdg_sokoban_set_make_project (const GdgSokobanSet *self, GdgImport *import, GError **error)
{
  g_autoptr (GdgProject) project = gdg_project_new ();
  g_autoptr (GError) first_fault = NULL;
  gsize n_cells = 0;

  if (self->levels->len > GDG_MAX_ITEMS)
    return gdg_fail_null (error, _ ("it has more items than the limit of %d"), GDG_MAX_ITEMS);
  for (guint i = 0; i < self->levels->len; i++)
    {
      const GdgSokobanLevel *level = self->levels->pdata[i];
      g_autoptr (GError) fault = NULL;
      g_autoptr (GdgGrid) grid = make_grid (level, &n_cells, &fault);

      if (n_cells > MAX_CELLS)
        return gdg_fail_null (error, _ ("its levels have more cells than the limit of %d"),
                              MAX_CELLS);
      if (grid != NULL && !add_item (project, level, i + 1, grid, import, error))
        return NULL;
      if (grid != NULL)
        continue;
      gdg_import_warn (import, _ ("level %u, at line %u, is left out: %s"), i + 1, level->line,
                       fault->message);
      if (first_fault == NULL)
        g_propagate_prefixed_error (&first_fault, g_steal_pointer (&fault),
                                    _ ("the Sokoban level at line %u: "), level->line);
    }
  if (project->items->len == 0)
    {
      g_ptr_array_set_size (import->warnings, 0);
      if (first_fault == NULL)
        gdg_fail (&first_fault, _ ("it has no Sokoban level"));
      g_propagate_error (error, g_steal_pointer (&first_fault));
      return NULL;
    }
  if (self->levels->len == 1)
    gdg_set_string (&gdg_project_item (project, 0)->name, gdg_import_get_name (import));
  project->title = g_strdup (self->title);
  project->credit = g_strdup (self->author);
  project->note = copy_note (self->note);
  return g_steal_pointer (&project);
}
