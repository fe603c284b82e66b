/* Scenes on cairo surfaces: the screen, PNG and PDF. */
#pragma once

#include "draw/scene/gdg-scene.h"

#include <cairo.h>

/* Draws in the scene's coordinates. If @lifted is a state, it and its edges are drawn last and
 * all else is faded. */
void gdg_paint_scene (cairo_t *cr, const GdgScene *scene, gboolean dark, GdgTag lifted);
void gdg_paint_set_ink (cairo_t *cr, GdgInk ink, gboolean dark, double alpha);

GBytes *gdg_paint_png (const GdgScene *scene, GError **error);
/* One page for each of @count scenes. */
GBytes *gdg_paint_pdf (GdgScene *const *scenes, guint count, GError **error);
