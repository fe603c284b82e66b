/* The slides of a project, for the screen and for the report. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

#define GDG_SLIDE_WIDTH 1280.0
#define GDG_SLIDE_HEIGHT 720.0

/* The units that have slides, in the author's order or else from the bottom up. Hand-written
 * gadgets that only serve as specifications have none. */
GPtrArray *gdg_deck_list_units (const GdgModel *model, gboolean with_hidden);

/* What is made of what, coloured by verdict. Each item is tagged with its index. */
GdgScene *gdg_deck_draw_map (const GdgSurvey *survey);

typedef struct
{
  const char *title, *note;
  const GdgScene *construction, *diagram; /* either may be NULL */
  const char *construction_caption, *diagram_caption;
  GdgTone caption_tone;      /* of the construction's */
  const GdgVerdict *verdict; /* NULL if there is none */
  const char *status;
  GdgTone tone;
  guint32 current_state; /* of the diagram, to be ringed, or GDG_NONE */
  const char *footer;
} GdgSlide;

/* The diagram that fits a slide, or else NULL and in *@caption the reason. */
GdgScene *gdg_deck_draw_diagram (const GdgSurvey *survey, const GdgUnit *unit, GdgView view,
                                 char **caption);

GdgScene *gdg_slide_draw_item (const GdgSlide *slide);
GdgScene *gdg_slide_draw_opening (const GdgSurvey *survey, const GdgScene *map, const char *footer);
/* What was verified, what is assumed and what is only cited: as many scenes as that takes. */
GPtrArray *gdg_slide_draw_conclusion (const GdgSurvey *survey);

/* Every slide that is not hidden, as scenes. */
GPtrArray *gdg_deck_draw_all (const GdgSurvey *survey);
GBytes *gdg_deck_write_report (const GdgSurvey *survey, GError **error);

GdgInk gdg_tone_get_ink (GdgTone tone);
GdgInk gdg_tone_get_fill (GdgTone tone);
const char *gdg_tone_get_sign (GdgTone tone);
