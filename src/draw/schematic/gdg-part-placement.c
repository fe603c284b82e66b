/* The geometry of parts and of the frame. */
#include "base/gdg-messages.h"
#include "draw/scene/gdg-font.h"
#include "draw/schematic/gdg-schematic-private.h"

#define MAX_SHOWN_GRID 32
#define MAX_CAPTION_WIDTH 170.0
#define PORT_SPACING 3
#define MAX_STARTS 24

char *
gdg_part_get_caption (const GdgUnit *system, guint part, char **second)
{
  const GdgPart *written = gdg_item_part (system->item, part);
  g_autofree char *name = gdg_text_printable (written->name);
  g_autofree char *item = gdg_text_printable (written->item);

  *second = g_str_equal (name, item)
                ? NULL
                : gdg_font_shorten (item, GDG_SUBCAPTION_FONT, FALSE, MAX_CAPTION_WIDTH);
  return gdg_font_shorten (name, GDG_CAPTION_FONT, TRUE, MAX_CAPTION_WIDTH);
}

static GdgPin
pose_pin (GdgPin pin, int width, int height, GdgPose pose)
{
  if (pose.mirrored)
    pin = (GdgPin){ { width - 1 - pin.at.x, pin.at.y },
                    (GDG_N_DIRECTIONS - pin.out) % GDG_N_DIRECTIONS };
  for (guint turn = 0; turn < pose.turns; turn++)
    pin = (GdgPin){ { (turn % 2 == 0 ? height : width) - 1 - pin.at.y, pin.at.x },
                    (pin.out + 1) % GDG_N_DIRECTIONS };
  return (GdgPin){ { pose.x + pin.at.x, pose.y + pin.at.y }, pin.out };
}

static gboolean
covers_track (const GdgSchematic *self, guint part, GdgDirection side, int left, int width)
{
  const GdgWiring *wiring = self->unit->wiring;

  for (guint end = wiring->first_end[part]; end < wiring->first_end[part + 1]; end++)
    if (self->pins[end].out == side && self->pins[end].at.x >= left
        && self->pins[end].at.x < left + width)
      return TRUE;
  return FALSE;
}

/* Above or below, as near the middle as the pins there allow. */
static void
place_caption (GdgSchematic *self, guint index)
{
  GdgPlacedPart *part = &self->parts[index];
  int width = part->caption.width, height = part->caption.height,
      middle = part->body.x + (part->body.width - width) / 2;

  for (int away = 0;; away = away < 0 ? -away : -away - 1)
    for (GdgDirection side = GDG_UP; side <= GDG_DOWN; side += 2)
      if (!covers_track (self, index, side, middle + away, width))
        {
          part->caption =
              (GdgArea){ middle + away,
                         side == GDG_UP ? part->body.y - height : part->body.y + part->body.height,
                         width, height };
          part->caption_align = GDG_ALIGN_CENTRE;
          if (away != 0)
            part->caption_align = away < 0 ? GDG_ALIGN_RIGHT : GDG_ALIGN_LEFT;
          return;
        }
}

static void
measure_caption (GdgSchematic *self, guint part)
{
  g_autofree char *second = NULL;
  g_autofree char *first = gdg_part_get_caption (self->unit, part, &second);
  double width = MAX (gdg_font_measure (first, GDG_CAPTION_FONT, TRUE),
                      second != NULL ? gdg_font_measure (second, GDG_SUBCAPTION_FONT, FALSE) : 0);

  /* An odd width can be centred on a symbol. */
  self->parts[part].caption =
      (GdgArea){ 0, 0, (int) ceil (width / GDG_LATTICE + 0.1) | 1, second != NULL ? 3 : 2 };
}

void
gdg_schematic_place_part (GdgSchematic *self, guint index, GdgPose pose)
{
  const GdgWiring *wiring = self->unit->wiring;
  const GdgGrid *grid = self->unit->parts[index] != NULL ? self->unit->parts[index]->grid : NULL;
  GdgPlacedPart *part = &self->parts[index];
  guint n_ports = wiring->parts[index]->n_ports;
  GdgCell ports[GDG_N_LETTERS];

  part->pose = pose;
  part->shows_grid = grid != NULL && MAX (grid->width, grid->height) <= MAX_SHOWN_GRID
                     && gdg_grid_list_ports (grid, ports) == n_ports;

  int width = part->shows_grid ? grid->width : gdg_symbol_get_size (n_ports),
      height = part->shows_grid ? grid->height : width;
  part->body = (GdgArea){ pose.x, pose.y, pose.turns % 2 == 0 ? width : height,
                          pose.turns % 2 == 0 ? height : width };
  for (guint port = 0; port < n_ports; port++)
    {
      GdgPin pin = part->shows_grid
                       ? (GdgPin){ ports[port],
                                   gdg_direction_opposite (gdg_grid_inward (grid, ports[port])) }
                       : gdg_symbol_get_pin (port, n_ports, width);

      self->pins[gdg_wiring_end (wiring, index, port)] = pose_pin (pin, width, height, pose);
    }
  if (part->caption.width == 0)
    measure_caption (self, index);
  place_caption (self, index);
}

static GdgArea
unite (GdgArea a, GdgArea b)
{
  int x = MIN (a.x, b.x), y = MIN (a.y, b.y);

  return (GdgArea){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                    MAX (a.y + a.height, b.y + b.height) - y };
}

GdgArea
gdg_schematic_get_footprint (const GdgSchematic *self, guint part)
{
  return unite (self->parts[part].body, self->parts[part].caption);
}

static gboolean
come_close (GdgArea a, GdgArea b)
{
  return gdg_box_overlaps (gdg_box_grow (gdg_lattice_box (a), 1.5 * GDG_LATTICE),
                           gdg_lattice_box (b));
}

gboolean
gdg_schematic_parts_come_close (const GdgSchematic *self, guint one, guint other)
{
  const GdgPlacedPart *a = &self->parts[one], *b = &self->parts[other];

  return come_close (a->body, b->body) || come_close (a->body, b->caption)
         || come_close (a->caption, b->body) || come_close (a->caption, b->caption);
}

gboolean
gdg_schematic_has_room (const GdgSchematic *self, guint part)
{
  for (guint other = 0; other < self->unit->n_parts; other++)
    if (other != part && gdg_schematic_parts_come_close (self, part, other))
      return FALSE;
  return TRUE;
}

GdgArea
gdg_schematic_get_extent (const GdgSchematic *self)
{
  GdgArea extent = self->unit->n_parts > 0 ? self->parts[0].body : (GdgArea){ 0, 0, 17, 9 };

  for (guint i = 0; i < self->unit->n_parts; i++)
    extent = unite (extent, gdg_schematic_get_footprint (self, i));
  return extent;
}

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

static gboolean
lies_across (GdgArea area, GdgCell from, GdgCell to)
{
  return MAX (from.x, to.x) >= area.x && MIN (from.x, to.x) < area.x + area.width
         && MAX (from.y, to.y) >= area.y && MIN (from.y, to.y) < area.y + area.height;
}

gboolean
gdg_schematic_part_lies_across (const GdgSchematic *self, guint part, GdgCell from, GdgCell to)
{
  return lies_across (self->parts[part].body, from, to)
         || lies_across (self->parts[part].caption, from, to);
}

static int
cost_between (const GdgSchematic *self, GdgPin outer, GdgPin inner, int bend_cost)
{
  GdgCell from = gdg_pin_get_stub (outer), to = gdg_pin_get_stub (inner);
  gboolean is_straight =
      outer.out == gdg_direction_opposite (inner.out) && (from.x == to.x || from.y == to.y);
  int cost = gdg_cell_distance (from, to) + (is_straight ? 0 : bend_cost);

  for (guint i = 0; self->unit->n_parts <= 64 && i < self->unit->n_parts; i++)
    cost += (lies_across (self->parts[i].body, from, to) ? 8 : 0)
            + (lies_across (self->parts[i].caption, from, to) ? 4 : 0);
  return cost;
}

/* A port with no wire to a part goes where a symbol would have it. */
static int
cost_at (const GdgSchematic *self, guint port, GdgPin pin)
{
  const GdgWiring *wiring = self->unit->wiring;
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
  const GdgWiring *wiring = self->unit->wiring;
  guint n_ports = wiring->alphabet->n_ports, cheapest = 0;
  GdgArea extent = gdg_schematic_get_extent (self);

  margin =
      MAX (margin,
           ((int) n_ports * (PORT_SPACING + 1) + 16 - 2 * (extent.width + extent.height)) / 8 + 1);
  self->frame = (GdgArea){ extent.x - margin, extent.y - margin, extent.width + 2 * margin,
                           extent.height + 2 * margin };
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
