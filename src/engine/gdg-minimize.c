/* Partition refinement for partial automata in O(m log n), by the method of Valmari and
 * Lehtinen: classes of states and classes of arcs split each other in turn. */
#include "engine/gdg-minimize.h"

#include "base/gdg-store.h"

/* Each class is a run of `members`, with its marked members at the front. */
typedef struct
{
  GdgVector memory;
  guint32 *members, *position, *class_of;
  guint32 *begin, *end, *n_marked, *touched;
  guint32 n_classes, n_touched;
} Partition;

/* Arc numbers, grouped by some key. */
typedef struct
{
  GdgVector first, arcs;
} Index;

typedef enum
{
  BY_SOURCE,
  BY_TARGET
} IndexKey;

static void
partition_clear (Partition *self)
{
  gdg_vector_clear (&self->memory);
}

static void
index_clear (Index *self)
{
  gdg_vector_clear (&self->first);
  gdg_vector_clear (&self->arcs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Partition, partition_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Index, index_clear)

static gboolean
partition_init (Partition *self, GdgRun *run, gsize size)
{
  guint32 **arrays[] = { &self->members, &self->position, &self->class_of, &self->begin,
                         &self->end,     &self->n_marked, &self->touched };

  self->memory = GDG_VECTOR (run, guint32);

  guint32 *memory = gdg_vector_fill (&self->memory, size * G_N_ELEMENTS (arrays), 0);
  if (memory == NULL)
    return FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    *arrays[i] = memory + i * size;
  return TRUE;
}

/* Lays the members out according to `class_of`. */
static gboolean
partition_arrange (Partition *self, guint32 size, guint32 n_classes)
{
  guint32 at = 0;

  self->n_classes = n_classes;
  for (guint32 i = 0; i < size; i++)
    self->end[self->class_of[i]]++;
  for (guint32 c = 0; c < n_classes; c++)
    {
      self->begin[c] = at;
      at += self->end[c];
      self->end[c] = self->begin[c];
    }
  for (guint32 i = 0; i < size; i++)
    {
      self->position[i] = self->end[self->class_of[i]]++;
      self->members[self->position[i]] = i;
      if (!gdg_run_tick (self->memory.run, i))
        return FALSE;
    }
  return TRUE;
}

static inline void
partition_mark (Partition *self, guint32 member)
{
  guint32 c = self->class_of[member];
  guint32 front = self->begin[c] + self->n_marked[c];
  guint32 displaced = self->members[front];

  self->members[self->position[member]] = displaced;
  self->position[displaced] = self->position[member];
  self->members[front] = member;
  self->position[member] = front;
  if (self->n_marked[c]++ == 0)
    self->touched[self->n_touched++] = c;
}

/* The smaller side of each split becomes the new class, which is what bounds the work. */
static void
partition_split (Partition *self)
{
  while (self->n_touched > 0)
    {
      guint32 c = self->touched[--self->n_touched];
      guint32 middle = self->begin[c] + self->n_marked[c];

      self->n_marked[c] = 0;
      if (middle == self->end[c])
        continue;

      guint32 fresh = self->n_classes++;
      if (middle - self->begin[c] <= self->end[c] - middle)
        {
          self->begin[fresh] = self->begin[c];
          self->end[fresh] = self->begin[c] = middle;
        }
      else
        {
          self->end[fresh] = self->end[c];
          self->begin[fresh] = self->end[c] = middle;
        }
      for (guint32 i = self->begin[fresh]; i < self->end[fresh]; i++)
        self->class_of[self->members[i]] = fresh;
    }
}

static gboolean
index_init (Index *self, const GdgVector *arcs, guint32 n_states, IndexKey key)
{
  const GdgArc *all = arcs->data;

  self->first = self->arcs = GDG_VECTOR (arcs->run, guint32);

  guint32 *first = gdg_vector_fill (&self->first, (gsize) n_states + 2, 0);
  guint32 *grouped = gdg_vector_fill (&self->arcs, arcs->length, 0);
  if (first == NULL || grouped == NULL)
    return FALSE;

  for (guint32 i = 0; i < arcs->length; i++)
    first[(key == BY_SOURCE ? all[i].source : all[i].target) + 2]++;
  for (guint32 state = 0; state < n_states; state++)
    first[state + 2] += first[state + 1];
  for (guint32 i = 0; i < arcs->length; i++)
    {
      grouped[first[(key == BY_SOURCE ? all[i].source : all[i].target) + 1]++] = i;
      if (!gdg_run_tick (arcs->run, i))
        return FALSE;
    }
  return TRUE;
}

static gboolean
group_by_traversal (Partition *groups, const GdgVector *arcs)
{
  g_auto (GdgStore) letters = { 0 };

  gdg_store_init (&letters, arcs->run, 1);
  for (guint32 i = 0; i < arcs->length; i++)
    {
      GdgWord letter = gdg_traversal_rank (gdg_vector_at (arcs, GdgArc, i).traversal);

      groups->class_of[i] = gdg_store_add (&letters, &letter, 1);
      if (groups->class_of[i] == GDG_NONE || !gdg_run_tick (arcs->run, i))
        return FALSE;
    }
  return partition_arrange (groups, (guint32) arcs->length, letters.count);
}

static gboolean
refine (Partition *states, guint32 n_states, const GdgVector *arcs, GdgRun *run)
{
  g_auto (Partition) groups = { 0 };
  g_auto (Index) incoming = { 0 };
  gsize work = 0;

  if (!partition_init (&groups, run, arcs->length) || !group_by_traversal (&groups, arcs)
      || !index_init (&incoming, arcs, n_states, BY_TARGET))
    return FALSE;

  const guint32 *first = incoming.first.data, *arriving = incoming.arcs.data;
  for (guint32 group = 0, used = 1; group < groups.n_classes; group++)
    {
      for (guint32 i = groups.begin[group]; i < groups.end[group]; i++)
        {
          partition_mark (states, gdg_vector_at (arcs, GdgArc, groups.members[i]).source);
          if (!gdg_run_tick (run, ++work))
            return FALSE;
        }
      partition_split (states);

      for (; used < states->n_classes; used++)
        {
          for (guint32 i = states->begin[used]; i < states->end[used]; i++)
            for (guint32 j = first[states->members[i]]; j < first[states->members[i] + 1]; j++)
              {
                partition_mark (&groups, arriving[j]);
                if (!gdg_run_tick (run, ++work))
                  return FALSE;
              }
          partition_split (&groups);
        }
    }
  return TRUE;
}

/* Appends the non-trivial arcs of one class, sorted, as pairs of traversal and target class. */
static gboolean
collect_row (GdgVector *rows, const GdgAlphabet *alphabet, const Partition *states, guint32 c,
             const GdgVector *arcs, const Index *outgoing, guint8 *is_unfinished)
{
  const guint32 *first = outgoing->first.data;
  guint32 state = states->members[states->begin[c]];
  gsize row = rows->length;

  for (guint32 i = first[state]; i < first[state + 1]; i++)
    {
      const GdgArc *arc =
          &gdg_vector_at (arcs, GdgArc, gdg_vector_at (&outgoing->arcs, guint32, i));
      guint32 target = states->class_of[arc->target];

      if (arc->traversal.entry == GDG_FINISH_ENTRY)
        {
          *is_unfinished = FALSE;
          continue;
        }
      if (target == c && gdg_traversal_can_be_trivial (alphabet, arc->traversal))
        continue;
      if (!gdg_vector_add_word (rows, gdg_pair (gdg_traversal_rank (arc->traversal), target)))
        return FALSE;
    }
  if (rows->length > row)
    gdg_words_sort_unique (&gdg_vector_at (rows, GdgWord, row), rows->length - row);
  return TRUE;
}

static GdgAutomaton *
build_quotient (GdgAlphabet *alphabet, Partition *states, guint32 n_states, const GdgVector *arcs,
                gboolean can_be_unfinished, GdgRun *run)
{
  g_auto (Index) outgoing = { 0 };
  g_auto (GdgVector) rows = GDG_VECTOR (run, GdgWord);
  g_auto (GdgVector) row_ends = GDG_VECTOR (run, guint32);
  /* Refinement has left these two free, and the first all zeros. */
  guint32 *number_after = states->n_marked, *order = states->touched;
  guint32 n_numbered = 1;
  g_autofree guint8 *unfinished = memset (g_new (guint8, n_states), can_be_unfinished, n_states);

  if (!index_init (&outgoing, arcs, n_states, BY_SOURCE))
    return NULL;
  order[0] = states->class_of[0];
  number_after[order[0]] = 1;
  for (guint32 state = 0; state < n_numbered; state++)
    {
      gsize row = rows.length;

      if (!gdg_run_tick (run, state)
          || !collect_row (&rows, alphabet, states, order[state], arcs, &outgoing,
                           &unfinished[state])
          || !gdg_vector_add_index (&row_ends, (guint32) rows.length))
        return NULL;
      for (; row < rows.length; row++)
        {
          guint32 target = gdg_pair_low (gdg_vector_at (&rows, GdgWord, row));

          if (number_after[target] == 0)
            {
              order[n_numbered++] = target;
              number_after[target] = n_numbered;
            }
        }
    }

  GdgAutomaton *result = gdg_automaton_new (run, alphabet, n_numbered, rows.length);
  if (result == NULL)
    return NULL;
  if (memchr (unfinished, TRUE, n_numbered) != NULL)
    result->unfinished = g_memdup2 (unfinished, n_numbered);
  memcpy (result->first + 1, row_ends.data, n_numbered * sizeof (guint32));
  for (gsize i = 0; i < rows.length; i++)
    {
      GdgWord pair = gdg_vector_at (&rows, GdgWord, i);
      guint32 rank = gdg_pair_high (pair);

      result->transitions[i] = (GdgTransition){ { (guint16) (rank >> 16), (guint16) rank },
                                                number_after[gdg_pair_low (pair)] - 1 };
    }
  return result;
}

GdgAutomaton *
gdg_minimize (GdgAlphabet *alphabet, guint32 n_states, const GdgVector *arcs,
              gboolean can_be_unfinished, GdgRun *run)
{
  g_auto (Partition) states = { 0 };

  if (arcs->length >= GDG_NONE)
    {
      gdg_run_overflow (run);
      return NULL;
    }
  if (!gdg_run_report (run, GDG_PHASE_MINIMIZING, n_states)
      || !partition_init (&states, run, n_states) || !partition_arrange (&states, n_states, 1)
      || !refine (&states, n_states, arcs, run))
    return NULL;
  return build_quotient (alphabet, &states, n_states, arcs, can_be_unfinished, run);
}
