/* PP2's level code: the size, and then a token such as movable:3,0 for each tile. */
#include "formats/gdg-level.h"

#include "base/gdg-error.h"

#include <glib/gi18n.h>

#define SIZE_PATTERN "(?<![[:alnum:]-])size:\\d++,\\d"
#define TOKEN_PATTERN "^[a-z_]++:-?\\d++,|^(?:size|block|movable|char|winspace):"
#define MAX_NUMBERS 4

static const struct
{
  const char *name;
  char tile;
  guint8 marks;
} kinds[] = {
  { "block", GDG_TILE_WALL, 0 },
  { "movable", GDG_TILE_BLOCK, 0 },
  { "char", GDG_TILE_FLOOR, GDG_MARK_START },
  { "winspace", GDG_TILE_FLOOR, GDG_MARK_GOAL },
};

typedef struct
{
  GdgRows rows; /* only for the words and the warnings */
  GdgGrid *grid;
  GRegex *token_pattern;
  gboolean has_start;
  char *stray; /* the first word after the size that is no token */
  guint line, stray_line;
} Reading;

static void
reading_clear (Reading *self)
{
  gdg_rows_clear (&self->rows);
  g_clear_pointer (&self->grid, gdg_grid_free);
  g_clear_pointer (&self->token_pattern, g_regex_unref);
  g_free (self->stray);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reading, reading_clear)

static gboolean
read_numbers (const char *token, guint count, gint64 *numbers)
{
  g_auto (GStrv) pieces = g_strsplit (strchr (token, ':') + 1, ",", MAX_NUMBERS + 1);
  gboolean is_sound = g_strv_length (pieces) == count;

  for (guint i = 0; is_sound && i < count; i++)
    is_sound = g_ascii_string_to_signed (pieces[i], 10, -G_MAXINT32, G_MAXINT32, &numbers[i], NULL);
  return is_sound;
}

static gboolean
is_named (const char *token, const char *name)
{
  return g_ascii_strncasecmp (token, name, strlen (name)) == 0 && token[strlen (name)] == ':';
}

static gboolean
read_size (Reading *self, const char *token, GError **error)
{
  gint64 numbers[MAX_NUMBERS];

  if (self->grid != NULL)
    return gdg_fail (error, _ ("a second level begins; put each in a file of its own"));
  if (!read_numbers (token, MAX_NUMBERS, numbers))
    return gdg_fail (error, _ ("the size must have four numbers, as in size:10,40,8,6"));
  self->grid = gdg_level_new (numbers[2], numbers[3], error);
  return self->grid != NULL;
}

static gboolean
place (Reading *self, gsize kind, GdgCell cell, GError **error)
{
  guint index = gdg_level_index (self->grid, cell);
  char *tile = &self->grid->tiles[index];
  guint8 *marks = &self->grid->marks[index];
  gboolean clashes =
      kinds[kind].tile != GDG_TILE_FLOOR && *tile != GDG_TILE_FLOOR && *tile != kinds[kind].tile;

  if (kinds[kind].marks == GDG_MARK_START && self->has_start && (*marks & GDG_MARK_START) == 0)
    return gdg_fail (error, _ ("it is a second start; a level has one"));
  self->has_start |= kinds[kind].marks == GDG_MARK_START;
  if (kinds[kind].tile != GDG_TILE_FLOOR)
    *tile = kinds[kind].tile;
  *marks |= kinds[kind].marks;
  if (clashes || (*tile == GDG_TILE_WALL && *marks != 0)
      || (*tile == GDG_TILE_BLOCK && (*marks & GDG_MARK_START) != 0))
    return gdg_fail (error, _ ("that cell already holds something else"));
  return TRUE;
}

static gboolean
read_tile (Reading *self, const char *token, GError **error)
{
  gint64 at[2];
  gsize kind = 0;

  while (kind < G_N_ELEMENTS (kinds) && !is_named (token, kinds[kind].name))
    kind++;
  if (self->grid == NULL)
    return gdg_fail (error, _ ("the size must come first"));
  if (kind == G_N_ELEMENTS (kinds))
    return gdg_fail (error, _ ("Gadgetry has no such tile; of PP2’s it has block, movable, char "
                               "and winspace"));
  if (!read_numbers (token, 2, at))
    return gdg_fail (error, _ ("a tile must have two numbers, as in block:3,0"));
  if (at[0] >= 0 && at[1] >= 0 && at[0] < self->grid->width - 2 && at[1] < self->grid->height - 2)
    return place (self, kind, (GdgCell){ (int) at[0], (int) at[1] }, error);
  if (kinds[kind].tile != GDG_TILE_WALL)
    return gdg_fail (error, _ ("it lies outside the level"));
  g_ptr_array_add (
      self->rows.warnings,
      g_strdup_printf (_ ("line %u: the wall “%s” lies outside the level"), self->line, token));
  return TRUE;
}

static gboolean
read_token (Reading *self, const char *token, GError **error)
{
  if (self->stray != NULL && !is_named (token, "size"))
    return gdg_fail (error, _ ("line %u: “%s” stands among the tiles, but is not one"),
                     self->stray_line, self->stray);
  if (is_named (token, "size") ? read_size (self, token, error) : read_tile (self, token, error))
    return TRUE;
  g_prefix_error (error, _ ("line %u: “%s”: "), self->line, token);
  return FALSE;
}

static gsize
measure_word (const char *at)
{
  gsize length = 0;

  while (at[length] != '\0' && !g_unichar_isspace (g_utf8_get_char (at + length))
         && strchr ("`\"'", at[length]) == NULL)
    length = (gsize) (g_utf8_next_char (at + length) - at);
  return length;
}

static gboolean
read_line (Reading *self, const GdgLine *line, GError **error)
{
  g_autoptr (GString) words = g_string_new (NULL);

  self->line = line->number;
  for (const char *at = line->text; *at != '\0';)
    {
      g_autofree char *word = g_strndup (at, measure_word (at));

      at = *word != '\0' ? at + strlen (word) : g_utf8_next_char (at);
      if (*word == '\0')
        continue;
      if (g_regex_match (self->token_pattern, word, 0, NULL))
        {
          if (!read_token (self, word, error))
            return FALSE;
          continue;
        }
      g_string_append_printf (words, "%s%s", words->len > 0 ? " " : "", word);
      if (self->grid != NULL && self->stray == NULL)
        {
          self->stray = g_steal_pointer (&word);
          self->stray_line = line->number;
        }
    }
  if (words->len > 0 && self->grid == NULL && self->rows.title == NULL)
    self->rows.title = g_strdup (words->str);
  else if (words->len > 0)
    gdg_rows_add_words (&self->rows, words->str);
  return TRUE;
}

static GdgProject *
read_level (GdgSource *source, GdgImport *import, GError **error)
{
  g_auto (Reading) self = { .token_pattern =
                                g_regex_new (TOKEN_PATTERN, G_REGEX_CASELESS, 0, NULL) };

  gdg_rows_init (&self.rows, NULL);
  if (!gdg_source_check_lines (source, error))
    return NULL;
  for (guint i = 0; i < source->lines->len; i++)
    if (!read_line (&self, gdg_source_line (source, i), error))
      return NULL;
  /* It may be a tile that was cut short or mistyped. */
  if (self.stray != NULL && strstr (self.stray, "://") == NULL)
    gdg_import_warn (import, _ ("line %u: “%s” and what follows are read as words, not as tiles"),
                     self.stray_line, self.stray);

  if (self.grid == NULL)
    gdg_fail (error, _ ("a PP2 level begins with its size, as in size:10,40,8,6"));
  else if (!self.has_start)
    gdg_fail (error, _ ("the level has no start, which is written char:x,y"));
  else if (!gdg_grid_find_mark (self.grid, GDG_MARK_GOAL, NULL))
    gdg_fail (error, _ ("the level has no exit, which is written winspace:x,y"));
  else
    {
      self.grid->rules = GDG_PATHOLOGY_RULES;
      return gdg_level_make_project (g_steal_pointer (&self.grid), &self.rows, import, error);
    }
  return NULL;
}

static GdgFit
recognise (GdgSource *source, const GdgImport *import)
{
  if (!g_regex_match_simple (SIZE_PATTERN, source->text, G_REGEX_CASELESS, 0))
    return GDG_FIT_NONE;
  /* The size alone could be part of a title. */
  return g_regex_match_simple ("(?:block|movable|char|winspace):\\d", source->text,
                               G_REGEX_CASELESS, 0)
             ? GDG_FIT_SURE
             : GDG_FIT_LIKELY;
}

const GdgReader gdg_reader_pp2 = { "pp2", N_ ("PP2 level"), recognise, read_level };
