#include "draw/slides/gdg-item-slide.h"

#include "draw/diagram/gdg-caption.h"
#include "draw/slides/gdg-slide.h"

#define MAX_SENTENCES 3
#define LEGEND_HEIGHT 24.0

/* Bad news and provisos are never what gets left out. */
static GdgScene *
draw_verdict (const GdgVerdict *verdict, double width)
{
  GdgScene *scene = gdg_scene_new (NULL);
  g_autoptr (GPtrArray) sentences = gdg_explain (verdict);
  double y = 0;

  for (guint i = sentences->len; i-- > 0;)
    {
      const GdgSentence *sentence = sentences->pdata[i];

      if (sentence->tone == GDG_TONE_NEUTRAL && !sentence->is_proviso
          && sentences->len > MAX_SENTENCES)
        g_ptr_array_remove_index (sentences, i);
    }
  for (guint i = 0; i < sentences->len; i++)
    {
      const GdgSentence *sentence = sentences->pdata[i];
      g_autofree char *text = gdg_caption_rewrite (
          (sentence->evidence != NULL ? sentence->evidence->unit : verdict->unit)->alphabet,
          sentence->text);

      y += gdg_slide_add_bullet (scene, (GdgBox){ 0, y, width, 100 }, sentence->tone, text,
                                 GDG_SLIDE_SMALL_FONT);
    }
  gdg_scene_include (scene, (GdgBox){ 0, 0, width, y });
  return scene;
}

static void
ring_state (GdgScene *scene, guint32 state)
{
  const GdgShape *shape = gdg_scene_find_state (scene, state);

  if (shape != NULL)
    gdg_scene_ellipse (scene, "current", gdg_box_grow (shape->box, 0.1 * shape->box.height),
                       GDG_STROKE (GDG_INK_ACCENT, 0.09 * shape->box.height));
}

gboolean
gdg_slide_needs_block_legend (const GdgUnit *unit)
{
  for (guint i = 0; i <= unit->n_parts; i++)
    {
      const GdgUnit *holder = i < unit->n_parts ? unit->parts[i] : unit;

      for (guint port = 0; holder != NULL && port < holder->alphabet->n_ports; port++)
        if (holder->alphabet->cargo[port] != GDG_CARGO_NONE)
          return TRUE;
    }
  return FALSE;
}

/* The note and the construction share the left; the diagram and the verdict, the right. Without
 * a diagram the construction takes the whole width. */
GdgScene *
gdg_slide_draw_item (const GdgSlide *slide)
{
  GdgScene *scene = gdg_slide_begin (slide->title, slide->status, slide->tone, slide->footer);
  double top =
      GDG_SLIDE_TOP
      + (slide->note != NULL
             ? 12
                   + gdg_slide_add_text (
                       scene, (GdgBox){ GDG_SLIDE_MARGIN, GDG_SLIDE_TOP, GDG_SLIDE_COLUMN, 108 },
                       slide->note, gdg_slide_plain (GDG_SLIDE_FONT, GDG_INK_TEXT))
             : 0);
  double bottom = GDG_SLIDE_BOTTOM - (slide->passes_blocks ? LEGEND_HEIGHT : 0);
  double aspect = slide->construction != NULL ? slide->construction->bounds.width
                                                    / MAX (slide->construction->bounds.height, 1)
                                              : 0;
  double left_width =
      slide->diagram == NULL
          ? GDG_SLIDE_COLUMN
          : CLAMP (aspect * (bottom - top - 30), 0.46 * GDG_SLIDE_COLUMN, 0.57 * GDG_SLIDE_COLUMN);
  GdgBox left = { GDG_SLIDE_MARGIN, top, left_width, bottom - top };
  GdgBox right = slide->diagram == NULL
                     ? left
                     : (GdgBox){ GDG_SLIDE_MARGIN + left_width + 24, top,
                                 GDG_SLIDE_COLUMN - left_width - 24, left.height };
  g_autoptr (GdgScene) verdict =
      slide->verdict != NULL ? draw_verdict (slide->verdict, right.width) : gdg_scene_new (NULL);
  double scale = MIN (1, 0.45 * right.height / MAX (verdict->bounds.height, 1));

  right.height -= scale * verdict->bounds.height;
  gdg_scene_append (scene, verdict, (GdgPoint){ right.x, right.y + right.height }, scale);
  if (slide->diagram == NULL)
    {
      left.height = right.height - 26;
      gdg_slide_add_bullet (
          scene, (GdgBox){ left.x, left.y + left.height, left.width, 26 }, GDG_TONE_NEUTRAL,
          slide->diagram_caption != NULL ? slide->diagram_caption : "", GDG_SLIDE_SMALL_FONT);
    }
  else
    {
      right.height -= 12;
      gdg_slide_add_figure (scene, slide->diagram, slide->diagram_caption, GDG_TONE_NEUTRAL, right,
                            1.8);
      ring_state (scene, slide->current_state);
    }
  gdg_slide_add_figure (scene, slide->construction, slide->construction_caption,
                        slide->caption_tone, left, 1.9);
  if (slide->passes_blocks)
    gdg_slide_add_text (scene,
                        (GdgBox){ GDG_SLIDE_MARGIN, bottom + 2, GDG_SLIDE_COLUMN, LEGEND_HEIGHT },
                        gdg_caption_get_legend (), gdg_slide_plain (15, GDG_INK_MUTED));
  return gdg_slide_end (scene);
}
