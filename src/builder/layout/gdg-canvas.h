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
  gssize steps[GDG_N_DIRECTIONS];
  guint64 work; /* a measure of the time spent that is the same on any machine */
} GdgCanvas;

/* Paints @plan, leaving @margin round it on each side that has no flush doorway. FALSE if that
 * would be too large to search, or if anything lies beyond a flush doorway. */
gboolean gdg_canvas_init (GdgCanvas *self, const GdgFloorPlan *plan, int margin);
void gdg_canvas_clear (GdgCanvas *self);

/* Whether the piece lies inside the frame, with its flush doorways at the edge, and is clear of
 * the others in @plan. This does not look at the cells. */
gboolean gdg_canvas_admits (const GdgCanvas *self, const GdgFloorPlan *plan, guint piece);

void gdg_canvas_paint_piece (GdgCanvas *self, guint piece, GdgPose pose, GdgPaint paint);
void gdg_canvas_paint_route (GdgCanvas *self, const GdgRoute *route, GdgPaint paint);
/* Sets the flag in @hallways of each one that is too near the piece. */
void gdg_canvas_find_hallways_near (GdgCanvas *self, guint piece, GdgPose pose, guint8 *hallways);

static inline GdgPaint *
gdg_canvas_at (const GdgCanvas *self, GdgCell cell)
{
  return self->cells + (gssize) (cell.y - self->area.y) * self->area.width
         + (cell.x - self->area.x);
}

static inline GdgPaint
gdg_paint_for_hallway (guint hallway)
{
  return (GdgPaint) (hallway + 1);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgCanvas, gdg_canvas_clear)
