#include "draw/schematic/gdg-part-draw.h"

#include "draw/grid/gdg-grid-draw.h"
#include "draw/grid/gdg-motion.h"
#include "draw/scene/gdg-font.h"
#include "draw/schematic/gdg-part-placement.h"
#include "draw/schematic/gdg-symbol.h"

#define STATE_FONT 12.0
#define MAX_STATE_WIDTH 58.0

/* A block that leaves the room is drawn with the agent, who takes it along the wire. */
static void
draw_room (const GdgSchematic *self, GdgScene *scene, guint index, const GdgPartLook *look)
{
  const GdgPlacedPart *part = &self->parts[index];
  const GdgGrid *upright = gdg_unit_get_grid (self->unit->parts[index]);
  GdgPoint corner = { (part->body.x - 0.5) * GDG_LATTICE, (part->body.y - 0.5) * GDG_LATTICE };
  double scale = GDG_LATTICE / GDG_CELL_SIZE;
  GdgMotion motion = look->play != NULL
                         ? gdg_motion_at (look->play, look->time, gdg_grid_area (upright))
                         : (GdgMotion){ .landing = GDG_NONE };
  g_autoptr (GdgGrid) played =
      look->play != NULL ? gdg_play_get_grid (look->play, motion.moment) : NULL;
  g_autoptr (GdgGrid) design = gdg_grid_transform (upright, part->place.pose);
  g_autoptr (GdgGrid) grid =
      gdg_grid_transform (played != NULL ? played : upright, part->place.pose);
  char sliding = '\0';

  if (motion.landing != GDG_NONE)
    {
      GdgPoint at =
          gdg_schematic_locate_in_room (self, index, gdg_cell_centre (upright, motion.landing));
      guint cell = gdg_grid_index (
          grid, gdg_cell_at ((GdgPoint){ (at.x - corner.x) / scale, (at.y - corner.y) / scale }));

      sliding = grid->tiles[cell];
      grid->tiles[cell] = GDG_TILE_FLOOR;
    }

  g_autoptr (GdgScene) drawn = gdg_grid_draw_small (grid, design);
  gdg_scene_append (scene, drawn, corner, scale);
  if (sliding != '\0')
    gdg_draw_block (scene, gdg_schematic_locate_in_room (self, index, motion.block), sliding,
                    GDG_LATTICE);
}

/* On a corner, where there is neither a pin nor the caption. */
static void
draw_state (GdgScene *scene, const GdgPlacedPart *part, const GdgPartLook *look)
{
  GdgBox body = gdg_lattice_box (part->body);
  GdgPoint at = { body.x + body.width - 2,
                  part->caption.y < part->body.y ? body.y + body.height : body.y };
  g_autofree char *name =
      gdg_font_shorten (look->state, STATE_FONT, look->has_changed, MAX_STATE_WIDTH);
  GdgPen pen = look->has_changed ? GDG_OUTLINE (GDG_INK_ACCENT_FILL, GDG_INK_ACCENT, 1.4)
                                 : GDG_OUTLINE (GDG_INK_PAPER, GDG_INK_MUTED, 1);

  if (look->mark == GDG_STANDING_BROKEN)
    pen = GDG_OUTLINE (GDG_INK_BAD_FILL, GDG_INK_BAD, 1.4);
  else if (look->mark == GDG_STANDING_CHECKED)
    pen = GDG_OUTLINE (GDG_INK_CHECKED_FILL, GDG_INK_CHECKED, 1.4);
  else if (look->mark == GDG_STANDING_UNFINISHED)
    pen = (GdgPen){ GDG_INK_PAPER, GDG_INK_WARNING, 1.8, GDG_DASH_DOTTED };
  gdg_scene_box (
      scene, "part-state",
      gdg_box_around (at, gdg_font_measure (name, STATE_FONT, look->has_changed) + 12, 18), 8.9,
      pen);
  gdg_scene_text (scene, "part-state-name", at, name,
                  (GdgTextStyle){ STATE_FONT, look->has_changed ? GDG_INK_TEXT : GDG_INK_MUTED,
                                  GDG_ALIGN_CENTRE, look->has_changed });
}

static void
draw_caption (const GdgSchematic *self, GdgScene *scene, guint index)
{
  const GdgPlacedPart *part = &self->parts[index];
  g_autofree char *second = NULL;
  g_autofree char *first = gdg_part_get_caption (self->unit, index, &second);
  GdgBox box = gdg_box_grow (gdg_lattice_box (part->caption), GDG_LATTICE / 2);
  double clearance = part->shows_grid ? 4 : -2, height = second != NULL ? 30 : 16;
  GdgPoint at = { box.x + box.width * part->caption_align / 2,
                  8
                      + (part->caption.y < part->body.y ? box.y + box.height - clearance - height
                                                        : box.y + clearance) };

  gdg_scene_text (scene, "part-name", at, first,
                  (GdgTextStyle){ GDG_CAPTION_FONT, GDG_INK_TEXT, part->caption_align, TRUE });
  if (second != NULL)
    gdg_scene_text (
        scene, "part-item", (GdgPoint){ at.x, at.y + 15 }, second,
        (GdgTextStyle){ GDG_SUBCAPTION_FONT, GDG_INK_MUTED, part->caption_align, FALSE });
}

void
gdg_schematic_draw_part (const GdgSchematic *self, GdgScene *scene, guint index,
                         const GdgPartLook *look, gboolean is_focused)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  const GdgPlacedPart *part = &self->parts[index];

  scene->tag = (GdgTag){ .kind = GDG_TAG_PART, .first = index };
  gdg_scene_begin (scene, "part");
  if (part->shows_grid)
    draw_room (self, scene, index, look);
  else
    gdg_symbol_draw_body (scene, self->unit->parts[index], part->body,
                          self->pins + wiring->first_end[index], is_focused);
  if (is_focused)
    gdg_scene_box (
        scene, "focus",
        gdg_box_grow (gdg_lattice_box (part->body), part->shows_grid ? GDG_LATTICE / 2 + 1 : 0),
        part->shows_grid ? 2 : 8, GDG_STROKE (GDG_INK_ACCENT, 3));
  for (guint end = wiring->first_end[index]; end < wiring->first_end[index + 1]; end++)
    if (!gdg_end_is_wired (wiring, end))
      gdg_scene_disc (scene, "dead-end",
                      gdg_point_add (gdg_lattice_point (self->pins[end].at),
                                     gdg_direction_heading (self->pins[end].out),
                                     part->shows_grid ? 10 : 2),
                      3.5, GDG_OUTLINE (GDG_INK_PAPER, GDG_INK_MUTED, 1.4));
  draw_caption (self, scene, index);
  if (look->state != NULL)
    draw_state (scene, part, look);
  gdg_scene_end (scene);
  scene->tag = (GdgTag){ GDG_TAG_NONE };
}
