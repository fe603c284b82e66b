/* What every slide is made of. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

#define GDG_SLIDE_WIDTH 1280.0
#define GDG_SLIDE_HEIGHT 720.0
#define GDG_SLIDE_MARGIN 44.0
#define GDG_SLIDE_COLUMN (GDG_SLIDE_WIDTH - 2 * GDG_SLIDE_MARGIN)
#define GDG_SLIDE_TOP 84.0
#define GDG_SLIDE_BOTTOM (GDG_SLIDE_HEIGHT - 26)
#define GDG_SLIDE_FONT 20.0
#define GDG_SLIDE_SMALL_FONT 17.0

/* @status and @footer may be NULL. */
GdgScene *gdg_slide_begin (const char *title, const char *status, GdgTone tone, const char *footer);
/* Returns @scene, now of the size of a slide. */
GdgScene *gdg_slide_end (GdgScene *scene);

GdgTextStyle gdg_slide_plain (double size, GdgInk ink);
/* A long text gets smaller type, so that all of it is shown. Both return the height used. */
double gdg_slide_add_text (GdgScene *scene, GdgBox room, const char *text, GdgTextStyle style);
double gdg_slide_add_bullet (GdgScene *scene, GdgBox room, GdgTone tone, const char *text,
                             double size);
void gdg_slide_add_figure (GdgScene *scene, const GdgScene *figure, const char *caption,
                           GdgTone tone, GdgBox room, double max_scale);
