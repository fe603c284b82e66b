#include "draw/diagram/gdg-marks.h"

#include <glib/gi18n.h>

/* Broken is dashed, checked is doubled or heavy, and unfinished is dotted, so that none rests on
 * colour. */
static const GdgMarkLook looks[] = {
  [GDG_STANDING_PLAIN] = { "state", "edge", GDG_INK_TEXT, GDG_INK_PANEL, GDG_DASH_SOLID, 1.3 },
  [GDG_STANDING_BROKEN] = { "state broken", "edge broken", GDG_INK_BAD, GDG_INK_BAD_FILL,
                            GDG_DASH_DASHED, 1.3 },
  [GDG_STANDING_CHECKED] = { "state checked", "edge checked", GDG_INK_CHECKED, GDG_INK_CHECKED_FILL,
                             GDG_DASH_SOLID, 2.2 },
  [GDG_STANDING_UNFINISHED] = { "state unfinished", "edge", GDG_INK_WARNING, GDG_INK_PAPER,
                                GDG_DASH_DOTTED, 1.3 },
};

GdgStanding
gdg_standing_find (const GdgVerdict *verdict, GdgView view, guint32 state)
{
  GdgStateMark mark = gdg_verdict_get_mark (verdict, view, state);

  return mark == GDG_STATE_PLAIN && !gdg_automaton_is_finished (verdict->gadgets[view], state)
             ? GDG_STANDING_UNFINISHED
             : (GdgStanding) mark;
}

const char *
gdg_standing_get_name (GdgStanding standing)
{
  const char *names[GDG_N_STANDINGS] = { "", _ ("broken"), _ ("checked"), _ ("unfinished") };

  return names[standing];
}

const GdgMarkLook *
gdg_mark_get_look (GdgStanding mark)
{
  return &looks[mark];
}

static void
draw_rim (GdgScene *scene, GdgBox box, GdgPen pen, gboolean is_box)
{
  if (is_box)
    gdg_scene_box (scene, "outline", box, MIN (5, box.height / 8), pen);
  else
    gdg_scene_ellipse (scene, "outline", box, pen);
}

void
gdg_mark_draw_outline (GdgScene *scene, GdgBox box, GdgStanding mark, gboolean is_box)
{
  /* Dots need more ink than a line to weigh as much. */
  double width = MIN (1.6, box.height / 14) * (looks[mark].dash == GDG_DASH_DOTTED ? 1.5 : 1);

  draw_rim (scene, box, (GdgPen){ looks[mark].fill, looks[mark].ink, width, looks[mark].dash },
            is_box);
  if (mark == GDG_STANDING_CHECKED)
    draw_rim (scene, gdg_box_grow (box, -MIN (is_box ? 3 : 4, box.height / 6)),
              GDG_STROKE (looks[mark].ink, MIN (1.3, box.height / 14)), is_box);
}

void
gdg_mark_draw_legend (GdgScene *scene, guint marks, gboolean is_box)
{
  GdgTextStyle style = { GDG_LEGEND_FONT, GDG_INK_MUTED, GDG_ALIGN_LEFT, FALSE };
  GdgPoint at = { scene->bounds.x, scene->bounds.y + scene->bounds.height + 20 };

  gdg_scene_begin (scene, "legend");
  for (GdgStanding mark = GDG_STANDING_BROKEN; mark < GDG_N_STANDINGS; mark++)
    if ((marks >> mark & 1) != 0)
      {
        gdg_mark_draw_outline (scene, gdg_box_around ((GdgPoint){ at.x + 8, at.y }, 15, 15), mark,
                               is_box);
        at.x += 38
                + gdg_scene_text (scene, "key", (GdgPoint){ at.x + 21, at.y },
                                  gdg_standing_get_name (mark), style)
                      .width;
      }
  gdg_scene_end (scene);
}
