/* A symbol is a square with the ports round it in order, and strokes between them that hint at
 * what it does. An item without strokes of its own borrows those of its specification. */
#include "draw/schematic/gdg-symbol.h"

#include "base/gdg-messages.h"
#include "draw/grid/gdg-grid-draw.h"
#include "draw/scene/gdg-font.h"

#include <glib/gi18n.h>

#define PORT_FONT 11.5
#define INSET 19.0
#define STROKE_WIDTH 1.6

int
gdg_symbol_get_size (guint n_ports)
{
  return MAX (GDG_SYMBOL_SIZE, 2 * (int) ((n_ports + 3) / 4) + 3);
}

GdgPin
gdg_symbol_get_pin (guint port, guint count, int size)
{
  guint side = port * 4 / count, first = (side * count + 3) / 4,
        n_here = ((side + 1) * count + 3) / 4 - first;
  int last = size - 1, along = last * (int) (port - first + 1) / (int) (n_here + 1);
  GdgPin pins[] = { { { 0, last - along }, GDG_LEFT },
                    { { along, 0 }, GDG_UP },
                    { { last, along }, GDG_RIGHT },
                    { { last - along, last }, GDG_DOWN } };

  return pins[side];
}

static GdgPoint
inset_point (GdgPin pin, double depth)
{
  return gdg_point_add (gdg_lattice_point (pin.at), gdg_direction_heading (pin.out), -depth);
}

static void
draw_stroke (GdgScene *scene, GdgPin from, GdgPin to, const char *kind)
{
  gboolean is_loop = gdg_cell_equal (from.at, to.at), is_directed = !g_str_equal (kind, "hall")
                                                                    && !g_str_equal (kind, "shut")
                                                                    && !g_str_equal (kind, "wire");
  GdgPoint across = gdg_point_across (gdg_direction_heading (from.out));
  GdgPoint curve[] = {
    inset_point (from, INSET),
    gdg_point_add (inset_point (from, INSET + (is_loop ? 20 : 13)), across, is_loop ? 15 : 0),
    gdg_point_add (inset_point (to, INSET + (is_loop ? 20 : 13)), across, is_loop ? -15 : 0),
    inset_point (to, INSET)
  };
  GdgPoint mark = gdg_curve_at (curve, 0.28),
           way = gdg_point_heading (gdg_curve_at (curve, 0.26), gdg_curve_at (curve, 0.3));

  gdg_scene_move (scene, curve[0]);
  gdg_scene_curve (scene, curve + 1);
  gdg_scene_draw (scene, "stroke",
                  (GdgPen){ GDG_INK_NONE, GDG_INK_TEXT, STROKE_WIDTH,
                            g_str_has_prefix (kind, "shut") ? GDG_DASH_DOTTED : GDG_DASH_SOLID });
  if (is_directed && !is_loop)
    gdg_scene_arrowhead (
        scene,
        gdg_point_add (curve[3], gdg_point_heading (curve[3], gdg_curve_at (curve, 0.82)), 8),
        gdg_point_add (curve[3], gdg_direction_heading (to.out), 1.5), GDG_FILL (GDG_INK_TEXT));
  if (g_str_equal (kind, "toggle"))
    gdg_scene_disc (scene, "stroke", mark, 3.2, GDG_OUTLINE (GDG_INK_PANEL, GDG_INK_TEXT, 1.3));
  if (g_str_has_suffix (kind, "once") || g_str_equal (kind, "wire"))
    gdg_scene_segment (scene, "stroke", gdg_point_add (mark, gdg_point_across (way), 4.5),
                       gdg_point_add (mark, gdg_point_across (way), -4.5),
                       GDG_STROKE (GDG_INK_TEXT, STROKE_WIDTH));
}

void
gdg_symbol_draw_body (GdgScene *scene, const GdgUnit *unit, GdgArea body, const GdgPin *pins,
                      gboolean is_focused)
{
  GdgBox box = gdg_lattice_box (body);

  if (unit == NULL || unit->error != NULL)
    gdg_scene_box (scene, "symbol faulty", box, 8,
                   (GdgPen){ GDG_INK_BAD_FILL, GDG_INK_BAD, 1.4, GDG_DASH_DASHED });
  else
    gdg_scene_box (
        scene, "symbol", box, 8,
        GDG_OUTLINE (is_focused ? GDG_INK_ACCENT_FILL : GDG_INK_PANEL, GDG_INK_MUTED, 1.4));
  if (unit == NULL)
    return;

  const GPtrArray *strokes = unit->item->symbol->len == 0 && unit->spec != NULL
                                 ? unit->spec->item->symbol
                                 : unit->item->symbol;
  /* Strokes that cross, or do not, would pass the listed order off as the true one. */
  gboolean order_unknown = gdg_unit_order_is_unknown (unit);
  if (order_unknown)
    gdg_scene_text (scene, "unknown-order", gdg_box_centre (box), _ ("order?"),
                    (GdgTextStyle){ PORT_FONT, GDG_INK_MUTED, GDG_ALIGN_CENTRE, FALSE });
  for (guint i = 0; !order_unknown && i < strokes->len; i++)
    {
      GStrv stroke = strokes->pdata[i];
      guint from = gdg_alphabet_find_port (unit->alphabet, stroke[0]),
            to = gdg_alphabet_find_port (unit->alphabet, stroke[1]);

      if (from != GDG_NONE && to != GDG_NONE)
        draw_stroke (scene, pins[from], pins[to], stroke[2]);
    }
  for (guint port = 0; port < unit->alphabet->n_ports; port++)
    {
      g_autofree char *printable = gdg_text_printable (unit->alphabet->ports[port]);
      g_autofree char *name =
          gdg_font_shorten (printable, PORT_FONT, TRUE, unit->alphabet->n_ports <= 4 ? 36 : 25);
      gboolean is_check = port == unit->check_entry || port == unit->check_exit,
               is_beside = pins[port].out % 2 == 1;
      GdgAlign align = pins[port].out == GDG_LEFT ? GDG_ALIGN_LEFT : GDG_ALIGN_RIGHT;

      gdg_scene_text (scene, "port-name", inset_point (pins[port], is_beside ? 5.5 : 10.5), name,
                      (GdgTextStyle){ PORT_FONT, is_check ? GDG_INK_CHECKED : GDG_INK_TEXT,
                                      is_beside ? align : GDG_ALIGN_CENTRE, TRUE });
    }
}

GdgScene *
gdg_symbol_draw (const GdgUnit *unit)
{
  GdgScene *scene = gdg_scene_new (unit->item->name);
  guint n_ports = unit->alphabet->n_ports;
  g_autofree GdgPin *pins = g_new0 (GdgPin, n_ports + 1);
  int size = gdg_symbol_get_size (n_ports);

  for (guint port = 0; port < n_ports; port++)
    {
      pins[port] = gdg_symbol_get_pin (port, n_ports, size);
      gdg_scene_segment (scene, "wire", inset_point (pins[port], 0), inset_point (pins[port], -8),
                         GDG_STROKE (GDG_INK_TEXT, 1.8));
    }
  gdg_symbol_draw_body (scene, unit, (GdgArea){ 0, 0, size, size }, pins, FALSE);
  return scene;
}
