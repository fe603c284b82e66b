/* Scenes on cairo surfaces: the screen, PNG and PDF. */
#pragma once

#include "draw/scene/gdg-scene.h"

#include <cairo.h>

/* Draws for the screen, in the scene's coordinates. Text is legible or left out. If @lifted is a
 * state, it and its edges are drawn last and all else is faded. */
void gdg_paint_scene (cairo_t *cr, const GdgScene *scene, gboolean dark, GdgTag lifted);
void gdg_paint_set_ink (cairo_t *cr, GdgInk ink, gboolean dark, double alpha);

/* @points_per_unit is the size on paper, or 0 for the format's own. */
GBytes *gdg_paint_png (const GdgScene *scene, double points_per_unit, GError **error);
GBytes *gdg_paint_pdf_figure (GdgScene *scene, double points_per_unit, GError **error);
/* One page for each of @count scenes, at a point to the unit. */
GBytes *gdg_paint_pdf (GdgScene *const *scenes, guint count, GError **error);
