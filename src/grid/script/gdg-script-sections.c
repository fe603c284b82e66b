/* Cuts the source into lines, takes out the comments, and sorts the lines into sections. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define BYTE_ORDER_MARK 0xfeff

static const char *const headings[GDG_N_SECTIONS] = {
  NULL, "OBJECTS", "LEGEND", "SOUNDS", "COLLISIONLAYERS", "RULES", "WINCONDITIONS", "LEVELS",
};

typedef struct
{
  GdgCompiler *compiler;
  GdgSection section;
  guint number;
  guint depth; /* of comments, which nest and may span lines */
  guint comment_line;
  gboolean follows_heading;
} Reader;

static gboolean
is_space (gunichar character)
{
  return g_unichar_isspace (character) || character == '\v' || character == BYTE_ORDER_MARK;
}

/* The words of a message are free text, in which a bracket opens no comment. */
static gboolean
starts_message (const Reader *reader, const GString *before, const char *at)
{
  static const char keyword[] = "message";

  if (g_ascii_strncasecmp (at, keyword, strlen (keyword)) != 0)
    return FALSE;
  if (reader->section == GDG_SECTION_LEVELS)
    return strspn (before->str, " ") == before->len;

  gunichar next = g_utf8_get_char (at + strlen (keyword));
  return reader->section == GDG_SECTION_RULES && before->len > 0
         && strchr (" ]>", before->str[before->len - 1]) != NULL && !g_unichar_isalnum (next)
         && next != '_';
}

/* Returns NULL for a line that has nothing but comment. */
static char *
strip_comments (Reader *reader, const char *at, const char *end)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean has_comment = reader->depth > 0;

  for (; at < end; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character == '(')
        {
          if (reader->depth++ == 0)
            reader->comment_line = reader->number;
          has_comment = TRUE;
        }
      else if (reader->depth > 0)
        {
          if (character == ')' && --reader->depth == 0)
            g_string_append_c (text, ' ');
        }
      else if (starts_message (reader, text, at))
        {
          g_string_append (text, "message");
          break;
        }
      else
        g_string_append_unichar (text, is_space (character) ? ' ' : character);
    }
  g_strstrip (text->str);
  return has_comment && text->str[0] == '\0' ? NULL : g_strdup (text->str);
}

static gboolean
read_heading (Reader *reader, const char *text)
{
  GdgCompiler *compiler = reader->compiler;

  for (GdgSection section = GDG_SECTION_OBJECTS; section < GDG_N_SECTIONS; section++)
    if (gdg_word_is (text, headings[section]))
      {
        if (compiler->heading_lines[section] != 0)
          gdg_compiler_error (compiler, reader->number, _ ("There is already a %s section"),
                              headings[section]);
        else if (section < reader->section)
          gdg_compiler_error (compiler, reader->number, _ ("%s must come before %s"),
                              headings[section], headings[reader->section]);
        compiler->heading_lines[section] = reader->number;
        reader->section = section;
        reader->follows_heading = TRUE;
        return TRUE;
      }
  return FALSE;
}

/* "=" may also be a glyph, so among the levels only the heading is underlined. */
static gboolean
is_underline (const Reader *reader, const char *text)
{
  return text[0] == '=' && text[strspn (text, "=")] == '\0'
         && (reader->section != GDG_SECTION_LEVELS || reader->follows_heading);
}

static void
read_line (Reader *reader, const char *start, const char *end)
{
  g_autofree char *text = strip_comments (reader, start, end);

  if (text == NULL || read_heading (reader, text) || is_underline (reader, text))
    return;
  if (text[0] != '\0')
    reader->follows_heading = FALSE;

  GdgScriptLine line = { reader->number, g_steal_pointer (&text) };
  g_array_append_val (reader->compiler->sections[reader->section], line);
}

void
gdg_compiler_split_sections (GdgCompiler *self, const char *source)
{
  Reader reader = { .compiler = self };

  while (*source != '\0' && gdg_compiler_goes_on (self))
    {
      const char *end = source + strcspn (source, "\r\n");

      reader.number++;
      read_line (&reader, source, end);
      source = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
    }

  if (reader.depth > 0 && self->heading_lines[GDG_SECTION_LAYERS] == 0)
    gdg_compiler_error (self, reader.comment_line, _ ("This comment is never closed"));
  else if (reader.depth > 0)
    gdg_compiler_warn (self, reader.comment_line, _ ("This comment is never closed"));
  else if (self->heading_lines[GDG_SECTION_OBJECTS] == 0)
    gdg_compiler_error (self, 1, _ ("The game has no %s section"), headings[GDG_SECTION_OBJECTS]);
  else if (self->heading_lines[GDG_SECTION_LAYERS] == 0)
    gdg_compiler_error (self, reader.number, _ ("The game has no %s section"),
                        headings[GDG_SECTION_LAYERS]);
}
