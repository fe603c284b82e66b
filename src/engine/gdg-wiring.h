/* The shape of a system: which ends share a hallway, and where cargo passes. It needs the parts'
 * alphabets only, so it serves the audit and the drawing as well as the engine. */
#pragma once

#include "engine/gdg-alphabet.h"

#define GDG_OUTER GDG_NONE

typedef struct
{
  guint part; /* GDG_OUTER for one of the system's own ports */
  guint port;
  guint hallway; /* an end on no wire has one to itself */
} GdgEnd;

typedef struct
{
  GdgAlphabet *alphabet;
  GdgAlphabet **parts;
  guint n_parts;

  GdgEnd *ends;     /* part by part, then the outer ports */
  guint *first_end; /* by part; at n_parts, of the outer ports */
  guint n_ends;

  guint *members;      /* ends, hallway by hallway */
  guint *first_member; /* by hallway, and one past the last */
  guint n_hallways;
} GdgWiring;

/* Building goes: new, any number of joins, finish. The wiring is immutable after that. */
GdgWiring *gdg_wiring_new (const char *const *ports, GdgAlphabet *const *parts, guint n_parts);
void gdg_wiring_join (GdgWiring *self, guint end, guint other);
/* Joins all the ends that have the same number in @labels. */
void gdg_wiring_join_alike (GdgWiring *self, const guint *labels);
/* @allowed, which may be NULL, narrows how each outer port passes cargo. */
void gdg_wiring_finish (GdgWiring *self, const GdgCargo *allowed);

void gdg_wiring_free (GdgWiring *self);

static inline guint
gdg_wiring_end (const GdgWiring *self, guint part, guint port)
{
  return self->first_end[part == GDG_OUTER ? self->n_parts : part] + port;
}

static inline guint
gdg_wiring_count_members (const GdgWiring *self, guint hallway)
{
  return self->first_member[hallway + 1] - self->first_member[hallway];
}

/* The end after @end round its part, or round the outer ports. */
static inline guint
gdg_wiring_next_end (const GdgWiring *self, guint end, gboolean backwards)
{
  const GdgEnd *at = &self->ends[end];
  guint count = self->parts[MIN (at->part, self->n_parts)]->n_ports;

  return end - at->port + (at->port + (backwards ? count - 1 : 1)) % count;
}

/* The other end of a hallway that has two, or else GDG_NONE. */
guint gdg_wiring_find_opposite (const GdgWiring *self, guint end);

/* The end that receives cargo sent into the hallway at @end, or GDG_NONE if none can. */
guint gdg_wiring_find_receiver (const GdgWiring *self, guint end);

gboolean gdg_wiring_carries_cargo (const GdgWiring *self, guint hallway);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgWiring, gdg_wiring_free)
