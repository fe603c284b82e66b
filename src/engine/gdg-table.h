/* A construction given as a list of transitions: a hand-written gadget, or a synthesized one
 * in use as a part. The action of a step is the index of its row, as given. */
#pragma once

#include "engine/gdg-automaton.h"
#include "engine/gdg-construction.h"

/* Places are the terminals and then any internal ones. Past those, @to is an escape. */
typedef struct
{
  guint32 state, from, to, next;
} GdgTableRow;

typedef struct
{
  GdgAlphabet *alphabet;
  guint n_states; /* state 0 is the start */
  guint n_places, n_escapes;
  const GdgTableRow *rows;
  gsize n_rows;
  const guint8 *unfinished; /* by state; may be NULL */
} GdgTableSpec;

GdgConstruction *gdg_table_new (const GdgTableSpec *spec, GdgRun *run, GError **error);

/* 0 if @construction is not a table. */
guint gdg_table_count_states (const GdgConstruction *construction);

/* Exits past the terminals are escapes. */
GdgConstruction *gdg_table_new_from_automaton (const GdgAutomaton *automaton, guint n_escapes,
                                               GdgRun *run, GError **error);
