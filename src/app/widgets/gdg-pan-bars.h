/* Scroll bars over a view that pans freely. Each shows only while something is out of sight. */
#pragma once

#include "draw/scene/gdg-geometry.h"

#include <gtk/gtk.h>

typedef struct GdgPanBars GdgPanBars;

/* @pan is to move the content by @offset. */
GdgPanBars *gdg_pan_bars_new (GtkOverlay *overlay, void (*pan) (gpointer owner, GdgPoint offset),
                              gpointer owner);
void gdg_pan_bars_free (GdgPanBars *self);

/* Both are in the view's pixels. May be called while drawing. */
void gdg_pan_bars_show (GdgPanBars *self, GdgBox content, GdgBox viewport);
/* As far as the bars go. With only the horizontal one, either axis moves that. */
void gdg_pan_bars_scroll (GdgPanBars *self, GdgPoint distance);
