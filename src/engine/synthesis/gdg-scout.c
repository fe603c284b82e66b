#include "engine/synthesis/gdg-scout.h"

#include "base/gdg-heap.h"

/* Going over a node again costs this much less than making it. */
#define VISITS_PER_NODE 16
#define MAX_PROMISE 255U

/* The labels of the edges that stay inside. */
#define WALKS GDG_NONE
#define CHANGES (GDG_NONE - 1)

typedef struct
{
  guint32 first_edge, n_edges; /* the first is GDG_NONE until the node is expanded */
  guint32 last_search, last_walk;
} Node;

struct GdgScout
{
  const GdgConstruction *construction;
  GdgRun *run;
  GdgStore configurations;
  GdgStore keys;   /* of the nodes: a configuration above a place */
  GdgVector nodes; /* Node */
  GdgVector edges; /* a label above a node, or above the configuration that an exit leaves */
  GdgMoves moves;
  GdgWord *state;
  guint64 budget, n_visits;
  guint32 n_searches, n_walks;
  GdgVector stack, walked;

  /* The changes that wait. They are taken in turn as they came and by promise, so a promise that
   * misleads only doubles the work. */
  GdgVector waiting, by_promise;
  GdgWord *ever_set, *ever_clear; /* the bits of the states so far */
};

GdgScout *
gdg_scout_new (const GdgConstruction *construction, GdgRun *run)
{
  GdgScout *self = g_new (GdgScout, 1);
  guint n_words = construction->n_words;

  *self = (GdgScout){ construction,
                      run,
                      .nodes = GDG_VECTOR (run, Node),
                      .edges = GDG_VECTOR (run, GdgWord),
                      .moves.run = run,
                      .state = g_new0 (GdgWord, 3 * (gsize) n_words),
                      .stack = GDG_VECTOR (run, guint32),
                      .walked = GDG_VECTOR (run, guint32),
                      .waiting = GDG_VECTOR (run, guint32),
                      .by_promise = GDG_VECTOR (run, GdgWord) };
  self->ever_set = self->state + n_words;
  self->ever_clear = self->ever_set + n_words;
  gdg_store_init (&self->configurations, run, n_words);
  gdg_store_init (&self->keys, run, 1);
  gdg_store_add (&self->configurations, construction->start, n_words);
  return self;
}

void
gdg_scout_free (GdgScout *self)
{
  GdgVector *vectors[] = { &self->nodes,  &self->edges,   &self->stack,
                           &self->walked, &self->waiting, &self->by_promise };

  for (gsize i = 0; i < G_N_ELEMENTS (vectors); i++)
    gdg_vector_clear (vectors[i]);
  gdg_store_clear (&self->configurations);
  gdg_store_clear (&self->keys);
  gdg_moves_clear (&self->moves);
  g_free (self->state);
  g_free (self);
}

void
gdg_scout_set_budget (GdgScout *self, guint64 budget)
{
  self->budget = budget;
}

const GdgWord *
gdg_scout_get_state (const GdgScout *self, guint32 configuration)
{
  return gdg_store_get (&self->configurations, configuration, NULL);
}

static inline Node *
node_at (const GdgScout *self, guint32 node)
{
  return &gdg_vector_at (&self->nodes, Node, node);
}

static inline guint32
configuration_of (const GdgScout *self, guint32 node)
{
  return gdg_pair_high (*gdg_store_get (&self->keys, node, NULL));
}

/* GDG_NONE if the run stopped. */
static guint32
find_node (GdgScout *self, guint32 configuration, guint place)
{
  guint32 node = gdg_store_add (&self->keys, &(GdgWord){ gdg_pair (configuration, place) }, 1);

  if (node != self->nodes.length)
    return node < self->nodes.length ? node : GDG_NONE;

  Node *added = gdg_vector_grow (&self->nodes, 1);
  if (added == NULL)
    return GDG_NONE;
  *added = (Node){ GDG_NONE };
  return node;
}

static gboolean
add_edge (GdgScout *self, guint label, guint32 target)
{
  return target != GDG_NONE && gdg_vector_add_word (&self->edges, gdg_pair (label, target));
}

static gboolean
add_move (GdgScout *self, guint32 from, const GdgMove *move, const GdgWord *state)
{
  guint n_words = self->construction->n_words;

  if (move->kind == GDG_MOVE_ESCAPE)
    return add_edge (self, self->construction->alphabet->n_terminals + move->target, 0);

  guint32 to = gdg_words_equal (state, self->state, n_words)
                   ? from
                   : gdg_store_add (&self->configurations, state, n_words);
  if (move->kind != GDG_MOVE_GO || to == GDG_NONE)
    return add_edge (self, move->target, to);
  return add_edge (self, to == from ? WALKS : CHANGES, find_node (self, to, move->target));
}

/* NULL if the run stopped. */
static const GdgWord *
get_edges (GdgScout *self, guint32 node, guint32 *count)
{
  const GdgConstruction *construction = self->construction;
  GdgMoves *moves = &self->moves;

  if (node_at (self, node)->first_edge == GDG_NONE)
    {
      GdgWord key = *gdg_store_get (&self->keys, node, NULL);
      guint32 configuration = gdg_pair_high (key), first = (guint32) self->edges.length;
      gboolean going = gdg_vector_reserve (&self->edges, 1);

      gdg_words_copy (self->state, gdg_scout_get_state (self, configuration),
                      construction->n_words);
      gdg_construction_list (construction, construction->klass->expand, self->state,
                             gdg_pair_low (key), moves);
      if (moves->home != gdg_pair_low (key))
        going = add_edge (self, WALKS, find_node (self, configuration, moves->home));
      else
        for (guint i = 0; going && i < moves->length; i++)
          going = add_move (self, configuration, &moves->moves[i], gdg_moves_state (moves, i));
      if (!going)
        return NULL;
      node_at (self, node)->first_edge = first;
      node_at (self, node)->n_edges = (guint32) self->edges.length - first;
    }
  *count = node_at (self, node)->n_edges;
  return &gdg_vector_at (&self->edges, GdgWord, node_at (self, node)->first_edge);
}

void
gdg_scout_walk (GdgScout *self, guint32 configuration, guint entry, guint8 *exits)
{
  guint32 first = find_node (self, configuration, entry), count = 0;

  self->walked.length = 0;
  self->n_walks++;
  if (first == GDG_NONE || !gdg_vector_add_index (&self->walked, first))
    return;
  for (gsize done = 0; done < self->walked.length; done++, self->n_visits++)
    {
      const GdgWord *edges = get_edges (self, gdg_vector_at (&self->walked, guint32, done), &count);

      for (guint32 i = 0; edges != NULL && i < count; i++)
        {
          guint32 label = gdg_pair_high (edges[i]), target = gdg_pair_low (edges[i]);

          if (label < self->construction->alphabet->n_terminals && target == configuration)
            exits[label] = TRUE;
          if (label != WALKS || node_at (self, target)->last_walk == self->n_walks)
            continue;
          node_at (self, target)->last_walk = self->n_walks;
          gdg_vector_add_index (&self->walked, target);
        }
    }
}

/* Whether some bit of the state has a value that it has not had in this search. */
static gboolean
note_novelty (GdgScout *self, guint32 node)
{
  const GdgWord *state = gdg_scout_get_state (self, configuration_of (self, node));
  GdgWord news = 0;

  for (guint i = 0; i < self->construction->n_words; i++)
    {
      news |= (state[i] & ~self->ever_set[i]) | (~state[i] & ~self->ever_clear[i]);
      self->ever_set[i] |= state[i];
      self->ever_clear[i] |= ~state[i];
    }
  return news != 0;
}

/* A change is the more promising, the more exits the agent could walk to before it, and if it puts
 * something where nothing has been. */
static gboolean
rank_changes (GdgScout *self, gsize first, guint n_exits)
{
  for (gsize i = first; i < self->waiting.length; i++)
    {
      guint promise =
          2 * n_exits + (note_novelty (self, gdg_vector_at (&self->waiting, guint32, i)) ? 1 : 0);

      if (!gdg_heap_push (&self->by_promise,
                          gdg_pair (MAX_PROMISE - MIN (promise, MAX_PROMISE), (guint32) i)))
        return FALSE;
    }
  return TRUE;
}

static gboolean
wait_at (GdgScout *self, guint32 node)
{
  return node != GDG_NONE
         && (node_at (self, node)->last_search == self->n_searches
             || gdg_vector_add_index (&self->waiting, node));
}

static gboolean
enter (GdgScout *self, guint32 configuration, guint entry)
{
  const GdgAlphabet *alphabet = self->construction->alphabet;

  for (guint t = 0; t < alphabet->n_terminals; t++)
    if ((entry == t || entry == GDG_NONE) && gdg_alphabet_can_enter (alphabet, t)
        && !wait_at (self, find_node (self, configuration, t)))
      return FALSE;
  return TRUE;
}

/* Goes wherever the agent can walk from @node. */
static GdgScoutResult
flood (GdgScout *self, guint32 node, guint entry, GdgScoutFunc func, gpointer data)
{
  gsize n_waited = self->waiting.length;
  guint n_exits = 0;
  gboolean going = gdg_vector_add_index (&self->stack, node);

  while (going && self->stack.length > 0)
    {
      guint32 count = 0;

      node = gdg_vector_at (&self->stack, guint32, --self->stack.length);
      if (node_at (self, node)->last_search == self->n_searches)
        continue;
      node_at (self, node)->last_search = self->n_searches;
      going = get_edges (self, node, &count) != NULL && gdg_run_tick (self->run, ++self->n_visits);

      /* The function may walk, which moves the edges. */
      for (guint32 i = 0; going && i < count; i++)
        {
          GdgWord edge =
              gdg_vector_at (&self->edges, GdgWord, node_at (self, node)->first_edge + i);
          guint32 label = gdg_pair_high (edge), target = gdg_pair_low (edge);

          if (label == WALKS)
            going = gdg_vector_add_index (&self->stack, target);
          else if (label == CHANGES)
            going = wait_at (self, target);
          else if (func (label, target, data))
            return GDG_SCOUT_FOUND;
          else if (label >= self->construction->alphabet->n_terminals)
            continue;
          else if (entry == GDG_NONE)
            going = enter (self, target, GDG_NONE);
          else
            n_exits++;
        }
    }
  return going && rank_changes (self, n_waited, n_exits) ? GDG_SCOUT_EXHAUSTED : GDG_SCOUT_TIRED;
}

GdgScoutResult
gdg_scout_search (GdgScout *self, const GdgWord *configurations, gsize count, guint entry,
                  GdgScoutFunc func, gpointer data)
{
  GdgScoutResult result = GDG_SCOUT_EXHAUSTED;

  self->n_searches++;
  self->stack.length = self->waiting.length = self->by_promise.length = 0;
  memset (self->ever_set, 0, 2 * (gsize) self->construction->n_words * sizeof (GdgWord));
  for (gsize i = 0; i < count; i++)
    if (self->configurations.count == 0 || !enter (self, (guint32) configurations[i], entry))
      return GDG_SCOUT_TIRED;
  for (gsize turn = 0, oldest = 0; result == GDG_SCOUT_EXHAUSTED && oldest < self->waiting.length;
       turn++)
    {
      gsize next = turn % 2 == 1 && self->by_promise.length > 0
                       ? gdg_pair_low (gdg_heap_pop (&self->by_promise))
                       : oldest++;

      if (self->nodes.length + self->n_visits / VISITS_PER_NODE > self->budget)
        return GDG_SCOUT_TIRED;
      result = flood (self, gdg_vector_at (&self->waiting, guint32, next), entry, func, data);
    }
  return gdg_run_poll (self->run) ? result : GDG_SCOUT_TIRED;
}

typedef struct
{
  guint n_terminals;
  guint8 *escapes;
  gboolean has_found;
} Hunt;

static gboolean
note_escape (guint label, guint32 configuration, gpointer data)
{
  Hunt *hunt = data;

  if (label >= hunt->n_terminals)
    hunt->escapes[label - hunt->n_terminals] = hunt->has_found = TRUE;
  return FALSE;
}

gboolean
gdg_scout_find_escapes (const GdgConstruction *construction, guint64 budget, guint8 *escapes,
                        GdgRun *run)
{
  g_autoptr (GdgRun) branch = gdg_run_branch (run, 0);
  g_autoptr (GdgScout) self = gdg_scout_new (construction, branch);
  Hunt hunt = { construction->alphabet->n_terminals, escapes };

  self->budget = budget;
  return gdg_scout_search (self, &(GdgWord){ 0 }, 1, GDG_NONE, note_escape, &hunt)
             == GDG_SCOUT_EXHAUSTED
         || hunt.has_found;
}
