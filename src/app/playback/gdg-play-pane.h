#pragma once

#include "app/widgets/gdg-pane.h"
#include "draw/scene/gdg-scene.h"

#define GDG_TYPE_PLAY_PANE (gdg_play_pane_get_type ())
G_DECLARE_FINAL_TYPE (GdgPlayPane, gdg_play_pane, GDG, PLAY_PANE, GdgPane)
gboolean gdg_play_pane_start (GdgPlayPane *self, GError **error);
GdgScene *gdg_play_pane_get_scene (GdgPlayPane *self);
