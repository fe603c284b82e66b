/* What every stage of the compiler shares: its lines, and its list of problems. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define MAX_ERRORS 100
#define MAX_PROBLEMS 1000

G_GNUC_PRINTF (4, 0)

static gboolean
add_problem (GdgCompiler *self, guint line, gboolean is_error, const char *format, va_list values)
{
  g_autofree char *message = g_strdup_vprintf (format, values);
  const GdgScriptProblem *last =
      self->problems->len > 0 ? self->problems->pdata[self->problems->len - 1] : NULL;

  line = MAX (line, 1);
  if (last != NULL && last->line == line && g_str_equal (last->message, message))
    return FALSE;

  GdgScriptProblem *problem = g_new (GdgScriptProblem, 1);
  *problem = (GdgScriptProblem){ line, is_error, g_steal_pointer (&message) };
  g_ptr_array_add (self->problems, problem);
  return TRUE;
}

gboolean
gdg_compiler_error (GdgCompiler *self, guint line, const char *format, ...)
{
  va_list values;

  if (self->has_given_up)
    return FALSE;
  va_start (values, format);
  self->n_errors += add_problem (self, line, TRUE, format, values);
  va_end (values);
  self->has_given_up = self->n_errors == MAX_ERRORS;
  return FALSE;
}

void
gdg_compiler_warn (GdgCompiler *self, guint line, const char *format, ...)
{
  va_list values;

  if (self->problems->len >= MAX_PROBLEMS)
    return;
  va_start (values, format);
  add_problem (self, line, FALSE, format, values);
  va_end (values);
}

void
gdg_compiler_pass_over (GdgCompiler *self, guint line, const char *text)
{
  gdg_compiler_warn (self, line, _ ("“%s” is out of place, and is ignored"), text);
}

gboolean
gdg_compiler_goes_on (GdgCompiler *self)
{
  if (self->run != NULL && !gdg_run_poll (self->run))
    self->has_given_up = TRUE;
  return !self->has_given_up;
}

const GdgScriptLine *
gdg_compiler_get_line (GdgCompiler *self, GdgSection section, guint index)
{
  if (index >= self->sections[section]->len || !gdg_compiler_goes_on (self))
    return NULL;
  return &g_array_index (self->sections[section], GdgScriptLine, index);
}

gsize
gdg_script_measure_word (const char *text)
{
  const char *end = text;

  while (*end == '_' || g_unichar_isalnum (g_utf8_get_char (end)))
    end = g_utf8_next_char (end);
  return end - text;
}

GStrv
gdg_script_split (const char *text, const char *separators)
{
  GPtrArray *words = g_ptr_array_new ();

  while (*(text += strspn (text, separators)) != '\0')
    {
      gsize length = strcspn (text, separators);

      g_ptr_array_add (words, g_strndup (text, length));
      text += length;
    }
  g_ptr_array_add (words, NULL);
  return (GStrv) g_ptr_array_free (words, FALSE);
}
