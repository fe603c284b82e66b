#include "engine/gdg-hops.h"

#include "engine/gdg-system.h"
#include "engine/gdg-table.h"

GdgHops *
gdg_hops_new (guint n_parts, guint n_shown)
{
  GdgHops *self = g_new (GdgHops, 1);

  *self = (GdgHops){ g_array_new (FALSE, FALSE, sizeof (GdgHop)), n_shown,
                     g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref) };
  g_ptr_array_set_size (self->part_states, (int) n_parts);
  return self;
}

void
gdg_hops_free (GdgHops *self)
{
  g_array_unref (self->hops);
  g_ptr_array_unref (self->part_states);
  g_free (self);
}

static GBytes *
take_part_state (const GdgConstruction *system, guint index, const GdgWord *shown)
{
  const GdgConstruction *part = gdg_system_get_part (system, index);

  if (gdg_table_count_states (part) > 0)
    return NULL;
  if (shown == NULL)
    return g_bytes_new (NULL, 0);

  GdgWord *state = g_new0 (GdgWord, part->n_words);
  gdg_system_get_part_state (system, index, shown, state);
  return g_bytes_new_take (state, part->n_words * sizeof (GdgWord));
}

GdgHops *
gdg_system_find_hops (const GdgConstruction *system, const GdgWitnessRequest *request, GdgRun *run,
                      GError **error)
{
  const GArray *sequence = request->sequence;
  g_autofree GdgWord *shown = gdg_showing_choose (system, request, run);
  g_autoptr (GArray) witness = gdg_witness_find (
      system, &(GdgWitnessRequest){ sequence, request->attempt, request->n_shown, shown }, run,
      error);

  if (witness == NULL)
    return NULL;

  GdgHops *self = gdg_hops_new (gdg_system_count_parts (system), request->n_shown);
  for (guint part = 0; part < self->part_states->len; part++)
    self->part_states->pdata[part] = take_part_state (system, part, shown);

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
      g_array_append_val (self->hops, hop);
    }
  return self;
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

GdgWitnessRequest
gdg_hops_make_request (const GdgHops *self, guint part, const GArray *share)
{
  GBytes *state = self->part_states->pdata[part];
  GdgWitnessRequest request = { share, GDG_NONE };

  if (state != NULL && g_bytes_get_size (state) == 0)
    return request;
  request.shown = state != NULL ? g_bytes_get_data (state, NULL) : NULL;
  for (guint i = 0; i < self->hops->len; i++)
    {
      const GdgHop *hop = &g_array_index (self->hops, GdgHop, i);

      request.n_shown += hop->part == part && hop->traversal < self->n_shown ? 1 : 0;
    }
  return request;
}
