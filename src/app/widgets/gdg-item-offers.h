/* Fills a picker with the items of a project and the gadgets of the library. */
#pragma once

#include "app/widgets/gdg-pickers.h"
#include "verify/model/gdg-model.h"

typedef enum
{
  GDG_SUITS_BEST,
  GDG_SUITS_GOOD,
  GDG_SUITS_POOR,
  GDG_SUITS_NONE,
  GDG_SUITS_UNLISTED
} GdgSuitability;

/* With GDG_SUITS_NONE, sets *@detail to the reason; otherwise it may. */
typedef GdgSuitability (*GdgFitFunc) (gpointer owner, const GdgUnit *candidate, gboolean is_known,
                                      char **detail);

/* The better fits come first, and among them the project's. A known gadget is left out if the
 * project has a copy. */
void gdg_name_picker_offer_items (GdgNamePicker *picker, const GdgModel *model, GdgFitFunc judge,
                                  gpointer owner);
