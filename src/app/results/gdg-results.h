/* The panes that show what is known of the selected item. */
#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/gdg-figure.h"

#define GDG_TYPE_DIAGRAM_PANE (gdg_diagram_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgDiagramPane, gdg_diagram_pane, GDG, DIAGRAM_PANE, GdgPane)

/* What is on show, or on its way there. NULL if the item has no gadget yet. */
const GdgGadgetFigure *gdg_diagram_pane_get_figure (GdgDiagramPane *self);

#define GDG_TYPE_TRANSITION_TABLE (gdg_transition_table_get_type ())
G_DECLARE_FINAL_TYPE (GdgTransitionTable, gdg_transition_table, GDG, TRANSITION_TABLE, GdgPane)

#define GDG_TYPE_VERDICT_PANE (gdg_verdict_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgVerdictPane, gdg_verdict_pane, GDG, VERDICT_PANE, GdgPane)

#define GDG_TYPE_STATE_PANE (gdg_state_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgStatePane, gdg_state_pane, GDG, STATE_PANE, GdgPane)

/* A verdict in words: a row for each sentence, with a button for whatever can be watched. */
#define GDG_TYPE_SENTENCES (gdg_sentences_get_type ())
G_DECLARE_FINAL_TYPE (GdgSentences, gdg_sentences, GDG, SENTENCES, GdgPane)

/* @verdict is that of the selected item or of one that is made of it, or NULL. */
void gdg_sentences_show (GdgSentences *self, GdgVerdict *verdict);
