/* Gadgets of a few ports and states, in a canonical form: two are equal in memory just when they
 * behave alike after some turn or mirroring. Nothing here allocates. */
#pragma once

#include "base/gdg-bits.h"

#define GDG_TINY_PORTS 8
#define GDG_TINY_STATES 16
#define GDG_TINY_ARCS 126

typedef struct
{
  guint16 next : 4, exit : 3, entry : 3, state : 6;
} GdgTinyArc;

/* State 0 is the start. The arcs are sorted, and leave out the trivial traversals. */
typedef union
{
  struct
  {
    guint8 n_ports, n_states;
    guint16 n_arcs;
    GdgTinyArc arcs[GDG_TINY_ARCS];
  };

  GdgWord words[(GDG_TINY_ARCS + 2) / 4];
} GdgTiny;

G_STATIC_ASSERT (sizeof (GdgTiny) == sizeof ((GdgTiny *) NULL)->words);
G_STATIC_ASSERT (GDG_TINY_STATES <= 1 << 4 && GDG_TINY_PORTS <= 1 << 3 && GDG_TINY_ARCS < 1 << 8);

/* A gadget made ready to be wired. It need not be canonical. */
typedef struct
{
  GdgTiny gadget;
  guint8 first[GDG_TINY_STATES * GDG_TINY_PORTS + 1]; /* by state and entry */
} GdgTinyPart;

/* The hallway at each port of two parts. The first hallways are the outer ports, in order. */
typedef struct
{
  guint8 n_ports;
  guint8 hallways[2][GDG_TINY_PORTS];
} GdgTinyWiring;

/* Call once `gadget` is filled in. */
void gdg_tiny_part_index (GdgTinyPart *self);

/* The gadget that two parts make; @second may have no ports. This turns the outer ports of @wiring
 * as it turns those of the result. FALSE if the result is not tiny, or has a port of no use. */
gboolean gdg_tiny_compose (const GdgTinyPart *first, const GdgTinyPart *second,
                           GdgTinyWiring *wiring, GdgTiny *result);

static inline gsize
gdg_tiny_count_words (const GdgTiny *self)
{
  return (self->n_arcs + 2U + 3) / 4;
}
