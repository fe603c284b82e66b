#include "engine/gdg-hops.h"

#include "engine/gdg-system.h"

GArray *
gdg_system_find_hops (const GdgConstruction *system, const GArray *sequence, guint attempt,
                      GdgRun *run, GError **error)
{
  g_autoptr (GArray) witness = gdg_witness_find (system, sequence, attempt, run, error);

  if (witness == NULL)
    return NULL;

  GArray *hops = g_array_new (FALSE, FALSE, sizeof (GdgHop));
  guint last_exit =
      sequence->len > 0 ? g_array_index (sequence, GdgTraversal, sequence->len - 1).exit : 0;
  gboolean escapes = sequence->len > 0 && last_exit >= system->alphabet->n_terminals;
  GdgHop hop = { 0 };
  for (guint i = 0; i < witness->len; i++)
    {
      const GdgWitnessStep *step = &g_array_index (witness, GdgWitnessStep, i);
      guint terminal;

      hop.traversal = step->traversal;
      if (step->action.from != GDG_NONE)
        {
          hop.part = gdg_system_locate_terminal (system, step->action.from, &terminal);
          hop.through.entry = (guint16) terminal;
        }
      if (step->action.to != GDG_NONE)
        gdg_system_locate_terminal (system, step->action.to, &terminal);
      else if (escapes && i + 1 == witness->len)
        terminal = last_exit - system->alphabet->n_terminals
                   + gdg_system_get_part (system, hop.part)->alphabet->n_terminals;
      else
        continue;
      hop.through.exit = (guint16) terminal;
      g_array_append_val (hops, hop);
    }
  return hops;
}

GArray *
gdg_hops_select (const GArray *hops, guint part)
{
  GArray *sequence = gdg_sequence_new ();

  for (guint i = 0; i < hops->len; i++)
    if (g_array_index (hops, GdgHop, i).part == part)
      g_array_append_val (sequence, g_array_index (hops, GdgHop, i).through);
  return sequence;
}
