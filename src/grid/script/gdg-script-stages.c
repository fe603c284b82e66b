/* Runs the stages of the compiler in turn. */
#include "config.h"

#include "grid/script/gdg-script-compiler.h"

#include <glib/gi18n.h>

static void
problem_free (gpointer data)
{
  GdgScriptProblem *problem = data;

  g_free (problem->message);
  g_free (problem);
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
  g_autoptr (GHashTable) definitions =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autofree char *valid = g_utf8_make_valid (source, -1);
  GdgCompiler self = {
    .script = script,
    .run = run,
    .problems = found,
    .names = names,
    .definitions = definitions,
    .object_names = object_names,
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
