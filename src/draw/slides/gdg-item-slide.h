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
  guint32 current_state;  /* of the diagram, to be ringed, or GDG_NONE */
  gboolean passes_blocks; /* so that it needs the legend for □ and ■ */
  const char *footer;
} GdgSlide;

/* Whether a block can pass a port of @unit or of one of its parts. */
gboolean gdg_slide_needs_block_legend (const GdgUnit *unit);

GdgScene *gdg_slide_draw_item (const GdgSlide *slide);
