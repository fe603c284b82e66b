#include "draw/schematic/gdg-schematic-draw.h"

#include "base/gdg-messages.h"
#include "draw/grid/gdg-grid-draw.h"
#include "draw/scene/gdg-font.h"
#include "draw/schematic/gdg-part-placement.h"

#include <glib/gi18n.h>

#define OUTER_FONT 14.0
#define SAMPLE_WIDTH 28.0

typedef enum
{
  WIRE_PLAIN,
  WIRE_BLOCKS,
  WIRE_BLAMED,
  WIRE_UNFIT,
  N_WIRE_KINDS
} WireKind;

static const char *const wire_roles[] = { "hallway", "hallway carries-blocks", "hallway blamed",
                                          "hallway unfit" };

static const GdgPen wire_pens[] = {
  [WIRE_PLAIN] = { .stroke = GDG_INK_TEXT, .width = 1.8 },
  [WIRE_BLOCKS] = { .stroke = GDG_INK_BLOCK_EDGE, .width = 1.6, .dash = GDG_DASH_DASHED },
  [WIRE_BLAMED] = { .stroke = GDG_INK_BAD, .width = 2.2, .dash = GDG_DASH_DASHED },
  [WIRE_UNFIT] = { .stroke = GDG_INK_BAD, .width = 3, .dash = GDG_DASH_DOTTED },
};

static const char *const wire_keys[] = {
  [WIRE_BLOCKS] = N_ ("carries blocks"),
  [WIRE_BLAMED] = N_ ("these wires must cross"),
  [WIRE_UNFIT] = N_ ("these ports cannot face each other"),
};

static const struct
{
  const char *role, *key;
  GdgPen pen;
} blame_styles[] = {
  [GDG_BLAME_SUSPECT] = { "blame suspect",
                          N_ ("claims nothing"),
                          { GDG_INK_NONE, GDG_INK_BAD, 2.5, GDG_DASH_DOTTED } },
  [GDG_BLAME_UNBUILDABLE] = { "blame unbuildable",
                              N_ ("not buildable"),
                              { GDG_INK_WARNING_FILL, GDG_INK_WARNING, 2.5, GDG_DASH_DASHED } },
  [GDG_BLAME_FAILS] = { "blame fails",
                        N_ ("fails"),
                        { GDG_INK_BAD_FILL, GDG_INK_BAD, 2.5, GDG_DASH_SOLID } },
};

static GdgBlame
blame_of (const GdgVerdict *verdict, guint part)
{
  return verdict != NULL && verdict->part_blames != NULL ? verdict->part_blames[part]
                                                         : GDG_BLAME_NONE;
}

static WireKind
kind_of (const GdgSchematic *self, const GdgVerdict *verdict, guint hallway)
{
  if (self->blamed[hallway])
    return WIRE_BLAMED;
  if (verdict != NULL && verdict->hallway_blames != NULL && verdict->hallway_blames[hallway])
    return WIRE_UNFIT;
  return gdg_wiring_carries_cargo (gdg_unit_get_wiring (self->unit), hallway) ? WIRE_BLOCKS
                                                                              : WIRE_PLAIN;
}

static void
trace_hallway (const GdgSchematic *self, GdgScene *scene, guint hallway)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);

  for (guint m = wiring->first_member[hallway]; m < wiring->first_member[hallway + 1]; m++)
    {
      const GdgRoute *route = &self->routes[wiring->members[m]];

      for (guint i = 0; i < route->n_own; i++)
        {
          const GdgCell *cell = &g_array_index (route->points, GdgCell, i);

          if (i == 0)
            gdg_scene_move (scene, gdg_lattice_point (*cell));
          else if (i + 1 == route->n_own || (cell[-1].x != cell[1].x && cell[-1].y != cell[1].y))
            gdg_scene_line (scene, gdg_lattice_point (*cell));
        }
    }
}

static void
draw_hallway (const GdgSchematic *self, GdgScene *scene, guint hallway, WireKind kind,
              gboolean is_focused)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  const guint *members = wiring->members + wiring->first_member[hallway];
  guint count = gdg_wiring_count_members (wiring, hallway), n_junctions = 0;
  g_autofree GdgCell *meetings = g_new0 (GdgCell, count);

  gdg_scene_begin (scene, wire_roles[kind]);
  if (is_focused || kind == WIRE_BLOCKS)
    {
      trace_hallway (self, scene, hallway);
      gdg_scene_draw (
          scene, "casing",
          GDG_STROKE (is_focused ? GDG_INK_ACCENT_FILL : GDG_INK_BLOCK, is_focused ? 10 : 7));
    }
  trace_hallway (self, scene, hallway);
  gdg_scene_draw (scene, "wire", wire_pens[kind]);

  /* The second end to be routed only runs into the first one's stub, which is no junction. */
  GdgCell stub = gdg_pin_get_stub (self->pins[members[0]]);
  gboolean stub_is_met = FALSE;
  for (guint i = 1; i < count; i++)
    {
      const GdgRoute *route = &self->routes[members[i]];
      GdgCell meeting = g_array_index (route->points, GdgCell, route->n_own - 1);

      if (gdg_cell_equal (meeting, stub) && !stub_is_met)
        stub_is_met = TRUE;
      else if (!route->is_lost)
        meetings[n_junctions++] = meeting;
    }
  for (guint i = 0; i < n_junctions; i++)
    gdg_scene_disc (scene, "junction", gdg_lattice_point (meetings[i]), 3.6,
                    GDG_FILL (wire_pens[kind].stroke));
  gdg_scene_end (scene);
}

static void
draw_outer_port (const GdgSchematic *self, GdgScene *scene, guint port)
{
  GdgPin pin = self->pins[gdg_wiring_end (gdg_unit_get_wiring (self->unit), GDG_OUTER, port)];
  gboolean is_check = port == self->unit->check_entry || port == self->unit->check_exit;
  GdgInk ink = is_check ? GDG_INK_CHECKED : GDG_INK_TEXT;
  g_autofree char *printable = gdg_text_printable (self->unit->alphabet->ports[port]);
  g_autofree char *name =
      gdg_font_shorten (printable, OUTER_FONT, TRUE, pin.out % 2 == 1 ? 140 : 60);
  double width = MAX (24, gdg_font_measure (name, OUTER_FONT, TRUE) + 12);
  GdgPoint centre = gdg_point_add (gdg_lattice_point (pin.at), gdg_direction_heading (pin.out),
                                   pin.out % 2 == 1 ? 12 - width / 2 : 0);

  gdg_scene_begin (scene, is_check ? "outer-port check" : "outer-port");
  gdg_scene_box (scene, "outline", gdg_box_around (centre, width, 24), is_check ? 3 : 11.9,
                 GDG_OUTLINE (is_check ? GDG_INK_CHECKED_FILL : GDG_INK_PAPER, ink, 1.6));
  gdg_scene_text (scene, "port-name", centre, name,
                  (GdgTextStyle){ OUTER_FONT, ink, GDG_ALIGN_CENTRE, TRUE });
  gdg_scene_end (scene);
}

/* Writes the words after a sample at *@at, and moves on, to a new line if this one is full. */
static void
draw_key (const GdgSchematic *self, GdgScene *scene, GdgPoint *at, const char *words)
{
  GdgBox frame = gdg_lattice_box (self->frame);

  at->x += SAMPLE_WIDTH + 32
           + gdg_scene_text (scene, "key", (GdgPoint){ at->x + SAMPLE_WIDTH + 10, at->y }, words,
                             (GdgTextStyle){ 12, GDG_INK_MUTED, GDG_ALIGN_LEFT, FALSE })
                 .width;
  if (at->x > frame.x + frame.width - 4 * SAMPLE_WIDTH)
    *at = (GdgPoint){ frame.x, at->y + 22 };
}

static void
draw_legend (const GdgSchematic *self, GdgSchematicFocus focus, GdgScene *scene)
{
  const GdgVerdict *verdict = focus.verdict;
  gboolean has_live_room = FALSE;
  GdgPoint at = { gdg_lattice_box (self->frame).x, scene->bounds.y + scene->bounds.height + 14 };
  gboolean has_wire[N_WIRE_KINDS] = { FALSE }, has_blame[G_N_ELEMENTS (blame_styles)] = { FALSE };

  for (guint hallway = 0; hallway < gdg_unit_get_wiring (self->unit)->n_hallways; hallway++)
    has_wire[kind_of (self, verdict, hallway)] = TRUE;
  for (guint part = 0; part < self->unit->n_parts; part++)
    {
      has_blame[blame_of (verdict, part)] = TRUE;
      has_live_room |= focus.looks != NULL && focus.looks[part].play != NULL
                       && focus.looks[part].play->grid->klass->has_tiles;
    }
  gdg_scene_begin (scene, "legend");
  for (WireKind kind = WIRE_BLOCKS; kind < N_WIRE_KINDS; kind++)
    {
      GdgPoint end = { at.x + SAMPLE_WIDTH, at.y };

      if (!has_wire[kind])
        continue;
      if (kind == WIRE_BLOCKS)
        gdg_scene_segment (scene, "casing", at, end, GDG_STROKE (GDG_INK_BLOCK, 7));
      gdg_scene_segment (scene, "wire", at, end, wire_pens[kind]);
      draw_key (self, scene, &at, _ (wire_keys[kind]));
    }
  if (has_live_room)
    {
      gdg_draw_block_origin (scene, (GdgPoint){ at.x + SAMPLE_WIDTH - GDG_LATTICE / 2, at.y },
                             GDG_LATTICE);
      draw_key (self, scene, &at, _ ("a block started here"));
    }
  for (GdgBlame blame = GDG_BLAME_FAILS; blame > GDG_BLAME_NONE; blame--)
    if (has_blame[blame])
      {
        gdg_scene_box (scene, "sample", (GdgBox){ at.x, at.y - 7, SAMPLE_WIDTH, 14 }, 4,
                       blame_styles[blame].pen);
        draw_key (self, scene, &at, _ (blame_styles[blame].key));
      }
  gdg_scene_end (scene);
}

GdgScene *
gdg_schematic_draw (const GdgSchematic *self, GdgSchematicFocus focus)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  GdgScene *scene = gdg_scene_new (self->unit->item->name);

  gdg_scene_box (scene, "frame", gdg_lattice_box (self->frame), 10,
                 GDG_STROKE (GDG_INK_FAINT, 1.5));
  for (guint part = 0; part < wiring->n_parts; part++)
    if (blame_of (focus.verdict, part) != GDG_BLAME_NONE)
      gdg_scene_box (scene, blame_styles[blame_of (focus.verdict, part)].role,
                     gdg_box_grow (gdg_lattice_box (gdg_schematic_get_footprint (self, part)),
                                   0.7 * GDG_LATTICE),
                     10, blame_styles[blame_of (focus.verdict, part)].pen);
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    if (gdg_wiring_count_members (wiring, hallway) > 1)
      draw_hallway (self, scene, hallway, kind_of (self, focus.verdict, hallway),
                    hallway == focus.hallway);
  for (guint part = 0; part < wiring->n_parts; part++)
    gdg_schematic_draw_part (self, scene, part,
                             focus.looks != NULL ? &focus.looks[part] : &(GdgPartLook){ NULL },
                             part == focus.part);
  for (guint port = 0; port < wiring->alphabet->n_ports; port++)
    draw_outer_port (self, scene, port);
  draw_legend (self, focus, scene);
  return scene;
}
