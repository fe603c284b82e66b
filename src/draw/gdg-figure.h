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
GBytes *gdg_figure_encode_diagram (const GdgVerdict *verdict, const GdgItem *item, GdgView view,
                                   guint32 focus, GdgFileType type, GError **error);
