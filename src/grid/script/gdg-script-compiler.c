#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

#define MAX_ERRORS 100
#define MAX_PROBLEMS 1000

static void
problem_free (gpointer data)
{
  GdgScriptProblem *problem = data;

  g_free (problem->message);
  g_free (problem);
}

G_GNUC_PRINTF (4, 0)

static void
add_problem (GdgCompiler *self, guint line, gboolean is_error, const char *format, va_list values)
{
  GdgScriptProblem *problem = g_new (GdgScriptProblem, 1);

  *problem = (GdgScriptProblem){ MAX (line, 1), is_error, g_strdup_vprintf (format, values) };
  const GdgScriptProblem *last =
      self->problems->len > 0 ? self->problems->pdata[self->problems->len - 1] : NULL;
  if (last != NULL && last->line == problem->line && g_str_equal (last->message, problem->message))
    problem_free (problem);
  else
    g_ptr_array_add (self->problems, problem);
}

gboolean
gdg_compiler_error (GdgCompiler *self, guint line, const char *format, ...)
{
  va_list values;

  if (self->has_given_up)
    return FALSE;
  va_start (values, format);
  add_problem (self, line, TRUE, format, values);
  va_end (values);
  self->has_given_up = ++self->n_errors == MAX_ERRORS;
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

static void
line_clear (gpointer data)
{
  g_free (((GdgScriptLine *) data)->text);
}

static int
compare_problems (gconstpointer a, gconstpointer b)
{
  guint first = (*(GdgScriptProblem *const *) a)->line;
  guint second = (*(GdgScriptProblem *const *) b)->line;

  return (first > second) - (first < second);
}

static gboolean
is_sound (const GdgCompiler *self)
{
  return self->n_errors == 0 && !self->has_given_up;
}

/* A fault in the names would be blamed again on every line that uses them, so it ends the work. */
static void
read_source (GdgCompiler *self, const char *source)
{
  static void (*const stages[][3]) (GdgCompiler *) = {
    { gdg_compiler_read_prelude, gdg_compiler_read_objects },
    { gdg_compiler_read_legend },
    { gdg_compiler_read_layers },
    { gdg_compiler_read_rules, gdg_compiler_read_conditions, gdg_compiler_read_levels },
  };

  gdg_compiler_split_sections (self, source);
  for (guint i = 0; i < G_N_ELEMENTS (stages) && is_sound (self); i++)
    for (guint j = 0; j < G_N_ELEMENTS (stages[i]) && stages[i][j] != NULL; j++)
      stages[i][j](self);
  if (is_sound (self))
    gdg_script_find_facts (self->script);
}

static gboolean
check (GdgCompiler *self, GError **error)
{
  if (self->run != NULL && !gdg_run_check (self->run, error))
    return FALSE;
  for (guint i = 0; i < self->problems->len; i++)
    {
      const GdgScriptProblem *problem = self->problems->pdata[i];

      if (problem->is_error)
        return gdg_fail (error, _ ("line %u: %s"), problem->line, problem->message);
    }
  return TRUE;
}

GdgScript *
gdg_script_compile (const char *source, GdgRun *run, GPtrArray **problems, GError **error)
{
  g_autoptr (GdgScript) script = gdg_script_new_empty ();
  g_autoptr (GPtrArray) found = g_ptr_array_new_with_free_func (problem_free);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autoptr (GPtrArray) object_names = g_ptr_array_new ();
  g_autofree char *valid = g_utf8_make_valid (source, -1);
  GdgCompiler self = {
    .script = script, .run = run, .problems = found, .names = names, .object_names = object_names
  };

  for (guint i = 0; i < GDG_N_SECTIONS; i++)
    {
      self.sections[i] = g_array_new (FALSE, FALSE, sizeof (GdgScriptLine));
      g_array_set_clear_func (self.sections[i], line_clear);
    }
  read_source (&self, valid);
  for (guint i = 0; i < GDG_N_SECTIONS; i++)
    g_array_unref (self.sections[i]);

  g_ptr_array_sort (found, compare_problems);
  if (problems != NULL)
    *problems = g_ptr_array_ref (found);
  return check (&self, error) ? g_steal_pointer (&script) : NULL;
}
