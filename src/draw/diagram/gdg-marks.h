/* How broken and checked states look, in every drawing of a gadget. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-verdict.h"

#define GDG_LEGEND_FONT 12.5

typedef struct
{
  const char *state_role, *edge_role;
  GdgInk ink, fill;
  GdgDash dash;
  double line_width;
} GdgMarkLook;

const GdgMarkLook *gdg_mark_get_look (GdgStateMark mark);
void gdg_mark_draw_outline (GdgScene *scene, GdgBox box, GdgStateMark mark, gboolean is_box);

/* Adds a line below @scene with a key to each mark whose bit is set in @marks, if there is one. */
void gdg_mark_draw_legend (GdgScene *scene, guint marks, gboolean is_box);
