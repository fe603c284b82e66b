/* A floor plan painted on cells, so that a search for a hallway can see what is in its way. */
#pragma once

#include "builder/layout/gdg-floor-plan.h"

/* What a cell holds. Any other value is a hallway's number plus one. */
typedef guint16 GdgPaint;

#define GDG_PAINT_NONE 0
#define GDG_PAINT_SOLID G_MAXUINT16 /* a piece, or hallway that nothing may join */

typedef struct
{
  const GdgNetlist *netlist;
  GdgArea frame; /* ways out end on its edge, and all else lies inside that */
  GdgArea area;  /* with a wall's thickness more, so that looking about needs no checks */
  GdgPaint *cells;
  guint8 *surcharges; /* by cell, for a hallway there; may be NULL */
  gssize steps[GDG_N_DIRECTIONS];
  guint64 work; /* a measure of the time spent that is the same on any machine */
} GdgChart;

/* Paints @plan, leaving @margin round it on each side that has no flush doorway. FALSE if that
 * would be too large to search, or if anything lies beyond a flush doorway. */
gboolean gdg_chart_init (GdgChart *self, const GdgFloorPlan *plan, int margin);
void gdg_chart_clear (GdgChart *self);

/* Whether the piece lies inside the frame, with its flush doorways at the edge, and is clear of
 * the others in @plan. This does not look at the cells. */
gboolean gdg_chart_admits (const GdgChart *self, const GdgFloorPlan *plan, guint piece);

void gdg_chart_paint_piece (GdgChart *self, guint piece, GdgPlace place, GdgPaint paint);
void gdg_chart_paint_route (GdgChart *self, const GdgHallwayPath *route, GdgPaint paint);
/* Makes hallways keep up to @distance from the pieces as they now stand. One that hugs a piece
 * shuts its doorways to those that come later. */
void gdg_chart_discourage_hugging (GdgChart *self, int distance);
/* Sets the flag in @hallways of each one that is too near the piece. */
void gdg_chart_find_hallways_near (GdgChart *self, guint piece, GdgPlace place, guint8 *hallways);

static inline GdgPaint *
gdg_chart_at (const GdgChart *self, GdgCell cell)
{
  return self->cells + (gssize) (cell.y - self->area.y) * self->area.width
         + (cell.x - self->area.x);
}

static inline GdgPaint
gdg_paint_for_hallway (guint hallway)
{
  return (GdgPaint) (hallway + 1);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgChart, gdg_chart_clear)
