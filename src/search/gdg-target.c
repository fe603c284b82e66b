/* Tabulates a gadget. It is deterministic, so each traversal has one next state at most. */
#include "search/gdg-target.h"

static guint16
terminal_in_alphabet (const GdgAlphabet *alphabet, guint terminal)
{
  guint mode = terminal / alphabet->n_ports;

  return (guint16) gdg_alphabet_terminal (alphabet, terminal % alphabet->n_ports,
                                          mode == 0 ? GDG_MODE_WALK
                                                    : mode - 1 + GDG_MODE_FIRST_AGENT_STATE);
}

gboolean
gdg_target_init (GdgTarget *self, const GdgAutomaton *gadget)
{
  const GdgAlphabet *alphabet = gadget->alphabet;
  guint n_modes = g_strv_length (alphabet->agent_states) + 1, count = alphabet->n_ports * n_modes;

  *self = (GdgTarget){ gadget->n_states, alphabet->n_ports, n_modes, count };
  if (gadget->n_states > GDG_MAX_TARGET_STATES || count > GDG_MAX_TARGET_TERMINALS)
    return FALSE;

  self->next = g_new0 (guint16, self->n_states * count * count);
  self->exits = g_new0 (guint32, self->n_states * count);
  for (guint row = 0; row < self->n_states * count; row++)
    for (guint exit = 0; exit < count; exit++)
      {
        guint32 next =
            gdg_automaton_step (gadget, row / count,
                                (GdgTraversal){ terminal_in_alphabet (alphabet, row % count),
                                                terminal_in_alphabet (alphabet, exit) });

        self->next[row * count + exit] = next != GDG_NONE ? (guint16) next : GDG_REFUSED;
        if (next == GDG_NONE || (exit == row % count && next == row / count))
          continue;
        self->exits[row] |= 1U << exit;
        self->n_arcs++;
      }
  return TRUE;
}

void
gdg_target_clear (GdgTarget *self)
{
  g_clear_pointer (&self->next, g_free);
  g_clear_pointer (&self->exits, g_free);
}
