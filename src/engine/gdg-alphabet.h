/* The ports of a thing and its terminals: each port in each mode of the agent. Terminals are
 * numbered in the order of their names, so two things with the same ports and agent states
 * number them alike, whatever the ports' cyclic order. */
#pragma once

#include "base/gdg-bits.h"

enum
{
  GDG_MODE_WALK,
  GDG_MODE_PUSH,
  GDG_MODE_FIRST_AGENT_STATE
};

/* Cargo is whatever a game lets the agent shove across a port, at its :push terminal. This says
 * which ways a port passes it. */
typedef enum
{
  GDG_CARGO_NONE = 0,
  GDG_CARGO_IN = 1,
  GDG_CARGO_OUT = 2,
  GDG_CARGO_BOTH = GDG_CARGO_IN | GDG_CARGO_OUT,
} GdgCargo;

typedef struct
{
  char *name;
  guint port, mode;
} GdgTerminal;

typedef struct
{
  GStrv ports;        /* in cyclic order */
  GdgCargo *cargo;    /* by port; the creator fills it in before sharing the alphabet */
  GStrv agent_states; /* sorted */
  GdgTerminal *terminals;
  guint *numbers; /* by port, then mode */
  guint n_ports, n_modes, n_terminals;
} GdgAlphabet;

/* An entry and an exit terminal. */
typedef struct
{
  guint16 entry, exit;
} GdgTraversal;

/* @agent_states may be NULL, unsorted and repetitive. */
GdgAlphabet *gdg_alphabet_new (const char *const *ports, const char *const *agent_states);
/* The same with only @ports, each of which @self must have. */
GdgAlphabet *gdg_alphabet_new_subset (const GdgAlphabet *self, const char *const *ports);
GdgAlphabet *gdg_alphabet_ref (GdgAlphabet *self);
void gdg_alphabet_unref (GdgAlphabet *self);

/* These return GDG_NONE for a name that is not there. */
guint gdg_alphabet_find_port (const GdgAlphabet *self, const char *name);
guint gdg_alphabet_find_terminal (const GdgAlphabet *self, const char *name);
guint gdg_names_find (const char *const *names, const char *name);

/* The mode of @self that has the name of @mode in @other, or GDG_NONE. */
guint gdg_alphabet_translate_mode (const GdgAlphabet *self, const GdgAlphabet *other, guint mode);

gboolean gdg_alphabet_takes_cargo (const GdgAlphabet *self);

/* Whether the ports, which must have the same names, are in the same cyclic order or its mirror
 * image. */
gboolean gdg_alphabet_goes_round_like (const GdgAlphabet *self, const GdgAlphabet *other);

/* Whether the two can be compared; if not, the error names the difference. */
gboolean gdg_alphabet_match (const GdgAlphabet *self, const GdgAlphabet *specification,
                             GError **error);

/* "A → B", and a list of such. */
char *gdg_alphabet_describe (const GdgAlphabet *self, GdgTraversal traversal);
char *gdg_alphabet_spell_sequence (const GdgAlphabet *self, const GArray *sequence);
/* The same for a sentence, in which a long one loses its middle. */
char *gdg_alphabet_describe_sequence (const GdgAlphabet *self, const GArray *sequence);

/* An empty array of GdgTraversal. */
GArray *gdg_sequence_new (void);
void gdg_sequence_add (GArray *sequence, guint entry, guint exit);
/* @sequence in the numbering of @to. A terminal that it lacks gets a number that none has. */
GArray *gdg_sequence_translate (const GArray *sequence, const GdgAlphabet *from,
                                const GdgAlphabet *to);

static inline guint
gdg_alphabet_terminal (const GdgAlphabet *self, guint port, guint mode)
{
  return self->numbers[port * self->n_modes + mode];
}

static inline gboolean
gdg_alphabet_is_push (const GdgAlphabet *self, guint terminal)
{
  return self->terminals[terminal].mode == GDG_MODE_PUSH;
}

static inline gboolean
gdg_alphabet_can_enter (const GdgAlphabet *self, guint terminal)
{
  return !gdg_alphabet_is_push (self, terminal)
         || (self->cargo[self->terminals[terminal].port] & GDG_CARGO_IN) != 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgAlphabet, gdg_alphabet_unref)
