/* What figures, slides and the report need to know about one kind of item. */
#pragma once

#include "draw/scene/gdg-scene.h"
#include "verify/gdg-verdict.h"

/* Every field is optional. */
typedef struct
{
  /* See gdg_figure_construction(). Without it, an item is shown as its symbol. */
  GdgScene *(*draw_construction) (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                                  GCancellable *cancellable, GError **error);
  /* The item whose construction stands for this one's, or NULL if that is missing. */
  const GdgUnit *(*find_stand_in) (const GdgUnit *unit);
  /* What the author wrote and no figure shows, for the report. Only for an item with no error. */
  char *(*spell_out) (const GdgUnit *unit);
  gboolean is_code;          /* that text is a listing, and the item is no gadget */
  gboolean is_room;          /* it has square corners on the map */
  gboolean is_specification; /* it needs no slide if it is only ever implemented */
} GdgItemFigures;

extern const GdgItemFigures gdg_grid_figures, gdg_table_figures, gdg_system_figures,
    gdg_postselection_figures, gdg_game_figures;

const GdgItemFigures *gdg_item_figures_get (const GdgUnit *unit);
