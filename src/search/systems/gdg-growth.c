/* A best-first search over behaviours. Two gadgets are joined only along a seam of neighbouring
 * ports, and only neighbouring ports are closed, so every system is planar. */
#include "search/systems/gdg-growth.h"

#include "base/gdg-heap.h"
#include "search/gdg-search-private.h"
#include "search/systems/gdg-lineage.h"

#include <math.h>

#define MAX_BEHAVIOURS (1 << 23)

typedef enum
{
  TASK_CLOSE,  /* join or hide its own ports */
  TASK_EXTEND, /* join one more part to it */
  TASK_DOUBLE, /* join it to a copy of itself */
  N_TASKS
} Task;

typedef struct
{
  GdgLineage lineage;
  GdgTiny gadget;
} Offspring;

typedef struct
{
  GdgVector offspring; /* words: each a lineage, and as much of its gadget as is in use */
  guint64 n_candidates;
  char padding[64];
} Worker;

struct GdgGrowth
{
  GdgSearch *search;
  const GdgCatalogue *catalogue;
  GdgRun *run;
  GdgStore gadgets;
  GdgVector lineages; /* by gadget */
  GdgVector queue;    /* a weight, above a gadget's number and a task */
  guint32 n_bare;     /* the first gadgets are the parts themselves */
  guint max_parts, horizon;
  guint64 n_candidates;
  guint8 logarithms[GDG_TINY_ARCS + 1]; /* in sixteenths */

  GdgTiny goal;
  GdgTinyWiring goal_wiring;

  GdgVector batch;
  atomic_uint next_in_batch;
  Worker *workers;
};

#define LINEAGE_WORDS (sizeof (GdgLineage) / sizeof (GdgWord))
G_STATIC_ASSERT (G_STRUCT_OFFSET (Offspring, gadget) == LINEAGE_WORDS * sizeof (GdgWord));
G_STATIC_ASSERT (MAX_BEHAVIOURS <= G_MAXUINT32 / N_TASKS && MAX_JOINED_PORTS <= GDG_TINY_PORTS);

static const GdgTinyPart nothing = { .gadget.n_states = 1 };

static GdgLineage *
get_lineage (const GdgGrowth *self, guint32 number)
{
  return &gdg_vector_at (&self->lineages, GdgLineage, number);
}

static void
load (const GdgGrowth *self, guint32 number, GdgTinyPart *part)
{
  gsize length;
  const GdgWord *words = gdg_store_get (&self->gadgets, number, &length);

  gdg_words_copy (part->gadget.words, words, length);
  gdg_tiny_part_index (part);
}

static guint
weigh (const GdgGrowth *self, const Offspring *child)
{
  return PART_WEIGHT * child->lineage.n_parts + PORT_WEIGHT * child->gadget.n_ports
         + (STATES_WEIGHT * self->logarithms[child->gadget.n_states]
            + ARCS_WEIGHT * self->logarithms[child->gadget.n_arcs])
               / 16;
}

static gboolean
is_goal (const GdgGrowth *self, const GdgTiny *gadget)
{
  return gadget->words[0] == self->goal.words[0]
         && gdg_words_equal (gadget->words, self->goal.words, gdg_tiny_count_words (gadget));
}

static gboolean
is_own_share (const GdgGrowth *self, const Offspring *child)
{
  const GdgSearchOptions *options = &self->search->options;

  return options->n_shards == 1 || child->lineage.n_parts < SHARD_PARTS
         || get_lineage (self, child->lineage.parents[0])->n_parts >= SHARD_PARTS
         || gdg_words_hash (child->gadget.words, gdg_tiny_count_words (&child->gadget))
                    % options->n_shards
                == options->shard;
}

static void
try_wiring (const GdgGrowth *self, Worker *worker, const GdgTinyPart parts[2], GdgLineage lineage)
{
  Offspring child;

  child.lineage = lineage;
  worker->n_candidates++;
  if (!gdg_tiny_compose (&parts[0], &parts[1], &child.lineage.wiring, &child.gadget))
    return;
  if (!is_goal (self, &child.gadget)
      && (weigh (self, &child) > self->horizon || !is_own_share (self, &child)))
    return;

  gsize length = gdg_tiny_count_words (&child.gadget);
  guint32 known = gdg_store_find (&self->gadgets, child.gadget.words, length);
  if (known != GDG_NONE && get_lineage (self, known)->n_parts <= lineage.n_parts)
    return;

  GdgWord *copy = gdg_vector_grow (&worker->offspring, LINEAGE_WORDS + length);
  if (copy != NULL)
    memcpy (copy, &child, (LINEAGE_WORDS + length) * sizeof (GdgWord));
}

/* Hides a port, or joins it to the next, or both. */
static void
close_ports (const GdgGrowth *self, Worker *worker, const GdgTinyPart parts[2], GdgLineage lineage)
{
  guint count = parts[0].gadget.n_ports;

  for (guint first = 0; first < count; first++)
    for (guint way = 0; way < 3; way++)
      {
        guint n_joined = way == 0 ? 1 : 2, n_kept = way == 1 ? 1 : 0;

        if (count + n_kept <= n_joined || count < n_joined)
          continue;
        lineage.wiring.n_ports = (guint8) (count - n_joined + n_kept);
        for (guint i = 0; i < count; i++)
          lineage.wiring.hallways[0][(first + n_joined + i) % count] =
              (guint8) MIN (i, count - n_joined);
        try_wiring (self, worker, parts, lineage);
      }
}

/* Two rings of ports set side by side, with the pairs that face each other joined. */
typedef struct
{
  guint counts[2];
  guint firsts[2]; /* the ports of the first pair */
  guint step;      /* from one of the second part's ports to the next along the seam */
  guint length;
  gboolean keeps_first, keeps_last; /* whether those pairs stay outer ports */
} Seam;

static gboolean
sew (const Seam *seam, GdgTinyWiring *wiring)
{
  guint n_outer = 0, n_hallways;
  guint8 pairs[GDG_TINY_PORTS];

  wiring->n_ports = (guint8) (seam->counts[0] + seam->counts[1] - 2 * seam->length
                              + seam->keeps_first + seam->keeps_last);
  if (wiring->n_ports == 0 || wiring->n_ports > GDG_TINY_PORTS)
    return FALSE;

  n_hallways = wiring->n_ports;
  for (guint i = seam->length; i < seam->counts[0]; i++)
    wiring->hallways[0][(seam->firsts[0] + i) % seam->counts[0]] = (guint8) n_outer++;
  pairs[0] = (guint8) (seam->keeps_first ? n_outer++ : n_hallways++);
  for (guint i = seam->counts[1]; i-- > seam->length;)
    wiring->hallways[1][(seam->firsts[1] + i * seam->step) % seam->counts[1]] = (guint8) n_outer++;
  for (guint i = 1; i < seam->length; i++)
    pairs[i] = (guint8) (i + 1 == seam->length && seam->keeps_last ? n_outer++ : n_hallways++);
  for (guint i = 0; i < seam->length; i++)
    wiring->hallways[0][(seam->firsts[0] + i) % seam->counts[0]] =
        wiring->hallways[1][(seam->firsts[1] + i * seam->step) % seam->counts[1]] = pairs[i];
  return TRUE;
}

static void
try_seams (const GdgGrowth *self, Worker *worker, const GdgTinyPart parts[2], GdgLineage lineage,
           Seam seam, guint shortest, guint longest)
{
  for (seam.length = shortest; seam.length <= longest; seam.length++)
    for (guint kept = 0; kept < (seam.length > 1 ? 4 : 2); kept++)
      {
        seam.keeps_first = kept % 2;
        seam.keeps_last = kept / 2;
        if (sew (&seam, &lineage.wiring)
            && lineage.wiring.n_ports <= MAX (MAX_JOINED_PORTS, self->goal.n_ports))
          try_wiring (self, worker, parts, lineage);
      }
}

static void
extend (const GdgGrowth *self, Worker *worker, GdgTinyPart parts[2], GdgLineage lineage)
{
  for (guint32 bare = 0; bare < self->n_bare; bare++)
    {
      load (self, bare, &parts[1]);
      lineage.parents[1] = bare;

      Seam seam = { { parts[0].gadget.n_ports, parts[1].gadget.n_ports } };
      for (GdgWord poses = get_lineage (self, bare)->poses; poses != 0;)
        {
          guint pose = gdg_word_pop (&poses);

          seam.firsts[1] = pose / 2;
          seam.step = pose % 2 == 0 ? 1 : seam.counts[1] - 1;
          for (seam.firsts[0] = 0; seam.firsts[0] < seam.counts[0]; seam.firsts[0]++)
            try_seams (self, worker, parts, lineage, seam, 1, MIN (seam.counts[0], seam.counts[1]));
        }
    }
}

/* The copy is the mirror image across the seam, or the half turn about its middle. */
static void
double_up (const GdgGrowth *self, Worker *worker, GdgTinyPart parts[2], GdgLineage lineage)
{
  guint count = parts[0].gadget.n_ports;

  parts[1] = parts[0];
  lineage.parents[1] = lineage.parents[0];
  for (guint first = 0; first < count; first++)
    {
      try_seams (self, worker, parts, lineage, (Seam){ { count, count }, { first, first }, 1 }, 1,
                 count);
      for (guint length = 2; length <= count; length++)
        try_seams (self, worker, parts, lineage,
                   (Seam){ { count, count }, { first, first + length - 1 }, count - 1 }, length,
                   length);
    }
}

static void
do_task (const GdgGrowth *self, Worker *worker, guint32 number, Task task)
{
  guint n_parts = get_lineage (self, number)->n_parts;
  const guint n_added[N_TASKS] = { [TASK_EXTEND] = 1, [TASK_DOUBLE] = n_parts };
  GdgLineage lineage = { { number, GDG_NONE } };
  GdgTinyPart parts[2];

  lineage.n_parts = (guint8) (n_parts + n_added[task]);
  if (lineage.n_parts > self->max_parts)
    return;
  load (self, number, &parts[0]);
  parts[1] = nothing;
  if (task == TASK_CLOSE)
    close_ports (self, worker, parts, lineage);
  else if (task == TASK_EXTEND)
    extend (self, worker, parts, lineage);
  else
    double_up (self, worker, parts, lineage);
}

static void
work (guint index, gpointer data)
{
  GdgGrowth *self = data;

  for (guint at; (at = atomic_fetch_add (&self->next_in_batch, 1)) < self->batch.length
                 && gdg_run_poll (self->run);)
    {
      guint32 job = gdg_vector_at (&self->batch, guint32, at);

      do_task (self, &self->workers[index], job / N_TASKS, job % N_TASKS);
    }
}

/* Keeps it if it is new, or has fewer parts than before. */
static void
adopt (GdgGrowth *self, const Offspring *child)
{
  guint32 number =
      gdg_store_add (&self->gadgets, child->gadget.words, gdg_tiny_count_words (&child->gadget));
  guint weight = weigh (self, child);
  const guint weights[N_TASKS] = { weight, weight + JOIN_WEIGHT, weight + JOIN_WEIGHT };

  if (number == GDG_NONE
      || (number < self->lineages.length
              ? get_lineage (self, number)->n_parts <= child->lineage.n_parts
              : gdg_vector_grow (&self->lineages, 1) == NULL))
    return;
  *get_lineage (self, number) = child->lineage;
  for (Task task = 0; task < N_TASKS; task++)
    gdg_heap_push (&self->queue, gdg_pair (weights[task], number * N_TASKS + task));
}

static void
offer (GdgGrowth *self, const GdgLineage *lineage, guint *n_parts)
{
  g_autoptr (GdgItem) item =
      gdg_lineage_to_item (lineage, self->lineages.data, self->catalogue,
                           self->search->wanted->alphabet->ports, self->goal_wiring.hallways[0]);

  if (gdg_item_count_parts (item) < *n_parts
      && gdg_search_offer (self->search, item, gdg_item_count_parts (item)))
    *n_parts = gdg_item_count_parts (item);
}

/* Lowers *@n_parts to those of any find. */
static void
gather (GdgGrowth *self, Worker *worker, guint *n_parts)
{
  for (gsize at = 0; at < worker->offspring.length && gdg_run_check (self->run, NULL);)
    {
      const GdgWord *words = &gdg_vector_at (&worker->offspring, GdgWord, at);
      Offspring child;

      memcpy (&child, words, (LINEAGE_WORDS + 1) * sizeof (GdgWord));

      gsize length = gdg_tiny_count_words (&child.gadget);
      gdg_words_copy (child.gadget.words, words + LINEAGE_WORDS, length);
      at += LINEAGE_WORDS + length;
      if (is_goal (self, &child.gadget))
        offer (self, &child.lineage, n_parts);
      else if (self->gadgets.count < MAX_BEHAVIOURS)
        adopt (self, &child);
    }
  self->n_candidates += worker->n_candidates;
  gdg_search_count (self->search, worker->n_candidates);
  worker->offspring.length = 0;
  worker->n_candidates = 0;
}

static void
fill_batch (GdgGrowth *self)
{
  /* Early results change the order the most. */
  gsize size =
      MIN (self->gadgets.count / 64 + 1, MAX_BATCH_PER_THREAD * gdg_run_get_threads (self->run));

  self->batch.length = 0;
  self->next_in_batch = 0;
  while (self->batch.length < size && self->queue.length > 0)
    {
      GdgWord job = gdg_heap_pop (&self->queue);
      GdgLineage *lineage = get_lineage (self, gdg_pair_low (job) / N_TASKS);
      guint task = 1U << gdg_pair_low (job) % N_TASKS;

      self->horizon = MAX (self->horizon, gdg_pair_high (job) + HORIZON);
      if ((lineage->tasks_done & task) == 0)
        gdg_vector_add_index (&self->batch, gdg_pair_low (job));
      lineage->tasks_done |= task;
    }
}

static void
release (GdgGrowth *self)
{
  gdg_store_clear (&self->gadgets);
  gdg_vector_clear (&self->lineages);
  gdg_vector_clear (&self->queue);
  gdg_vector_clear (&self->batch);
  for (guint i = 0; i < gdg_run_get_threads (self->run); i++)
    gdg_vector_clear (&self->workers[i].offspring);
}

guint
gdg_growth_run (GdgGrowth *self, guint max_parts, guint64 n_candidates)
{
  guint n_parts = GDG_NONE, n_workers = gdg_run_get_threads (self->run);

  self->max_parts = max_parts;
  while (self->queue.length > 0 && self->n_candidates < n_candidates && n_parts == GDG_NONE)
    {
      fill_batch (self);
      gdg_run_loop (self->run, n_workers, work, self);
      for (guint i = 0; i < n_workers; i++)
        gather (self, &self->workers[i], &n_parts);
      if (!gdg_run_poll (self->run))
        release (self);
    }
  return n_parts;
}

static gboolean
add_arc (GdgTiny *gadget, guint state, guint entry, guint exit, guint next)
{
  if (gadget->n_arcs == GDG_TINY_ARCS || gadget->n_ports > GDG_TINY_PORTS
      || MAX (state, next) >= GDG_TINY_STATES)
    return FALSE;
  gadget->arcs[gadget->n_arcs++] = (GdgTinyArc){ next, exit, entry, state };
  gadget->n_states = (guint8) MAX (gadget->n_states, next + 1);
  return TRUE;
}

/* @wiring says where each port of @part has gone. */
static gboolean
make_canonical (GdgTinyPart *part, GdgTinyWiring *wiring, GdgTiny *result)
{
  *wiring = (GdgTinyWiring){ part->gadget.n_ports, { { 0, 1, 2, 3, 4, 5, 6, 7 } } };
  gdg_tiny_part_index (part);
  return part->gadget.n_arcs > 0 && gdg_tiny_compose (part, &nothing, wiring, result);
}

static gboolean
set_goal (GdgGrowth *self, const GdgTarget *target)
{
  GdgTinyPart part = { .gadget.n_ports = (guint8) target->n_ports, .gadget.n_states = 1 };

  if (target->n_modes > 1)
    return FALSE;
  for (guint state = 0; state < target->n_states; state++)
    for (guint entry = 0; entry < target->n_ports; entry++)
      for (GdgWord exits = target->exits[state * target->n_ports + entry]; exits != 0;)
        {
          guint exit = gdg_word_pop (&exits);

          if (!add_arc (&part.gadget, state, entry, exit,
                        gdg_target_step (target, state, entry, exit)))
            return FALSE;
        }
  return make_canonical (&part, &self->goal_wiring, &self->goal);
}

static void
add_bare_part (GdgGrowth *self, guint stance)
{
  const GdgForm *form = gdg_catalogue_get (self->catalogue, stance)->form;
  GdgTinyPart part = { .gadget.n_ports = (guint8) form->n_ports, .gadget.n_states = 1 };
  Offspring child = { { { GDG_NONE, stance }, .n_parts = 1 } };

  for (guint row = 0; row < part.gadget.n_states * form->n_ports; row++)
    for (guint i = form->first[row]; i < form->first[row + 1]; i++)
      if (!add_arc (&part.gadget, row / form->n_ports, row % form->n_ports, form->passages[i].exit,
                    row / form->n_ports ^ form->passages[i].state_change))
        return;
  if (!make_canonical (&part, &child.lineage.wiring, &child.gadget))
    return;
  adopt (self, &child);

  /* Each distinct form is one distinct way to lay the part along a seam. */
  guint32 number =
      gdg_store_find (&self->gadgets, child.gadget.words, gdg_tiny_count_words (&child.gadget));
  const guint8 *positions = child.lineage.wiring.hallways[0];
  gboolean runs_forward = positions[1 % form->n_ports] == (positions[0] + 1U) % form->n_ports;
  if (number < self->lineages.length)
    get_lineage (self, number)->poses |= 1U << (2 * positions[0] + (runs_forward ? 0 : 1));
}

GdgGrowth *
gdg_growth_new (GdgSearch *search, const GdgTarget *target, const GdgCatalogue *catalogue)
{
  GdgGrowth *self = g_new0 (GdgGrowth, 1);
  GdgRun *run = self->run = gdg_run_branch (search->run, 0);
  g_autoptr (GHashTable) forms = g_hash_table_new (NULL, NULL);

  self->search = search;
  self->catalogue = catalogue;
  gdg_store_init (&self->gadgets, run, GDG_STORE_ANY_LENGTH);
  self->lineages = GDG_VECTOR (run, GdgLineage);
  self->queue = GDG_VECTOR (run, GdgWord);
  self->batch = GDG_VECTOR (run, guint32);
  self->workers = g_new0 (Worker, gdg_run_get_threads (run));
  for (guint i = 0; i < gdg_run_get_threads (run); i++)
    self->workers[i].offspring = GDG_VECTOR (run, GdgWord);
  for (guint i = 1; i < G_N_ELEMENTS (self->logarithms); i++)
    self->logarithms[i] = (guint8) lround (16 * log2 (i));

  if (!set_goal (self, target))
    return self;
  for (guint i = 0; i < catalogue->stances->len && gdg_run_poll (run); i++)
    if (g_hash_table_add (forms, (gpointer) gdg_catalogue_get (catalogue, i)->form))
      add_bare_part (self, i);
  self->n_bare = self->gadgets.count;
  if (!gdg_run_poll (run))
    release (self);
  return self;
}

void
gdg_growth_free (GdgGrowth *self)
{
  release (self);
  gdg_run_free (self->run);
  g_free (self->workers);
  g_free (self);
}
