/* A pass lays wires along the agent's way. It takes a sequence that the circuit lacks, the
 * counterexample, and from wherever the last wire newly let the agent get, tries each wire that
 * crosses nothing: to a corner of the same face, or to a new part. Wires only add behaviour, so a
 * circuit with a wrong traversal is dropped with all that could grow from it.
 *
 * That misses no system. Say the circuit is part of a right one, and take that one's run of the
 * counterexample. At the last point of the run that the circuit can reach, the run goes along a
 * hallway to a port that the circuit has not joined there. Either one wire joins it, or other
 * pieces of the same hallway lie between, and the wire goes by way of them: the "crossings" below.
 * The next such point is later in the run, so it is one that was newly reached. */
#include "search/systems/gdg-pass.h"

#include "search/gdg-search-private.h"
#include "search/systems/gdg-lockstep.h"

typedef struct
{
  GdgPasses *passes;
  GdgPassBounds bounds;
  GdgPassResult result;
  guint index, n_unreported;
  guint depth, n_branches_seen, ticket;
  guint most_passed;
  guint64 path; /* a hash of the choices so far */
  guint8 image[GDG_MAX_ENDS];
  GdgLockstep lockstep;
} Walker;

struct GdgPasses
{
  GdgSearch *search;
  const GdgCatalogue *catalogue;
  GdgVector walkers;
  atomic_uint next_ticket;
  atomic_bool is_over;
  _Atomic guint64 n_candidates;
};

/* Where the next wire may begin, and end. */
typedef struct
{
  const GdgCounterexample *counterexample;
  GdgWord corners, crossings;
  GdgWord useful; /* the ends that would let the agent go on */
  int budget;
} Frontier;

static void extend (Walker *self, const Frontier *frontier);

static void
report (Walker *self)
{
  GdgPasses *passes = self->passes;

  self->result.n_candidates += self->n_unreported;
  if (!gdg_search_count (passes->search, self->n_unreported)
      || atomic_fetch_add (&passes->n_candidates, self->n_unreported) > self->bounds.max_candidates)
    passes->is_over = TRUE;
  self->result.was_stopped |= passes->is_over;
  self->n_unreported = 0;
}

static inline gboolean
can_afford (Walker *self, int budget)
{
  self->result.wanted_budget |= budget < 0;
  return budget >= 0;
}

/* Adds the places that the agent has reached since @first_gain. */
static inline void
survey (const Walker *self, guint first_gain, Frontier *frontier)
{
  const GdgReach *reach = &self->lockstep.progress;
  const GdgCircuit *circuit = &self->lockstep.circuit;

  for (guint i = first_gain; i < reach->size.n_gains; i++)
    {
      const GdgSituation *situation = &reach->situations[reach->gains[i].situation];
      guint exit = frontier->counterexample
                       ->exits[gdg_key_tag (situation->key) - frontier->counterexample->first_tag];

      frontier->corners |= reach->gains[i].ends;
      frontier->useful |= (gdg_circuit_list_usable (circuit, situation->key)
                           | gdg_end_bit (exit < circuit->n_ports ? exit : exit % circuit->n_ports))
                          & ~situation->ends;
    }
}

static GdgItem *
make_item (const Walker *self)
{
  return gdg_circuit_to_item (&self->lockstep.circuit,
                              self->passes->search->wanted->alphabet->ports);
}

static void
offer (Walker *self)
{
  g_autoptr (GdgItem) item = make_item (self);

  if (!gdg_search_offer (self->passes->search, item, gdg_item_count_parts (item)))
    return;
  self->result.n_parts_found = gdg_item_count_parts (item);
  self->result.was_stopped = TRUE;
  self->passes->is_over = TRUE;
}

static void
take_next_counterexample (Walker *self, int budget)
{
  GdgLockstep *lockstep = &self->lockstep;
  GdgReachMark mark = lockstep->progress.size;
  GdgCounterexample counterexample;
  GdgLack lack = gdg_lockstep_find_lack (lockstep, &counterexample);

  if (lack == GDG_LACKS_NOTHING)
    offer (self);
  if (lack != GDG_LACKS_SEQUENCE)
    return;
  if (counterexample.n_passed > self->most_passed)
    {
      g_autoptr (GdgItem) item = make_item (self);

      self->most_passed = counterexample.n_passed;
      gdg_search_show_miss (self->passes->search, item, G_MAXUINT - counterexample.n_passed);
    }

  Frontier frontier = { &counterexample, .budget = budget };
  gdg_lockstep_begin_counterexample (lockstep, &counterexample,
                                     self->depth * GDG_MAX_COUNTEREXAMPLE);
  gdg_lockstep_run_counterexample (lockstep, &counterexample, mark.n_gains);
  survey (self, mark.n_gains, &frontier);
  extend (self, &frontier);
  gdg_reach_undo (&lockstep->progress, mark);
}

/* Shards go by the choices made, which mean the same whatever the bounds of the pass. */
static gboolean
claim_branch (Walker *self)
{
  const GdgSearchOptions *options = &self->passes->search->options;

  if (gdg_words_hash (&self->path, 1) % options->n_shards != options->shard)
    return FALSE;
  if (self->ticket == GDG_NONE)
    self->ticket = atomic_fetch_add (&self->passes->next_ticket, 1);
  if (self->n_branches_seen++ != self->ticket)
    return FALSE;
  self->ticket = GDG_NONE;
  return TRUE;
}

static inline void
widen (Walker *self, GdgReach *reach, guint first, guint corner)
{
  const GdgWord *hallways = self->lockstep.circuit.hallway;

  gdg_reach_widen (reach, first, hallways[corner]);
  if (self->bounds.symmetry != NULL)
    gdg_reach_widen (reach, first, hallways[self->image[corner]]);
}

/* Judges the circuit, which has a new wire at @corner, and goes on from it. */
static void
descend (Walker *self, guint corner, Frontier *next)
{
  GdgLockstep *lockstep = &self->lockstep;
  GdgReachMark progress = lockstep->progress.size, everything = lockstep->everything.size;

  if ((self->depth >= SPLIT_DEPTH || self->index == 0)
      && ++self->n_unreported == PASS_REPORT_INTERVAL)
    report (self);
  widen (self, &lockstep->progress, next->counterexample->first_situation, corner);

  guint first_arrival = lockstep->progress.size.n_gains;
  gboolean is_done =
      gdg_lockstep_run_counterexample (lockstep, next->counterexample, progress.n_gains);
  if (is_done || lockstep->progress.size.n_gains > first_arrival || next->crossings != 0)
    {
      widen (self, &lockstep->everything, 0, corner);
      self->depth++;
      if (gdg_lockstep_is_safe (lockstep, everything.n_gains)
          && (self->depth != SPLIT_DEPTH || claim_branch (self)))
        {
          if (is_done)
            take_next_counterexample (self, next->budget);
          else
            {
              survey (self, first_arrival, next);
              extend (self, next);
            }
        }
      self->depth--;
      gdg_reach_undo (&lockstep->everything, everything);
    }
  gdg_reach_undo (&lockstep->progress, progress);
}

static guint
find_image_corner (const Walker *self, guint corner)
{
  return self
      ->image[self->bounds.symmetry->reflects ? self->lockstep.circuit.next_in_hallway[corner]
                                              : corner];
}

/* The first wire may have split a corner of its image in two, which then go by @ends. */
static gboolean
fit_image (const GdgCircuit *circuit, const guint ends[2], guint images[2])
{
  if (gdg_circuit_can_join (circuit, images[0], images[1]))
    return TRUE;
  for (guint i = 0; i < 4; i++)
    if (images[i / 2] == ends[i % 2])
      {
        images[i / 2] = ends[1 - i % 2];
        return gdg_circuit_can_join (circuit, images[0], images[1]);
      }
  return FALSE;
}

static void
lay_wire (Walker *self, guint corner, guint other, Frontier next)
{
  GdgCircuit *circuit = &self->lockstep.circuit;
  guint images[2] = { corner, other };
  guint64 path = self->path;

  if (self->depth < SPLIT_DEPTH)
    self->path = gdg_words_hash ((GdgWord[]){ path, corner, other }, 3);
  if (self->bounds.symmetry != NULL)
    {
      images[0] = find_image_corner (self, corner);
      images[1] = find_image_corner (self, other);
    }
  gdg_circuit_splice (circuit, corner, other);
  if (circuit->hallway[images[0]] == circuit->hallway[images[1]])
    descend (self, corner, &next);
  else if (fit_image (circuit, (guint[]){ corner, other }, images))
    {
      gdg_circuit_splice (circuit, images[0], images[1]);
      descend (self, corner, &next);
      gdg_circuit_splice (circuit, images[0], images[1]);
    }
  gdg_circuit_splice (circuit, corner, other);
  self->path = path;
}

static void
join_in_face (Walker *self, const Frontier *frontier, guint corner, int budget)
{
  const GdgCircuit *circuit = &self->lockstep.circuit;
  gboolean is_plain = (frontier->corners & gdg_end_bit (corner)) != 0;

  for (guint other = gdg_circuit_next_corner (circuit, corner);
       other != corner && !self->result.was_stopped;
       other = gdg_circuit_next_corner (circuit, other))
    {
      /* A wire between two places that the agent has reached is laid once, for both ways. */
      gboolean is_mutual = is_plain && (frontier->corners & gdg_end_bit (other)) != 0;
      GdgWord far_side = circuit->hallway[other] | (is_mutual ? circuit->hallway[corner] : 0);
      Frontier next = { frontier->counterexample,
                        .budget = budget - (gdg_circuit_is_wired (circuit, other) ? 1 : 0) };

      if (circuit->hallway[other] == circuit->hallway[corner] || (is_mutual && other < corner)
          || !can_afford (self, next.budget))
        continue;

      GdgWord crossings = far_side & ~gdg_end_bit (corner) & ~gdg_end_bit (other);
      if (crossings != 0 && can_afford (self, next.budget - CROSSING_COST - 1))
        {
          next.crossings = crossings;
          next.useful = frontier->useful;
        }
      if (next.crossings != 0 || (far_side & frontier->useful) != 0)
        lay_wire (self, corner, other, next);
    }
}

static guint
push_part (Walker *self, const GdgStance *stance)
{
  GdgCircuit *circuit = &self->lockstep.circuit;

  if (circuit->n_parts == self->bounds.max_parts)
    return GDG_NONE;

  guint first = gdg_circuit_push_part (circuit, stance);
  self->lockstep.has_overflowed |= first == GDG_NONE;
  return first;
}

static int
price_other_start (const Walker *self)
{
  return self->bounds.symmetry->keeps_start ? OTHER_START_COST : 0;
}

/* The part at @first is its own image: it stands on the axis, or at the centre. */
static void
attach_centred (Walker *self, guint corner, guint first, const GdgStance *stance, Frontier next)
{
  guint n_ports = stance->form->n_ports;
  GdgSymmetry own = { self->bounds.symmetry->reflects };

  for (; own.offset < n_ports; own.offset++)
    {
      const GdgStance *turned = gdg_stance_turn (stance, own.offset, own.reflects);
      gboolean is_alike = FALSE;
      Frontier priced = next;

      for (guint i = 0; i < turned->n_starts && (own.reflects || 2 * own.offset == n_ports); i++)
        is_alike |= gdg_catalogue_get (self->passes->catalogue, turned->first_start + i)->form
                    == stance->form;
      priced.budget -= turned->form != stance->form ? price_other_start (self) : 0;
      if (!is_alike || !can_afford (self, priced.budget))
        continue;
      for (guint port = 0; port < n_ports; port++)
        self->image[first + port] = (guint8) (first + gdg_symmetry_apply (own, port, n_ports));
      lay_wire (self, corner, first, priced);
    }
}

static void
attach_with_twin (Walker *self, guint corner, guint first, const GdgStance *stance, Frontier next)
{
  guint n_ports = stance->form->n_ports;
  GdgSymmetry across = { self->bounds.symmetry->reflects };
  const GdgStance *alike = gdg_stance_turn (stance, 0, across.reflects);

  for (guint i = 0; i < alike->n_starts; i++)
    {
      const GdgStance *twin = gdg_catalogue_get (self->passes->catalogue, alike->first_start + i);
      Frontier priced = next;

      priced.budget -= twin != alike ? price_other_start (self) : 0;

      guint second = can_afford (self, priced.budget) ? push_part (self, twin) : GDG_NONE;
      if (second == GDG_NONE)
        continue;
      for (guint port = 0; port < n_ports; port++)
        {
          guint opposite = second + gdg_symmetry_apply (across, port, n_ports);

          self->image[first + port] = (guint8) opposite;
          self->image[opposite] = (guint8) (first + port);
        }
      lay_wire (self, corner, first, priced);
      gdg_circuit_pop_part (&self->lockstep.circuit);
    }
}

static void
attach_parts (Walker *self, const Frontier *frontier, guint corner, int budget)
{
  const GdgCatalogue *catalogue = self->passes->catalogue;
  Frontier next = { frontier->counterexample, .budget = budget };
  guint64 path = self->path;

  if (self->lockstep.circuit.n_parts == self->bounds.max_parts)
    return;
  for (guint i = 0; i < catalogue->openers->len && !self->result.was_stopped; i++)
    {
      guint number = g_array_index (catalogue->openers, guint, i);
      const GdgStance *stance = gdg_catalogue_get (catalogue, number);
      guint first = push_part (self, stance);

      if (first == GDG_NONE)
        continue;
      self->path = path + number;
      if (self->bounds.symmetry == NULL)
        lay_wire (self, corner, first, next);
      else
        {
          attach_centred (self, corner, first, stance, next);
          attach_with_twin (self, corner, first, stance, next);
        }
      gdg_circuit_pop_part (&self->lockstep.circuit);
    }
  self->path = path;
}

static void
extend (Walker *self, const Frontier *frontier)
{
  for (GdgWord rest = frontier->corners | frontier->crossings;
       rest != 0 && !self->result.was_stopped;)
    {
      guint corner = gdg_word_pop (&rest);
      int budget = frontier->budget
                   - (gdg_circuit_is_wired (&self->lockstep.circuit, corner) ? 1 : 0)
                   - ((frontier->corners & gdg_end_bit (corner)) == 0 ? CROSSING_COST : 0);

      if (!can_afford (self, budget))
        continue;
      join_in_face (self, frontier, corner, budget);
      attach_parts (self, frontier, corner, budget);
    }
}

static void
walk (guint index, gpointer data)
{
  GdgPasses *passes = data;
  Walker *self = &gdg_vector_at (&passes->walkers, Walker, index);
  guint n_ports = self->lockstep.circuit.n_ports;

  self->result = (GdgPassResult){ .n_parts_found = GDG_NONE };
  self->n_branches_seen = 0;
  self->ticket = GDG_NONE;
  for (guint port = 0; port < n_ports && self->bounds.symmetry != NULL; port++)
    self->image[port] = (guint8) gdg_symmetry_apply (*self->bounds.symmetry, port, n_ports);
  take_next_counterexample (self, self->bounds.budget);
  report (self);
  if (gdg_lockstep_has_overflowed (&self->lockstep) && self->bounds.symmetry == NULL)
    passes->search->has_gaps = TRUE;
}

GdgPasses *
gdg_passes_new (GdgSearch *search, const GdgTarget *target, const GdgCatalogue *catalogue)
{
  g_autoptr (GdgPasses) self = g_new0 (GdgPasses, 1);

  self->search = search;
  self->catalogue = catalogue;
  self->walkers = GDG_VECTOR (search->run, Walker);

  Walker *walkers = gdg_vector_fill (&self->walkers, gdg_run_get_threads (search->run), 0);
  if (walkers == NULL)
    return NULL;
  for (guint i = 0; i < self->walkers.length; i++)
    {
      walkers[i].passes = self;
      walkers[i].index = i;
      gdg_lockstep_init (&walkers[i].lockstep, target);
    }
  return g_steal_pointer (&self);
}

void
gdg_passes_free (GdgPasses *self)
{
  gdg_vector_clear (&self->walkers);
  g_free (self);
}

GdgPassResult
gdg_passes_run (GdgPasses *self, const GdgPassBounds *bounds)
{
  GdgPassResult total = { .n_parts_found = GDG_NONE };
  Walker *walkers = self->walkers.data;

  self->next_ticket = 0;
  self->n_candidates = 0;
  self->is_over = FALSE;
  for (guint i = 0; i < self->walkers.length; i++)
    walkers[i].bounds = *bounds;
  gdg_run_loop (self->search->run, (guint) self->walkers.length, walk, self);

  for (guint i = 0; i < self->walkers.length; i++)
    {
      const GdgPassResult *result = &walkers[i].result;

      total.n_candidates += result->n_candidates;
      total.n_parts_found = MIN (total.n_parts_found, result->n_parts_found);
      total.was_stopped |= result->was_stopped;
      total.wanted_budget |= result->wanted_budget;
    }
  return total;
}
