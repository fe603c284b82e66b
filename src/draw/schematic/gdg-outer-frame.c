#include "draw/schematic/gdg-layout-stages.h"

#include "draw/schematic/gdg-part-placement.h"
#include "draw/schematic/gdg-symbol.h"

#define PORT_SPACING 3
#define MAX_STARTS 24

/* Clockwise from the top left, keeping off the corners. */
static GArray *
list_frame_pins (GdgArea frame)
{
  GArray *pins = g_array_new (FALSE, FALSE, sizeof (GdgPin));
  GdgCell corner = { frame.x, frame.y };

  for (GdgDirection along = GDG_RIGHT; along < GDG_RIGHT + GDG_N_DIRECTIONS; along++)
    {
      int length = (along % 2 == 1 ? frame.width : frame.height) - 1;

      for (int i = 2; i <= length - 2; i++)
        {
          GdgPin pin = { gdg_cell_move (corner, along % GDG_N_DIRECTIONS, i),
                         (along + 1) % GDG_N_DIRECTIONS };

          g_array_append_val (pins, pin);
        }
      corner = gdg_cell_move (corner, along % GDG_N_DIRECTIONS, length);
    }
  return pins;
}

static int
cost_between (const GdgSchematic *self, GdgPin outer, GdgPin inner, int bend_cost)
{
  GdgCell from = gdg_pin_get_stub (outer), to = gdg_pin_get_stub (inner);
  gboolean is_straight =
      outer.out == gdg_direction_opposite (inner.out) && (from.x == to.x || from.y == to.y);
  int cost = gdg_cell_distance (from, to) + (is_straight ? 0 : bend_cost);

  for (guint i = 0; self->unit->n_parts <= 64 && i < self->unit->n_parts; i++)
    cost += (gdg_area_lies_across (self->parts[i].body, from, to) ? 8 : 0)
            + (gdg_area_lies_across (self->parts[i].caption, from, to) ? 4 : 0);
  return cost;
}

/* A port with no wire to a part goes where a symbol would have it. */
static int
cost_at (const GdgSchematic *self, guint port, GdgPin pin)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  guint hallway = wiring->ends[gdg_wiring_end (wiring, GDG_OUTER, port)].hallway;
  int cost = G_MAXINT, bend_cost = gdg_wiring_carries_cargo (wiring, hallway) ? 100 : 4;

  for (guint i = wiring->first_member[hallway];
       i < MIN (wiring->first_member[hallway + 1], wiring->first_member[hallway] + 16); i++)
    if (wiring->ends[wiring->members[i]].part != GDG_OUTER)
      cost = MIN (cost, cost_between (self, pin, self->pins[wiring->members[i]], bend_cost));
  if (cost < G_MAXINT)
    return cost;

  GdgPin usual = gdg_symbol_get_pin (port, wiring->alphabet->n_ports, 101);
  return gdg_cell_distance (
      pin.at, (GdgCell){ self->frame.x + usual.at.x * (self->frame.width - 1) / 100,
                         self->frame.y + usual.at.y * (self->frame.height - 1) / 100 });
}

/* With the first port at @start, the cheapest places for the rest in order. */
static int
spread_ports (const int *costs, guint n_ports, guint n_spots, guint start, guint *spots)
{
  g_autofree int *best = g_new0 (int, (gsize) n_ports *n_spots);
  guint last = n_spots - PORT_SPACING;

  for (guint port = 0; port < n_ports; port++)
    for (guint offset = port * PORT_SPACING; offset <= last; offset++)
      {
        int *here = &best[port * n_spots + offset];

        *here = port == 0 ? costs[start]
                          : best[(port - 1) * n_spots + offset - PORT_SPACING]
                                + costs[port * n_spots + (start + offset) % n_spots];
        if (offset > port * PORT_SPACING)
          *here = MIN (*here, here[-1]);
      }

  int total = best[(n_ports - 1) * n_spots + last];
  for (guint port = n_ports; port-- > 0; last -= PORT_SPACING)
    {
      while (last > port * PORT_SPACING
             && best[port * n_spots + last - 1] == best[port * n_spots + last])
        last--;
      spots[port] = (start + last) % n_spots;
    }
  return total;
}

void
gdg_schematic_place_frame (GdgSchematic *self, int margin)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  guint n_ports = wiring->alphabet->n_ports, cheapest = 0;
  GdgArea extent = gdg_schematic_get_extent (self);

  margin =
      MAX (margin,
           ((int) n_ports * (PORT_SPACING + 1) + 16 - 2 * (extent.width + extent.height)) / 8 + 1);
  self->frame = gdg_area_grow (extent, margin);
  if (n_ports == 0)
    return;

  g_autoptr (GArray) spots = list_frame_pins (self->frame);
  guint n_spots = spots->len;
  g_autofree int *costs = g_new0 (int, (gsize) n_ports *n_spots);
  g_autofree guint *chosen = g_new0 (guint, n_ports);
  g_assert (n_spots > 0);
  for (guint i = 0; i < n_ports * n_spots; i++)
    {
      costs[i] = cost_at (self, i / n_spots, g_array_index (spots, GdgPin, i % n_spots));
      cheapest = i < n_spots && costs[i] < costs[cheapest] ? i : cheapest;
    }

  int least = G_MAXINT;
  for (guint offset = 0; offset < n_spots; offset += n_spots / MAX_STARTS + 1)
    {
      int total = spread_ports (
          costs, n_ports, n_spots,
          cheapest + offset < n_spots ? cheapest + offset : cheapest + offset - n_spots, chosen);

      for (guint port = 0; total < least && port < n_ports; port++)
        self->pins[gdg_wiring_end (wiring, GDG_OUTER, port)] =
            g_array_index (spots, GdgPin, chosen[port]);
      least = MIN (least, total);
    }
}
