#include "engine/gdg-synthesis.h"

#include "engine/gdg-minimize.h"
#include "engine/gdg-subsets.h"
#include "engine/gdg-table.h"

/* Each phase's memory is freed as soon as the next is done with it. */
static GdgAutomaton *
run_phases (const GdgConstruction *construction, gboolean label_escapes, guint8 *escapes,
            GdgRun *run)
{
  g_auto (GdgGraph) graph = { 0 };
  g_auto (GdgDag) dag = { 0 };
  g_auto (GdgVector) arcs = GDG_VECTOR (run, GdgArc);

  if (!gdg_graph_explore (&graph, construction, label_escapes, escapes, run)
      || !gdg_dag_condense (&dag, &graph, run))
    return NULL;
  gdg_graph_clear (&graph);

  guint32 n_subsets = gdg_subsets_build (&dag, &arcs, run);
  gdg_dag_clear (&dag);
  return n_subsets > 0 ? gdg_minimize (construction->alphabet, n_subsets, &arcs, run) : NULL;
}

gboolean
gdg_synthesize (GdgSynthesis *self, const GdgConstruction *construction, GdgEscapePolicy policy,
                GdgRun *run, GError **error)
{
  gboolean deferred = policy == GDG_ESCAPES_DEFERRED;

  *self = (GdgSynthesis){ .escapes = g_new0 (guint8, construction->n_escapes + 1) };

  g_autoptr (GdgAutomaton) labelled = run_phases (construction, deferred, self->escapes, run);
  if (labelled == NULL)
    {
      gdg_run_check (run, error);
      return FALSE;
    }

  if (deferred && memchr (self->escapes, TRUE, construction->n_escapes) != NULL)
    self->gadget = gdg_automaton_restrict (labelled, labelled->alphabet, NULL, run, error);
  else
    self->gadget = gdg_automaton_ref (labelled);
  if (self->gadget == NULL)
    return FALSE;

  self->as_part =
      gdg_table_new_from_automaton (labelled, deferred ? construction->n_escapes : 0, run, error);
  return self->as_part != NULL;
}

void
gdg_synthesis_clear (GdgSynthesis *self)
{
  g_clear_pointer (&self->gadget, gdg_automaton_unref);
  g_clear_pointer (&self->as_part, gdg_construction_unref);
  g_clear_pointer (&self->escapes, g_free);
}
