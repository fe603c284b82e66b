#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/scene/gdg-scene.h"

#define GDG_TYPE_PRESENTATION (gdg_presentation_get_type ())
G_DECLARE_FINAL_TYPE (GdgPresentation, gdg_presentation, GDG, PRESENTATION, GdgPane)
/* To the slide of the selected item, even if that has none in the deck. */
void gdg_presentation_go_to_selection (GdgPresentation *self);
GdgScene *gdg_presentation_get_scene (GdgPresentation *self);
