/* A gadget as the papers draw it: a box for each state, with the ports round it and an arrow for
 * each traversal, labelled with the next state. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-verdict.h"

/* The boxes wrap at @width; with INFINITY they make a block of a pleasant shape. Of a large gadget
 * only the states nearest to @focus are drawn. */
GdgScene *gdg_boxes_draw (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                          guint32 focus, double width);
gboolean gdg_boxes_fit_whole (const GdgAutomaton *gadget);
