/* An object is a line of names, a line of colours, and perhaps the rows of a sprite. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define SIZE GDG_SCRIPT_SPRITE_SIZE
#define N_DIGITS 10
#define PIXELS ".0123456789"

typedef struct
{
  GdgCompiler *compiler;
  guint next; /* line */
  GdgScriptName *name;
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
define_names (Reader *reader, guint line, char **words, GdgDefinitionForm form)
{
  for (; *words != NULL; words++, form = GDG_FORM_SYNONYM)
    gdg_compiler_define (reader->compiler, line, *words, reader->name, form);
}

/* Returns FALSE if the object is there already. Its first looks are then kept. */
static gboolean
read_names (Reader *reader, const GdgScriptLine *line)
{
  GdgCompiler *compiler = reader->compiler;
  g_autoptr (GString) spaced = g_string_new (line->text);
  gsize length = gdg_script_measure_word (line->text);

  /* A glyph may follow the name with no space between. */
  if (length > 0
      && g_utf8_strlen (line->text + length, (gssize) strcspn (line->text + length, " ")) == 1)
    g_string_insert_c (spaced, (gssize) length, ' ');

  g_auto (GStrv) words = gdg_script_split (spaced->str, " ");
  guint object = compiler->script->objects->len;
  GdgScriptName *known = gdg_script_lookup (compiler->script, words[0]);
  g_autofree char *folded = gdg_script_fold (words[0]);
  g_autofree char *known_as = known != NULL ? gdg_script_fold (known->spelling) : NULL;
  gboolean is_new = known == NULL || !g_str_equal (folded, known_as);

  reader->name =
      is_new ? gdg_compiler_new_name (compiler, line->number, words[0], GDG_NAME_OBJECT, &object, 1)
             : known;
  reader->object.name = reader->name->spelling;
  if (is_new)
    g_ptr_array_add (compiler->object_names, reader->name);
  define_names (reader, line->number, words, GDG_FORM_OBJECT);
  return is_new;
}

/* Colours need no spaces between them. Returns the length of the one that @text starts with. */
static gsize
scan_color (const char *text, guint palette, GdgScriptColor *color)
{
  for (gsize length = strnlen (text, strlen ("transparent")); length > 0; length--)
    {
      g_autofree char *word = g_strndup (text, length);

      if (gdg_script_parse_color (word, palette, color))
        return length;
    }
  return 0;
}

static gboolean
starts_with_color (const GdgScriptLine *line)
{
  GdgScriptColor color;

  return line != NULL && scan_color (line->text, 0, &color) > 0;
}

static gboolean
read_colors (Reader *reader, const GdgScriptLine *line)
{
  GdgCompiler *compiler = reader->compiler;

  for (const char *at = line->text; *at != '\0'; at += strspn (at, " "))
    {
      GdgScriptColor color;
      gsize length = scan_color (at, compiler->palette, &color);

      if (length == 0)
        {
          g_autofree char *word = g_strndup (at, length = strcspn (at, " "));

          if (!starts_with_color (line))
            return gdg_compiler_error (compiler, line->number, _ ("“%s” is not a colour"), word);
          gdg_compiler_warn (compiler, line->number, _ ("“%s” is not a colour"), word);
        }
      else if (reader->n_colors < N_DIGITS)
        reader->colors[reader->n_colors++] = color;
      at += length;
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

static void
read_sprite_row (Reader *reader, const GdgScriptLine *line, guint row)
{
  const char *text = line->text;
  gboolean has_junk = text[strspn (text, PIXELS " ")] != '\0';

  if (has_junk)
    gdg_compiler_warn (reader->compiler, line->number,
                       _ ("The sprite of “%s” may have only digits and dots"), reader->object.name);
  else if (strlen (text) != SIZE)
    warn_of_size (reader, line->number);
  for (guint i = 0; i < SIZE && text[i] != '\0'; i++)
    if (g_ascii_isdigit (text[i]) && (guint) (text[i] - '0') >= reader->n_colors)
      gdg_compiler_warn (reader->compiler, line->number,
                         _ ("“%s” has no colour number %c; its colours count from 0"),
                         reader->object.name, text[i]);
    else if (g_ascii_isdigit (text[i]))
      reader->object.sprite[row][i] = reader->colors[text[i] - '0'];

  /* PuzzleScript takes whatever follows the last pixel for more names. */
  if (has_junk && row == SIZE - 1 && strspn (text, PIXELS) >= SIZE)
    {
      g_auto (GStrv) words = gdg_script_split (text + SIZE, " ");

      define_names (reader, line->number, words, GDG_FORM_SYNONYM);
    }
}

static gboolean
read_looks (Reader *reader, guint name_line)
{
  gboolean is_adjacent = peek (reader) != NULL;
  const GdgScriptLine *line = skip_blanks (reader);
  guint n_rows = 0;

  if (line == NULL || (!is_adjacent && !starts_with_color (line)))
    return gdg_compiler_error (reader->compiler, name_line,
                               _ ("“%s” needs a colour on the next line"), reader->object.name);
  if (!read_colors (reader, line))
    return FALSE;
  for (reader->next++; n_rows < SIZE && (line = find_sprite_row (reader)) != NULL; reader->next++)
    read_sprite_row (reader, line, n_rows++);

  reader->object.has_sprite = n_rows > 0;
  if (n_rows > 0 && n_rows < SIZE)
    warn_of_size (reader, name_line);
  for (guint i = 0; n_rows == 0 && i < SIZE * SIZE; i++)
    reader->object.sprite[i / SIZE][i % SIZE] = reader->object.color;
  return TRUE;
}

/* Such as a row of dashes, or a sprite's sixth row. It is a name if a colour follows, but not
 * a word such as “RedBox”. */
static gboolean
is_decoration (Reader *reader, const char *text)
{
  const GdgScriptLine *next = peek (reader);
  GdgScriptColor color;
  gboolean is_row = strlen (text) >= SIZE && text[strspn (text, PIXELS)] == '\0';

  return (is_row || (gdg_script_measure_word (text) == 0 && strchr (text, ' ') == NULL))
         && (!starts_with_color (next)
             || g_ascii_isalpha (next->text[scan_color (next->text, 0, &color)]));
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
      if (is_decoration (&reader, line->text))
        {
          gdg_compiler_pass_over (self, line->number, line->text);
          continue;
        }

      gboolean is_new = read_names (&reader, line);
      if (!read_looks (&reader, line->number))
        for (reader.next = next; peek (&reader) != NULL;)
          reader.next++;
      if (is_new)
        g_array_append_val (self->script->objects, reader.object);
      next = reader.next;
    }
}
