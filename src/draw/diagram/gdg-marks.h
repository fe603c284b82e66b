/* How broken, checked and unfinished states look, in every drawing of a gadget. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-verdict.h"

#define GDG_LEGEND_FONT 12.5

/* A broken state counts as broken whether or not it is finished, and a checked one is finished. */
typedef enum
{
  GDG_STANDING_PLAIN = GDG_STATE_PLAIN,
  GDG_STANDING_BROKEN = GDG_STATE_BROKEN,
  GDG_STANDING_CHECKED = GDG_STATE_CHECKED,
  GDG_STANDING_UNFINISHED,
  GDG_N_STANDINGS
} GdgStanding;

GdgStanding gdg_standing_find (const GdgVerdict *verdict, GdgView view, guint32 state);
/* One translated word, which is empty for a plain state. */
const char *gdg_standing_get_name (GdgStanding standing);

/* What a state lends to its edges. Being unfinished says nothing about a traversal. */
static inline GdgStanding
gdg_standing_for_edges (GdgStanding standing)
{
  return standing == GDG_STANDING_UNFINISHED ? GDG_STANDING_PLAIN : standing;
}

typedef struct
{
  const char *state_role, *edge_role;
  GdgInk ink, fill;
  GdgDash dash;
  double line_width;
} GdgMarkLook;

const GdgMarkLook *gdg_mark_get_look (GdgStanding mark);
void gdg_mark_draw_outline (GdgScene *scene, GdgBox box, GdgStanding mark, gboolean is_box);

/* Adds a line below @scene with a key to each mark whose bit is set in @marks, if there is one. */
void gdg_mark_draw_legend (GdgScene *scene, guint marks, gboolean is_box);
