#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/scene/gdg-scene.h"

#define GDG_TYPE_DIAGRAM_PANE (gdg_diagram_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgDiagramPane, gdg_diagram_pane, GDG, DIAGRAM_PANE, GdgPane)
GdgScene *gdg_diagram_pane_get_scene (GdgDiagramPane *self);
