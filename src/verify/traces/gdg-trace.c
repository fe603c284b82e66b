#include "verify/traces/gdg-trace.h"

#include "grid/gdg-step-text.h"
#include "verify/kinds/gdg-unit-class.h"

GArray *
gdg_sequence_unwrap (const GdgUnit **unit, const GArray *sequence, gboolean with_check)
{
  GArray *current = g_array_append_vals (gdg_sequence_new (), sequence->data, sequence->len);

  for (; (*unit)->item->kind == GDG_ITEM_POSTSELECTION; *unit = (*unit)->parts[0])
    {
      g_autoptr (GArray) outer = current;

      current = gdg_sequence_translate (outer, (*unit)->alphabet, (*unit)->parts[0]->alphabet);
      if (with_check && outer->len > 0)
        g_array_append_vals (current, gdg_unit_get_sequence (*unit)->data,
                             gdg_unit_get_sequence (*unit)->len);
    }
  return current;
}

static GdgTrace *
trace_new (GdgModel *model, const GdgUnit *unit)
{
  GdgTrace *self = g_atomic_rc_box_new0 (GdgTrace);

  self->model = gdg_model_ref (model);
  self->unit = unit;
  return self;
}

/* The check comes after the sequence, unseen, so that moves are chosen that leave it open. */
static gboolean
trace_before_check (GdgTrace *self, const GdgBehaviour *behaviour, GdgWitnessRequest request,
                    GdgRun *run)
{
  g_autoptr (GArray) longer =
      g_array_append_vals (gdg_sequence_new (), self->sequence->data, self->sequence->len);
  const GdgUnit *unit = self->unit;

  gdg_sequence_add (longer,
                    gdg_alphabet_terminal (unit->alphabet, unit->check_entry, GDG_MODE_WALK),
                    gdg_alphabet_terminal (unit->alphabet, unit->check_exit, GDG_MODE_WALK));
  request.sequence = longer;
  if (!gdg_unit_get_class (unit)->trace (self, behaviour, &request, run, NULL))
    {
      g_clear_pointer (&self->hops, g_array_unref);
      g_clear_pointer (&self->play, gdg_play_free);
      return FALSE;
    }
  while (self->hops != NULL && self->hops->len > 0
         && g_array_index (self->hops, GdgHop, self->hops->len - 1).traversal
                == self->sequence->len)
    g_array_set_size (self->hops, self->hops->len - 1);
  return TRUE;
}

/* @wanted is over the terminals of @unit, and @attempt stands for its own. */
static GdgTrace *
trace_sequence (GdgModel *model, const GdgUnit *unit, const GdgWitnessRequest *wanted,
                const GdgTraversal *attempt, GdgCache *cache, GdgRun *run, GError **error)
{
  g_autoptr (GdgTrace) self = trace_new (model, unit);

  if (unit->error != NULL)
    return gdg_fail_null (error, "%s", unit->error);
  self->sequence = gdg_sequence_unwrap (&self->unit, wanted->sequence, attempt == NULL);

  /* The item under a post-selection may well allow what the post-selection does not. */
  self->has_attempt = attempt != NULL && self->unit == unit;
  self->attempt = self->has_attempt ? *attempt : (GdgTraversal){ 0 };

  g_autoptr (GdgEvaluation) evaluation =
      gdg_evaluation_new (&self->unit, 1, GDG_NEED_CONSTRUCTION, cache, run);
  const GdgBehaviour *behaviour =
      gdg_evaluation_get (evaluation, self->unit, GDG_NEED_CONSTRUCTION, error);
  if (behaviour == NULL)
    return NULL;

  /* A state of the construction means nothing to its nesting. */
  gboolean is_nested = behaviour->nest != NULL || behaviour->split != NULL;
  GdgWitnessRequest request = { self->sequence, self->has_attempt ? self->attempt.entry : GDG_NONE,
                                wanted->n_shown, is_nested ? NULL : wanted->shown,
                                behaviour->synthesis.as_part };
  gboolean has_unseen_check = request.n_shown > 0 && request.shown == NULL && attempt == NULL
                              && self->unit == unit && gdg_unit_has_check (unit);
  return (has_unseen_check && trace_before_check (self, behaviour, request, run))
                 || gdg_unit_get_class (self->unit)->trace (self, behaviour, &request, run, error)
             ? g_steal_pointer (&self)
             : NULL;
}

GdgTrace *
gdg_trace_new (GdgModel *model, const GdgUnit *unit, const GArray *sequence, GdgCache *cache,
               GdgRun *run, GError **error)
{
  return gdg_trace_new_with_attempt (model, unit, sequence, NULL, cache, run, error);
}

GdgTrace *
gdg_trace_new_with_attempt (GdgModel *model, const GdgUnit *unit, const GArray *sequence,
                            const GdgTraversal *attempt, GdgCache *cache, GdgRun *run,
                            GError **error)
{
  return trace_sequence (model, unit, &(GdgWitnessRequest){ sequence, .n_shown = sequence->len },
                         attempt, cache, run, error);
}

/* What the search found is played afresh, so only a stopped run can make that fail. */
static gboolean
check_replay (const GdgTrace *self, gboolean has_worked, GError **error)
{
  self->play->run = NULL;
  if (self->play->failure != NULL)
    g_propagate_error (error, g_error_copy (self->play->failure));
  else if (!has_worked)
    g_error ("The moves found for “%s” break the rules", self->unit->item->name);
  return self->play->failure == NULL;
}

gboolean
gdg_trace_play_witness (GdgTrace *self, const GArray *witness, guint attempt, GdgRun *run,
                        GError **error)
{
  self->play = gdg_play_new (gdg_unit_get_grid (self->unit), FALSE, run, error);
  return self->play != NULL
         && check_replay (self, gdg_play_witness (self->play, self->sequence, attempt, witness),
                          error);
}

GdgTrace *
gdg_trace_new_solution (GdgModel *model, const GdgUnit *unit, GdgRun *run, GError **error)
{
  const GdgGrid *grid = gdg_unit_get_grid (unit);
  g_autoptr (GArray) steps = NULL;
  guint done = 0;

  if (!grid->klass->solve (grid, &steps, run, error) || steps == NULL)
    return NULL;

  g_autoptr (GdgTrace) self = trace_new (model, unit);
  self->sequence = gdg_sequence_new ();
  self->play = gdg_play_new (grid, TRUE, run, error);
  if (self->play == NULL)
    return NULL;
  while (done < steps->len
         && gdg_play_step (self->play, g_array_index (steps, GdgStep, done)) == GDG_PLAY_MOVED)
    done++;
  return check_replay (self, done == steps->len && gdg_play_is_won (self->play), error)
             ? g_steal_pointer (&self)
             : NULL;
}

GdgTrace *
gdg_trace_new_route (GdgModel *model, const GdgUnit *unit, GdgTraversal route, GdgCache *cache,
                     GdgRun *run, GError **error)
{
  g_autoptr (GArray) sequence = g_array_append_val (gdg_sequence_new (), route);
  g_autoptr (GError) cause = NULL;
  GdgTrace *self =
      trace_sequence (model, unit, &(GdgWitnessRequest){ sequence }, NULL, cache, run, &cause);

  if (cause != NULL && !g_error_matches (cause, GDG_ERROR, GDG_ERROR_NOT_ALLOWED))
    g_propagate_error (error, g_steal_pointer (&cause));
  return self;
}

static void
trace_clear (gpointer data)
{
  GdgTrace *self = data;

  g_clear_pointer (&self->sequence, g_array_unref);
  g_clear_pointer (&self->hops, g_array_unref);
  g_clear_pointer (&self->by_part, gdg_hops_free);
  g_clear_pointer (&self->play, gdg_play_free);
  gdg_model_unref (self->model);
}

GDG_DEFINE_SHARED (GdgTrace, gdg_trace, trace_clear)

GdgTrace *
gdg_trace_new_inside (const GdgTrace *whole, guint part, const GdgTraversal *attempt,
                      GdgCache *cache, GdgRun *run, GError **error)
{
  g_autoptr (GArray) sequence = gdg_hops_select (whole->hops, part);
  GdgWitnessRequest request = gdg_hops_make_request (whole->by_part, part, sequence);

  return trace_sequence (whole->model, whole->unit->parts[part], &request, attempt, cache, run,
                         error);
}

/* One hop, such as "room: A → B". */
static char *
gdg_trace_describe_hop (const GdgTrace *self, guint index)
{
  return gdg_unit_get_class (self->unit)
      ->describe_hop (self->unit, &g_array_index (self->hops, GdgHop, index));
}

/* The moves are a grid's moments after its first, or else the hops. */
static guint
get_traversal_of_move (const GdgTrace *self, guint move)
{
  return self->play != NULL ? gdg_play_get_moment (self->play, move)->n_traversals
                            : g_array_index (self->hops, GdgHop, move).traversal;
}

/* How many moves come before those of @traversal; all for GDG_NONE. */
static guint
count_moves_before (const GdgTrace *self, guint traversal)
{
  guint low = 0, high = self->play != NULL ? self->play->moments->len - 1 : self->hops->len;

  while (low < high)
    if (get_traversal_of_move (self, (low + high) / 2) < traversal)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  return low;
}

/* Counts the steps of @traversal, and appends them to @text unless that is NULL. */
static guint
list_steps (const GdgTrace *self, guint traversal, GString *text)
{
  guint first = traversal != GDG_NONE ? count_moves_before (self, traversal) : 0;
  guint end = count_moves_before (self, traversal != GDG_NONE ? traversal + 1 : GDG_NONE);
  guint count = 0;

  for (guint move = first; move < end; move++)
    {
      const GdgMoment *moment =
          self->play != NULL ? gdg_play_get_moment (self->play, move + 1) : NULL;

      if (moment != NULL && !moment->is_step)
        continue;
      if (text != NULL && moment != NULL)
        gdg_step_append (text, moment->step);
      else if (text != NULL)
        {
          g_autofree char *hop = gdg_trace_describe_hop (self, move);

          g_string_append_printf (text, "%s%s", count > 0 ? ", " : "", hop);
        }
      count++;
    }
  return count;
}

char *
gdg_trace_describe (const GdgTrace *self, guint traversal)
{
  GString *text = g_string_new (NULL);

  list_steps (self, traversal, text);
  return g_string_free (text, FALSE);
}

guint
gdg_trace_count_steps (const GdgTrace *self, guint traversal)
{
  return list_steps (self, traversal, NULL);
}
