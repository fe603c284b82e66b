/* What the states and traversals of a gadget are called, and the order in which they are listed. */
#pragma once

#include "verify/gdg-verdict.h"

/* What each state is called: by the author, by a hand-written gadget, or its number. */
GStrv gdg_diagram_name_states (const GdgVerdict *verdict, const GdgItem *item, GdgView view);
/* "A → B", or "(A, □) → (A, ■)" where blocks pass. */
char *gdg_diagram_label (const GdgAlphabet *alphabet, GdgTraversal traversal, gboolean both_ways);
/* "A", or "(A, ■)". */
char *gdg_diagram_name_terminal (const GdgAlphabet *alphabet, guint terminal);

/* Orders as people count, with "2" before "10". */
int gdg_labels_compare_names (const char *one, const char *other);
/* The indices, as guint32, of the transitions of @state, in that order by entry and then exit. */
GArray *gdg_labels_list_transitions (const GdgAutomaton *gadget, guint32 state);
/* The same, but of two that go both ways to one state, only the first. */
GArray *gdg_labels_list_merged (const GdgAutomaton *gadget, guint32 state);
gboolean gdg_labels_goes_both_ways (const GdgAutomaton *gadget, guint32 state, guint32 transition);
