/* A set of cells as spans of each row, so that large prefabs are quick to compare and to paint. */
#pragma once

#include "grid/gdg-area.h"
#include "grid/gdg-grid-edit.h"

typedef struct
{
  int from, to; /* @to is one past the last */
} GdgSpan;

typedef struct
{
  GdgArea area;
  GdgSpan *spans;
  guint *first_span; /* by row of the area, and one past the last */
} GdgOutline;

/* @flags has one for each cell of @area. */
void gdg_outline_init (GdgOutline *self, GdgArea area, const guint8 *flags);
/* All that lies within @distance of @core along a row or a column. */
void gdg_outline_init_around (GdgOutline *self, const GdgOutline *core, int distance);
void gdg_outline_clear (GdgOutline *self);

/* Whether the two share a cell once @other is moved by @offset. */
gboolean gdg_outline_meets (const GdgOutline *self, const GdgOutline *other, GdgCell offset);
