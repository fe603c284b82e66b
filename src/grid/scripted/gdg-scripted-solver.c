/* Nothing is known of the game, so the search is breadth first. */
#include "config.h"

#include "grid/scripted/gdg-scripted-solver.h"

#include "base/gdg-store.h"
#include "grid/gdg-step-text.h"
#include "grid/scripted/gdg-packing.h"

#include <glib/gi18n.h>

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
  GdgStore nodes;     /* a packed board; with checkpoints, then the number of its fallback */
  GdgStore fallbacks; /* the first is that of the start */
  GdgVector arrivals;
  GdgWord *before, *after, *state;
  guint32 n_expanded;
  gboolean has_met_restart;
  Arrival win; /* its move is 0 until there is one */
} Search;

static void
search_clear (Search *self)
{
  gdg_packing_clear (&self->packing);
  gdg_script_runner_free (self->runner);
  gdg_store_clear (&self->nodes);
  gdg_store_clear (&self->fallbacks);
  gdg_vector_clear (&self->arrivals);
  g_free (self->before);
  g_free (self->after);
  g_free (self->state);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

static gboolean
has_checkpoints (const Search *self)
{
  return self->nodes.key_words > self->packing.n_words;
}

static gboolean
add_node (Search *self, Arrival arrival, GError **error)
{
  guint32 node = gdg_store_add (&self->nodes, self->state, self->nodes.key_words);

  if (node == self->arrivals.length && gdg_vector_grow (&self->arrivals, 1) != NULL)
    gdg_vector_at (&self->arrivals, Arrival, node) = arrival;
  return gdg_run_check (self->run, error);
}

static void
load_fallback (Search *self, guint32 fallback)
{
  gdg_words_copy (self->after + self->packing.stage->shape.n_words,
                  gdg_store_get (&self->fallbacks, fallback, NULL), self->fallbacks.key_words);
}

/* @before holds the board of the node that is left, and @after has @fallback, as it will again. */
static gboolean
try_move (Search *self, Arrival arrival, guint32 fallback, GError **error)
{
  const GdgStage *stage = self->packing.stage;
  guint n_words = stage->shape.n_words;

  gdg_words_copy (self->after, self->before, n_words);

  GdgScriptOutcome outcome =
      gdg_script_runner_play (self->runner, self->after, (GdgScriptMove) arrival.move);
  if (!gdg_stage_check_outcome (stage, self->runner, outcome, self->run, error))
    return FALSE;
  self->has_met_restart |= (outcome & GDG_SCRIPT_RESTARTED) != 0;
  if ((outcome & GDG_SCRIPT_WON) != 0)
    {
      self->win = arrival;
      return TRUE;
    }
  if ((outcome & GDG_SCRIPT_CHANGED) == 0)
    return TRUE;

  gdg_words_copy (self->state, gdg_store_get (&self->nodes, arrival.parent, NULL),
                  self->packing.n_words);
  gdg_packing_update (&self->packing, self->state, self->before, self->after);
  self->state[self->packing.n_words] = fallback;
  if ((outcome & GDG_SCRIPT_SAVED) != 0)
    {
      self->state[self->packing.n_words] =
          gdg_store_add (&self->fallbacks, self->after + n_words, self->fallbacks.key_words);
      load_fallback (self, fallback);
    }
  return add_node (self, arrival, error);
}

static gboolean
expand (Search *self, guint32 node, GError **error)
{
  const GdgWord *state = gdg_store_get (&self->nodes, node, NULL);
  guint32 fallback = has_checkpoints (self) ? state[self->packing.n_words] : 0;

  gdg_packing_unpack (&self->packing, state, self->before);
  if (has_checkpoints (self))
    load_fallback (self, fallback);
  for (const char *move = gdg_script_get_moves (self->packing.stage->grid->script);
       *move != '\0' && self->win.move == 0; move++)
    if (!try_move (self, (Arrival){ node, *move }, fallback, error))
      return FALSE;
  return TRUE;
}

static gboolean
expand_all (Search *self, GError **error)
{
  for (; self->n_expanded < self->nodes.count && self->win.move == 0; self->n_expanded++)
    {
      if (self->n_expanded % 64 == 0)
        gdg_run_report (self->run, GDG_PHASE_SEARCHING, self->n_expanded);
      if (!gdg_run_check (self->run, error) || !expand (self, self->n_expanded, error))
        return FALSE;
    }
  return TRUE;
}

/* Undo keeps the checkpoint, so with it any rule that restarts is as good as the key. */
static gboolean
can_restart_at_will (const Search *self)
{
  const GdgScript *script = self->packing.stage->grid->script;

  return gdg_script_get_option (script, "norestart") == NULL
         || (self->has_met_restart && gdg_script_get_option (script, "noundo") == NULL);
}

/* Where a restart leads depends on the fallback alone, so each is tried from the first node. */
static gboolean
rule_out_restarts (Search *self, GError **error)
{
  for (guint32 fallback = 0; fallback < self->fallbacks.count && self->win.move == 0; fallback++)
    {
      gdg_packing_unpack (&self->packing, gdg_store_get (&self->nodes, 0, NULL), self->before);
      load_fallback (self, fallback);
      if (!try_move (self, (Arrival){ 0, GDG_SCRIPT_RESTART_KEY }, fallback, error)
          || !expand_all (self, error))
        return FALSE;
    }
  if (self->win.move == 0)
    return TRUE;
  g_set_error_literal (
      error, GDG_ERROR, GDG_ERROR_LIMIT,
      _ ("No moves win by themselves, but the level can be won with the restart "
         "or undo key, by way of a checkpoint or the rules that run at the start"));
  return FALSE;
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
  if (stage->starts_won)
    {
      *steps = g_array_new (FALSE, FALSE, sizeof (GdgStep));
      return TRUE;
    }

  guint n_words = stage->shape.n_words;
  guint position_words = gdg_script_count_position_words (&stage->shape);
  g_auto (Search) search = { .run = run,
                             .runner = gdg_stage_make_runner (stage, run),
                             .arrivals = GDG_VECTOR (run, Arrival),
                             .before = g_new0 (GdgWord, n_words),
                             .after = g_memdup2 (stage->start, position_words * sizeof (GdgWord)) };
  gdg_packing_init (&search.packing, stage);
  search.state = g_new0 (GdgWord, search.packing.n_words + 1);
  gdg_store_init (&search.nodes, run,
                  search.packing.n_words + gdg_script_has_checkpoints (grid->script));
  gdg_store_init (&search.fallbacks, run, position_words - n_words);
  gdg_store_add (&search.fallbacks, stage->start + n_words, position_words - n_words);

  if (!add_node (&search, (Arrival){ GDG_NONE }, error) || !expand_all (&search, error))
    return FALSE;
  if (search.win.move == 0)
    return !can_restart_at_will (&search) || rule_out_restarts (&search, error);
  *steps = list_steps (&search);
  return TRUE;
}
