/* Shows a scene, with pan and zoom. It stays fitted until the user moves it, but scrolls rather
 * than make text illegible. */
#pragma once

#include "draw/grid/gdg-grid-draw.h"

#include <adwaita.h>

/* All optional. Points are in the scene's coordinates. */
typedef struct
{
  /* Returns whether it takes the drag that may follow; if not, that pans. */
  gboolean (*press) (gpointer owner, GdgPoint point, guint button);
  void (*drag) (gpointer owner, GdgPoint point);
  void (*release) (gpointer owner, GdgPoint point);
  /* A press and release that did not move. @count is 2 for a double click. */
  void (*click) (gpointer owner, GdgPoint point, guint button, int count);
  /* @point is NULL when the pointer leaves. */
  void (*hover) (gpointer owner, const GdgPoint *point);
  gboolean (*key) (gpointer owner, guint keyval, GdkModifierType modifiers);
  /* Adds what is drawn on top of the scene and is no part of the figure. */
  void (*decorate) (gpointer owner, GdgScene *overlay);
  void (*resized) (gpointer owner);
} GdgCanvasDelegate;

#define GDG_TYPE_CANVAS (gdg_canvas_get_type ())
G_DECLARE_FINAL_TYPE (GdgCanvas, gdg_canvas, GDG, CANVAS, AdwBin)

void gdg_canvas_set_delegate (GdgCanvas *self, const GdgCanvasDelegate *delegate, gpointer owner,
                              const char *accessible_name);
/* Takes @scene, which may be NULL. */
void gdg_canvas_take_scene (GdgCanvas *self, GdgScene *scene);
GdgScene *gdg_canvas_get_scene (GdgCanvas *self);
void gdg_canvas_set_dimmed (GdgCanvas *self, gboolean dimmed);
void gdg_canvas_set_lifted (GdgCanvas *self, GdgTag tag);
void gdg_canvas_fit (GdgCanvas *self);
/* For editing: leaves room round a small scene, and moves only if a new one would not fit. */
void gdg_canvas_make_steady (GdgCanvas *self);
void gdg_canvas_redraw (GdgCanvas *self);
/* Pans as little as will bring @box into view. */
void gdg_canvas_reveal (GdgCanvas *self, GdgBox box);

GdgPoint gdg_canvas_to_scene (GdgCanvas *self, double x, double y);
GdgPoint gdg_canvas_from_scene (GdgCanvas *self, GdgPoint point);
/* In the scene's coordinates. */
GdgBox gdg_canvas_get_visible (GdgCanvas *self);
/* Pixels to a unit of the scene. */
double gdg_canvas_get_scale (GdgCanvas *self);
/* Shows @popover at @point. The canvas keeps it from then on. */
void gdg_canvas_pop_up (GdgCanvas *self, GtkPopover *popover, GdgPoint point);

/* A small fixed picture of @scene, which it takes. */
GtkWidget *gdg_thumbnail_new (GdgScene *scene, int width, int height);
/* Paints @scene in the middle of @room, in the theme's colours. */
void gdg_paint_fitted (cairo_t *cr, const GdgScene *scene, GdgBox room, double max_scale);

/* The point of a scene painted so that lies at @point of the widget. */
GdgPoint gdg_fitted_to_scene (const GdgScene *scene, GdgBox room, double max_scale, GdgPoint point);

/* Whether @keyval is an arrow key. */
gboolean gdg_key_get_direction (guint keyval, GdgDirection *direction);
