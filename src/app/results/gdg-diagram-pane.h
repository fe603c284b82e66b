#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/gdg-figure.h"

#define GDG_TYPE_DIAGRAM_PANE (gdg_diagram_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgDiagramPane, gdg_diagram_pane, GDG, DIAGRAM_PANE, GdgPane)

/* What is on show, or on its way there. NULL if the item has no gadget yet. */
const GdgGadgetFigure *gdg_diagram_pane_get_figure (GdgDiagramPane *self);
