#include "engine/gdg-synthesis.h"

#include "engine/gdg-minimize.h"
#include "engine/gdg-table.h"
#include "engine/synthesis/gdg-subsets.h"

/* Each phase's memory is freed as soon as the next is done with it. */
static GdgAutomaton *
run_phases (const GdgConstruction *construction, guint8 *escapes, GdgLazy *rival, GdgRun *run)
{
  g_auto (GdgGraph) graph = { 0 };
  g_auto (GdgDag) dag = { 0 };
  g_auto (GdgVector) arcs = GDG_VECTOR (run, GdgArc);

  if (!gdg_graph_explore (&graph, construction, escapes, rival, run)
      || !gdg_dag_condense (&dag, &graph, run))
    return NULL;
  gdg_graph_clear (&graph);

  guint32 n_subsets = gdg_subsets_build (&dag, &arcs, run);
  gdg_dag_clear (&dag);
  return n_subsets > 0 ? gdg_minimize (construction->alphabet, n_subsets, &arcs,
                                       construction->can_be_unfinished, run)
                       : NULL;
}

/* A construction with few escapes keeps their numbers. Returns how many there are now. */
static guint
renumber_escapes (GdgSynthesis *self, guint n_escapes)
{
  GdgAutomaton *automaton = self->with_escapes;
  guint n_terminals = automaton->alphabet->n_terminals, count = 0;
  g_autofree guint8 *numbers = g_new0 (guint8, MIN (n_escapes, GDG_LAST_ESCAPE_LABEL) + 1);

  for (guint escape = 0; escape < n_escapes; escape++)
    {
      if (n_escapes > GDG_MAX_PART_ESCAPES && !self->escapes[escape])
        continue;

      guint last = count - 1;
      if (count == GDG_MAX_PART_ESCAPES
          || (count > 0 && self->origins[last] >= GDG_LAST_ESCAPE_LABEL))
        self->origins[last] = GDG_NONE;
      else
        self->origins[count++] = escape;
      numbers[MIN (escape, GDG_LAST_ESCAPE_LABEL)] = (guint8) (count - 1);
    }
  for (guint32 i = 0; i < gdg_automaton_count_transitions (automaton); i++)
    {
      guint16 *exit = &automaton->transitions[i].traversal.exit;

      if (*exit >= n_terminals)
        *exit = (guint16) (n_terminals + numbers[*exit - n_terminals]);
    }
  return count;
}

static gboolean
synthesize (GdgSynthesis *self, const GdgConstruction *construction, GdgLazy *rival, GdgRun *run,
            GError **error)
{
  *self = (GdgSynthesis){ .escapes = g_new0 (guint8, construction->n_escapes + 1) };
  self->with_escapes = run_phases (construction, self->escapes, rival, run);
  if (rival != NULL && gdg_lazy_get_gadget (rival) != NULL)
    {
      /* Which of them the listing had met depends on the threads. */
      memset (self->escapes, FALSE, construction->n_escapes);
      self->with_escapes = gdg_automaton_ref (gdg_lazy_get_gadget (rival));
    }
  if (self->with_escapes == NULL)
    {
      gdg_run_check (run, error);
      return FALSE;
    }

  gboolean leaks = memchr (self->escapes, TRUE, construction->n_escapes) != NULL;
  self->gadget =
      leaks ? gdg_automaton_restrict (self->with_escapes, construction->alphabet, NULL, run, error)
            : gdg_automaton_ref (self->with_escapes);
  if (self->gadget == NULL)
    return FALSE;

  self->as_part = gdg_table_new_from_automaton (
      self->with_escapes, leaks ? renumber_escapes (self, construction->n_escapes) : 0, run, error);
  return self->as_part != NULL;
}

gboolean
gdg_synthesize (GdgSynthesis *self, const GdgConstruction *construction, GdgRun *run,
                GError **error)
{
  return synthesize (self, construction, NULL, run, error);
}

gboolean
gdg_synthesize_lazily (GdgSynthesis *self, const GdgConstruction *construction,
                       gboolean *may_hide_escapes, GdgRun *run, GError **error)
{
  g_autoptr (GdgLazy) rival = gdg_lazy_new (construction, run);
  gboolean is_done = synthesize (self, construction, rival, run, error);

  if (rival != NULL && gdg_lazy_get_gadget (rival) != NULL && construction->n_escapes > 0)
    *may_hide_escapes = TRUE;
  return is_done;
}

void
gdg_synthesis_clear (GdgSynthesis *self)
{
  g_clear_pointer (&self->gadget, gdg_automaton_unref);
  g_clear_pointer (&self->with_escapes, gdg_automaton_unref);
  g_clear_pointer (&self->as_part, gdg_construction_unref);
  g_clear_pointer (&self->escapes, g_free);
}
