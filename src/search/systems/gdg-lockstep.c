/* The target is deterministic, so single configurations show whether a traversal is wrong. To show
 * that one is lacking takes the set of all that a sequence can leave; only the least sets are kept.
 */
#include "search/systems/gdg-lockstep.h"

/* In `everything`, a tag is the target's state and the entry, or this in place of the entry while
 * the agent is outside. Such a situation has every end, so no wire adds to it. */
#define ENTRY_BITS 6
#define OUTSIDE ((1U << ENTRY_BITS) - 1)

G_STATIC_ASSERT (GDG_MAX_TARGET_TERMINALS <= OUTSIDE);
G_STATIC_ASSERT (GDG_MAX_TARGET_STATES << ENTRY_BITS < 1 << (64 - GDG_CONFIGURATION_BITS));

static inline void
come_to_rest (GdgReach *reach, guint state, GdgWord configuration)
{
  gdg_reach_add (reach, gdg_key_make (state << ENTRY_BITS | OUTSIDE, configuration), G_MAXUINT64);
}

void
gdg_lockstep_init (GdgLockstep *self, const GdgTarget *target)
{
  self->target = target;
  gdg_circuit_init (&self->circuit, target->n_ports, target->n_modes);
  come_to_rest (&self->everything, 0, 0);
  gdg_lockstep_is_safe (self, 0);
}

gboolean
gdg_lockstep_is_safe (GdgLockstep *self, guint first_gain)
{
  GdgReach *reach = &self->everything;
  const GdgCircuit *circuit = &self->circuit;
  const GdgTarget *target = self->target;

  for (guint i = first_gain; i < reach->size.n_gains; i++)
    {
      GdgWord ends = reach->gains[i].ends, key = reach->situations[reach->gains[i].situation].key;
      guint state = gdg_key_tag (key) >> ENTRY_BITS, entry = gdg_key_tag (key) & OUTSIDE;

      if (entry == OUTSIDE)
        {
          for (entry = 0; entry < target->n_terminals; entry++)
            gdg_reach_enter (reach, circuit, state << ENTRY_BITS | entry,
                             gdg_key_at_rest (circuit, key), entry);
          continue;
        }
      for (GdgWord exits = gdg_reach_list_exits (circuit, key, ends); exits != 0;)
        {
          guint next = gdg_target_step (target, state, entry, gdg_word_pop (&exits));

          if (next == GDG_REFUSED)
            return FALSE;
          come_to_rest (reach, next, gdg_key_at_rest (circuit, key));
        }
      gdg_reach_spread (reach, circuit, key, ends);
    }
  return TRUE;
}

static void
explore_visit (GdgLockstep *self, const GdgOutcomeSet *from, guint entry)
{
  GdgReach *reach = &self->scratch;

  gdg_reach_undo (reach, (GdgReachMark){ 0 });
  reach->has_overflowed = FALSE;
  for (guint i = 0; i < from->count; i++)
    gdg_reach_enter (reach, &self->circuit, 0, self->configurations[from->first + i], entry);
  for (guint i = 0; i < reach->size.n_gains; i++)
    gdg_reach_spread (reach, &self->circuit, reach->situations[reach->gains[i].situation].key,
                      reach->gains[i].ends);
}

/* Whether the visit in `scratch` can leave all of an earlier set. More choice never lacks more. */
static gboolean
covers_earlier_set (const GdgLockstep *self, guint n_sets, guint state, guint exit)
{
  guint mode = exit / self->circuit.n_ports;
  GdgWord port = gdg_end_bit (exit % self->circuit.n_ports);

  for (const GdgOutcomeSet *set = self->outcomes; set < self->outcomes + n_sets; set++)
    {
      guint i = 0;

      if (set->state != state)
        continue;
      while (i < set->count
             && (gdg_reach_get (&self->scratch, self->configurations[set->first + i] | mode) & port)
                    != 0)
        i++;
      if (i == set->count)
        return TRUE;
    }
  return FALSE;
}

/* FALSE if there is no room. */
static gboolean
collect_set (GdgLockstep *self, GdgOutcomeSet *set)
{
  const GdgReach *reach = &self->scratch;

  if (set->first + reach->size.n_situations > G_N_ELEMENTS (self->configurations))
    return FALSE;
  for (const GdgSituation *at = reach->situations;
       at < reach->situations + reach->size.n_situations; at++)
    if ((gdg_reach_list_exits (&self->circuit, at->key, at->ends) >> set->exit & 1) != 0)
      self->configurations[set->first + set->count++] = gdg_key_at_rest (&self->circuit, at->key);
  return TRUE;
}

static GdgLack
describe_counterexample (const GdgLockstep *self, const GdgOutcomeSet *set,
                         GdgCounterexample *counterexample)
{
  counterexample->length = set->length;
  for (; set->length > 0; set = &self->outcomes[set->parent])
    {
      counterexample->entries[set->length - 1] = set->entry;
      counterexample->exits[set->length - 1] = set->exit;
    }
  return GDG_LACKS_SEQUENCE;
}

static GdgLack
give_up (GdgLockstep *self)
{
  self->has_overflowed = TRUE;
  return GDG_LACKS_UNKNOWN;
}

GdgLack
gdg_lockstep_find_lack (GdgLockstep *self, GdgCounterexample *counterexample)
{
  const GdgTarget *target = self->target;
  guint n_sets = 1, n_configurations = 1;

  self->outcomes[0] = (GdgOutcomeSet){ .count = 1 };
  self->configurations[0] = 0;
  counterexample->n_passed = 0;
  for (guint parent = 0; parent < n_sets; parent++)
    for (guint entry = 0; entry < target->n_terminals; entry++)
      {
        const GdgOutcomeSet *from = &self->outcomes[parent];
        GdgWord exits = target->exits[from->state * target->n_terminals + entry];

        if (exits != 0)
          explore_visit (self, from, entry);
        for (; exits != 0; counterexample->n_passed++)
          {
            guint exit = gdg_word_pop (&exits);
            guint state = gdg_target_step (target, from->state, entry, exit);
            GdgOutcomeSet set = {
              state, n_configurations, 0, parent, from->length + 1, entry, exit
            };

            if (covers_earlier_set (self, n_sets, state, exit))
              continue;
            if (self->scratch.has_overflowed || n_sets == GDG_MAX_OUTCOMES
                || set.length > GDG_MAX_COUNTEREXAMPLE || !collect_set (self, &set))
              return give_up (self);
            if (set.count == 0)
              return describe_counterexample (self, &set, counterexample);
            self->outcomes[n_sets++] = set;
            n_configurations += set.count;
          }
      }
  return GDG_LACKS_NOTHING;
}

void
gdg_lockstep_begin_counterexample (GdgLockstep *self, GdgCounterexample *counterexample,
                                   guint first_tag)
{
  g_assert (first_tag + counterexample->length <= 1U << (GDG_WORD_BITS - GDG_CONFIGURATION_BITS));
  counterexample->first_tag = first_tag;
  counterexample->first_situation = self->progress.size.n_situations;
  gdg_reach_enter (&self->progress, &self->circuit, first_tag, 0, counterexample->entries[0]);
}

gboolean
gdg_lockstep_run_counterexample (GdgLockstep *self, const GdgCounterexample *counterexample,
                                 guint first_gain)
{
  GdgReach *reach = &self->progress;
  const GdgCircuit *circuit = &self->circuit;

  for (guint i = first_gain; i < reach->size.n_gains; i++)
    {
      GdgWord ends = reach->gains[i].ends, key = reach->situations[reach->gains[i].situation].key;
      guint stage = gdg_key_tag (key) - counterexample->first_tag;

      if ((gdg_reach_list_exits (circuit, key, ends) >> counterexample->exits[stage] & 1) != 0)
        {
          if (stage + 1 == counterexample->length)
            return TRUE;
          gdg_reach_enter (reach, circuit, gdg_key_tag (key) + 1, gdg_key_at_rest (circuit, key),
                           counterexample->entries[stage + 1]);
        }
      gdg_reach_spread (reach, circuit, key, ends);
    }
  return FALSE;
}
