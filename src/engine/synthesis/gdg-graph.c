/* The work goes in rounds of two steps. First each shard expands some of its nodes and lists the
 * successors. Then the lists are shared out evenly and looked up, in batches that can be
 * prefetched; a new node belongs to the shard that looked it up. A shard mostly gets its own
 * list back, so nodes that are near in the graph stay near in memory. */
#include "engine/synthesis/gdg-graph.h"

#include "engine/gdg-automaton.h"
#include "engine/synthesis/gdg-node-table.h"

#define NODES_PER_ROUND 2048
#define WORDS_PER_ROUND (1U << 17)
#define WORTH_SHARING 128
#define PREFETCH_DISTANCE 16
#define MAX_SHARD_BITS 5

typedef struct
{
  GdgGraphShard graph;
  GdgMoves moves;
  /* Each item is a hash, which the lookup overwrites with the node's number, and then the key. */
  GdgVector successors;
  GdgWord *state;
  guint8 *escapes;
  guint32 n_expanded;
  gsize n_resolved;   /* later edges do not have their targets yet */
  gsize first_lookup; /* its share of all the successors, taken end to end */
  gboolean failed;
  char padding[GDG_CACHE_LINE];
} Shard;

typedef struct
{
  const GdgConstruction *construction;
  GdgRun *run;
  GdgNodeTable nodes;
  Shard *shards;
  guint n_shards, place_bits, key_words;
  guint outside; /* the place of an agent that has left; two more follow, for finishing */
  gsize n_lookups;
  /* Once one shard has done its share, the others stop too rather than keep it waiting. */
  atomic_bool *round_is_over;
} Explorer;

static inline void
add_successor (const Explorer *self, Shard *shard, const GdgWord *state, guint place)
{
  GdgWord *item = gdg_vector_grow (&shard->successors, 1);

  if (item == NULL)
    {
      shard->failed = TRUE;
      return;
    }
  item[self->key_words] = 0;
  gdg_words_copy (item + 1, state, self->construction->n_words);
  gdg_field_set (item + 1, self->construction->n_bits, self->place_bits, place);
  item[0] = gdg_words_hash (item + 1, self->key_words);
}

static inline void
add_edge (const Explorer *self, Shard *shard, const GdgWord *state, guint place)
{
  add_successor (self, shard, state, place);
  shard->failed |= !gdg_vector_add_index (&shard->graph.edges, 0);
}

static void
add_labelled_edge (const Explorer *self, Shard *shard, guint label, const GdgWord *state,
                   guint place)
{
  shard->failed |= !gdg_vector_add_index (&shard->graph.edges, GDG_EDGE_LABEL | label);
  add_edge (self, shard, state, place);
}

static void
expand_configuration (const Explorer *self, Shard *shard)
{
  const GdgConstruction *construction = self->construction;

  for (guint t = 0; t < construction->alphabet->n_terminals; t++)
    if (gdg_alphabet_can_enter (construction->alphabet, t))
      add_labelled_edge (self, shard, GDG_EDGE_ENTRY | t, shard->state,
                         gdg_construction_settle (construction, shard->state, t));

  /* Finishing is one more way in, to a place with a way out, or else to one with none. */
  if (construction->can_be_unfinished)
    add_labelled_edge (self, shard, GDG_EDGE_ENTRY | GDG_FINISH_ENTRY, construction->start,
                       self->outside
                           + (gdg_construction_is_finished (construction, shard->state) ? 1 : 2));
}

static void
expand_inside (const Explorer *self, Shard *shard, guint place)
{
  const GdgConstruction *construction = self->construction;
  GdgMoves *moves = &shard->moves;

  gdg_construction_list (construction, construction->klass->expand, shard->state, place, moves);
  if (moves->home != place)
    {
      add_edge (self, shard, shard->state, moves->home);
      return;
    }

  for (guint i = 0; i < moves->length; i++)
    {
      const GdgWord *state = gdg_moves_state (moves, i);
      guint target = moves->moves[i].target;

      switch (moves->moves[i].kind)
        {
        case GDG_MOVE_GO:
          add_edge (self, shard, state, gdg_construction_settle (construction, state, target));
          break;
        case GDG_MOVE_LINK:
        case GDG_MOVE_PUSH_OUT:
          add_labelled_edge (self, shard, target, state, self->outside);
          break;
        case GDG_MOVE_ESCAPE:
          shard->escapes[target] = TRUE;
          add_labelled_edge (self, shard,
                             construction->alphabet->n_terminals
                                 + MIN (target, GDG_LAST_ESCAPE_LABEL),
                             construction->start, self->outside);
          break;
        }
    }
}

static void
resolve_edges (const Explorer *self, Shard *shard)
{
  guint32 *edges = shard->graph.edges.data;

  for (gsize i = shard->n_resolved, at = 0; i < shard->graph.edges.length; i++)
    if (edges[i] == 0)
      edges[i] =
          (guint32) gdg_vector_at (&shard->successors, GdgWord, at++ * (self->key_words + 1));
  shard->n_resolved = shard->graph.edges.length;
  shard->successors.length = 0;
}

static void
expand_shard (guint index, gpointer data)
{
  const Explorer *self = data;
  Shard *shard = &self->shards[index];
  gsize first = shard->n_expanded;
  gsize last = MIN (self->nodes.shards[index].keys.length, shard->n_expanded + NODES_PER_ROUND);
  guint n_bits = self->construction->n_bits;

  resolve_edges (self, shard);
  while (shard->n_expanded < last && shard->successors.length * self->key_words < WORDS_PER_ROUND
         && !shard->failed && !atomic_load_explicit (self->round_is_over, memory_order_relaxed))
    {
      const GdgWord *key =
          gdg_node_table_get (&self->nodes, shard->n_expanded++ << self->nodes.shard_bits | index);
      guint place = (guint) gdg_field_get (key, n_bits, self->place_bits);

      gdg_bits_extract (shard->state, key, 0, n_bits);
      if (place == self->outside)
        expand_configuration (self, shard);
      else if (place < self->outside)
        expand_inside (self, shard, place);
      else if (place == self->outside + 1)
        add_labelled_edge (self, shard, 0, shard->state, self->outside);

      if (shard->graph.edges.length >= GDG_NONE)
        shard->failed = !gdg_run_overflow (self->run);
      if (!gdg_vector_add_index (&shard->graph.first, (guint32) shard->graph.edges.length)
          || (shard->n_expanded % 64 == 0 && !gdg_run_poll (self->run)))
        shard->failed = TRUE;
    }
  if (shard->n_expanded >= first + NODES_PER_ROUND / 4)
    atomic_store_explicit (self->round_is_over, TRUE, memory_order_relaxed);
}

static void
look_up_share (guint index, gpointer data)
{
  const Explorer *self = data;
  gsize stride = self->key_words + 1, offset = 0;
  gsize first = self->shards[index].first_lookup,
        end = index + 1 < self->n_shards ? self->shards[index + 1].first_lookup : self->n_lookups;

  for (guint i = 0; i < self->n_shards && offset < end;
       offset += self->shards[i++].successors.length)
    {
      GdgWord *items = self->shards[i].successors.data;
      gsize count = MIN (end - offset, self->shards[i].successors.length);

      for (gsize at = MAX (first, offset) - offset; at < count; at++)
        {
          if (at + PREFETCH_DISTANCE < count)
            gdg_node_table_prefetch (&self->nodes, items[(at + PREFETCH_DISTANCE) * stride]);
          items[at * stride] =
              gdg_node_table_add (&self->nodes, index, items + at * stride + 1, items[at * stride]);
        }
    }
}

static gsize
count_waiting (const Explorer *self, guint shard)
{
  return self->nodes.shards[shard].keys.length - self->shards[shard].n_expanded;
}

/* A shard that is about to run out of nodes gets a larger share. */
static gboolean
share_out (Explorer *self)
{
  gsize total_weight = 0, weight = 0;

  g_assert (self->n_shards > 0);
  self->n_lookups = 0;
  for (guint i = 0; i < self->n_shards; i++)
    {
      if (self->shards[i].failed
          || !gdg_vector_add_index (&self->shards[i].graph.rounds,
                                    (guint32) self->nodes.shards[i].keys.length))
        return FALSE;
      self->n_lookups += self->shards[i].successors.length;
      total_weight += 4 * (gsize) NODES_PER_ROUND - MIN (count_waiting (self, i), NODES_PER_ROUND);
    }
  for (guint i = 0; i < self->n_shards; i++)
    {
      self->shards[i].first_lookup = self->n_lookups * weight / total_weight;
      weight += 4 * (gsize) NODES_PER_ROUND - MIN (count_waiting (self, i), NODES_PER_ROUND);
    }
  return gdg_node_table_reserve (&self->nodes, self->n_lookups,
                                 MIN (self->n_lookups, 2 * self->n_lookups / self->n_shards + 2));
}

static void
run_step (Explorer *self, GdgLoopFunc step, gsize size)
{
  if (self->n_shards > 1 && size >= WORTH_SHARING)
    gdg_run_loop (self->run, self->n_shards, step, self);
  else
    for (guint i = 0; i < self->n_shards; i++)
      step (i, self);
}

static gboolean
run_rounds (Explorer *self, GdgLazy *rival, guint32 *start)
{
  add_successor (self, &self->shards[0], self->construction->start, self->outside);

  for (gboolean is_first = TRUE; share_out (self); is_first = FALSE)
    {
      gsize waiting = 0;

      run_step (self, look_up_share, self->n_lookups / 4);
      if (is_first)
        *start = (guint32) gdg_vector_at (&self->shards[0].successors, GdgWord, 0);
      for (guint i = 0; i < self->n_shards; i++)
        waiting += count_waiting (self, i);

      gsize count = gdg_node_table_count (&self->nodes);
      if ((rival != NULL && gdg_lazy_keep_pace (rival, count))
          || !gdg_run_report (self->run, GDG_PHASE_EXPLORING, count))
        return FALSE;
      atomic_store_explicit (self->round_is_over, FALSE, memory_order_relaxed);
      run_step (self, expand_shard, waiting);
      if (waiting == 0)
        return share_out (self);
    }
  return FALSE;
}

static void
shard_init (Shard *shard, const Explorer *explorer)
{
  shard->graph.first = shard->graph.edges = shard->graph.rounds =
      GDG_VECTOR (explorer->run, guint32);
  shard->successors = (GdgVector){ .run = explorer->run,
                                   .item_size = (explorer->key_words + 1) * sizeof (GdgWord) };
  shard->moves.run = explorer->run;
  shard->state = g_malloc0 (explorer->key_words * sizeof (GdgWord) + GDG_CACHE_LINE);
  shard->escapes = g_malloc0 (explorer->construction->n_escapes + GDG_CACHE_LINE);
  shard->failed = !gdg_vector_add_index (&shard->graph.first, 0)
                  || !gdg_vector_reserve (&shard->graph.edges, 1);
}

static void
shard_clear (Shard *shard)
{
  gdg_moves_clear (&shard->moves);
  gdg_vector_clear (&shard->successors);
  g_free (shard->state);
  g_free (shard->escapes);
}

gboolean
gdg_graph_explore (GdgGraph *self, const GdgConstruction *construction, guint8 *escapes,
                   GdgLazy *rival, GdgRun *run)
{
  guint shard_bits = MIN (gdg_bits_for (gdg_run_get_threads (run)), MAX_SHARD_BITS);
  atomic_bool round_is_over = FALSE;
  Explorer explorer = {
    .round_is_over = &round_is_over,
    .construction = construction,
    .run = run,
    .n_shards = 1U << shard_bits,
    .place_bits = gdg_bits_for (construction->n_places + (construction->can_be_unfinished ? 3 : 1)),
    .outside = construction->n_places,
  };

  explorer.key_words = gdg_words_for (construction->n_bits + explorer.place_bits);
  explorer.shards = g_new0 (Shard, explorer.n_shards);
  gdg_node_table_init (&explorer.nodes, run, shard_bits, explorer.key_words);
  for (guint i = 0; i < explorer.n_shards; i++)
    shard_init (&explorer.shards[i], &explorer);

  *self =
      (GdgGraph){ .shards = g_new0 (GdgGraphShard, explorer.n_shards), .shard_bits = shard_bits };

  gboolean finished = run_rounds (&explorer, rival, &self->start);
  for (guint i = 0; i < explorer.n_shards; i++)
    {
      Shard *shard = &explorer.shards[i];

      self->shards[i] = shard->graph;
      self->number_bound = MAX (self->number_bound, (gsize) shard->n_expanded << shard_bits);
      for (guint e = 0; e < construction->n_escapes; e++)
        escapes[e] |= shard->escapes[e];
      shard_clear (shard);
    }
  gdg_node_table_clear (&explorer.nodes);
  g_free (explorer.shards);
  return finished;
}

void
gdg_graph_clear (GdgGraph *self)
{
  for (guint i = 0; self->shards != NULL && i < 1U << self->shard_bits; i++)
    {
      gdg_vector_clear (&self->shards[i].first);
      gdg_vector_clear (&self->shards[i].edges);
      gdg_vector_clear (&self->shards[i].rounds);
    }
  g_clear_pointer (&self->shards, g_free);
}
