/* Pieces are painted solid, and hallways with their numbers. A way out is painted on to the frame,
 * as it goes on for ever. The cells reach a wall's thickness past the frame, so no search looks
 * outside them. */
#include "builder/layout/gdg-chart.h"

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
          gdg_netlist_place_end (plan->netlist, plan->places, g_array_index (flush_ends, guint, i));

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
gdg_chart_init (GdgChart *self, const GdgFloorPlan *plan, int margin)
{
  const GdgNetlist *netlist = plan->netlist;
  GdgArea frame = find_frame (plan, margin), area = gdg_area_grow (frame, netlist->thickness);

  *self = (GdgChart){ netlist, frame, area, .steps = { -area.width, 1, area.width, -1 } };
  if ((gint64) area.width * area.height > GDG_MAX_GRID_CELLS
      || netlist->wiring->n_hallways >= GDG_PAINT_SOLID
      || !lies_inside (gdg_floor_plan_get_bounds (plan), frame))
    return FALSE;
  self->cells = g_new0 (GdgPaint, (gsize) area.width * (gsize) area.height);
  for (guint i = 0; i < netlist->n_pieces; i++)
    gdg_chart_paint_piece (self, i, plan->places[i], GDG_PAINT_SOLID);
  for (guint i = 0; i < netlist->wiring->n_hallways; i++)
    if (plan->routes[i] != NULL)
      gdg_chart_paint_route (self, plan->routes[i], gdg_paint_for_hallway (i));
  return TRUE;
}

void
gdg_chart_clear (GdgChart *self)
{
  g_clear_pointer (&self->cells, g_free);
  g_clear_pointer (&self->surcharges, g_free);
}

gboolean
gdg_chart_admits (const GdgChart *self, const GdgFloorPlan *plan, guint piece)
{
  const GdgNetlist *netlist = self->netlist;
  const GdgPrefab *prefab = gdg_netlist_prefab (netlist, piece);
  GdgPlace place = plan->places[piece];

  if (!lies_inside (gdg_prefab_get_area (prefab, place), self->frame))
    return FALSE;
  for (guint i = 0; i < netlist->flush_ends->len; i++)
    {
      GdgDoorway doorway = gdg_netlist_place_end (netlist, plan->places,
                                                  g_array_index (netlist->flush_ends, guint, i));

      if (gdg_area_measure_beyond (self->frame, doorway.tip, doorway.out) != 1)
        return FALSE;
    }
  for (guint i = 0; i < netlist->n_pieces; i++)
    if (i != piece
        && gdg_outline_meets (
            &prefab->halos[place.pose],
            &gdg_netlist_prefab (netlist, i)->bodies[plan->places[i].pose],
            (GdgCell){ plan->places[i].x - place.x, plan->places[i].y - place.y }))
      return FALSE;
  return TRUE;
}

void
gdg_chart_paint_piece (GdgChart *self, guint piece, GdgPlace place, GdgPaint paint)
{
  const GdgOutline *body = &gdg_netlist_prefab (self->netlist, piece)->bodies[place.pose];

  g_assert ((guint8) paint == paint >> 8); /* for memset() */
  for (int y = 0; y < body->area.height; y++)
    {
      GdgPaint *row = gdg_chart_at (self, (GdgCell){ place.x, place.y + y });

      for (guint i = body->first_span[y]; i < body->first_span[y + 1]; i++)
        memset (row + body->spans[i].from, (guint8) paint,
                (gsize) (body->spans[i].to - body->spans[i].from) * sizeof (GdgPaint));
    }
  self->work += (guint64) (body->area.width + CELLS_PER_WORK) * (guint64) body->area.height
                / ((guint64) 4 * CELLS_PER_WORK);
}

void
gdg_chart_paint_route (GdgChart *self, const GdgHallwayPath *route, GdgPaint paint)
{
  for (guint i = 0; i < route->cells->len; i++)
    *gdg_chart_at (self, g_array_index (route->cells, GdgCell, i)) = paint;
  for (guint i = 0; i < route->ways_out->len; i++)
    {
      GdgDoorway doorway = g_array_index (route->ways_out, GdgWayOut, i).doorway;

      for (int distance = gdg_area_measure_beyond (self->frame, doorway.tip, doorway.out);
           distance > 0; distance--)
        *gdg_chart_at (self, gdg_cell_move (doorway.tip, doorway.out, distance)) = paint;
    }
}

/* Lets each cell be at most one less near than its neighbours that come earlier by @way. */
static void
spread_nearness (guint8 *nearness, gssize size, gssize width, gssize way)
{
  for (gssize done = width + 1; done < size; done++)
    {
      guint8 *here = nearness + (way > 0 ? done : size - 1 - done);
      int most = MAX (MAX (here[-way], here[-way * (width - 1)]),
                      MAX (here[-way * width], here[-way * (width + 1)]));

      *here = (guint8) MAX (*here, most - 1);
    }
}

void
gdg_chart_discourage_hugging (GdgChart *self, int distance)
{
  gssize size = (gssize) self->area.width * self->area.height;
  int reach = MIN (distance, G_MAXUINT8), range = MAX (1, reach - self->netlist->thickness - 1);
  guint8 *nearness = g_new (guint8, size), surcharges[G_MAXUINT8 + 1];

  for (gssize i = 0; i < size; i++)
    nearness[i] = self->cells[i] == GDG_PAINT_SOLID ? (guint8) reach : 0;
  spread_nearness (nearness, size, self->area.width, 1);
  spread_nearness (nearness, size, self->area.width, -1);
  for (int i = 0; i <= reach; i++)
    surcharges[i] = (guint8) ((MIN (i, range) * PRICE_OF_HUGGING + range - 1) / range);
  for (gssize i = 0; i < size; i++)
    nearness[i] = surcharges[nearness[i]];
  self->surcharges = nearness;
}

void
gdg_chart_find_hallways_near (GdgChart *self, guint piece, GdgPlace place, guint8 *hallways)
{
  const GdgOutline *halo = &gdg_netlist_prefab (self->netlist, piece)->halos[place.pose];

  for (int y = 0; y < halo->area.height; y++)
    {
      const GdgPaint *row = gdg_chart_at (self, (GdgCell){ place.x, place.y + halo->area.y + y });

      for (guint i = halo->first_span[y]; i < halo->first_span[y + 1]; i++)
        for (int x = halo->spans[i].from; x < halo->spans[i].to; x++)
          if (row[x] != GDG_PAINT_NONE && row[x] != GDG_PAINT_SOLID)
            hallways[row[x] - 1] = TRUE;
    }
  self->work += (guint64) halo->area.width * (guint64) halo->area.height / CELLS_PER_WORK;
}
