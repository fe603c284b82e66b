/* Nothing is known of the game, so the search is breadth first. */
#include "grid/scripted/gdg-scripted-solver.h"

#include "base/gdg-store.h"
#include "grid/gdg-step-text.h"
#include "grid/scripted/gdg-packing.h"

typedef struct
{
  guint32 parent;
  char move;
} Arrival;

typedef struct
{
  GdgRun *run;
  GdgPacking packing;
  GdgScriptRunner *runner;
  GdgStore nodes;
  GdgVector arrivals;
  GdgWord *before, *after, *state;
  Arrival win;
} Search;

static void
search_clear (Search *self)
{
  gdg_packing_clear (&self->packing);
  gdg_script_runner_free (self->runner);
  gdg_store_clear (&self->nodes);
  gdg_vector_clear (&self->arrivals);
  g_free (self->before);
  g_free (self->after);
  g_free (self->state);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

static gboolean
add_node (Search *self, Arrival arrival, GError **error)
{
  guint32 node = gdg_store_add (&self->nodes, self->state, self->packing.n_words);

  if (node == self->arrivals.length && gdg_vector_grow (&self->arrivals, 1) != NULL)
    gdg_vector_at (&self->arrivals, Arrival, node) = arrival;
  return gdg_run_check (self->run, error);
}

static gboolean
expand (Search *self, guint32 node, GError **error)
{
  const GdgStage *stage = self->packing.stage;

  gdg_packing_unpack (&self->packing, gdg_store_get (&self->nodes, node, NULL), self->before);
  for (const char *move = gdg_script_get_moves (stage->grid->script); *move != '\0'; move++)
    {
      gdg_words_copy (self->after, self->before, stage->shape.n_words);

      GdgScriptOutcome outcome =
          gdg_script_runner_move (self->runner, self->after, (GdgScriptMove) *move);
      if (!gdg_stage_check_outcome (stage, self->runner, outcome, self->run, error))
        return FALSE;
      if ((outcome & GDG_SCRIPT_WON) != 0)
        {
          self->win = (Arrival){ node, *move };
          break;
        }
      if ((outcome & GDG_SCRIPT_CHANGED) == 0)
        continue;
      gdg_words_copy (self->state, gdg_store_get (&self->nodes, node, NULL), self->packing.n_words);
      gdg_packing_update (&self->packing, self->state, self->before, self->after);
      if (!add_node (self, (Arrival){ node, *move }, error))
        return FALSE;
    }
  return TRUE;
}

static GArray *
list_steps (const Search *self)
{
  const Arrival *arrivals = self->arrivals.data;
  GArray *steps = g_array_new (FALSE, FALSE, sizeof (GdgStep));
  guint length = 0;

  for (Arrival at = self->win; at.parent != GDG_NONE; at = arrivals[at.parent])
    length++;
  g_array_set_size (steps, length);
  for (Arrival at = self->win; at.parent != GDG_NONE; at = arrivals[at.parent])
    g_array_index (steps, GdgStep, --length) = gdg_step_from_letter (at.move);
  return steps;
}

gboolean
gdg_scripted_solve (const GdgGrid *grid, GArray **steps, GdgRun *run, GError **error)
{
  g_autoptr (GdgStage) stage = gdg_stage_new (grid, TRUE, run, error);

  *steps = NULL;
  if (stage == NULL)
    return FALSE;

  g_auto (Search) search = { .run = run,
                             .runner = gdg_stage_make_runner (stage, run),
                             .arrivals = GDG_VECTOR (run, Arrival),
                             .before = g_new0 (GdgWord, stage->shape.n_words),
                             .after = g_new0 (GdgWord, stage->shape.n_words),
                             .win = { GDG_NONE } };
  gdg_packing_init (&search.packing, stage);
  search.state = g_new0 (GdgWord, search.packing.n_words);
  gdg_store_init (&search.nodes, run, search.packing.n_words);

  gboolean going = add_node (&search, (Arrival){ GDG_NONE }, error);
  for (guint32 node = 0; going && node < search.nodes.count && search.win.parent == GDG_NONE;
       node++)
    {
      if (node % 64 == 0)
        gdg_run_report (run, GDG_PHASE_SEARCHING, node);
      going = gdg_run_check (run, error) && expand (&search, node, error);
    }
  if (going && search.win.parent != GDG_NONE)
    *steps = list_steps (&search);
  return going;
}
