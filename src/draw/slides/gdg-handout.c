#include "draw/slides/gdg-project-slides.h"

#include "draw/diagram/gdg-network.h"
#include "draw/output/gdg-paint.h"
#include "draw/slides/gdg-deck.h"

GBytes *
gdg_handout_write (const GdgSurvey *survey, GCancellable *cancellable, GError **error)
{
  if (!gdg_network_check_graphviz (error))
    return NULL;

  g_autoptr (GPtrArray) scenes = gdg_deck_draw_all (survey, cancellable);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return gdg_paint_pdf ((GdgScene *const *) scenes->pdata, scenes->len, error);
}
