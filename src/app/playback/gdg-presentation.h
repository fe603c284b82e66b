#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/scene/gdg-scene.h"

#define GDG_TYPE_PRESENTATION (gdg_presentation_get_type ())
G_DECLARE_FINAL_TYPE (GdgPresentation, gdg_presentation, GDG, PRESENTATION, GdgPane)
GdgScene *gdg_presentation_get_scene (GdgPresentation *self);
