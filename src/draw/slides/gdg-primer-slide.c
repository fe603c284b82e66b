/* The three pictures are one example: a diode that can be cheated, and its check. */
#include "draw/slides/gdg-fixed-slides.h"

#include "draw/diagram/gdg-caption.h"
#include "draw/grid/gdg-grid-draw.h"
#include "draw/slides/gdg-slide.h"

#include <glib/gi18n.h>

#define GUTTER 36.0
#define STATE_HEIGHT 44.0
#define STATE_WIDTH 104.0
#define LABEL_FONT 18.0
#define PICTURE_TOP 320.0
#define LEGEND_TOP 606.0

typedef enum
{
  TERM_GADGET,
  TERM_CHECK,
  TERM_POSTSELECTION,
  N_TERMS
} Term;

static const struct
{
  const char *name, *meaning;
} terms[N_TERMS] = {
  { N_ ("Gadget"),
    N_ ("A piece of a level with ports, seen only from outside. Its state says which traversals, "
        "such as A → B, the agent can make now, and each traversal leads to a next state.") },
  { N_ ("Check"), N_ ("Some gadgets cannot stop a cheat, but can catch it afterwards. The check, I "
                      "→ O, is a traversal that the agent must make last. A state from which it "
                      "can never be made is broken.") },
  { N_ ("Post-selection"),
    N_ ("An agent that must pass the check will never break the gadget. So the broken states and "
        "the check’s two ports are removed. What is left here is a diode.") },
};

static void
draw_state (GdgScene *scene, GdgPoint centre, const char *name, GdgInk fill, GdgInk ink)
{
  gdg_scene_ellipse (scene, "example-state", gdg_box_around (centre, STATE_WIDTH, STATE_HEIGHT),
                     GDG_OUTLINE (fill, ink, 2));
  gdg_scene_text (scene, "example-name", centre, name,
                  (GdgTextStyle){ LABEL_FONT, ink, GDG_ALIGN_CENTRE, TRUE });
}

static void
draw_arrow (GdgScene *scene, const GdgPoint curve[4], GdgPoint label_at, const char *label,
            GdgInk ink)
{
  gdg_scene_move (scene, curve[0]);
  gdg_scene_curve (scene, curve + 1);
  gdg_scene_draw (scene, "example-edge", GDG_STROKE (ink, 1.8));
  gdg_scene_arrowhead (scene, gdg_point_add (curve[3], gdg_point_heading (curve[3], curve[2]), 11),
                       gdg_point_add (curve[3], gdg_point_heading (curve[3], curve[2]), -2),
                       GDG_FILL (ink));
  gdg_scene_text (scene, "example-label", label_at, label,
                  (GdgTextStyle){ LABEL_FONT, ink, GDG_ALIGN_CENTRE, FALSE });
}

static GdgScene *
draw_example (Term term)
{
  static const GdgPoint loop[] = { { -18, -21 }, { -48, -78 }, { 48, -78 }, { 19, -24 } },
                        cheat[] = { { 52, 0 }, { 90, 0 }, { 120, 0 }, { 155, 0 } },
                        check[] = { { 0, 22 }, { 0, 50 }, { 0, 70 }, { 0, 105 } };
  GdgScene *scene = gdg_scene_new (NULL);

  draw_arrow (scene, loop, (GdgPoint){ 0, -80 }, "A → B", GDG_INK_TEXT);
  draw_state (scene, (GdgPoint){ 0, 0 }, _ ("ready"), GDG_INK_PANEL, GDG_INK_TEXT);
  if (term != TERM_POSTSELECTION)
    draw_arrow (scene, cheat, (GdgPoint){ 103, -17 }, "B → A", GDG_INK_TEXT);
  if (term == TERM_GADGET)
    draw_state (scene, (GdgPoint){ 210, 0 }, _ ("jammed"), GDG_INK_PANEL, GDG_INK_TEXT);
  if (term == TERM_CHECK)
    {
      draw_state (scene, (GdgPoint){ 210, 0 }, _ ("broken"), GDG_INK_BAD_FILL, GDG_INK_BAD);
      draw_arrow (scene, check, (GdgPoint){ 36, 62 }, "I → O", GDG_INK_CHECKED);
      draw_state (scene, (GdgPoint){ 0, 130 }, _ ("checked"), GDG_INK_CHECKED_FILL,
                  GDG_INK_CHECKED);
    }
  return scene;
}

/* Writes the words after a sample at *@at, and moves on. */
static void
draw_key (GdgScene *scene, GdgPoint *at, const char *words)
{
  at->x += 70
           + gdg_scene_text (scene, "key", (GdgPoint){ at->x + 24, at->y }, words,
                             gdg_slide_plain (GDG_SLIDE_SMALL_FONT, GDG_INK_TEXT))
                 .width;
}

static void
draw_legend (GdgScene *scene)
{
  GdgPoint at = { GDG_SLIDE_MARGIN + GDG_CELL_SIZE / 2, LEGEND_TOP + 28 };

  gdg_scene_segment (scene, "rule", (GdgPoint){ GDG_SLIDE_MARGIN, LEGEND_TOP },
                     (GdgPoint){ GDG_SLIDE_MARGIN + GDG_SLIDE_COLUMN, LEGEND_TOP },
                     GDG_STROKE (GDG_INK_FAINT, 1.5));
  gdg_draw_agent (scene, at, gdg_direction_heading (GDG_RIGHT), 10.5);
  draw_key (scene, &at, _ ("the agent"));
  gdg_draw_block (scene, at, GDG_TILE_BLOCK, GDG_CELL_SIZE);
  draw_key (scene, &at, _ ("a block"));
  gdg_scene_box (scene, "wall", gdg_box_around (at, GDG_CELL_SIZE, GDG_CELL_SIZE), 0,
                 GDG_FILL (GDG_INK_WALL));
  draw_key (scene, &at, _ ("a wall"));
  gdg_scene_text (scene, "port-name", at, "A",
                  (GdgTextStyle){ 18, GDG_INK_TEXT, GDG_ALIGN_CENTRE, TRUE });
  draw_key (scene, &at, _ ("a port"));
  gdg_slide_add_text (scene, (GdgBox){ GDG_SLIDE_MARGIN, LEGEND_TOP + 52, GDG_SLIDE_COLUMN, 26 },
                      gdg_caption_get_legend (),
                      gdg_slide_plain (GDG_SLIDE_SMALL_FONT, GDG_INK_TEXT));
}

GdgScene *
gdg_slide_draw_primer (const char *footer)
{
  GdgScene *scene =
      gdg_slide_begin (_ ("Gadgets, checks and post-selection"), NULL, GDG_TONE_NEUTRAL, footer);
  double width = (GDG_SLIDE_COLUMN - (N_TERMS - 1) * GUTTER) / N_TERMS;

  for (Term term = 0; term < N_TERMS; term++)
    {
      GdgBox room = { GDG_SLIDE_MARGIN + term * (width + GUTTER), GDG_SLIDE_TOP + 62, width,
                      PICTURE_TOP - GDG_SLIDE_TOP - 70 };
      g_autoptr (GdgScene) example = draw_example (term);

      gdg_scene_text (scene, "heading", (GdgPoint){ room.x, room.y - 26 }, _ (terms[term].name),
                      (GdgTextStyle){ 26, GDG_INK_ACCENT, GDG_ALIGN_LEFT, TRUE });
      gdg_slide_add_text (scene, room, _ (terms[term].meaning),
                          gdg_slide_plain (GDG_SLIDE_FONT, GDG_INK_TEXT));
      gdg_scene_append (scene, example,
                        (GdgPoint){ gdg_box_centre (room).x - gdg_box_centre (example->bounds).x,
                                    PICTURE_TOP + 104 },
                        1);
    }
  draw_legend (scene);
  return gdg_slide_end (scene);
}
