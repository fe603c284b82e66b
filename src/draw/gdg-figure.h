/* The figures of an item. */
#pragma once

#include "draw/output/gdg-encode.h"
#include "verify/gdg-survey.h"

/* A grid, a system's schematic, or otherwise a symbol. A schematic marks what @verdict, which
 * may be NULL, blames. */
GdgScene *gdg_figure_construction (GdgModel *model, const GdgUnit *unit, const GdgVerdict *verdict,
                                   GCancellable *cancellable, GError **error);
/* Of a large gadget, the neighbourhood of @focus. NULL only if it is cancelled. */
GdgScene *gdg_figure_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                              guint32 focus, GCancellable *cancellable);

typedef enum
{
  GDG_DRAWING_DIAGRAM,
  GDG_DRAWING_BOXES
} GdgDrawing;

/* All that a figure of a gadget depends on. @item may be newer than the verdict's. */
typedef struct
{
  GdgVerdict *verdict;
  GdgItem *item;
  GdgView view;
  guint32 focus;
  GdgDrawing drawing;
} GdgGadgetFigure;

/* Laid out for a column of @width points, or with 0 freely. If the whole of a large gadget would be
 * hopelessly small there, the scene is partial. NULL only if it is cancelled. */
GdgScene *gdg_figure_gadget (const GdgGadgetFigure *figure, double width,
                             GCancellable *cancellable);
/* As gdg_figure_encode(), and also for DOT. It warns too if the figure is partial. */
GBytes *gdg_figure_encode_gadget (const GdgGadgetFigure *figure, const GdgFigureOptions *options,
                                  GPtrArray *warnings, GCancellable *cancellable, GError **error);
