/* Finds and edits the author's choices for the states of a diagram. */
#pragma once

#include "document/gdg-item.h"
#include "engine/gdg-automaton.h"

/* The state of @gadget that a stored path reaches, or GDG_NONE. */
guint32 gdg_style_follow (const GdgAutomaton *gadget, GStrv path);
/* The style of a state, or NULL. */
GdgStateStyle *gdg_style_find (const GdgItem *item, const GdgAutomaton *gadget, guint32 state);
/* The same, added if there is none. */
GdgStateStyle *gdg_style_for_state (GdgItem *item, const GdgAutomaton *gadget, guint32 state);
/* Folds or unfolds the labels on the edge from one state to another. */
void gdg_style_toggle_fold (GdgItem *item, const GdgAutomaton *gadget, guint32 from, guint32 to);
void gdg_style_forget_positions (GdgItem *item, GdgView view);
