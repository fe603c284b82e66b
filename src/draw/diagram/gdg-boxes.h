/* A gadget as the papers draw it: a box for each state, with the ports round it and an arrow for
 * each traversal, labelled with the next state. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-verdict.h"

/* The boxes wrap at the width of @room; with INFINITY they make a block of a pleasant shape. Of a
 * large gadget only the states nearest to @focus are drawn, and no more than its height allows. */
GdgScene *gdg_boxes_draw (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                          guint32 focus, GdgPoint room);
gboolean gdg_boxes_fit_whole (const GdgAutomaton *gadget);
