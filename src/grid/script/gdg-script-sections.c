/* Cuts the source into lines, takes out the comments, and sorts the lines into sections. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define BYTE_ORDER_MARK 0xfeff
#define MESSAGE "message"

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
  gboolean is_in_bracket;
} Reader;

static gboolean
is_space (gunichar character)
{
  return g_unichar_isspace (character) || character == '\v' || character == BYTE_ORDER_MARK;
}

/* The words of a message are free text, in which a parenthesis opens no comment. */
static gboolean
starts_message (const Reader *reader, const GString *before, const char *at)
{
  if (g_ascii_strncasecmp (at, MESSAGE, strlen (MESSAGE)) != 0)
    return FALSE;
  if (reader->section == GDG_SECTION_LEVELS)
    return before->len == 0;

  gunichar next = g_utf8_get_char (at + strlen (MESSAGE));
  return reader->section == GDG_SECTION_RULES && !reader->is_in_bracket && before->len > 0
         && strchr (" ]>", before->str[before->len - 1]) != NULL && !g_unichar_isalnum (next)
         && next != '_';
}

/* Where a word could start, a ")" that closes nothing hides the rest of its line. */
static gboolean
can_hide_line (const Reader *reader, const GString *before)
{
  if (before->len == 0 || reader->section == GDG_SECTION_OBJECTS)
    return TRUE;
  return before->str[before->len - 1] == ' ' && reader->section != GDG_SECTION_PRELUDE
         && reader->section != GDG_SECTION_RULES;
}

static void
report_cut_line (Reader *reader, const char *before)
{
  if (reader->section == GDG_SECTION_LEVELS)
    gdg_compiler_warn (reader->compiler, reader->number,
                       _ ("A comment ends a row; what follows it is ignored"));
  else if (strchr (before, '[') != NULL && strstr (before, "->") == NULL)
    gdg_compiler_error (reader->compiler, reader->number,
                        _ ("A comment ends a rule, so it cannot come before the arrow; move it to "
                           "the end of the line"));
  else
    gdg_compiler_warn (reader->compiler, reader->number,
                       _ ("A comment ends a rule; what follows it is ignored"));
}

/* Returns NULL for a line that has nothing but comment. */
static char *
strip_comments (Reader *reader, const char *at, const char *end)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean has_comment = reader->depth > 0;
  gboolean is_over = FALSE; /* a comment has ended the rule or the row */
  gboolean is_message = FALSE;

  reader->is_in_bracket = FALSE;
  for (; at < end; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character == '(')
        {
          if (reader->depth++ == 0)
            reader->comment_line = reader->number;
          has_comment = TRUE;
          is_over =
              text->len > 0 && !is_message
              && (reader->section == GDG_SECTION_RULES || reader->section == GDG_SECTION_LEVELS);
        }
      else if (reader->depth > 0)
        {
          if (character == ')' && --reader->depth == 0 && text->len > 0)
            g_string_append_c (text, ' ');
        }
      else if (is_space (character))
        g_string_append (text, text->len > 0 ? " " : "");
      else if (is_message)
        break;
      else if (character == ')' && (is_over || can_hide_line (reader, text)))
        {
          gdg_compiler_warn (reader->compiler, reader->number,
                             _ ("This “)” closes no comment; the rest of the line is ignored"));
          has_comment = TRUE;
          break;
        }
      else if (starts_message (reader, text, at))
        {
          g_string_append (text, is_over ? "" : MESSAGE);
          if (reader->section == GDG_SECTION_RULES)
            break;
          /* Between levels, a comment can still come before the first word. */
          at += strlen (MESSAGE) - 1;
          is_message = TRUE;
        }
      else if (is_over)
        report_cut_line (reader, text->str);
      else
        {
          g_string_append_unichar (text, character);
          reader->is_in_bracket = character == '[' || (reader->is_in_bracket && character != ']');
        }
    }
  g_strchomp (text->str);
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

/* Those among the levels are left in, as they may deserve a warning. */
static gboolean
is_underline (const Reader *reader, const char *text)
{
  return gdg_script_is_underline (text)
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
