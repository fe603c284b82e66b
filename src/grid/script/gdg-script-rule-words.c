/* Cuts a rule into words. Published games have slips that PuzzleScript only warns of: it passes
 * over some, and for others it leaves the rule out. Both are done here, before the rule is parsed.
 */
#include "config.h"

#include "grid/script/gdg-script-rule.h"

#include <glib/gi18n.h>

static const struct
{
  const char *word;
  GdgScriptCommands command;
} commands[] = {
  { "again", GDG_COMMAND_AGAIN },
  { "cancel", GDG_COMMAND_CANCEL },
  { "restart", GDG_COMMAND_RESTART },
  { "win", GDG_COMMAND_WIN },
  { "checkpoint", GDG_COMMAND_CHECKPOINT },
  { "message" },
  { "sfx0" },
  { "sfx1" },
  { "sfx2" },
  { "sfx3" },
  { "sfx4" },
  { "sfx5" },
  { "sfx6" },
  { "sfx7" },
  { "sfx8" },
  { "sfx9" },
  { "sfx10" },
};

typedef struct
{
  GdgCompiler *compiler;
  guint line;
  GPtrArray *kept;     /* words */
  GPtrArray *commands; /* words that are moved to the end */
  guint side;
  guint n_brackets[GDG_N_SIDES];
  guint open_bracket; /* its place in @kept, or GDG_NONE */
  gboolean has_spare_opening;
  gboolean has_arrow;
  gboolean has_fault; /* for the parser to name */
} Sieve;

#define WARN(sieve, ...) gdg_compiler_warn ((sieve)->compiler, (sieve)->line, __VA_ARGS__)

gboolean
gdg_script_parse_command (const char *word, GdgScriptCommands *given)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (gdg_word_is (word, commands[i].word))
      {
        *given |= commands[i].command;
        return TRUE;
      }
  return FALSE;
}

static GStrv
split_rule (const char *text)
{
  g_autoptr (GString) spaced = g_string_new (NULL);

  for (const char *at = text; *at != '\0'; at++)
    if (g_str_has_prefix (at, "->"))
      g_string_append_printf (spaced, " -%c ", *++at);
    else if (strchr ("[|]", *at) != NULL || (at == text && *at == '+'))
      g_string_append_printf (spaced, " %c ", *at);
    else
      g_string_append_c (spaced, *at);
  return gdg_script_split (spaced->str, " ");
}

static gboolean
is_name (const Sieve *self, const char *word)
{
  return gdg_script_lookup (self->compiler->script, word) != NULL;
}

static gboolean
is_command (const Sieve *self, const char *word)
{
  GdgScriptCommands unused = 0;

  return self->side == GDG_SIDE_RIGHT && gdg_script_parse_command (word, &unused)
         && !is_name (self, word);
}

static gboolean
fail_open_bracket (Sieve *self)
{
  return gdg_compiler_error (self->compiler, self->line, _ ("A “[” is not closed"));
}

static gboolean
fits_in_bracket (const Sieve *self, const char *word)
{
  return g_str_equal (word, "|") || g_str_equal (word, "...") || g_str_equal (word, "]")
         || is_name (self, word) || gdg_modifier_from_word (word) != GDG_MODIFIER_NONE;
}

static gboolean
sift_in_bracket (Sieve *self, char *word)
{
  const char *last = self->kept->pdata[self->kept->len - 1];

  if (g_str_equal (word, "[") && !g_str_equal (last, "[") && !g_str_equal (last, "|"))
    return fail_open_bracket (self);
  self->has_spare_opening |= g_str_equal (word, "[");
  if (g_str_equal (word, "[") || g_str_equal (word, "->"))
    gdg_compiler_pass_over (self->compiler, self->line, word);
  else if (is_command (self, word))
    {
      WARN (self, _ ("“%s” belongs after the last bracket"), word);
      g_ptr_array_add (self->commands, word);
    }
  else
    {
      self->has_fault |= !fits_in_bracket (self, word);
      g_ptr_array_add (self->kept, word);
    }
  if (g_str_equal (word, "]"))
    {
      self->open_bracket = GDG_NONE;
      self->n_brackets[self->side]++;
    }
  return TRUE;
}

static gboolean
sift_between_brackets (Sieve *self, char *word)
{
  if (g_str_equal (word, "]") && self->has_spare_opening)
    return gdg_compiler_error (self->compiler, self->line, _ ("Brackets cannot be nested"));
  if (g_str_equal (word, "]"))
    {
      WARN (self, _ ("A “]” closes nothing, so the rule is ignored"));
      return FALSE;
    }
  if (g_str_equal (word, "["))
    self->open_bracket = self->kept->len;
  else if (g_str_equal (word, "->") && self->side == GDG_SIDE_LEFT)
    self->side = GDG_SIDE_RIGHT;
  else if (fits_in_bracket (self, word))
    {
      gdg_compiler_pass_over (self->compiler, self->line, word);
      return TRUE;
    }
  else if (!is_command (self, word))
    self->has_fault = TRUE;
  g_ptr_array_add (is_command (self, word) ? self->commands : self->kept, word);
  return TRUE;
}

static gboolean
check_sides (Sieve *self)
{
  guint n_right = self->n_brackets[GDG_SIDE_RIGHT];

  if (self->open_bracket != GDG_NONE)
    {
      if (!self->has_arrow || self->n_brackets[GDG_SIDE_LEFT] == 0)
        return fail_open_bracket (self);
      WARN (self, _ ("The last “[” is not closed, so that bracket is ignored"));
      g_ptr_array_set_size (self->kept, (int) self->open_bracket);
    }
  if (self->has_fault || !self->has_arrow || n_right == self->n_brackets[GDG_SIDE_LEFT]
      || (n_right == 0 && self->commands->len > 0))
    return TRUE;
  WARN (self, _ ("The two sides differ in their number of brackets, so the rule is ignored"));
  return FALSE;
}

GStrv
gdg_compiler_split_rule (GdgCompiler *self, const GdgScriptLine *line)
{
  g_auto (GStrv) words = split_rule (line->text);
  g_autoptr (GPtrArray) kept = g_ptr_array_new ();
  g_autoptr (GPtrArray) moved = g_ptr_array_new ();
  Sieve sieve = { self, line->number, kept, moved, .open_bracket = GDG_NONE };
  char **word = words;

  for (; *word != NULL && !g_str_equal (*word, "["); word++)
    {
      sieve.has_fault |= g_str_equal (*word, "]");
      g_ptr_array_add (kept, *word);
    }
  for (; *word != NULL; word++)
    {
      sieve.has_arrow |= g_str_equal (*word, "->");
      if (!(sieve.open_bracket != GDG_NONE ? sift_in_bracket (&sieve, *word)
                                           : sift_between_brackets (&sieve, *word)))
        return NULL;
      if (gdg_word_is (*word, "message") && is_command (&sieve, *word))
        break;
    }
  if (!check_sides (&sieve))
    return NULL;
  g_ptr_array_extend (kept, moved, NULL, NULL);
  g_ptr_array_add (kept, NULL);
  return g_strdupv ((GStrv) kept->pdata);
}
