/* Parts go in the cells of a table, which keeps them aligned. Simulated annealing chooses the
 * cells and turns, judging by a sketch in which every part is a square and every wire straight. */
#include "draw/schematic/gdg-layout-stages.h"

#include "base/gdg-anneal.h"
#include "draw/schematic/gdg-part-placement.h"

#define REACH 0.42
#define CROSSING_COST 3.0
#define BENT_BLOCK_WIRE_COST 6.0
#define TURNED_GRID_COST 0.6
#define FRAME_STEPS_A_CELL 2

typedef struct
{
  GdgPoint from, to;
  guint owner; /* strokes of one part, or of one hallway, do not count as crossing */
} Stroke;

typedef struct
{
  GdgSchematic *schematic;
  const GdgWiring *wiring;
  int columns, rows;
  GdgSlot *slots;
  GdgPoint *offsets;  /* of each end from its part's centre, in each of the eight poses */
  GdgDirection *outs; /* the way that its wire leaves, likewise */
  int *frame_steps;   /* of each outer port, clockwise round the frame */
  guint n_strokes;
} Sketch;

static int
count_frame_steps (const Sketch *self)
{
  return 2 * FRAME_STEPS_A_CELL * (self->columns + self->rows);
}

static guint
index_pose (const Sketch *self, guint end)
{
  const GdgSlot *slot = &self->slots[self->wiring->ends[end].part];

  return GDG_N_POSES * end + slot->pose;
}

static GdgPoint
locate_end (const Sketch *self, guint end)
{
  const GdgEnd *at = &self->wiring->ends[end];

  if (at->part != GDG_OUTER)
    {
      const GdgSlot *slot = &self->slots[at->part];

      return gdg_point_add ((GdgPoint){ slot->column, slot->row },
                            self->offsets[index_pose (self, end)], 1);
    }

  double along = (double) self->frame_steps[at->port] / FRAME_STEPS_A_CELL, width = self->columns,
         height = self->rows;
  if (along < width)
    return (GdgPoint){ along - 0.5, -0.7 };
  if (along < width + height)
    return (GdgPoint){ width - 0.3, along - width - 0.5 };
  if (along < 2 * width + height)
    return (GdgPoint){ 2 * width + height - along - 0.5, height - 0.3 };
  return (GdgPoint){ -0.7, 2 * (width + height) - along - 0.5 };
}

/* Whether the part at @end looks straight at @other: at its part in the next slot, or at the frame.
 */
static gboolean
looks_at (const Sketch *self, guint end, guint other)
{
  const GdgEnd *ends = self->wiring->ends;

  if (ends[end].part == GDG_OUTER)
    return TRUE;

  const GdgSlot *slot = &self->slots[ends[end].part];
  GdgCell next =
      gdg_cell_move ((GdgCell){ slot->column, slot->row }, self->outs[index_pose (self, end)], 1);
  if (ends[other].part == GDG_OUTER)
    return !gdg_area_contains ((GdgArea){ 0, 0, self->columns, self->rows }, next);
  return gdg_cell_equal (
      next, (GdgCell){ self->slots[ends[other].part].column, self->slots[ends[other].part].row });
}

/* Returns the length of the wires, with a little more for each bend. */
static double
draw_sketch (Sketch *self, Stroke *strokes)
{
  const GdgWiring *wiring = self->wiring;
  double length = 0;

  self->n_strokes = 0;
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    {
      const guint *members = wiring->members + wiring->first_member[hallway];
      guint count = gdg_wiring_count_members (wiring, hallway);
      GdgPoint hub = { 0, 0 };

      for (guint i = 0; count == 2 && i < 2 && gdg_wiring_carries_cargo (wiring, hallway); i++)
        length += looks_at (self, members[i], members[1 - i]) ? 0 : BENT_BLOCK_WIRE_COST / 2;
      for (guint i = 0; count > 1 && i < count; i++)
        hub = gdg_point_add (hub, locate_end (self, members[i]), 1.0 / count);
      for (guint i = 0; count > 1 && i < count; i++)
        {
          GdgPoint at = locate_end (self, members[i]);
          guint part = wiring->ends[members[i]].part;

          length += fabs (at.x - hub.x) + fabs (at.y - hub.y)
                    + (fabs (at.x - hub.x) > 0.03 && fabs (at.y - hub.y) > 0.03 ? 0.08 : 0);
          if (count > 2 || i == 0)
            strokes[self->n_strokes++] =
                (Stroke){ at, count > 2 ? hub : locate_end (self, members[1]), hallway };
          if (part != GDG_OUTER)
            strokes[self->n_strokes++] = (Stroke){
              { self->slots[part].column, self->slots[part].row }, at, wiring->n_hallways + part
            };
        }
    }
  /* Drawing the parts together gives a compact figure. */
  for (guint part = 0; part < wiring->n_parts; part++)
    length += 0.12
              * (fabs (self->slots[part].column - (self->columns - 1) / 2.0)
                 + 1.5 * fabs (self->slots[part].row - (self->rows - 1) / 2.0));
  /* A grid is easier to recognise the way up that it was drawn. */
  for (guint part = 0; part < wiring->n_parts; part++)
    length +=
        self->schematic->parts[part].shows_grid && gdg_pose_turns (self->slots[part].pose) != 0
            ? TURNED_GRID_COST
            : 0;
  return length;
}

static gboolean
is_same_stroke (const Stroke *a, const Stroke *b)
{
  return a->from.x == b->from.x && a->from.y == b->from.y && a->to.x == b->to.x
         && a->to.y == b->to.y;
}

/* Counts the crossings in @strokes that involve a stroke which differs from @other. */
static int
count_changed_crossings (const Stroke *strokes, const Stroke *other, guint count)
{
  int crossings = 0;

  for (guint i = 0; i < count; i++)
    {
      const Stroke *a = &strokes[i];

      for (guint j = 0; j < count && !is_same_stroke (a, &other[i]); j++)
        {
          const Stroke *b = &strokes[j];

          if (gdg_line_side (a->from, a->to, b->from) * gdg_line_side (a->from, a->to, b->to)
                  < -1e-12
              && gdg_line_side (b->from, b->to, a->from) * gdg_line_side (b->from, b->to, a->to)
                     < -1e-12
              && a->owner != b->owner && (j > i || is_same_stroke (b, &other[j])))
            crossings++;
        }
    }
  return crossings;
}

/* The slight skew keeps strokes from lying exactly on each other, where a crossing would hide. */
static void
measure_offsets (Sketch *self, GRand *random)
{
  const GdgWiring *wiring = self->wiring;

  for (guint part = 0; part < wiring->n_parts; part++)
    for (guint i = 0; i < GDG_N_POSES; i++)
      {
        GdgPose pose = gdg_pose_make (i / 2, i % 2 == 1);

        gdg_schematic_place_part (self->schematic, part, (GdgPlace){ 0, 0, pose });

        GdgArea body = self->schematic->parts[part].body;
        for (guint end = wiring->first_end[part]; end < wiring->first_end[part + 1]; end++)
          {
            GdgCell stub = gdg_pin_get_stub (self->schematic->pins[end]);

            self->outs[GDG_N_POSES * end + pose] = self->schematic->pins[end].out;
            self->offsets[GDG_N_POSES * end + pose] =
                (GdgPoint){ REACH * (2.0 * stub.x - body.width + 1) / (body.width + 1)
                                + g_rand_double_range (random, -0.01, 0.01),
                            REACH * (2.0 * stub.y - body.height + 1) / (body.height + 1)
                                + g_rand_double_range (random, -0.01, 0.01) };
          }
      }
}

static void
move_outer_port (Sketch *self, GRand *random)
{
  int n_ports = (int) self->wiring->alphabet->n_ports, n_steps = count_frame_steps (self),
      port = g_rand_int_range (random, 0, n_ports);
  int before = self->frame_steps[(port + n_ports - 1) % n_ports];
  int room = (self->frame_steps[(port + 1) % n_ports] - before + n_steps - 1) % n_steps;

  if (room > 0)
    self->frame_steps[port] = (before + 1 + g_rand_int_range (random, 0, room)) % n_steps;
}

static void
change_something (Sketch *self, gboolean may_mirror, GRand *random)
{
  guint choice = (guint) g_rand_int_range (
      random, 0, (int) (3 * self->wiring->n_parts + self->wiring->alphabet->n_ports));

  if (choice >= 3 * self->wiring->n_parts)
    {
      move_outer_port (self, random);
      return;
    }

  GdgSlot *slot = &self->slots[choice / 3], old = *slot;
  if (choice % 3 != 0)
    {
      guint turns = (guint) g_rand_int_range (random, 0, GDG_N_DIRECTIONS);

      slot->pose = gdg_pose_make (turns, may_mirror ? g_rand_boolean (random)
                                                    : gdg_pose_is_mirrored (old.pose));
    }
  if (choice % 3 == 2)
    return;
  slot->column = g_rand_int_range (random, 0, self->columns);
  slot->row = g_rand_int_range (random, 0, self->rows);
  for (GdgSlot *other = self->slots; other < self->slots + self->wiring->n_parts; other++)
    if (other != slot && other->column == slot->column && other->row == slot->row)
      {
        other->column = old.column;
        other->row = old.row;
      }
}

static void
anneal (Sketch *self, gboolean may_mirror, GRand *random)
{
  const GdgWiring *wiring = self->wiring;
  gsize slots_size = wiring->n_parts * sizeof (GdgSlot),
        steps_size = (wiring->alphabet->n_ports + 1) * sizeof (int);
  g_autofree Stroke *current = g_new0 (Stroke, 2 * (gsize) wiring->n_ends + 1);
  g_autofree Stroke *trial = g_new0 (Stroke, 2 * (gsize) wiring->n_ends + 1);
  g_autofree GdgSlot *kept_slots = g_memdup2 (self->slots, slots_size);
  g_autofree int *kept_steps = g_memdup2 (self->frame_steps, steps_size);
  double length = draw_sketch (self, current);
  guint n_rounds = MIN (1500 * wiring->n_parts, 4000000 / (self->n_strokes + 1));

  for (guint round = 0; round < n_rounds; round++)
    {
      double heat = 2.5 * pow (0.02, (double) round / n_rounds);

      change_something (self, may_mirror, random);

      double new_length = draw_sketch (self, trial);
      double worsening = new_length - length
                         + CROSSING_COST
                               * (count_changed_crossings (trial, current, self->n_strokes)
                                  - count_changed_crossings (current, trial, self->n_strokes));
      if (worsening >= gdg_anneal_draw_slack (random, heat))
        {
          memcpy (self->slots, kept_slots, slots_size);
          memcpy (self->frame_steps, kept_steps, steps_size);
        }
      else
        {
          memcpy (kept_slots, self->slots, slots_size);
          memcpy (kept_steps, self->frame_steps, steps_size);
          memcpy (current, trial, self->n_strokes * sizeof (Stroke));
          length = new_length;
        }
    }
}

/* Follows the wires depth first, so that a chain winds through the table in order. */
static void
fill_in_order (Sketch *self, const guint8 *mirrored)
{
  const GdgWiring *wiring = self->wiring;
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint8 *seen = g_new0 (guint8, wiring->n_parts + wiring->n_hallways + 1);
  int count = 0;

  for (guint part = wiring->n_parts; part-- > 0;)
    g_array_append_val (stack, part);
  while (stack->len > 0)
    {
      guint part = g_array_index (stack, guint, --stack->len);
      int row = count / self->columns, along = count % self->columns;

      if (part == GDG_OUTER || seen[part])
        continue;
      seen[part] = TRUE;
      self->slots[part] =
          (GdgSlot){ row % 2 == 0 ? along : self->columns - 1 - along, row,
                     gdg_pose_make (row % 2 == 0 ? 0 : 2, mirrored != NULL && mirrored[part]) };
      count++;
      for (guint end = wiring->first_end[part]; end < wiring->first_end[part + 1]; end++)
        {
          guint hallway = wiring->ends[end].hallway;

          for (guint i = wiring->first_member[hallway];
               !seen[wiring->n_parts + hallway] && i < wiring->first_member[hallway + 1]; i++)
            g_array_append_val (stack, wiring->ends[wiring->members[i]].part);
          seen[wiring->n_parts + hallway] = TRUE;
        }
    }
}

GdgSlot *
gdg_schematic_find_slots (GdgSchematic *self, const guint8 *mirrored, guint32 seed)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  guint n_parts = wiring->n_parts, n_ports = wiring->alphabet->n_ports;
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autofree GdgPoint *offsets = g_new0 (GdgPoint, GDG_N_POSES * (gsize) wiring->n_ends + 1);
  g_autofree GdgDirection *outs = g_new0 (GdgDirection, GDG_N_POSES * (gsize) wiring->n_ends + 1);
  g_autofree int *frame_steps = g_new0 (int, n_ports + 1);
  Sketch sketch = { self, wiring, .offsets = offsets, .outs = outs, .frame_steps = frame_steps };

  sketch.slots = g_new0 (GdgSlot, n_parts + 1);
  sketch.columns = (int) ceil (sqrt (n_parts * (seed % 3 == 0 ? 1.0 : 1.7)));
  sketch.rows =
      ((int) (n_parts + (seed % 4 == 3 ? n_parts / 3 : 0)) + sketch.columns - 1) / sketch.columns;
  fill_in_order (&sketch, mirrored);
  for (guint port = 0; port < n_ports; port++)
    frame_steps[port] = (int) ((port * (guint) count_frame_steps (&sketch) / n_ports
                                + (guint) count_frame_steps (&sketch) - (guint) sketch.rows)
                               % (guint) count_frame_steps (&sketch));
  /* A large system is most often a chain, which annealing would only tangle. */
  if (n_parts <= GDG_FEW_PARTS)
    {
      measure_offsets (&sketch, random);
      anneal (&sketch, mirrored == NULL, random);
    }
  return sketch.slots;
}

/* How far the parts of one row or column reach on each side of its axis, and where that is. */
typedef struct
{
  int before, after, axis;
} Lane;

static void
widen_lane (Lane *lane, int size, int caption_start, int caption_size)
{
  int axis = (size - 1) / 2;

  /* A caption may hang a little way into the gap. */
  lane->before = MAX (lane->before, axis - MIN (0, caption_start + 1));
  lane->after = MAX (lane->after, MAX (size, caption_start + caption_size - 1) - axis);
}

static void
space_lanes (Lane *lanes, guint count, int gap)
{
  for (int i = 0, at = 0; i < (int) count; i++)
    {
      lanes[i].axis = at + lanes[i].before;
      at += lanes[i].after > 0 ? lanes[i].before + lanes[i].after + gap : 0;
    }
}

void
gdg_schematic_apply_slots (GdgSchematic *self, const GdgSlot *slots, int gap)
{
  guint n_parts = self->unit->n_parts, n_lanes = n_parts + 4;
  g_autofree Lane *columns = g_new0 (Lane, n_lanes);
  g_autofree Lane *rows = g_new0 (Lane, n_lanes);

  for (guint i = 0; i < n_parts; i++)
    {
      const GdgPlacedPart *part = &self->parts[i];

      gdg_schematic_place_part (self, i, (GdgPlace){ 0, 0, slots[i].pose });
      widen_lane (&columns[slots[i].column], part->body.width, part->caption.x,
                  part->caption.width);
      widen_lane (&rows[slots[i].row], part->body.height, part->caption.y, part->caption.height);
    }
  space_lanes (columns, n_lanes, gap);
  space_lanes (rows, n_lanes, gap);
  for (guint i = 0; i < n_parts; i++)
    {
      GdgArea body = self->parts[i].body;

      gdg_schematic_place_part (self, i,
                                (GdgPlace){ columns[slots[i].column].axis - (body.width - 1) / 2,
                                            rows[slots[i].row].axis - (body.height - 1) / 2,
                                            slots[i].pose });
    }
}
