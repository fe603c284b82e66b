#include "base/gdg-heap.h"
#include "base/gdg-store.h"
#include "grid/solver/gdg-push-bound.h"
#include "grid/solver/gdg-solver-private.h"

typedef struct
{
  guint32 parent, cost;
  guint32 step; /* the choice, then the direction in two bits */
} Arrival;

struct GdgAstar
{
  const GdgLevel *level;
  GdgPushBound *push_bound; /* may be NULL */
  guint cell_bits;
  GdgStore nodes; /* a state, then the agent's cell */
  GdgVector arrivals;
  GdgVector
      open; /* pairs of an estimate and the complement of a node, so that newer nodes win ties */
  GdgWord *current, *next;
};

/* A lower bound on the steps left, or GDG_NONE if there is no way. */
static inline guint
estimate (const GdgAstar *self, const GdgWord *state, guint cell)
{
  if (self->push_bound != NULL)
    return gdg_push_bound_get (self->push_bound, state);
  return self->level->distance[cell] != GDG_OUT_OF_REACH ? self->level->distance[cell] : GDG_NONE;
}

static gboolean
reach (GdgAstar *self, guint cell, Arrival arrival)
{
  const GdgLevel *level = self->level;
  guint left = estimate (self, self->next, cell);

  if (left == GDG_NONE)
    return TRUE;
  gdg_field_set (self->next, level->board->n_bits, self->cell_bits, cell);

  guint32 node = gdg_store_add (&self->nodes, self->next, self->nodes.key_words);
  if (node == GDG_NONE)
    return FALSE;
  if (node < self->arrivals.length
      && gdg_vector_at (&self->arrivals, Arrival, node).cost <= arrival.cost)
    return TRUE;
  if (node == self->arrivals.length && gdg_vector_grow (&self->arrivals, 1) == NULL)
    return FALSE;
  gdg_vector_at (&self->arrivals, Arrival, node) = arrival;
  return gdg_heap_push (&self->open, gdg_pair (arrival.cost + left, ~node));
}

GdgAstar *
gdg_astar_new (const GdgLevel *level)
{
  GdgAstar *self = g_new0 (GdgAstar, 1);
  guint cell_bits = g_bit_storage (gdg_grid_size (level->board->grid));
  guint key_words = gdg_words_for (level->board->n_bits + cell_bits);

  self->cell_bits = cell_bits;
  self->push_bound = gdg_push_bound_new (level->board);
  self->level = level;
  self->arrivals = GDG_VECTOR (level->run, Arrival);
  self->open = GDG_VECTOR (level->run, GdgWord);
  self->current = g_new0 (GdgWord, key_words);
  self->next = g_new0 (GdgWord, key_words);
  gdg_store_init (&self->nodes, level->run, key_words);
  gdg_words_copy (self->next, level->board->start, level->board->n_words);
  reach (self, level->start, (Arrival){ .parent = GDG_NONE });
  return self;
}

void
gdg_astar_free (GdgAstar *self)
{
  gdg_store_clear (&self->nodes);
  gdg_vector_clear (&self->arrivals);
  gdg_vector_clear (&self->open);
  g_clear_pointer (&self->push_bound, gdg_push_bound_free);
  g_free (self->current);
  g_free (self->next);
  g_free (self);
}

static gboolean
expand (GdgAstar *self, guint32 node, guint cell, guint32 cost)
{
  const GdgBoard *board = self->level->board;

  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    for (guint choice = 0, most = gdg_board_count_choices (board, self->current, cell, direction);
         choice <= most; choice++)
      {
        guint to;

        gdg_words_copy (self->next, self->current, self->nodes.key_words);

        GdgStepOutcome outcome =
            gdg_board_step (board, self->next, cell, (GdgStep){ direction, choice }, &to);
        if ((outcome == GDG_STEP_WALKED || outcome == GDG_STEP_SHIFTED)
            && !reach (self, to,
                       (Arrival){ node, cost + 1, choice * GDG_N_DIRECTIONS + direction }))
          return FALSE;
      }
  return TRUE;
}

static void
trace_back (const GdgAstar *self, guint32 node, GArray *steps)
{
  const Arrival *arrivals = self->arrivals.data;

  g_array_set_size (steps, arrivals[node].cost);
  for (; arrivals[node].parent != GDG_NONE; node = arrivals[node].parent)
    g_array_index (steps, GdgStep, arrivals[node].cost - 1) =
        (GdgStep){ arrivals[node].step % GDG_N_DIRECTIONS, arrivals[node].step / GDG_N_DIRECTIONS };
}

GdgSearchOutcome
gdg_astar_run (GdgAstar *self, gsize n_nodes, GArray *steps)
{
  const GdgLevel *level = self->level;

  for (gsize done = 0; done < n_nodes; done++)
    {
      /* This also catches a start that could not be stored, which must not pass for no solution. */
      if (done % 256 == 0 && !gdg_run_report (level->run, GDG_PHASE_SEARCHING, self->nodes.count))
        return GDG_SEARCH_STOPPED;
      if (self->open.length == 0)
        return GDG_SEARCH_UNSOLVABLE;

      GdgWord top = gdg_heap_pop (&self->open);
      guint32 node = ~gdg_pair_low (top),
              cost = gdg_vector_at (&self->arrivals, Arrival, node).cost;
      gdg_words_copy (self->current, gdg_store_get (&self->nodes, node, NULL),
                      self->nodes.key_words);

      guint cell = (guint) gdg_field_get (self->current, level->board->n_bits, self->cell_bits);
      guint left = estimate (self, self->current, cell);
      if (left == 0 && level->board->grid->rules.game->is_won (level->board, self->current, cell))
        {
          trace_back (self, node, steps);
          return GDG_SEARCH_SOLVED;
        }
      if (cost + left == gdg_pair_high (top) && !expand (self, node, cell, cost))
        return GDG_SEARCH_STOPPED;
    }
  return GDG_SEARCH_UNFINISHED;
}
