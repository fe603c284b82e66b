/* What the screen shows in place of a scene's shapes, where those could not hold every detail of
 * the subject. It paints only what is in sight, and as closely as the scale calls for. */
#pragma once

#include "draw/scene/gdg-scene.h"

#include <cairo.h>

struct GdgZoomable
{
  GdgBox bounds;
  GdgPoint focus; /* what a view that shows only a part should follow */
  gboolean has_focus;

  void (*paint) (const GdgZoomable *self, cairo_t *cr, gboolean dark);
  void (*free) (GdgZoomable *self);
};

static inline GdgBox
gdg_scene_get_screen_bounds (const GdgScene *self)
{
  return self->zoomable != NULL ? self->zoomable->bounds : self->bounds;
}
