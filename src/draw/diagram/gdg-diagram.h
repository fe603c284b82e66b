/* A gadget's state diagram: what is in it, where it goes, and how it looks. */
#pragma once

#include "draw/diagram/gdg-labels.h"
#include "draw/diagram/gdg-marks.h"
#include "draw/diagram/gdg-network.h"

#define GDG_DIAGRAM_FONT 14.0
#define GDG_DIAGRAM_COLUMN_GAP 16.0

typedef struct
{
  char *text;
  guint32 transition; /* its index in the automaton; of a symmetric pair, the first */
} GdgDiagramLabel;

typedef struct
{
  guint32 state;
  char *name;
  GdgStanding mark;
  gboolean is_placed;
  GdgPoint at;
} GdgDiagramState;

typedef struct
{
  guint from, to; /* among the diagram's states */
  GArray *labels; /* GdgDiagramLabel */
  gboolean is_folded;
} GdgDiagramEdge;

typedef struct
{
  char *title;
  GArray *states, *edges;
  guint32 n_all_states;
  guint32 focus; /* GDG_NONE unless only this state's neighbourhood is shown */
  guint n_hidden_edges;
  /* The states, the edges, and after those the start arrow if the start is shown. */
  GdgNetwork network;
} GdgDiagram;

/* @item has the author's choices; it may be newer than the verdict's. With @focus as GDG_NONE the
 * diagram is whole however large; otherwise it is that state's neighbourhood. */
GdgDiagram *gdg_diagram_new (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                             guint32 focus);
void gdg_diagram_free (GdgDiagram *self);

gboolean gdg_diagram_fits_whole (const GdgAutomaton *gadget);

/* Keeps within @width if it can, by turning the diagram and folding labels; INFINITY sets no limit.
 * FALSE if it is cancelled. */
gboolean gdg_diagram_lay_out (GdgDiagram *self, double width, GCancellable *cancellable);
GdgScene *gdg_diagram_draw (const GdgDiagram *self);
/* This needs no layout. */
char *gdg_diagram_to_dot (const GdgDiagram *self);

/* Shared by layout and drawing. An edge that is folded shows its star, which is NULL otherwise. */
char *gdg_diagram_get_star (const GdgDiagram *self, guint edge);
/* Many labels stand in columns, each of this many rows. */
guint gdg_diagram_count_label_rows (const GdgDiagram *self, guint edge);
GdgStanding gdg_diagram_get_edge_mark (const GdgDiagram *self, guint edge);

GDG_DEFINE_ELEMENT (gdg_diagram_state, GdgDiagram, states, GdgDiagramState)
GDG_DEFINE_ELEMENT (gdg_diagram_edge, GdgDiagram, edges, GdgDiagramEdge)
GDG_DEFINE_ELEMENT (gdg_diagram_edge_label, GdgDiagramEdge, labels, const GdgDiagramLabel)

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgDiagram, gdg_diagram_free)
