/* A gadget as dense tables, for the inner loops. Here a terminal is numbered mode * ports + port,
 * where mode 0 is walking and the agent states follow. Blocks that cross ports are left out. */
#pragma once

#include "engine/gdg-automaton.h"

#define GDG_MAX_TARGET_STATES 1000
#define GDG_MAX_TARGET_TERMINALS 32
#define GDG_REFUSED G_MAXUINT16

typedef struct
{
  guint n_states, n_ports, n_modes, n_terminals;
  guint16 *next;  /* by state, entry and exit; trivial traversals are there too */
  guint32 *exits; /* by state and entry, as bits, without turning back to the same state */
  guint n_arcs;   /* how many of those there are */
} GdgTarget;

/* FALSE if @gadget is too large. */
gboolean gdg_target_init (GdgTarget *self, const GdgAutomaton *gadget);
void gdg_target_clear (GdgTarget *self);

/* The mode here of a mode of an alphabet, which must not be pushing. */
static inline guint
gdg_target_mode (guint mode)
{
  return mode == GDG_MODE_WALK ? 0 : mode - GDG_MODE_FIRST_AGENT_STATE + 1;
}

static inline guint
gdg_target_step (const GdgTarget *self, guint state, guint entry, guint exit)
{
  return self->next[(state * self->n_terminals + entry) * self->n_terminals + exit];
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgTarget, gdg_target_clear)
