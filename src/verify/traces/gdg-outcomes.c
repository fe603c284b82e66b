#include "verify/traces/gdg-outcomes.h"

#include "engine/gdg-system.h"
#include "engine/gdg-witness.h"
#include "grid/gdg-room.h"
#include "verify/traces/gdg-trace.h"

#include <glib/gi18n.h>

/* Configurations are those of the flat item, of which one that had to be nested may have no end. */
#define NESTED_BUDGET 20000

typedef struct
{
  GdgOutcomes *outcomes;
  const GdgEvaluation *evaluation;
  guint most;
  GdgRun *run;
} Listing;

/* Takes @grid. */
static void
add (Listing *self, GdgGrid *grid, const char *caption)
{
  if (self->outcomes->grids->len < self->most)
    {
      g_ptr_array_add (self->outcomes->grids, grid);
      g_ptr_array_add (self->outcomes->captions, g_strdup (caption));
    }
  else
    g_clear_pointer (&grid, gdg_grid_free);
}

/* A state of a grid's minimal gadget stands for configurations in its turn. Where escapes were
 * kept, the part's states are not the gadget's, so there is nothing to show. */
static gboolean
add_grid_part (Listing *self, const GdgUnit *part, const GdgWord *state, const char *caption)
{
  const GdgBehaviour *behaviour = gdg_evaluation_get (self->evaluation, part, GDG_NEED_PART, NULL);
  const GdgConstruction *room = behaviour->construction;
  guint total = 0;

  if (behaviour->synthesis.gadget == NULL)
    {
      add (self, gdg_board_to_grid (gdg_room_get_board (room), state), caption);
      return TRUE;
    }
  if (memchr (behaviour->synthesis.escapes, TRUE, room->n_escapes) != NULL)
    return FALSE;

  g_autoptr (GArray) path = gdg_automaton_find_path (behaviour->synthesis.gadget, (guint32) *state);
  g_autoptr (GArray) states =
      gdg_witness_list_outcomes (room, path, self->most, &total, self->run, NULL);
  if (states == NULL)
    return FALSE;
  self->outcomes->total += total - 1;
  for (guint at = 0; at < states->len; at += room->n_words)
    add (self, gdg_board_to_grid (gdg_room_get_board (room), &g_array_index (states, GdgWord, at)),
         caption);
  return TRUE;
}

static void
add_system (Listing *self, const GdgUnit *unit, const GdgConstruction *system, const GdgWord *state)
{
  g_autofree GdgWord *part_state = g_new0 (GdgWord, system->n_words);
  g_autoptr (GString) changed = g_string_new (NULL);
  guint shown = GDG_NONE;

  for (guint i = unit->n_parts; i-- > 0;)
    {
      const GdgConstruction *part = gdg_system_get_part_state (system, i, state, part_state);
      gboolean has_changed = !gdg_words_equal (part_state, part->start, part->n_words);

      if (has_changed)
        g_string_prepend (g_string_prepend (changed, changed->len > 0 ? ", " : ""),
                          gdg_item_part (unit->item, i)->name);
      if (unit->parts[i]->grid != NULL && (has_changed || shown == GDG_NONE))
        shown = i;
    }

  g_autofree char *changes = changed->len > 0 ? g_strdup_printf (_ ("Changed: %s"), changed->str)
                                              : g_strdup (_ ("As at the start"));
  g_autofree char *caption =
      shown != GDG_NONE
          ? g_strconcat (gdg_item_part (unit->item, shown)->name, " · ", changes, NULL)
          : NULL;
  if (shown != GDG_NONE)
    gdg_system_get_part_state (system, shown, state, part_state);
  if (shown == GDG_NONE || !add_grid_part (self, unit->parts[shown], part_state, caption))
    add (self, NULL, changes);
}

static void
free_grid_if_any (gpointer grid)
{
  if (grid != NULL)
    gdg_grid_free (grid);
}

GdgOutcomes *
gdg_outcomes_new (const GdgUnit *unit, const GArray *sequence, guint most, GdgCache *cache,
                  GdgRun *run, GError **error)
{
  g_autoptr (GArray) unwrapped = gdg_sequence_unwrap (&unit, sequence, FALSE);
  g_autoptr (GdgEvaluation) evaluation =
      gdg_evaluation_new (&unit, 1, GDG_NEED_CONSTRUCTION, cache, run);
  const GdgBehaviour *behaviour =
      gdg_evaluation_get (evaluation, unit, GDG_NEED_CONSTRUCTION, error);
  guint total = 0;
  g_autoptr (GdgRun) trial = gdg_run_branch (
      run, behaviour != NULL && (behaviour->nest != NULL || behaviour->split != NULL)
               ? NESTED_BUDGET
               : 0);
  g_autoptr (GArray) states = behaviour != NULL ? gdg_witness_list_outcomes (
                                  behaviour->construction, unwrapped, most, &total, trial, error)
                                                : NULL;

  if (states == NULL)
    return NULL;

  Listing listing = { g_new0 (GdgOutcomes, 1), evaluation, most, run };
  *listing.outcomes = (GdgOutcomes){ total, g_ptr_array_new_with_free_func (free_grid_if_any),
                                     g_ptr_array_new_with_free_func (g_free) };
  for (guint at = 0; at < states->len; at += behaviour->construction->n_words)
    {
      const GdgWord *state = &g_array_index (states, GdgWord, at);

      if (unit->grid != NULL)
        add (&listing, gdg_board_to_grid (gdg_room_get_board (behaviour->construction), state), "");
      else if (unit->wiring != NULL)
        add_system (&listing, unit, behaviour->construction, state);
      else
        add (&listing, NULL, unit->state_names->pdata[*state]);
    }
  return listing.outcomes;
}

void
gdg_outcomes_free (GdgOutcomes *self)
{
  g_ptr_array_unref (self->grids);
  g_ptr_array_unref (self->captions);
  g_free (self);
}
