#include "engine/synthesis/gdg-lazy.h"

#include "engine/gdg-minimize.h"
#include "engine/synthesis/gdg-scout.h"

/* It takes a turn when the listing has this many nodes, and each time that number doubles. */
#define FIRST_TURN 8192
/* Until it has met an open configuration it is likely to be of no use, and gets a small share. */
#define HOPEFUL_NODES 4096
#define HOPELESS_SHARE 8
#define PROVEN_SHARE 8

/* The key of the top state among the subsets. */
#define TOP ((GdgWord) GDG_NONE)

enum
{
  UNTESTED,
  SHUT,
  OPEN
};

struct GdgLazy
{
  const GdgConstruction *construction;
  GdgRun *run;
  GdgScout *scout;
  guint *zones;       /* by port */
  guint8 *walkable;   /* scratch, by terminal */
  GdgVector openness; /* by configuration */
  gboolean has_met_open;

  GdgStore subsets;
  GdgVector arcs;
  GdgVector exits;       /* of one entry: a terminal above a configuration */
  guint32 subset, entry; /* those that come next */
  guint64 next_turn;
  GdgAutomaton *gadget;
};

GdgLazy *
gdg_lazy_new (const GdgConstruction *construction, GdgRun *run)
{
  for (guint port = 0; port < construction->alphabet->n_ports; port++)
    if (construction->alphabet->cargo[port] != GDG_CARGO_NONE)
      return NULL;

  GdgLazy *self = g_new (GdgLazy, 1);
  run = gdg_run_branch (run, 0);
  *self = (GdgLazy){ construction,
                     run,
                     .walkable = g_new (guint8, construction->alphabet->n_terminals + 1),
                     .openness = GDG_VECTOR (run, guint8),
                     .arcs = GDG_VECTOR (run, GdgArc),
                     .exits = GDG_VECTOR (run, GdgWord),
                     .next_turn = FIRST_TURN };
  gdg_store_init (&self->subsets, run, GDG_STORE_ANY_LENGTH);
  return self;
}

static void
release_memory (GdgLazy *self)
{
  g_clear_pointer (&self->scout, gdg_scout_free);
  gdg_vector_clear (&self->openness);
  gdg_vector_clear (&self->arcs);
  gdg_vector_clear (&self->exits);
  gdg_store_clear (&self->subsets);
}

void
gdg_lazy_free (GdgLazy *self)
{
  release_memory (self);
  g_clear_pointer (&self->gadget, gdg_automaton_unref);
  gdg_run_free (self->run);
  g_free (self->zones);
  g_free (self->walkable);
  g_free (self);
}

GdgAutomaton *
gdg_lazy_get_gadget (const GdgLazy *self)
{
  return self->gadget;
}

/* Whether a traversal could ever run between the two. */
static gboolean
may_join (const GdgLazy *self, guint entry, guint exit)
{
  const GdgAlphabet *alphabet = self->construction->alphabet;

  return !gdg_alphabet_is_push (alphabet, entry) && !gdg_alphabet_is_push (alphabet, exit)
         && self->zones[alphabet->terminals[entry].port]
                == self->zones[alphabet->terminals[exit].port];
}

static gboolean
walks_everywhere (GdgLazy *self, guint32 configuration, guint entry)
{
  guint n_terminals = self->construction->alphabet->n_terminals;

  if (!may_join (self, entry, entry))
    return TRUE;
  memset (self->walkable, FALSE, n_terminals);
  gdg_scout_walk (self->scout, configuration, entry, self->walkable);
  for (guint exit = 0; exit < n_terminals; exit++)
    if (exit != entry && may_join (self, entry, exit) && !self->walkable[exit])
      return FALSE;
  return TRUE;
}

/* The walk from @nearest is mostly known already, so that is tried first. */
static gboolean
is_open (GdgLazy *self, guint32 configuration, guint nearest)
{
  guint n_terminals = self->construction->alphabet->n_terminals;

  while (self->openness.length <= configuration)
    {
      guint8 *added = gdg_vector_grow (&self->openness, 1);

      if (added == NULL)
        return FALSE;
      *added = UNTESTED;
    }

  guint8 *openness = &gdg_vector_at (&self->openness, guint8, configuration);
  if (*openness == UNTESTED)
    {
      gboolean may_be_open = gdg_construction_is_finished (
          self->construction, gdg_scout_get_state (self->scout, configuration));

      for (guint i = 0; may_be_open && i < n_terminals; i++)
        may_be_open = walks_everywhere (self, configuration, (nearest + i) % n_terminals);
      *openness = may_be_open ? OPEN : SHUT;
    }
  self->has_met_open |= *openness == OPEN;
  return *openness == OPEN;
}

static gboolean
note_exit (guint label, guint32 configuration, gpointer data)
{
  GdgLazy *self = data;

  if (label >= self->construction->alphabet->n_terminals)
    return FALSE;
  gdg_vector_add_word (&self->exits, gdg_pair (label, configuration));
  return is_open (self, configuration, label);
}

static gboolean
add_arc (GdgLazy *self, guint entry, guint exit, const GdgWord *subset, gsize length)
{
  guint32 target = gdg_store_add (&self->subsets, subset, length);

  return target != GDG_NONE && gdg_arcs_add (&self->arcs, self->subset, entry, exit, target);
}

static gboolean
add_arcs_to_top (GdgLazy *self)
{
  for (guint exit = 0; exit < self->construction->alphabet->n_terminals; exit++)
    if (may_join (self, self->entry, exit)
        && !add_arc (self, self->entry, exit, &(GdgWord){ TOP }, 1))
      return FALSE;
  return TRUE;
}

static gboolean
add_arcs_to_exits (GdgLazy *self)
{
  GdgWord *exits = self->exits.data;
  gsize count = self->exits.length > 0 ? gdg_words_sort_unique (exits, self->exits.length) : 0;

  for (gsize first = 0, end = 0; first < count; first = end)
    {
      guint exit = gdg_pair_high (exits[first]);

      for (; end < count && gdg_pair_high (exits[end]) == exit; end++)
        exits[end] = gdg_pair_low (exits[end]);
      if (!add_arc (self, self->entry, exit, exits + first, end - first))
        return FALSE;
    }
  return TRUE;
}

static gboolean
mark_if_finished (GdgLazy *self, const GdgWord *members, gsize count)
{
  for (gsize i = 0; self->construction->can_be_unfinished && i < count; i++)
    if (members[i] == TOP
        || gdg_construction_is_finished (self->construction,
                                         gdg_scout_get_state (self->scout, (guint32) members[i])))
      return gdg_arcs_add (&self->arcs, self->subset, GDG_FINISH_ENTRY, 0, 0);
  return TRUE;
}

/* Does one entry of one subset, or after the last of those its finishing. */
static gboolean
advance (GdgLazy *self)
{
  gsize count;
  const GdgWord *members = gdg_store_get (&self->subsets, self->subset, &count);

  if (self->entry == self->construction->alphabet->n_terminals)
    {
      gboolean going = mark_if_finished (self, members, count);

      self->subset++;
      self->entry = 0;
      return going;
    }
  self->exits.length = 0;

  GdgScoutResult result = *members == TOP ? GDG_SCOUT_FOUND
                                          : gdg_scout_search (self->scout, members, count,
                                                              self->entry, note_exit, self);
  if (result == GDG_SCOUT_TIRED
      || !(result == GDG_SCOUT_FOUND ? add_arcs_to_top (self) : add_arcs_to_exits (self)))
    return FALSE;
  self->entry++;
  return TRUE;
}

static void
work (GdgLazy *self, guint64 budget)
{
  const GdgConstruction *construction = self->construction;

  gdg_scout_set_budget (self->scout, budget);
  while (self->subset < self->subsets.count)
    if (!advance (self))
      return;
  if (gdg_run_poll (self->run))
    self->gadget = gdg_minimize (construction->alphabet, self->subsets.count, &self->arcs,
                                 construction->can_be_unfinished, self->run);
}

gboolean
gdg_lazy_keep_pace (GdgLazy *self, guint64 n_listed)
{
  for (; self->gadget == NULL && n_listed >= self->next_turn; self->next_turn *= 2)
    {
      if (self->scout == NULL)
        {
          self->scout = gdg_scout_new (self->construction, self->run);
          self->zones = gdg_construction_find_zones (self->construction);
          gdg_store_add (&self->subsets, &(GdgWord){ 0 }, 1);
        }
      if (!self->has_met_open)
        work (self, HOPEFUL_NODES + self->next_turn / HOPELESS_SHARE);
      if (self->has_met_open && self->gadget == NULL)
        work (self, PROVEN_SHARE * self->next_turn);
      if (!gdg_run_poll (self->run))
        {
          release_memory (self);
          self->next_turn = G_MAXUINT64 / 2;
        }
    }
  return self->gadget != NULL;
}
