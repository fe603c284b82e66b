/* A gadget: a minimal deterministic automaton over traversals, without its trap state. State 0
 * is the start, and the others are numbered breadth first. Trivial traversals are not stored. */
#pragma once

#include "base/gdg-vector.h"
#include "engine/gdg-alphabet.h"

/* While an automaton is being made, an arc with this entry marks its source as finished. */
#define GDG_FINISH_ENTRY 0xfffeU

typedef struct
{
  GdgTraversal traversal;
  guint32 target;
} GdgTransition;

typedef struct
{
  GdgAlphabet *alphabet;
  guint32 n_states;
  guint32 *first;             /* where each state's transitions begin, and one past the last */
  GdgTransition *transitions; /* sorted by entry, then exit */
  guint8 *unfinished;         /* by state; NULL if all are finished */
} GdgAutomaton;

/* The caller fills in the arrays. NULL, stopping @run, if there is no memory for them. */
GdgAutomaton *gdg_automaton_new (GdgRun *run, GdgAlphabet *alphabet, guint32 n_states,
                                 gsize n_transitions);
GdgAutomaton *gdg_automaton_ref (GdgAutomaton *self);
void gdg_automaton_unref (GdgAutomaton *self);

/* The next state, or GDG_NONE if the traversal is not allowed. */
guint32 gdg_automaton_step (const GdgAutomaton *self, guint32 state, GdgTraversal traversal);
guint32 gdg_automaton_follow (const GdgAutomaton *self, guint32 state, const GArray *sequence);

/* The state that the transition with this index leaves. */
guint32 gdg_automaton_find_source (const GdgAutomaton *self, guint32 transition);

/* A shortest traversal sequence from the start to @state. */
GArray *gdg_automaton_find_path (const GdgAutomaton *self, guint32 state);

/* The minimal gadget over the terminals of @alphabet that never enters a state for which
 * @dropped, which may be NULL, is nonzero. Escapes are dropped too. */
GdgAutomaton *gdg_automaton_restrict (const GdgAutomaton *self, GdgAlphabet *alphabet,
                                      const guint8 *dropped, GdgRun *run, GError **error);

/* The transitions into each state, as lists of their indices that end in GDG_NONE. */
typedef struct
{
  guint32 *last;             /* by state */
  guint32 *earlier, *source; /* by transition */
  GdgVector memory;
} GdgArrivals;

/* FALSE if the run stopped. */
gboolean gdg_arrivals_init (GdgArrivals *self, const GdgAutomaton *automaton, GdgRun *run);
void gdg_arrivals_clear (GdgArrivals *self);

static inline guint32
gdg_automaton_count_transitions (const GdgAutomaton *self)
{
  return self->first[self->n_states];
}

static inline gboolean
gdg_automaton_is_finished (const GdgAutomaton *self, guint32 state)
{
  return self->unfinished == NULL || !self->unfinished[state];
}

static inline gboolean
gdg_automaton_is_dead (const GdgAutomaton *self, guint32 state)
{
  return self->first[state] == self->first[state + 1];
}

static inline guint32
gdg_traversal_rank (GdgTraversal traversal)
{
  return (guint32) traversal.entry << 16 | traversal.exit;
}

static inline gboolean
gdg_traversal_equal (GdgTraversal a, GdgTraversal b)
{
  return a.entry == b.entry && a.exit == b.exit;
}

static inline gboolean
gdg_traversal_can_be_trivial (const GdgAlphabet *alphabet, GdgTraversal traversal)
{
  return traversal.entry == traversal.exit && traversal.entry < alphabet->n_terminals
         && !gdg_alphabet_is_push (alphabet, traversal.entry);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgAutomaton, gdg_automaton_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgArrivals, gdg_arrivals_clear)
