/* A subset of configurations is a sorted list while that is shorter than a bit set, and a bit
 * set otherwise. Successors of lists are found by search. Where that would cover much of the
 * graph, 64 subsets share one sweep over it, each as one bit of a word. */
#include "engine/synthesis/gdg-subsets.h"

#include "engine/gdg-minimize.h"

#define LANES GDG_WORD_BITS

typedef struct
{
  const GdgDag *dag;
  GdgRun *run;
  GdgVector *arcs;
  GdgStore subsets;
  gsize set_words;

  GdgVector seen, stack, found, key; /* for searches */
  GdgWord stamp;

  guint32 batch[LANES]; /* for sweeps */
  guint batch_size;
  GdgVector members, reached, rows;
  GdgVector *exits; /* by label, each filled when first used */
  guint8 *exit_used;
} Builder;

static gboolean
add_successor (Builder *self, guint32 source, guint way, guint label, const GdgWord *key,
               gsize length)
{
  guint32 target = gdg_store_add (&self->subsets, key, length);

  return target != GDG_NONE
         && gdg_arcs_add (self->arcs, source, gdg_vector_at (&self->dag->ways_in, guint32, way),
                          label, target);
}

/* @pairs have the configurations in their low halves. */
static gboolean
add_list (Builder *self, guint32 source, guint way, guint label, const GdgWord *pairs, gsize count)
{
  gsize length = MIN (count, self->set_words);
  GdgWord *key = gdg_vector_fill (&self->key, length, 0);

  if (key == NULL)
    return FALSE;
  for (gsize i = 0; i < count; i++)
    if (count < self->set_words)
      key[i] = gdg_pair_low (pairs[i]);
    else
      gdg_bit_set (key, gdg_pair_low (pairs[i]));
  return add_successor (self, source, way, label, key, length);
}

static gboolean
add_set (Builder *self, guint32 source, guint way, guint label, const GdgWord *set)
{
  GdgWord *list = self->key.data;
  gsize count = 0;

  /* Counting by clearing bits stops early for a large set, which is the common case. */
  for (gsize w = 0; w < self->set_words && count < self->set_words; w++)
    for (GdgWord word = set[w]; word != 0 && count < self->set_words;)
      list[count++] = w * GDG_WORD_BITS + gdg_word_pop (&word);
  return add_successor (self, source, way, label, count < self->set_words ? list : set, count);
}

static inline void
reach (Builder *self, guint32 class)
{
  if (class != GDG_NONE && gdg_vector_at (&self->seen, GdgWord, class) != self->stamp)
    {
      gdg_vector_at (&self->seen, GdgWord, class) = self->stamp;
      gdg_vector_at (&self->stack, guint32, self->stack.length++) = class;
    }
}

/* Appends the exits that a list reaches to `found`. FALSE if that exhausts *@effort. */
static gboolean
search (Builder *self, guint32 subset, guint way, gssize *effort)
{
  gsize n_members, first = self->found.length;
  const GdgWord *members = gdg_store_get (&self->subsets, subset, &n_members);

  self->stamp++;
  self->stack.length = 0;
  for (gsize i = 0; i < n_members; i++)
    reach (self, gdg_dag_enter (self->dag, (guint32) members[i], way));

  while (self->stack.length > 0)
    {
      gsize length;
      const GdgWord *pairs =
          gdg_store_get (&self->dag->classes,
                         gdg_vector_at (&self->stack, guint32, --self->stack.length), &length);

      *effort -= (gssize) length;
      if (*effort < 0)
        return FALSE;
      for (gsize i = 0; i < length; i++)
        if (gdg_pair_high (pairs[i]) == 0)
          reach (self, gdg_pair_low (pairs[i]));
        else if (!gdg_vector_add_word (&self->found, pairs[i]))
          return FALSE;
    }
  if (self->found.length > first)
    self->found.length = first
                         + gdg_words_sort_unique (&gdg_vector_at (&self->found, GdgWord, first),
                                                  self->found.length - first);
  /* A zero ends the exits of each way in. */
  return gdg_vector_add_word (&self->found, 0);
}

static gboolean
search_all_ways (Builder *self, guint32 subset)
{
  const GdgDag *dag = self->dag;
  gssize effort = (gssize) (MIN ((dag->classes.words.length + dag->n_configurations)
                                     * dag->ways_in.length / 256,
                                 1U << 18)
                            + 16);
  gsize length;

  gdg_store_get (&self->subsets, subset, &length);
  if (length == self->set_words)
    return FALSE;
  self->found.length = 0;
  for (guint way = 0; way < dag->ways_in.length; way++)
    if (!search (self, subset, way, &effort))
      return FALSE;
  return TRUE;
}

static gboolean
add_found (Builder *self, guint32 subset)
{
  const GdgWord *found = self->found.data;
  guint way = 0;

  for (gsize at = 0, end = 1; at < self->found.length; at = end++)
    {
      if (found[at] == 0)
        {
          way++;
          continue;
        }
      while (gdg_pair_high (found[end]) == gdg_pair_high (found[at]))
        end++;
      if (!add_list (self, subset, way, gdg_pair_high (found[at]) - 1, found + at, end - at))
        return FALSE;
    }
  return TRUE;
}

/* Makes `members[c]` the lanes whose subsets contain configuration c. */
static gboolean
load_batch (Builder *self)
{
  GdgWord *members = gdg_vector_fill (&self->members, self->set_words * LANES, 0);

  if (members == NULL)
    return FALSE;
  for (guint lane = 0; lane < self->batch_size; lane++)
    {
      gsize length;
      const GdgWord *key = gdg_store_get (&self->subsets, self->batch[lane], &length);

      for (gsize i = 0; i < length; i++)
        if (length == self->set_words)
          members[i * LANES + lane] = key[i];
        else
          members[key[i] / LANES * LANES + lane] |= (GdgWord) 1 << (key[i] % LANES);
    }
  for (gsize w = 0; w < self->set_words; w++)
    gdg_words_transpose (members + w * LANES);
  return TRUE;
}

static gboolean
sweep (Builder *self, guint way)
{
  const GdgDag *dag = self->dag;
  const GdgWord *members = self->members.data;
  GdgWord *reached = gdg_vector_fill (&self->reached, dag->classes.count, 0);

  if (reached == NULL)
    return FALSE;
  for (guint32 c = 0; c < dag->n_configurations; c++)
    if (gdg_dag_enter (dag, c, way) != GDG_NONE)
      reached[gdg_dag_enter (dag, c, way)] |= members[c];

  for (guint32 class = dag->classes.count; class -- > 0;)
    {
      GdgWord lanes = reached[class];
      gsize length;

      if (!gdg_run_tick (self->run, class))
        return FALSE;
      if (lanes == 0)
        continue;

      const GdgWord *pairs = gdg_store_get (&dag->classes, class, &length);
      for (gsize i = 0; i < length; i++)
        {
          guint32 label = gdg_pair_high (pairs[i]) - 1, target = gdg_pair_low (pairs[i]);

          if (label == GDG_NONE)
            {
              reached[target] |= lanes;
              continue;
            }
          if (!self->exit_used[label]
              && gdg_vector_fill (&self->exits[label], self->set_words * LANES, 0) == NULL)
            return FALSE;
          self->exit_used[label] = TRUE;
          gdg_vector_at (&self->exits[label], GdgWord, target) |= lanes;
        }
    }
  return TRUE;
}

static gboolean
add_swept (Builder *self, guint way, guint label)
{
  GdgWord *rows = self->rows.data;
  GdgWord lanes = 0;

  for (gsize w = 0; w < self->set_words; w++)
    {
      GdgWord *square = &gdg_vector_at (&self->exits[label], GdgWord, w * LANES);
      GdgWord any = 0;

      for (guint i = 0; i < LANES; i++)
        any |= square[i];
      if (any != 0)
        gdg_words_transpose (square);
      lanes |= any;
      for (guint lane = 0; lane < self->batch_size; lane++)
        rows[lane * self->set_words + w] = square[lane];
    }
  while (lanes != 0)
    {
      guint lane = gdg_word_pop (&lanes);

      if (!add_set (self, self->batch[lane], way, label, rows + lane * self->set_words))
        return FALSE;
    }
  return gdg_run_poll (self->run);
}

static gboolean
flush_batch (Builder *self)
{
  if (!load_batch (self) || !gdg_vector_reserve (&self->rows, self->set_words * LANES))
    return FALSE;
  for (guint way = 0; way < self->dag->ways_in.length; way++)
    {
      memset (self->exit_used, 0, self->dag->n_labels);
      if (!sweep (self, way))
        return FALSE;
      for (guint label = 0; label < self->dag->n_labels; label++)
        if (self->exit_used[label] && !add_swept (self, way, label))
          return FALSE;
    }
  self->batch_size = 0;
  return TRUE;
}

static gboolean
build (Builder *self)
{
  GdgWord start = self->set_words > 1 ? 0 : 1;

  if (gdg_vector_fill (&self->seen, self->dag->classes.count, 0) == NULL
      || !gdg_vector_reserve (&self->stack, self->dag->classes.count)
      || !gdg_vector_reserve (&self->key, self->set_words)
      || gdg_store_add (&self->subsets, &start, 1) == GDG_NONE)
    return FALSE;

  for (guint32 subset = 0; subset < self->subsets.count; subset++)
    {
      if (!search_all_ways (self, subset))
        self->batch[self->batch_size++] = subset;
      else if (!add_found (self, subset))
        return FALSE;

      gboolean due =
          self->batch_size == LANES || (self->batch_size > 0 && subset + 1 == self->subsets.count);
      if ((due && !flush_batch (self))
          || !gdg_run_report (self->run, GDG_PHASE_DETERMINIZING, self->subsets.count))
        return FALSE;
    }
  return TRUE;
}

guint32
gdg_subsets_build (const GdgDag *dag, GdgVector *arcs, GdgRun *run)
{
  Builder self = {
    .dag = dag,
    .run = run,
    .arcs = arcs,
    .set_words = gdg_words_for (dag->n_configurations),
    .stack = GDG_VECTOR (run, guint32),
    .exits = g_new0 (GdgVector, dag->n_labels + 1),
    .exit_used = g_new0 (guint8, dag->n_labels + 1),
  };
  GdgVector *word_vectors[] = { &self.seen,    &self.found,   &self.key,
                                &self.members, &self.reached, &self.rows };

  gdg_store_init (&self.subsets, run, GDG_STORE_ANY_LENGTH);
  for (gsize i = 0; i < G_N_ELEMENTS (word_vectors); i++)
    *word_vectors[i] = GDG_VECTOR (run, GdgWord);
  for (guint label = 0; label < dag->n_labels; label++)
    self.exits[label] = GDG_VECTOR (run, GdgWord);

  guint32 count = build (&self) ? self.subsets.count : 0;

  for (gsize i = 0; i < G_N_ELEMENTS (word_vectors); i++)
    gdg_vector_clear (word_vectors[i]);
  for (guint label = 0; label < dag->n_labels; label++)
    gdg_vector_clear (&self.exits[label]);
  gdg_vector_clear (&self.stack);
  gdg_store_clear (&self.subsets);
  g_free (self.exits);
  g_free (self.exit_used);
  return count;
}
