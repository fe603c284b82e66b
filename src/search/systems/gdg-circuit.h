/* A system in the making, drawn in the plane. Its ends are the outer ports and then the ports of
 * its parts, and a set of ends is one word. The corner of an end lies between it and the next end
 * round its hallway. A wire between two corners of one face keeps the drawing planar. */
#pragma once

#include "search/systems/gdg-catalogue.h"

#define GDG_MAX_ENDS 64
#define GDG_MAX_CIRCUIT_PARTS 24
/* A configuration is the agent's mode and then each part's state, in this many bits at most. */
#define GDG_CONFIGURATION_BITS 48

G_STATIC_ASSERT (GDG_MAX_ENDS <= GDG_WORD_BITS);

typedef struct
{
  const GdgStance *stance;
  guint first_end, shift;
  guint state_mask;
  GdgForm form;
} GdgCircuitPart;

typedef struct
{
  guint n_ports, n_ends, n_parts, n_bits;
  GdgWord mode_mask;
  GdgWord hallway[GDG_MAX_ENDS];
  guint8 next_in_hallway[GDG_MAX_ENDS], next_in_part[GDG_MAX_ENDS], part_of[GDG_MAX_ENDS];
  GdgCircuitPart parts[GDG_MAX_CIRCUIT_PARTS];
} GdgCircuit;

void gdg_circuit_init (GdgCircuit *self, guint n_ports, guint n_modes);

/* Adds a part on no wire, and returns its first end; GDG_NONE if there is no room for it. */
guint gdg_circuit_push_part (GdgCircuit *self, const GdgStance *stance);
/* Takes away the last part, which must be on no wire. */
void gdg_circuit_pop_part (GdgCircuit *self);

/* Whether a wire between the two corners would cross nothing. */
gboolean gdg_circuit_can_join (const GdgCircuit *self, guint corner, guint other);

/* @ports names the outer ports. */
GdgItem *gdg_circuit_to_item (const GdgCircuit *self, GStrv ports);

static inline GdgWord
gdg_end_bit (guint end)
{
  return (GdgWord) 1 << end;
}

/* The next corner round the same face. */
static inline guint
gdg_circuit_next_corner (const GdgCircuit *self, guint corner)
{
  return self->next_in_part[self->next_in_hallway[corner]];
}

static inline gboolean
gdg_circuit_is_wired (const GdgCircuit *self, guint end)
{
  return self->next_in_hallway[end] != end;
}

static inline void
gdg_circuit_trace_hallway (GdgCircuit *self, guint end)
{
  GdgWord members = gdg_end_bit (end);

  for (guint at = self->next_in_hallway[end]; at != end; at = self->next_in_hallway[at])
    members |= gdg_end_bit (at);
  for (GdgWord rest = members; rest != 0;)
    self->hallway[gdg_word_pop (&rest)] = members;
}

/* Joins two hallways at these corners. Called again, it parts them. */
static inline void
gdg_circuit_splice (GdgCircuit *self, guint corner, guint other)
{
  guint8 next = self->next_in_hallway[corner];
  gboolean parts_them = self->hallway[corner] == self->hallway[other];

  self->next_in_hallway[corner] = self->next_in_hallway[other];
  self->next_in_hallway[other] = next;
  gdg_circuit_trace_hallway (self, corner);
  if (parts_them)
    gdg_circuit_trace_hallway (self, other);
}

/* The ends by which a part can be entered in @configuration, in some mode. */
static inline GdgWord
gdg_circuit_list_usable (const GdgCircuit *self, GdgWord configuration)
{
  GdgWord ends = 0;

  for (const GdgCircuitPart *part = self->parts; part < self->parts + self->n_parts; part++)
    ends |= (GdgWord) part->form.usable[configuration >> part->shift & part->state_mask]
            << part->first_end;
  return ends;
}
