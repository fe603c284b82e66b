/* Parts are fixed one by one along the block wires, each facing the one before. Whatever they then
 * run into gives way. */
#include "draw/schematic/gdg-layout-stages.h"

#include "draw/schematic/gdg-part-placement.h"

#define MAX_SHIFT 400

typedef struct
{
  GdgSchematic *schematic;
  const GdgWiring *wiring;
  int gap;
  GArray *fixed;    /* parts, in order */
  GArray *straight; /* an end of each block wire between those */
  guint8 *is_fixed, *has_moved;
} Facer;

/* The other end, if @end is on a block wire from one part to another; else GDG_NONE. */
static guint
find_partner (const GdgWiring *wiring, guint end)
{
  guint other = gdg_wiring_find_opposite (wiring, end);

  return other != GDG_NONE && wiring->ends[other].part != GDG_OUTER
                 && wiring->ends[end].part != GDG_OUTER
                 && wiring->ends[other].part != wiring->ends[end].part
                 && gdg_wiring_carries_cargo (wiring, wiring->ends[end].hallway)
             ? other
             : GDG_NONE;
}

/* Parts that the author has put on top of each other are left so. */
static gboolean
is_in_the_way (const Facer *self, guint part)
{
  const GdgPin *pins = self->schematic->pins;

  for (guint i = 0; i < self->fixed->len; i++)
    {
      guint other = g_array_index (self->fixed, guint, i);

      if ((self->has_moved[part] || self->has_moved[other])
          && gdg_schematic_parts_come_close (self->schematic, part, other))
        return TRUE;
    }
  for (guint i = 0; i < self->straight->len; i++)
    {
      guint end = g_array_index (self->straight, guint, i);

      if (gdg_schematic_part_lies_across (self->schematic, part, pins[end].at,
                                          pins[find_partner (self->wiring, end)].at))
        return TRUE;
    }
  return FALSE;
}

static void
shift (Facer *self, guint part, GdgPlace from, GdgDirection way, int distance)
{
  GdgCell at = gdg_cell_move ((GdgCell){ from.x, from.y }, way, distance);

  self->has_moved[part] = TRUE;
  gdg_schematic_place_part (self->schematic, part, (GdgPlace){ at.x, at.y, from.pose });
}

static void
fix (Facer *self, guint part)
{
  self->is_fixed[part] = TRUE;
  g_array_append_val (self->fixed, part);
}

/* It takes the nearest free spot, and then a little more room for its wires. */
static void
give_way (Facer *self, guint part)
{
  GdgPlace place = self->schematic->parts[part].place;
  int tries = 0;

  for (; is_in_the_way (self, part) && tries < GDG_N_DIRECTIONS * MAX_SHIFT; tries++)
    shift (self, part, place, tries % GDG_N_DIRECTIONS, tries / GDG_N_DIRECTIONS + 1);
  if (tries-- == 0)
    return;
  for (int more = self->gap - 1; more >= 0; more--)
    {
      shift (self, part, place, tries % GDG_N_DIRECTIONS, tries / GDG_N_DIRECTIONS + 1 + more);
      if (!is_in_the_way (self, part))
        return;
    }
}

static guint
count_straight_wires (const Facer *self, guint part)
{
  guint count = 0;

  for (guint end = self->wiring->first_end[part]; end < self->wiring->first_end[part + 1]; end++)
    {
      guint other = find_partner (self->wiring, end);

      if (other != GDG_NONE && self->is_fixed[self->wiring->ends[other].part]
          && gdg_pins_face (self->schematic->pins[end], self->schematic->pins[other]))
        count++;
    }
  return count;
}

/* Returns how many of the part's wires to fixed parts are straight then. */
static guint
turn_to_face (Facer *self, guint end, gboolean mirrored)
{
  guint part = self->wiring->ends[end].part;
  GdgPin faced = self->schematic->pins[find_partner (self->wiring, end)];
  GdgPlace place = { 0 };

  gdg_schematic_place_part (self->schematic, part, place);
  place.pose =
      gdg_pose_aim (self->schematic->pins[end].out, gdg_direction_opposite (faced.out), mirrored);
  gdg_schematic_place_part (self->schematic, part, place);
  place.x = faced.at.x - self->schematic->pins[end].at.x;
  place.y = faced.at.y - self->schematic->pins[end].at.y;
  shift (self, part, place, faced.out, self->gap + 1);
  return count_straight_wires (self, part);
}

static void
follow (Facer *self, guint end)
{
  guint part = self->wiring->ends[end].part;
  const GdgPlacedPart *placed = &self->schematic->parts[part];
  GdgPin faced = self->schematic->pins[find_partner (self->wiring, end)];
  GdgPlace was = placed->place;
  gboolean faces = gdg_pins_face (self->schematic->pins[end], faced);
  guint n_straight = count_straight_wires (self, part),
        n_mirrored = turn_to_face (self, end, !gdg_pose_is_mirrored (was.pose)),
        n_unmirrored = turn_to_face (self, end, gdg_pose_is_mirrored (was.pose));

  if (faces && n_straight >= MAX (n_mirrored, n_unmirrored))
    {
      self->has_moved[part] = FALSE;
      gdg_schematic_place_part (self->schematic, part, was);
    }
  else if (n_mirrored > n_unmirrored)
    turn_to_face (self, end, !gdg_pose_is_mirrored (was.pose));
  for (int tries = 0; tries < MAX_SHIFT && is_in_the_way (self, part); tries++)
    shift (self, part, placed->place, faced.out, 1);
  fix (self, part);
  g_array_append_val (self->straight, end);
}

static void
fix_cluster (Facer *self, guint first)
{
  const GdgWiring *wiring = self->wiring;
  guint done = self->fixed->len;

  give_way (self, first);
  for (fix (self, first); done < self->fixed->len; done++)
    {
      guint part = g_array_index (self->fixed, guint, done);

      for (guint end = wiring->first_end[part]; end < wiring->first_end[part + 1]; end++)
        {
          guint other = find_partner (wiring, end);

          if (other != GDG_NONE && !self->is_fixed[wiring->ends[other].part])
            follow (self, other);
        }
    }
}

void
gdg_schematic_face_block_wires (GdgSchematic *self, int gap)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  g_autoptr (GArray) fixed = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) straight = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint8 *flags = g_new0 (guint8, 2 * (gsize) wiring->n_parts + 1);
  Facer facer = { self, wiring, gap, fixed, straight, flags, flags + wiring->n_parts };

  /* A room leads, as it is easier to recognise the way up that it stands. */
  for (int rooms_only = TRUE; rooms_only >= FALSE; rooms_only--)
    for (guint end = 0; end < wiring->n_ends; end++)
      if (find_partner (wiring, end) != GDG_NONE && !facer.is_fixed[wiring->ends[end].part]
          && (!rooms_only || self->parts[wiring->ends[end].part].shows_grid))
        fix_cluster (&facer, wiring->ends[end].part);
  for (guint part = 0; fixed->len > 0 && part < wiring->n_parts; part++)
    if (!facer.is_fixed[part])
      {
        give_way (&facer, part);
        fix (&facer, part);
      }
}
