#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-survey.h"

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

GdgScene *gdg_slide_draw_item (const GdgSlide *slide);
