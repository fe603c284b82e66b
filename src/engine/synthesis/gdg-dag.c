/* Tarjan's algorithm, without recursion. A component is finished after all that it leads to, so
 * its class can be looked up there and then. */
#include "engine/synthesis/gdg-dag.h"

/* A node's mark is UNSEEN, its height on the stack of open nodes, DONE with its class, or
 * TRAPPED. A configuration's mark is its number + 1. */
#define UNSEEN 0
#define DONE (1U << 31)
#define TRAPPED GDG_NONE

typedef struct
{
  const guint32 *edge, *end;
  guint32 height, lowest;
  gboolean can_leave;
} Frame;

typedef struct
{
  GdgDag *dag;
  const GdgGraph *graph;
  GdgRun *run;
  guint32 *marks;
  GdgVector frames, open, pairs, configurations;
  gsize n_visited;
} Condenser;

static guint32
number_configuration (Condenser *self, guint32 node)
{
  if (self->marks[node] == UNSEEN)
    {
      if (!gdg_vector_add_index (&self->configurations, node))
        return GDG_NONE;
      self->marks[node] = (guint32) self->configurations.length;
    }
  return self->marks[node] - 1;
}

static gboolean
collect_pairs (Condenser *self, guint32 node)
{
  const guint32 *end;

  for (const guint32 *edge = gdg_graph_edges (self->graph, node, &end); edge < end; edge++)
    if ((*edge & GDG_EDGE_LABEL) != 0)
      {
        guint32 label = *edge & ~GDG_EDGE_LABEL;
        guint32 configuration = number_configuration (self, *++edge);

        self->dag->n_labels = MAX (self->dag->n_labels, label + 1);
        if (configuration == GDG_NONE
            || !gdg_vector_add_word (&self->pairs, gdg_pair (label + 1, configuration)))
          return FALSE;
      }
    else if (self->marks[*edge] >= DONE && self->marks[*edge] != TRAPPED)
      {
        if (!gdg_vector_add_word (&self->pairs, self->marks[*edge] & ~DONE))
          return FALSE;
      }
  return TRUE;
}

static gboolean
classify (Condenser *self, gsize first, guint32 *mark)
{
  gsize tidy_at = 1U << 16;

  self->pairs.length = 0;
  for (gsize i = first; i < self->open.length; i++)
    {
      if (!collect_pairs (self, gdg_vector_at (&self->open, guint32, i))
          || !gdg_run_tick (self->run, i - first + 1))
        return FALSE;
      if (self->pairs.length > tidy_at)
        {
          self->pairs.length = gdg_words_sort_unique (self->pairs.data, self->pairs.length);
          tidy_at = MAX (tidy_at, 4 * self->pairs.length);
        }
    }

  const GdgWord *pairs = self->pairs.data;
  gsize length = gdg_words_sort_unique (self->pairs.data, self->pairs.length);
  gboolean only_passes_on = length == 1 && gdg_pair_high (pairs[0]) == 0;
  guint32 number =
      only_passes_on ? gdg_pair_low (pairs[0]) : gdg_store_add (&self->dag->classes, pairs, length);

  *mark = DONE | number;
  return number != GDG_NONE;
}

static gboolean
finish_component (Condenser *self, const Frame *root)
{
  gsize first = root->height - 1;
  guint32 mark = TRAPPED;

  if (root->can_leave && !classify (self, first, &mark))
    return FALSE;
  for (gsize i = first; i < self->open.length; i++)
    self->marks[gdg_vector_at (&self->open, guint32, i)] = mark;
  self->open.length = first;
  return TRUE;
}

static inline gboolean
open_node (Condenser *self, guint32 node)
{
  Frame *frame = gdg_vector_grow (&self->frames, 1);

  if (frame == NULL || !gdg_vector_add_index (&self->open, node))
    return FALSE;
  frame->edge = gdg_graph_edges (self->graph, node, &frame->end);
  frame->height = frame->lowest = self->marks[node] = (guint32) self->open.length;
  frame->can_leave = FALSE;
  return ++self->n_visited % 4096 != 0
         || gdg_run_report (self->run, GDG_PHASE_CONDENSING, self->n_visited);
}

/* Reads edges up to the first unseen node, and returns it, or GDG_NONE at their end. */
static inline guint32
advance (const Condenser *self, Frame *frame)
{
  for (; frame->edge < frame->end; frame->edge++)
    {
      if ((*frame->edge & GDG_EDGE_LABEL) != 0)
        {
          frame->can_leave = TRUE;
          frame->edge++;
          continue;
        }

      guint32 mark = self->marks[*frame->edge];
      if (mark == UNSEEN)
        return *frame->edge++;
      frame->lowest = MIN (frame->lowest, mark);
      frame->can_leave |= mark >= DONE && mark != TRAPPED;
    }
  return GDG_NONE;
}

static gboolean
visit (Condenser *self, guint32 root)
{
  if (!open_node (self, root))
    return FALSE;
  while (self->frames.length > 0)
    {
      Frame *frame = &gdg_vector_at (&self->frames, Frame, self->frames.length - 1);
      guint32 unseen = advance (self, frame);

      if (unseen != GDG_NONE)
        {
          if (!open_node (self, unseen))
            return FALSE;
          continue;
        }
      if (frame->lowest == frame->height && !finish_component (self, frame))
        return FALSE;
      if (--self->frames.length > 0)
        {
          frame[-1].lowest = MIN (frame[-1].lowest, frame->lowest);
          frame[-1].can_leave |= frame->can_leave;
        }
    }
  return TRUE;
}

static gboolean
visit_round (Condenser *self, guint shard, gsize round)
{
  const guint32 *first = &gdg_vector_at (&self->graph->shards[shard].rounds, guint32, round);

  for (guint32 index = first[1]; index-- > first[0];)
    {
      guint32 node = index << self->graph->shard_bits | shard;

      if (self->marks[node] != UNSEEN)
        continue;

      Frame frame = { .lowest = GDG_NONE };
      frame.edge = gdg_graph_edges (self->graph, node, &frame.end);
      if (frame.edge < frame.end && *frame.edge >= (GDG_EDGE_LABEL | GDG_EDGE_ENTRY))
        continue;
      if (advance (self, &frame) == GDG_NONE && !frame.can_leave)
        self->marks[node] = TRAPPED;
      else if (!visit (self, node))
        return FALSE;
    }
  return TRUE;
}

/* Later rounds go first. What a node leads to is then mostly done already, so searches are short
 * and memory is read in order. */
static gboolean
visit_all (Condenser *self)
{
  if (number_configuration (self, self->graph->start) == GDG_NONE)
    return FALSE;

  for (gsize round = self->graph->shards[0].rounds.length - 1; round-- > 0;)
    for (guint shard = 0; shard < 1U << self->graph->shard_bits; shard++)
      if (!visit_round (self, shard, round) || (round % 8 == 0 && !gdg_run_poll (self->run)))
        return FALSE;
  return TRUE;
}

static gboolean
list_entries (Condenser *self)
{
  for (gsize i = 0; i < self->configurations.length; i++)
    {
      const guint32 *end;
      const guint32 *edge =
          gdg_graph_edges (self->graph, gdg_vector_at (&self->configurations, guint32, i), &end);

      for (; edge < end; edge += 2)
        {
          guint32 mark = self->marks[edge[1]];

          if ((i == 0
               && !gdg_vector_add_index (&self->dag->ways_in,
                                         edge[0] & ~(GDG_EDGE_LABEL | GDG_EDGE_ENTRY)))
              || !gdg_vector_add_index (&self->dag->entries,
                                        mark == TRAPPED ? GDG_NONE : mark & ~DONE))
            return FALSE;
        }
      if (!gdg_run_tick (self->run, i))
        return FALSE;
    }
  return TRUE;
}

gboolean
gdg_dag_condense (GdgDag *self, const GdgGraph *graph, GdgRun *run)
{
  g_auto (GdgVector) marks = GDG_VECTOR (run, guint32);
  Condenser condenser = {
    .dag = self,
    .graph = graph,
    .run = run,
    .marks = gdg_vector_fill (&marks, graph->number_bound, UNSEEN),
    .frames = GDG_VECTOR (run, Frame),
    .open = GDG_VECTOR (run, guint32),
    .pairs = GDG_VECTOR (run, GdgWord),
    .configurations = GDG_VECTOR (run, guint32),
  };

  *self = (GdgDag){ .entries = GDG_VECTOR (run, guint32), .ways_in = GDG_VECTOR (run, guint32) };
  gdg_store_init (&self->classes, run, GDG_STORE_ANY_LENGTH);

  gboolean finished =
      condenser.marks != NULL && visit_all (&condenser) && list_entries (&condenser);
  self->n_configurations = (guint32) condenser.configurations.length;
  gdg_store_freeze (&self->classes);
  gdg_vector_clear (&condenser.frames);
  gdg_vector_clear (&condenser.open);
  gdg_vector_clear (&condenser.pairs);
  gdg_vector_clear (&condenser.configurations);
  return finished;
}

void
gdg_dag_clear (GdgDag *self)
{
  gdg_store_clear (&self->classes);
  gdg_vector_clear (&self->entries);
  gdg_vector_clear (&self->ways_in);
}
