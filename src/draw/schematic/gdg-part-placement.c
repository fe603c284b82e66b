#include "draw/schematic/gdg-part-placement.h"

#include "base/gdg-messages.h"
#include "draw/grid/gdg-cell-geometry.h"
#include "draw/scene/gdg-font.h"
#include "draw/schematic/gdg-symbol.h"

#define MAX_SHOWN_GRID 32
#include <glib/gi18n.h>

#define MAX_CAPTION_WIDTH 170.0
#define MAX_NEIGHBOURS_TRIED 16

char *
gdg_part_get_caption (const GdgUnit *system, guint part, char **second)
{
  const GdgPart *written = gdg_item_part (system->item, part);
  g_autofree char *name = gdg_text_printable (written->name);
  g_autofree char *item = gdg_text_printable (written->item);

  *second = g_str_equal (name, item)
                ? NULL
                : gdg_font_shorten (item, GDG_SUBCAPTION_FONT, FALSE, MAX_CAPTION_WIDTH);
  if (written->start != NULL)
    {
      g_autofree char *kind = *second;
      g_autofree char *printable = gdg_text_printable (written->start);
      g_autofree char *state =
          gdg_font_shorten (printable, GDG_SUBCAPTION_FONT, FALSE, MAX_CAPTION_WIDTH / 2);

      *second = kind != NULL ? g_strdup_printf (_ ("%s, starts “%s”"), kind, state)
                             : g_strdup_printf (_ ("starts “%s”"), state);
    }
  return gdg_font_shorten (name, GDG_CAPTION_FONT, TRUE, MAX_CAPTION_WIDTH);
}

GdgPoint
gdg_schematic_locate_in_room (const GdgSchematic *self, guint part, GdgPoint point)
{
  const GdgGrid *grid = gdg_unit_get_grid (self->unit->parts[part]);
  GdgPlace place = self->parts[part].place;
  GdgPoint at = { point.x / GDG_CELL_SIZE, point.y / GDG_CELL_SIZE };

  if (gdg_pose_is_mirrored (place.pose))
    at.x = grid->width - at.x;
  for (guint turn = 0; turn < gdg_pose_turns (place.pose); turn++)
    at = (GdgPoint){ (turn % 2 == 0 ? grid->height : grid->width) - at.y, at.x };
  return (GdgPoint){ (place.x + at.x - 0.5) * GDG_LATTICE, (place.y + at.y - 0.5) * GDG_LATTICE };
}

static gboolean
covers_track (const GdgSchematic *self, guint part, GdgDirection side, int left, int width)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);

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

/* A room under gravity, say, would mislead if it were drawn on its side. */
static gboolean
takes_any_pose (const GdgGrid *grid, const GdgCell *ports, guint n_ports)
{
  for (guint port = 0; !grid->klass->has_tiles && port < n_ports; port++)
    if (gdg_grid_count_edges (grid, ports[port]) != 1)
      return FALSE;
  return grid->klass->allows_pose (grid, GDG_TURN_RIGHT)
         && grid->klass->allows_pose (grid, GDG_FLIP_SIDEWAYS);
}

void
gdg_schematic_place_part (GdgSchematic *self, guint index, GdgPlace place)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  const GdgGrid *grid =
      self->unit->parts[index] != NULL ? gdg_unit_get_grid (self->unit->parts[index]) : NULL;
  GdgPlacedPart *part = &self->parts[index];
  guint n_ports = wiring->parts[index]->n_ports;
  GdgCell ports[GDG_N_LETTERS];

  part->place = place;
  part->shows_grid = grid != NULL && MAX (grid->width, grid->height) <= MAX_SHOWN_GRID
                     && gdg_grid_list_ports (grid, ports) == n_ports
                     && takes_any_pose (grid, ports, n_ports);

  int width = part->shows_grid ? grid->width : gdg_symbol_get_size (n_ports),
      height = part->shows_grid ? grid->height : width;
  part->body = gdg_place_area (place, width, height);
  for (guint port = 0; port < n_ports; port++)
    {
      GdgPin pin = part->shows_grid
                       ? (GdgPin){ ports[port],
                                   gdg_direction_opposite (gdg_grid_inward (grid, ports[port])) }
                       : gdg_symbol_get_pin (port, n_ports, width);

      self->pins[gdg_wiring_end (wiring, index, port)] =
          (GdgPin){ gdg_place_cell (place, width, height, pin.at),
                    gdg_pose_direction (place.pose, pin.out) };
    }
  if (part->caption.width == 0)
    measure_caption (self, index);
  place_caption (self, index);
}

GdgArea
gdg_schematic_get_footprint (const GdgSchematic *self, guint part)
{
  return gdg_area_unite (self->parts[part].body, self->parts[part].caption);
}

static gboolean
come_close (GdgArea a, GdgArea b)
{
  return gdg_box_overlaps (gdg_box_grow (gdg_lattice_box (a), 1.5 * GDG_LATTICE),
                           gdg_lattice_box (b));
}

/* The longer side of all that is covered with @part where it is, or G_MAXINT if it has no room. */
static int
rate_place (const GdgSchematic *self, guint part, const guint *others, guint n_others)
{
  GdgArea footprint = gdg_schematic_get_footprint (self, part), extent = footprint;

  for (guint i = 0; i < n_others; i++)
    {
      if (come_close (footprint, gdg_schematic_get_footprint (self, others[i])))
        return G_MAXINT;
      extent = gdg_area_unite (extent, gdg_schematic_get_footprint (self, others[i]));
    }
  return MAX (extent.width, extent.height);
}

void
gdg_schematic_place_among (GdgSchematic *self, guint part, const guint *others, guint n_others,
                           int gap)
{
  GdgArea extent = gdg_schematic_get_footprint (self, others[0]);

  for (guint i = 1; i < n_others; i++)
    extent = gdg_area_unite (extent, gdg_schematic_get_footprint (self, others[i]));
  gdg_schematic_place_part (self, part, (GdgPlace){ 0 });

  GdgArea own = gdg_schematic_get_footprint (self, part);
  GdgPlace best = { extent.x + extent.width + gap - own.x, extent.y - own.y };
  int least = G_MAXINT;
  for (guint i = n_others - MIN (n_others, MAX_NEIGHBOURS_TRIED); i < n_others; i++)
    {
      GdgArea body = self->parts[others[i]].body,
              taken = gdg_schematic_get_footprint (self, others[i]);
      const GdgPlace places[] = { { taken.x + taken.width + gap - own.x, body.y },
                                  { body.x, taken.y + taken.height + gap - own.y } };

      for (gsize side = 0; side < G_N_ELEMENTS (places); side++)
        {
          gdg_schematic_place_part (self, part, places[side]);

          int size = rate_place (self, part, others, n_others);
          if (size < least)
            {
              least = size;
              best = places[side];
            }
        }
    }
  gdg_schematic_place_part (self, part, best);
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
    extent = gdg_area_unite (extent, gdg_schematic_get_footprint (self, i));
  return extent;
}

gboolean
gdg_schematic_part_lies_across (const GdgSchematic *self, guint part, GdgCell from, GdgCell to)
{
  return gdg_area_lies_across (self->parts[part].body, from, to)
         || gdg_area_lies_across (self->parts[part].caption, from, to);
}
