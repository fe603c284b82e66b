/* Where the agent can get to in a circuit. A situation is a configuration with a tag, which says
 * how the visit began, and has a set of ends. Wires only ever add to these, so the work is kept
 * from one wire to the next and undone on the way back. Nothing here allocates. */
#pragma once

#include "search/systems/gdg-circuit.h"

#define GDG_MAX_SITUATIONS 4096
#define GDG_MAX_GAINS (4 * GDG_MAX_SITUATIONS)
#define GDG_REACH_SLOT_BITS 13

G_STATIC_ASSERT (GDG_MAX_SITUATIONS < 1 << GDG_REACH_SLOT_BITS && GDG_REACH_SLOT_BITS <= 16);

typedef struct
{
  GdgWord key; /* the tag, above the configuration */
  GdgWord ends;
  guint slot;
} GdgSituation;

typedef struct
{
  GdgWord ends;
  guint situation;
} GdgGain;

typedef struct
{
  guint n_situations, n_gains;
} GdgReachMark;

/* All zeros is empty. */
typedef struct
{
  GdgReachMark size;
  gboolean has_overflowed; /* stays set */
  GdgSituation situations[GDG_MAX_SITUATIONS];
  GdgGain gains[GDG_MAX_GAINS];            /* both the queue of work and the record to undo */
  guint16 slots[1 << GDG_REACH_SLOT_BITS]; /* a situation's number + 1 */
} GdgReach;

static inline GdgWord
gdg_key_make (guint tag, GdgWord configuration)
{
  return (GdgWord) tag << GDG_CONFIGURATION_BITS | configuration;
}

static inline guint
gdg_key_tag (GdgWord key)
{
  return (guint) (key >> GDG_CONFIGURATION_BITS);
}

/* Its configuration as it is with the agent gone. */
static inline GdgWord
gdg_key_at_rest (const GdgCircuit *circuit, GdgWord key)
{
  return key & gdg_low_bits (GDG_CONFIGURATION_BITS) & ~circuit->mode_mask;
}

static inline guint
gdg_reach_find_slot (const GdgReach *self, GdgWord key)
{
  guint slot = (guint) ((key ^ key >> 29) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)
                        >> (GDG_WORD_BITS - GDG_REACH_SLOT_BITS));

  while (self->slots[slot] != 0 && self->situations[self->slots[slot] - 1].key != key)
    slot = (slot + 1) % G_N_ELEMENTS (self->slots);
  return slot;
}

static inline GdgWord
gdg_reach_get (const GdgReach *self, GdgWord key)
{
  guint number = self->slots[gdg_reach_find_slot (self, key)];

  return number != 0 ? self->situations[number - 1].ends : 0;
}

static inline void
gdg_reach_gain (GdgReach *self, guint situation, GdgWord ends)
{
  ends &= ~self->situations[situation].ends;
  if (ends == 0)
    return;
  if (G_UNLIKELY (self->size.n_gains == GDG_MAX_GAINS))
    {
      self->has_overflowed = TRUE;
      return;
    }
  self->situations[situation].ends |= ends;
  self->gains[self->size.n_gains++] = (GdgGain){ ends, situation };
}

static inline void
gdg_reach_add (GdgReach *self, GdgWord key, GdgWord ends)
{
  guint slot = gdg_reach_find_slot (self, key);

  if (self->slots[slot] == 0)
    {
      if (G_UNLIKELY (self->size.n_situations == GDG_MAX_SITUATIONS))
        {
          self->has_overflowed = TRUE;
          return;
        }
      self->situations[self->size.n_situations++] = (GdgSituation){ key, 0, slot };
      self->slots[slot] = (guint16) self->size.n_situations;
    }
  gdg_reach_gain (self, self->slots[slot] - 1, ends);
}

/* Lets the agent in by @terminal, numbered as in a GdgTarget. */
static inline void
gdg_reach_enter (GdgReach *self, const GdgCircuit *circuit, guint tag, GdgWord configuration,
                 guint terminal)
{
  guint mode = 0, port = terminal;

  for (; port >= circuit->n_ports; port -= circuit->n_ports)
    mode++;
  gdg_reach_add (self, gdg_key_make (tag, configuration | mode), circuit->hallway[port]);
}

/* The outer terminals among @ends, as bits. */
static inline GdgWord
gdg_reach_list_exits (const GdgCircuit *circuit, GdgWord key, GdgWord ends)
{
  return (ends & (gdg_end_bit (circuit->n_ports) - 1))
         << (key & circuit->mode_mask) * circuit->n_ports;
}

/* Gives all of @hallway, which has just been joined, to the situations from @first on that had
 * some of it. */
static inline void
gdg_reach_widen (GdgReach *self, guint first, GdgWord hallway)
{
  for (guint i = first; i < self->size.n_situations; i++)
    if ((self->situations[i].ends & hallway) != 0)
      gdg_reach_gain (self, i, hallway);
}

/* Goes through the parts from @ends. */
static inline void
gdg_reach_spread (GdgReach *self, const GdgCircuit *circuit, GdgWord key, GdgWord ends)
{
  for (ends &= ~(gdg_end_bit (circuit->n_ports) - 1); ends != 0;)
    {
      guint end = gdg_word_pop (&ends);
      const GdgCircuitPart *part = &circuit->parts[circuit->part_of[end]];
      const guint32 *first =
          &part->form.first[(key >> part->shift & part->state_mask) * part->form.n_ports + end
                            - part->first_end];

      for (const GdgPassage *passage = part->form.passages + first[0];
           passage < part->form.passages + first[1]; passage++)
        if (passage->mode == (key & circuit->mode_mask))
          gdg_reach_add (
              self, key ^ (GdgWord) passage->state_change << part->shift ^ passage->mode_change,
              circuit->hallway[part->first_end + passage->exit]);
    }
}

static inline void
gdg_reach_undo (GdgReach *self, GdgReachMark mark)
{
  for (guint i = mark.n_gains; i < self->size.n_gains; i++)
    self->situations[self->gains[i].situation].ends &= ~self->gains[i].ends;
  for (guint i = mark.n_situations; i < self->size.n_situations; i++)
    self->slots[self->situations[i].slot] = 0;
  self->size = mark;
}
