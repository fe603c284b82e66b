#include "config.h"

#include "grid/script/gdg-script-board.h"
#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

static gboolean
check_glyph (GdgCompiler *self, guint line, const char *at)
{
  if (gdg_script_find_glyph (self->script, g_utf8_get_char (at)) != NULL)
    return TRUE;

  g_autofree char *glyph = g_utf8_substring (at, 0, 1);
  if (gdg_script_lookup (self->script, glyph) != NULL)
    return gdg_compiler_error (self, line,
                               _ ("“%s” is defined with “or”, so a level cannot use it"), glyph);
  return gdg_compiler_error (self, line, _ ("“%s” is not in the legend"), glyph);
}

/* As in PuzzleScript, a short row repeats its last glyph and a long one is cut. */
static char *
read_row (GdgCompiler *self, const GdgScriptLine *line, glong width)
{
  GString *row = g_string_new (NULL);
  const char *at = line->text;

  if (g_utf8_strlen (at, -1) != width)
    gdg_compiler_warn (self, line->number,
                       _ ("This row is cut or filled out to the length of the level’s first row"));
  for (glong i = 0; i < width && check_glyph (self, line->number, at); i++)
    {
      g_string_append_unichar (row, g_utf8_get_char (at));
      if (*g_utf8_next_char (at) != '\0')
        at = g_utf8_next_char (at);
    }
  return g_string_free (row, FALSE);
}

static void
read_level (GdgCompiler *self, const GdgScriptLine *lines, guint height)
{
  GdgScript *script = self->script;
  glong width = g_utf8_strlen (lines[0].text, -1);

  if ((guint64) width * height > GDG_SCRIPT_MAX_CELLS)
    {
      gdg_compiler_error (self, lines[0].number, _ ("A level may have at most %u cells"),
                          GDG_SCRIPT_MAX_CELLS);
      return;
    }

  const char **rows = gdg_script_keep (script, g_new0 (const char *, height + 1));
  for (guint i = 0; i < height; i++)
    rows[i] = gdg_script_keep (script, read_row (self, &lines[i], width));

  GdgScriptLevel level = { lines[0].number, rows };
  g_array_append_val (script->levels, level);
}

static gboolean
is_row (const GdgScriptLine *line)
{
  return line != NULL && line->text[0] != '\0' && !g_str_equal (line->text, "message");
}

/* A row of nothing but "=" is an underline, even where that is a glyph. */
static void
drop_underlines (GdgCompiler *self)
{
  GArray *lines = self->sections[GDG_SECTION_LEVELS];
  GdgScriptLine *all = (GdgScriptLine *) lines->data;
  guint n_kept = 0;

  for (guint i = 0; i < lines->len; i++)
    if (!gdg_script_is_underline (all[i].text))
      {
        GdgScriptLine line = all[i];

        all[i] = all[n_kept];
        all[n_kept++] = line;
      }
    else if (gdg_script_find_glyph (self->script, '=') != NULL)
      gdg_compiler_warn (self, all[i].number,
                         _ ("A row of nothing but “=” is not part of a level"));
  g_array_set_size (lines, n_kept);
}

void
gdg_compiler_read_levels (GdgCompiler *self)
{
  const GdgScriptLine *line;

  drop_underlines (self);
  for (guint i = 0; (line = gdg_compiler_get_line (self, GDG_SECTION_LEVELS, i)) != NULL; i++)
    {
      guint height = 0;

      while (is_row (gdg_compiler_get_line (self, GDG_SECTION_LEVELS, i + height)))
        height++;
      if (height > 0)
        read_level (self, line, height);
      i += height;
    }
}
