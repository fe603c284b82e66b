#pragma once

#include "draw/diagram/gdg-marks.h"
#include "draw/schematic/gdg-schematic.h"
#include "grid/gdg-play.h"

/* How far a witness has got with a part. All zeros shows the part as it was designed. */
typedef struct
{
  const GdgPlay *play; /* a room's */
  double time;         /* in that play */
  const char *state;   /* the name of any other part's state */
  GdgStanding mark;
  gboolean has_changed;
} GdgPartLook;

/* A room or a symbol, and its caption, tagged with @index. */
void gdg_schematic_draw_part (const GdgSchematic *self, GdgScene *scene, guint index,
                              const GdgPartLook *look, gboolean is_focused);
