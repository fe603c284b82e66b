#include "builder/layout/gdg-canvas.h"

/* Filling or scanning this many cells takes about as long as one step of a search. */
#define CELLS_PER_WORK 64

static GdgArea
find_frame (const GdgFloorPlan *plan, int margin)
{
  const GArray *flush_ends = plan->netlist->flush_ends;
  GdgArea frame = gdg_area_grow (gdg_floor_plan_get_bounds (plan), margin + 1);

  for (guint i = 0; i < flush_ends->len; i++)
    {
      GdgDoorway doorway =
          gdg_netlist_place_end (plan->netlist, plan->poses, g_array_index (flush_ends, guint, i));

      frame = gdg_area_extend (frame, doorway.out,
                               1 - gdg_area_measure_beyond (frame, doorway.tip, doorway.out));
    }
  return frame;
}

static gboolean
lies_inside (GdgArea area, GdgArea frame)
{
  return area.x > frame.x && area.y > frame.y && area.x + area.width < frame.x + frame.width
         && area.y + area.height < frame.y + frame.height;
}

gboolean
gdg_canvas_init (GdgCanvas *self, const GdgFloorPlan *plan, int margin)
{
  const GdgNetlist *netlist = plan->netlist;
  GdgArea frame = find_frame (plan, margin), area = gdg_area_grow (frame, netlist->thickness);

  *self = (GdgCanvas){ netlist, frame, area, NULL, { -area.width, 1, area.width, -1 } };
  if ((gint64) area.width * area.height > GDG_MAX_GRID_CELLS
      || netlist->wiring->n_hallways >= GDG_PAINT_SOLID
      || !lies_inside (gdg_floor_plan_get_bounds (plan), frame))
    return FALSE;
  self->cells = g_new0 (GdgPaint, (gsize) area.width * (gsize) area.height);
  for (guint i = 0; i < netlist->n_pieces; i++)
    gdg_canvas_paint_piece (self, i, plan->poses[i], GDG_PAINT_SOLID);
  for (guint i = 0; i < netlist->wiring->n_hallways; i++)
    if (plan->routes[i] != NULL)
      gdg_canvas_paint_route (self, plan->routes[i], gdg_paint_for_hallway (i));
  return TRUE;
}

void
gdg_canvas_clear (GdgCanvas *self)
{
  g_clear_pointer (&self->cells, g_free);
}

gboolean
gdg_canvas_admits (const GdgCanvas *self, const GdgFloorPlan *plan, guint piece)
{
  const GdgNetlist *netlist = self->netlist;
  const GdgShape *shape = gdg_netlist_shape (netlist, piece);
  GdgPose pose = plan->poses[piece];

  if (!lies_inside (gdg_shape_get_area (shape, pose), self->frame))
    return FALSE;
  for (guint i = 0; i < netlist->flush_ends->len; i++)
    {
      GdgDoorway doorway = gdg_netlist_place_end (netlist, plan->poses,
                                                  g_array_index (netlist->flush_ends, guint, i));

      if (gdg_area_measure_beyond (self->frame, doorway.tip, doorway.out) != 1)
        return FALSE;
    }
  for (guint i = 0; i < netlist->n_pieces; i++)
    if (i != piece
        && gdg_outline_meets (
            &shape->halos[gdg_pose_orientation (pose)],
            &gdg_netlist_shape (netlist, i)->bodies[gdg_pose_orientation (plan->poses[i])],
            (GdgCell){ plan->poses[i].x - pose.x, plan->poses[i].y - pose.y }))
      return FALSE;
  return TRUE;
}

void
gdg_canvas_paint_piece (GdgCanvas *self, guint piece, GdgPose pose, GdgPaint paint)
{
  const GdgOutline *body =
      &gdg_netlist_shape (self->netlist, piece)->bodies[gdg_pose_orientation (pose)];

  for (int y = 0; y < body->area.height; y++)
    {
      GdgPaint *row = gdg_canvas_at (self, (GdgCell){ pose.x, pose.y + y });

      /* Both bytes of either paint are alike. */
      for (guint i = body->first_span[y]; i < body->first_span[y + 1]; i++)
        memset (row + body->spans[i].from, (guint8) paint,
                (gsize) (body->spans[i].to - body->spans[i].from) * sizeof (GdgPaint));
    }
  self->work += (guint64) (body->area.width + CELLS_PER_WORK) * (guint64) body->area.height
                / ((guint64) 4 * CELLS_PER_WORK);
}

void
gdg_canvas_paint_route (GdgCanvas *self, const GdgRoute *route, GdgPaint paint)
{
  for (guint i = 0; i < route->cells->len; i++)
    *gdg_canvas_at (self, g_array_index (route->cells, GdgCell, i)) = paint;
  for (guint i = 0; i < route->ways_out->len; i++)
    {
      GdgDoorway doorway = g_array_index (route->ways_out, GdgWayOut, i).doorway;

      for (int distance = gdg_area_measure_beyond (self->frame, doorway.tip, doorway.out);
           distance > 0; distance--)
        *gdg_canvas_at (self, gdg_cell_move (doorway.tip, doorway.out, distance)) = paint;
    }
}

void
gdg_canvas_find_hallways_near (GdgCanvas *self, guint piece, GdgPose pose, guint8 *hallways)
{
  const GdgOutline *halo =
      &gdg_netlist_shape (self->netlist, piece)->halos[gdg_pose_orientation (pose)];

  for (int y = 0; y < halo->area.height; y++)
    {
      const GdgPaint *row = gdg_canvas_at (self, (GdgCell){ pose.x, pose.y + halo->area.y + y });

      for (guint i = halo->first_span[y]; i < halo->first_span[y + 1]; i++)
        for (int x = halo->spans[i].from; x < halo->spans[i].to; x++)
          if (row[x] != GDG_PAINT_NONE && row[x] != GDG_PAINT_SOLID)
            hallways[row[x] - 1] = TRUE;
    }
  self->work += (guint64) halo->area.width * (guint64) halo->area.height / CELLS_PER_WORK;
}
