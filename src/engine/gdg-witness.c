/* Two breadth-first searches. The first moves by whole regions and finds which states to pass
 * through; the second takes single steps and keeps to those states. */
#include "engine/gdg-witness.h"

#include "base/gdg-store.h"

#include <glib/gi18n.h>

#define MAX_ATTEMPT_NODES 100000

typedef struct
{
  guint32 parent;
  GdgAction action;
  gboolean is_step; /* not merely leaving and entering */
} Arrival;

/* A key is a pair of the traversals done and the place, then the state. */
typedef struct
{
  const GdgConstruction *construction;
  const GArray *sequence;
  GdgRun *run;
  const GdgStore *corridor; /* the keys, with place 0, that single steps may visit */
  const GdgWord *shown;     /* if not NULL, the state after `n_shown` traversals */
  guint n_shown;
  gboolean takes_steps, must_finish;
  GdgStore nodes;
  GdgVector arrivals;
  GdgMoves moves;
  GdgWord *key, *current;
  guint32 goal;
} Search;

static void
search_init (Search *self, const GdgConstruction *construction, const GArray *sequence,
             const GdgStore *corridor, GdgRun *run)
{
  *self = (Search){
    .construction = construction,
    .sequence = sequence,
    .run = run,
    .corridor = corridor,
    .takes_steps = corridor != NULL,
    .arrivals = GDG_VECTOR (run, Arrival),
    .moves.run = run,
    .key = g_new0 (GdgWord, construction->n_words + 1),
    .current = g_new0 (GdgWord, construction->n_words + 1),
    .goal = GDG_NONE,
  };
  gdg_store_init (&self->nodes, run, construction->n_words + 1);
}

static void
search_clear (Search *self)
{
  gdg_store_clear (&self->nodes);
  gdg_vector_clear (&self->arrivals);
  gdg_moves_clear (&self->moves);
  g_free (self->key);
  g_free (self->current);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

static gboolean
add_node (Search *self, guint done, guint place, const GdgWord *state, Arrival arrival)
{
  gsize length = self->nodes.key_words;

  self->key[0] = gdg_pair (done, 0);
  gdg_words_copy (self->key + 1, state, length - 1);
  if (self->corridor != NULL && gdg_store_find (self->corridor, self->key, length) == GDG_NONE)
    return TRUE;
  if (done < self->sequence->len)
    self->key[0] = gdg_pair (
        done,
        self->takes_steps ? place : gdg_construction_settle (self->construction, state, place));

  guint32 number = gdg_store_add (&self->nodes, self->key, length);
  if (number == GDG_NONE)
    return FALSE;
  if (number < self->arrivals.length)
    return TRUE;

  Arrival *slot = gdg_vector_grow (&self->arrivals, 1);
  if (slot == NULL)
    return FALSE;
  *slot = arrival;
  if (done == self->sequence->len && self->goal == GDG_NONE)
    self->goal = number;
  return TRUE;
}

static gboolean
begin_traversal (Search *self, guint index, const GdgWord *state, Arrival arrival)
{
  guint entry =
      index < self->sequence->len ? g_array_index (self->sequence, GdgTraversal, index).entry : 0;

  if (index < self->sequence->len && !gdg_alphabet_can_enter (self->construction->alphabet, entry))
    return TRUE;
  if (index == self->n_shown && self->shown != NULL
      && !gdg_words_equal (state, self->shown, self->construction->n_words))
    return TRUE;
  if (index == self->sequence->len && self->must_finish
      && !gdg_construction_is_finished (self->construction, state))
    return TRUE;
  return add_node (self, index, entry, state, arrival);
}

static gboolean
expand_node (Search *self, guint32 node)
{
  const GdgConstruction *construction = self->construction;
  const GdgWord *state = self->current + 1;

  gdg_words_copy (self->current, gdg_store_get (&self->nodes, node, NULL), self->nodes.key_words);

  guint done = gdg_pair_high (self->current[0]), place = gdg_pair_low (self->current[0]);
  if (done == self->sequence->len)
    return TRUE;

  guint exit = g_array_index (self->sequence, GdgTraversal, done).exit;
  if (place == exit && gdg_construction_is_exit (construction, place)
      && !begin_traversal (self, done + 1, state, (Arrival){ .parent = node }))
    return FALSE;

  gdg_construction_list (
      construction, self->takes_steps ? construction->klass->step : construction->klass->expand,
      state, place, &self->moves);
  for (guint i = 0; i < self->moves.length; i++)
    {
      const GdgMove *move = &self->moves.moves[i];
      const GdgWord *next = gdg_moves_state (&self->moves, i);
      Arrival arrival = { node, move->action, TRUE };

      if (move->kind == GDG_MOVE_GO && !add_node (self, done, move->target, next, arrival))
        return FALSE;
      if (move->kind != GDG_MOVE_GO && exit != G_MAXUINT16
          && move->target
                     + (move->kind == GDG_MOVE_ESCAPE ? construction->alphabet->n_terminals : 0)
                 == exit
          && !begin_traversal (self, done + 1, next, arrival))
        return FALSE;
    }
  return TRUE;
}

/* The nodes of earlier starts are kept, since they are known to lead nowhere. */
static gboolean
search_from (Search *self, const GdgWord *start, gboolean exhaust)
{
  guint32 node = self->nodes.count;
  gboolean going = begin_traversal (self, 0, start, (Arrival){ .parent = GDG_NONE });

  for (; going && node < self->nodes.count && (exhaust || self->goal == GDG_NONE); node++)
    going = (node % 256 != 0 || gdg_run_report (self->run, GDG_PHASE_SEARCHING, node))
            && expand_node (self, node);
  return going;
}

static gboolean
search_run (Search *self, gboolean exhaust, GError **error)
{
  gboolean going = search_from (self, self->construction->start, exhaust);

  if (!going || !gdg_run_check (self->run, NULL))
    {
      gdg_run_check (self->run, error);
      return FALSE;
    }
  if (self->goal == GDG_NONE)
    g_set_error_literal (error, GDG_ERROR, GDG_ERROR_NOT_ALLOWED,
                         _ ("That sequence of traversals is not allowed."));
  return self->goal != GDG_NONE;
}

static guint32
parent_of (const Search *self, guint32 node)
{
  return gdg_vector_at (&self->arrivals, Arrival, node).parent;
}

static gboolean
find_corridor (GdgStore *corridor, const GdgConstruction *construction,
               const GdgWitnessRequest *request, GdgRun *run, GError **error)
{
  g_auto (Search) search = { 0 };

  search_init (&search, construction, request->sequence, NULL, run);
  search.shown = request->shown;
  search.n_shown = request->n_shown;
  gdg_store_init (corridor, run, search.nodes.key_words);
  if (!search_run (&search, FALSE, error))
    return FALSE;

  for (guint32 node = search.goal; node != GDG_NONE; node = parent_of (&search, node))
    {
      gdg_words_copy (search.key, gdg_store_get (&search.nodes, node, NULL), corridor->key_words);
      search.key[0] = gdg_pair (gdg_pair_high (search.key[0]), 0);
      if (gdg_store_add (corridor, search.key, corridor->key_words) == GDG_NONE)
        return gdg_run_check (run, error);
    }
  return TRUE;
}

/* @first is the number of the search's first traversal among all. */
static void
append_steps (GArray *steps, const Search *search, guint first)
{
  const Arrival *arrivals = search->arrivals.data;
  guint length = steps->len;

  for (guint32 node = search->goal; node != GDG_NONE; node = arrivals[node].parent)
    length += arrivals[node].is_step ? 1 : 0;
  g_array_set_size (steps, length);
  for (guint32 node = search->goal; node != GDG_NONE; node = arrivals[node].parent)
    if (arrivals[node].is_step)
      g_array_index (steps, GdgWitnessStep, --length) = (GdgWitnessStep){
        first + gdg_pair_high (*gdg_store_get (&search->nodes, arrivals[node].parent, NULL)),
        arrivals[node].action
      };
}

/* Breadth first, the place that turns up last is the hardest to reach. A step that ends in the
 * middle of a part does not count, as its action names no exit. */
static gboolean
append_attempt (GArray *steps, const Search *before, guint entry, GError **error)
{
  g_autoptr (GArray) endless = gdg_sequence_new ();
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);
  g_auto (Search) search = { 0 };

  gdg_sequence_add (endless, entry, G_MAXUINT16);
  search_init (&search, before->construction, endless, NULL, before->run);
  search.takes_steps = TRUE;

  gboolean going =
      begin_traversal (&search, 0, gdg_store_get (&before->nodes, before->goal, NULL) + 1,
                       (Arrival){ .parent = GDG_NONE });
  for (guint32 node = 0; going && node < MIN (search.nodes.count, MAX_ATTEMPT_NODES); node++)
    {
      if (gdg_vector_at (&search.arrivals, Arrival, node).action.to != GDG_NONE
          && g_hash_table_add (
              places, GUINT_TO_POINTER (gdg_pair_low (*gdg_store_get (&search.nodes, node, NULL)))))
        search.goal = node;
      going = gdg_run_tick (search.run, node) && expand_node (&search, node);
    }
  append_steps (steps, &search, before->sequence->len);
  return gdg_run_check (search.run, error);
}

GArray *
gdg_witness_find (const GdgConstruction *construction, const GdgWitnessRequest *request,
                  GdgRun *run, GError **error)
{
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (GdgWitnessStep));
  g_auto (GdgStore) corridor = { 0 };
  g_auto (Search) search = { 0 };

  if (!find_corridor (&corridor, construction, request, run, error))
    return NULL;
  search_init (&search, construction, request->sequence, &corridor, run);
  search.shown = request->shown;
  search.n_shown = request->n_shown;
  if (!search_run (&search, FALSE, error))
    return NULL;
  append_steps (steps, &search, 0);
  return request->attempt == GDG_NONE || append_attempt (steps, &search, request->attempt, error)
             ? g_steal_pointer (&steps)
             : NULL;
}

guint
gdg_witness_find_start (const GdgConstruction *construction, const GArray *states, guint index,
                        const GArray *sequence, gboolean must_finish, GdgRun *run)
{
  g_auto (Search) search = { 0 };

  search_init (&search, construction, sequence, NULL, run);
  search.must_finish = must_finish;
  for (gsize at = (gsize) index * construction->n_words;
       at < states->len && search_from (&search, &g_array_index (states, GdgWord, at), FALSE);
       at += construction->n_words, index++)
    if (search.goal != GDG_NONE)
      return index;
  return GDG_NONE;
}

GArray *
gdg_witness_list_outcomes (const GdgConstruction *construction, const GArray *sequence, guint most,
                           guint *total, GdgRun *run, GError **error)
{
  g_auto (Search) search = { 0 };

  search_init (&search, construction, sequence, NULL, run);
  if (!search_run (&search, TRUE, error))
    return NULL;

  GArray *states = g_array_new (FALSE, FALSE, sizeof (GdgWord));
  *total = 0;
  for (guint32 node = search.goal; node < search.nodes.count; node++)
    {
      const GdgWord *key = gdg_store_get (&search.nodes, node, NULL);

      if (gdg_pair_high (key[0]) == sequence->len && (*total)++ < most)
        g_array_append_vals (states, key + 1, construction->n_words);
    }
  return states;
}
