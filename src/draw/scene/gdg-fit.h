/* Shrinking a scene without losing its words. Text that would come out too small keeps its size by
 * growing taller in the same width, so it covers nothing that it did not cover before. */
#pragma once

#include "draw/scene/gdg-scene.h"

#define GDG_POINTS_PER_MM (72 / 25.4)
/* A unit of a scene is a CSS pixel. Nothing is printed larger than this. */
#define GDG_POINTS_PER_UNIT 0.75
#define GDG_LEGIBLE_POINTS 7.0
#define GDG_LEGIBLE_PIXELS 9.0
#define GDG_MAX_TEXT_GROWTH 1.25

/* In points: the height of a column of this @width on a page. */
static inline double
gdg_fit_get_column_height (double width)
{
  return MAX (210 * GDG_POINTS_PER_MM, 1.5 * width);
}

/* The size of the smallest text; infinite if there is none. */
double gdg_fit_find_smallest_text (const GdgScene *scene);
/* The least scale at which all text can be given the size @legible. */
double gdg_fit_get_least_scale (const GdgScene *scene, double legible);

/* Brings a smaller text up to @size, or as near as it can grow. Returns whether it got there. */
gboolean gdg_fit_grow_text (GdgShape *text, double size);
/* A copy in which that is done to every text. */
GdgScene *gdg_fit_grow_texts (const GdgScene *scene, double size);

/* A copy without the groups whose role is "legend", cropped to what is left. */
GdgScene *gdg_fit_drop_legend (const GdgScene *scene);
/* The same with only those groups. It has no bounds if there are none. */
GdgScene *gdg_fit_extract_legend (const GdgScene *scene);
