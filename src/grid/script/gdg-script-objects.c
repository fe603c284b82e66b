/* An object is a line of names, a line of colours, and perhaps the rows of a sprite. */
#include "config.h"

#include "grid/script/gdg-script-colors.h"
#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define SIZE GDG_SCRIPT_SPRITE_SIZE
#define N_DIGITS 10
#define PIXELS ".0123456789"

typedef struct
{
  GdgCompiler *compiler;
  guint next; /* line */
  GdgScriptObject object;
  GdgScriptColor colors[N_DIGITS];
  guint n_colors;
} Reader;

/* The next line, unless it is blank. */
static const GdgScriptLine *
peek (Reader *reader)
{
  const GdgScriptLine *line =
      gdg_compiler_get_line (reader->compiler, GDG_SECTION_OBJECTS, reader->next);

  return line != NULL && line->text[0] != '\0' ? line : NULL;
}

static void
read_names (Reader *reader, const GdgScriptLine *line)
{
  GdgCompiler *compiler = reader->compiler;
  g_auto (GStrv) words = gdg_script_split (line->text, " ");
  guint object = compiler->script->objects->len;
  GdgScriptName *name =
      gdg_compiler_new_name (compiler, line->number, words[0], GDG_NAME_OBJECT, &object, 1);

  reader->object.name = name->spelling;
  g_ptr_array_add (compiler->object_names, name);
  for (guint i = 0; words[i] != NULL; i++)
    gdg_compiler_define (compiler, line->number, words[i], name);
}

static gboolean
read_colors (Reader *reader, const GdgScriptLine *line)
{
  GdgCompiler *compiler = reader->compiler;
  g_autoptr (GString) spaced = g_string_new (line->text);

  g_string_replace (spaced, "#", " #", 0);

  g_auto (GStrv) words = gdg_script_split (spaced->str, " ");
  for (guint i = 0; words[i] != NULL; i++)
    {
      GdgScriptColor color;

      if (!gdg_script_parse_color (words[i], compiler->palette, &color))
        return gdg_compiler_error (compiler, line->number, _ ("“%s” is not a colour"), words[i]);
      if (reader->n_colors < N_DIGITS)
        reader->colors[reader->n_colors++] = color;
    }
  reader->object.color = reader->colors[0];
  return TRUE;
}

/* Moves on to the next line that is not blank. */
static const GdgScriptLine *
skip_blanks (Reader *reader)
{
  const GdgScriptLine *line;

  while ((line = gdg_compiler_get_line (reader->compiler, GDG_SECTION_OBJECTS, reader->next))
             != NULL
         && line->text[0] == '\0')
    reader->next++;
  return line;
}

/* An object's name may be a digit too, so after a blank line only a whole row is taken for one. */
static const GdgScriptLine *
find_sprite_row (Reader *reader)
{
  gsize shortest = peek (reader) != NULL ? 1 : SIZE;
  const GdgScriptLine *line = skip_blanks (reader);

  return line != NULL && strspn (line->text, PIXELS) >= shortest ? line : NULL;
}

static void
warn_of_size (Reader *reader, guint line)
{
  gdg_compiler_warn (reader->compiler, line, _ ("The sprite of “%s” should be five by five"),
                     reader->object.name);
}

static gboolean
read_sprite_row (Reader *reader, const GdgScriptLine *line, GdgScriptColor row[SIZE])
{
  const char *text = line->text;

  if (text[strspn (text, PIXELS " ")] != '\0')
    return gdg_compiler_error (reader->compiler, line->number,
                               _ ("The sprite of “%s” may have only digits and dots"),
                               reader->object.name);
  if (strlen (text) != SIZE)
    warn_of_size (reader, line->number);
  for (guint i = 0; i < SIZE && text[i] != '\0'; i++)
    if (g_ascii_isdigit (text[i]) && (guint) (text[i] - '0') >= reader->n_colors)
      return gdg_compiler_error (reader->compiler, line->number,
                                 _ ("“%s” has no colour number %c; its colours count from 0"),
                                 reader->object.name, text[i]);
    else if (g_ascii_isdigit (text[i]))
      row[i] = reader->colors[text[i] - '0'];
  return TRUE;
}

static gboolean
read_looks (Reader *reader, guint name_line)
{
  gboolean is_adjacent = peek (reader) != NULL;
  const GdgScriptLine *line = skip_blanks (reader);
  g_auto (GStrv) words = gdg_script_split (line != NULL ? line->text : "", " ");
  GdgScriptColor color;
  guint n_rows = 0;

  if (line == NULL || (!is_adjacent && !gdg_script_parse_color (words[0], 0, &color)))
    return gdg_compiler_error (reader->compiler, name_line,
                               _ ("“%s” needs a colour on the next line"), reader->object.name);
  if (!read_colors (reader, line))
    return FALSE;
  for (reader->next++; n_rows < SIZE && (line = find_sprite_row (reader)) != NULL; reader->next++)
    if (!read_sprite_row (reader, line, reader->object.sprite[n_rows++]))
      return FALSE;

  reader->object.has_sprite = n_rows > 0;
  if (n_rows > 0 && n_rows < SIZE)
    warn_of_size (reader, name_line);
  for (guint i = 0; n_rows == 0 && i < SIZE * SIZE; i++)
    reader->object.sprite[i / SIZE][i % SIZE] = reader->object.color;
  return TRUE;
}

void
gdg_compiler_read_objects (GdgCompiler *self)
{
  const GdgScriptLine *line;
  guint next = 0;

  while ((line = gdg_compiler_get_line (self, GDG_SECTION_OBJECTS, next++)) != NULL)
    {
      if (line->text[0] == '\0')
        continue;
      if (self->script->objects->len == GDG_SCRIPT_MAX_OBJECTS)
        {
          gdg_compiler_error (self, line->number, _ ("A game may have at most %u objects"),
                              GDG_SCRIPT_MAX_OBJECTS);
          self->has_given_up = TRUE;
          return;
        }

      Reader reader = { .compiler = self, .next = next, .object.layer = GDG_NONE };
      read_names (&reader, line);
      if (!read_looks (&reader, line->number))
        for (reader.next = next; peek (&reader) != NULL;)
          reader.next++;
      g_array_append_val (self->script->objects, reader.object);
      next = reader.next;
    }
}
