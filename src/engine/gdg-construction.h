/* The one interface that the engine explores. Grids, tables and systems implement it.
 *
 * A node is a fixed-size state and the agent's place. The first places are the terminals:
 * standing at a port or, for a :push terminal, about to bring cargo in. An agent at any other
 * terminal may leave, or go on; that gives standing still and chaining to every construction.
 * Constructions are immutable, and any number of threads may explore one. */
#pragma once

#include "base/gdg-run.h"
#include "engine/gdg-alphabet.h"

typedef enum
{
  GDG_MOVE_GO,       /* to another state and place, which is never a :push terminal */
  GDG_MOVE_LINK,     /* to a terminal and back, with no change */
  GDG_MOVE_PUSH_OUT, /* to another state, leaving by a :push terminal */
  GDG_MOVE_ESCAPE,   /* cargo could leave where none may; the target numbers the spot */
} GdgMoveKind;

/* What one step did. The engine only copies these into witnesses; each construction gives the two
 * numbers a meaning of its own, and has a function that reads them.
 *   a room     the agent's cell, and its step         gdg_room_read_action()
 *   a system   the terminals by which a part is       gdg_system_locate_terminal()
 *              entered and left
 *   a table    the index of a row, and nothing */
typedef struct
{
  guint32 from, to;
} GdgAction;

typedef struct
{
  GdgMoveKind kind;
  guint32 target;
  GdgAction action;
} GdgMove;

/* A list of successors, and one thread's scratch space. */
typedef struct GdgMoves
{
  GdgMove *moves;
  GdgWord *states;
  guint length, n_words;
  gsize capacity, word_capacity;

  /* One place that stands for all that the expansion covered. */
  guint home;

  guint32 *marks, *stack, stamp;
  guint n_marks;
  struct GdgMoves *inner;

  /* Set by whoever explores. A construction that cannot list its moves stops it. */
  GdgRun *run;
  gpointer scratch; /* the construction's own */
  GDestroyNotify free_scratch;
} GdgMoves;

typedef struct GdgConstruction GdgConstruction;
typedef void (*GdgSuccessorFunc) (const GdgConstruction *self, const GdgWord *state, guint place,
                                  GdgMoves *out);

typedef struct
{
  /* The moves from every place that the agent can walk to and back from with no change, and a
   * link to each terminal among those places. */
  GdgSuccessorFunc expand;
  /* Optional: a cheaper guess at the home of a place, which saves storing nodes twice. */
  guint (*settle) (const GdgConstruction *self, const GdgWord *state, guint place);
  /* Single moves with their actions, and no links. Places past the terminals need not be
   * numbered as for expand. */
  GdgSuccessorFunc step;
  /* Whether the thing may be left in @state when the level is won. It is asked only if the
   * construction can be unfinished. */
  gboolean (*is_finished) (const GdgConstruction *self, const GdgWord *state);
  /* Optional: whether some move from @place finishes it for a moment, whatever comes of that move.
   * @out lends its scratch space. */
  gboolean (*finishes_in_passing) (const GdgConstruction *self, const GdgWord *state, guint place,
                                   GdgMoves *out);
  /* Optional. Numbers the ports, from 0 to one below their count, so that no traversal can ever run
   * between two that have different numbers. They begin as all 0. */
  void (*find_zones) (const GdgConstruction *self, guint *zones);
  void (*clear) (GdgConstruction *self);
} GdgConstructionClass;

struct GdgConstruction
{
  const GdgConstructionClass *klass;
  GdgAlphabet *alphabet;
  GdgWord *start;
  guint n_bits, n_words;
  guint n_places; /* for expand */
  guint n_escapes;
  gboolean can_be_unfinished;
};

/* Allocates @size zeroed bytes that begin with a construction, whose start state is all zeros. */
gpointer gdg_construction_new (const GdgConstructionClass *klass, gsize size, GdgAlphabet *alphabet,
                               guint n_bits);
GdgConstruction *gdg_construction_ref (GdgConstruction *self);
void gdg_construction_unref (GdgConstruction *self);

/* By port; see the class. */
guint *gdg_construction_find_zones (const GdgConstruction *self);
/* For the class: @sets has the terminals among its members, joined wherever a traversal may run. */
void gdg_construction_number_zones (const GdgConstruction *self, guint *sets, guint *zones);

void gdg_moves_clear (GdgMoves *self);
void gdg_moves_grow (GdgMoves *self);
/* Starts a search in which `marks[i] == stamp` means seen, with a stack of the same size. */
void gdg_moves_begin_marking (GdgMoves *self, guint n_marks);
/* The list for the parts of a construction. */
GdgMoves *gdg_moves_get_inner (GdgMoves *self);

static inline GdgWord *
gdg_moves_state (const GdgMoves *self, guint index)
{
  return self->states + (gsize) index * self->n_words;
}

/* Returns the new move's copy of @state, for the caller to change. */
static inline GdgWord *
gdg_moves_add (GdgMoves *self, GdgMoveKind kind, guint target, GdgAction action,
               const GdgWord *state)
{
  if (G_UNLIKELY (self->length == self->capacity
                  || (gsize) (self->length + 1) * self->n_words > self->word_capacity))
    gdg_moves_grow (self);

  GdgWord *copy = gdg_moves_state (self, self->length);
  self->moves[self->length++] = (GdgMove){ kind, target, action };
  gdg_words_copy (copy, state, self->n_words);
  return copy;
}

/* Replaces the contents of @out with what @func, one of the class's two, yields. */
static inline void
gdg_construction_list (const GdgConstruction *self, GdgSuccessorFunc func, const GdgWord *state,
                       guint place, GdgMoves *out)
{
  out->length = 0;
  out->n_words = self->n_words;
  out->home = place;
  func (self, state, place, out);
}

static inline guint
gdg_construction_settle (const GdgConstruction *self, const GdgWord *state, guint place)
{
  return self->klass->settle != NULL ? self->klass->settle (self, state, place) : place;
}

static inline gboolean
gdg_construction_is_finished (const GdgConstruction *self, const GdgWord *state)
{
  return !self->can_be_unfinished || self->klass->is_finished (self, state);
}

/* Whether an agent at @place may leave. */
static inline gboolean
gdg_construction_is_exit (const GdgConstruction *self, guint place)
{
  return place < self->alphabet->n_terminals && !gdg_alphabet_is_push (self->alphabet, place);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgConstruction, gdg_construction_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgMoves, gdg_moves_clear)
