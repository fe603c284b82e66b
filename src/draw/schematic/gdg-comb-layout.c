/* Draws any planar system without crossings, and without a search. The tree of gdg-spanning-tree.h
 * hangs from the top of the frame, and both halves of each wire left over drop to the bottom. */
#include "draw/schematic/gdg-layout-stages.h"

#include "draw/schematic/gdg-part-placement.h"

#define TRACK 2
#define MARGIN 4

typedef struct
{
  GArray *corners; /* GdgCell, from the pin towards the hallway */
  int column;      /* where it meets its hallway's row */
  int drop;        /* for a cut wire, the column of the half from its part */
  guint halves[2]; /* and how many halves lie to the left of each of its own */
} Wire;

typedef struct
{
  GdgSchematic *schematic;
  const GdgWiring *wiring;
  const GdgSpanningTree *tree;
  Wire *wires; /* by end */
  int *hallway_rows;
  int cursor, bottom; /* the first free column and row */
  guint n_halves;
} Comb;

static void
add_corner (Comb *self, guint end, GdgCell corner)
{
  g_array_append_val (self->wires[end].corners, corner);
}

static int
drop_half (Comb *self, guint end, guint half)
{
  self->wires[end].halves[half] = self->n_halves++;
  self->cursor += TRACK;
  return self->cursor - TRACK;
}

static int hang_part (Comb *self, guint part, guint stem, int row);

/* Each of these draws what hangs from @row down, at the cursor, and returns its stem's column. */
static int
hang_hallway (Comb *self, guint hallway, guint stem, int row)
{
  g_autoptr (GArray) branches = gdg_spanning_tree_fork_hallway (self->tree, hallway, stem);

  self->hallway_rows[hallway] = row;
  self->bottom = MAX (self->bottom, row + TRACK);
  for (guint i = 0; i < branches->len; i++)
    {
      guint end = g_array_index (branches, guint, i);

      if (self->tree->has_end[end])
        self->wires[end].column = hang_part (self, self->wiring->ends[end].part, end, row + TRACK);
      else
        self->wires[end].column = drop_half (self, end, 1);
    }
  return self->wires[g_array_index (branches, guint, 0)].column;
}

static int
hang_wire (Comb *self, guint end, int row)
{
  guint hallway = self->wiring->ends[end].hallway;
  Wire *wire = &self->wires[end];

  if (self->tree->has_end[end])
    return wire->column = hang_hallway (self, hallway, end, row);
  return wire->drop = drop_half (self, end, 0);
}

/* Takes a wire out of its pin and round @ring to the part's foot, and returns its column there. */
static int
wrap_wire (Comb *self, guint end, GdgArea ring, gboolean goes_left)
{
  GdgPin pin = self->schematic->pins[end];
  int column = goes_left ? ring.x : ring.x + ring.width - 1;

  if (pin.out == GDG_DOWN)
    return pin.at.x;
  if (pin.out == GDG_UP)
    add_corner (self, end, (GdgCell){ pin.at.x, ring.y });
  add_corner (self, end, (GdgCell){ column, pin.out == GDG_UP ? ring.y : pin.at.y });
  return column;
}

/* Turns the part so that its stem is on top. Returns what it and its caption then cover. */
static GdgArea
pose_part (Comb *self, guint part, guint stem, GdgCell corner)
{
  for (guint turns = 0; turns < GDG_N_DIRECTIONS; turns++)
    {
      gdg_schematic_place_part (
          self->schematic, part,
          (GdgPlace){ corner.x, corner.y,
                      gdg_pose_make (turns, self->tree->embedding->mirrored[part]) });
      if (stem == GDG_NONE || self->schematic->pins[stem].out == GDG_UP)
        break;
    }
  return gdg_schematic_get_footprint (self->schematic, part);
}

static int
hang_part (Comb *self, guint part, guint stem, int row)
{
  g_autoptr (GArray) branches = gdg_spanning_tree_fork_part (self->tree, part, stem);
  g_autofree int *columns = g_new0 (int, branches->len + 1);
  GdgArea box = pose_part (self, part, stem, (GdgCell){ 0, 0 });
  int count = (int) branches->len, rim = TRACK * (count + 1), left = self->cursor,
      foot = row + rim + box.height;

  for (int i = 0; i < count; i++)
    columns[i] = hang_wire (self, g_array_index (branches, guint, i), foot + rim);
  self->cursor = MAX (self->cursor, left + box.width + 2 * rim);
  self->bottom = MAX (self->bottom, foot + rim);
  box = pose_part (self, part, stem,
                   (GdgCell){ (left + self->cursor - box.width) / 2 - box.x, row + rim - box.y });

  int stem_column = stem != GDG_NONE ? self->schematic->pins[stem].at.x : 0;
  for (int i = 0; i < count; i++)
    {
      guint end = g_array_index (branches, guint, i);
      GdgPin pin = self->schematic->pins[end];
      gboolean goes_left = pin.out == GDG_LEFT || (pin.out == GDG_UP && pin.at.x < stem_column);
      /* The nearer a wire starts to the stem, the wider it swings. */
      int out = TRACK * (goes_left ? count - i : i + 1);
      int column = wrap_wire (
          self, end, (GdgArea){ box.x - out, box.y - out, box.width + 2 * out, box.height },
          goes_left);
      /* Of wires that move the same way, the one in front moves first. */
      int jog = foot + TRACK * (columns[i] > column ? count - i : i + 1);

      add_corner (self, end, (GdgCell){ column, jog });
      add_corner (self, end, (GdgCell){ columns[i], jog });
    }
  return stem_column;
}

static guint
find_wire (const GdgWiring *wiring, guint part)
{
  for (guint end = wiring->first_end[part]; end < wiring->first_end[part + 1]; end++)
    if (gdg_end_is_wired (wiring, end))
      return wiring->ends[end].hallway;
  return GDG_NONE;
}

static void
hang_everything (Comb *self)
{
  const GdgWiring *wiring = self->wiring;

  for (guint port = 0; port < wiring->alphabet->n_ports; port++, self->cursor += MARGIN)
    {
      guint end = gdg_wiring_end (wiring, GDG_OUTER, port);

      self->schematic->pins[end] =
          (GdgPin){ { gdg_end_is_wired (wiring, end) ? hang_wire (self, end, MARGIN) : self->cursor,
                      0 },
                    GDG_DOWN };
    }
  /* An island hangs from the first hallway of its root, and those with no wire come last. */
  for (guint part = 0; part < wiring->n_parts; part++)
    if (self->tree->is_root[part] && find_wire (wiring, part) != GDG_NONE)
      hang_hallway (self, find_wire (wiring, part), GDG_NONE, MARGIN);
  for (guint part = 0; part < wiring->n_parts; part++)
    if (find_wire (wiring, part) == GDG_NONE)
      hang_part (self, part, GDG_NONE, MARGIN);
}

static void
finish_wire (Comb *self, guint end)
{
  const Wire *wire = &self->wires[end];
  int row = self->bottom + ABS ((int) wire->halves[0] - (int) wire->halves[1]);

  if (wire->halves[0] != wire->halves[1])
    {
      add_corner (self, end, (GdgCell){ wire->drop, row });
      add_corner (self, end, (GdgCell){ wire->column, row });
      self->schematic->frame.height = MAX (self->schematic->frame.height, row + MARGIN);
    }
  add_corner (self, end,
              (GdgCell){ wire->column, self->hallway_rows[self->wiring->ends[end].hallway] });
}

static void
walk_to (GArray *points, GdgCell to)
{
  for (GdgCell at = g_array_index (points, GdgCell, points->len - 1); !gdg_cell_equal (at, to);)
    {
      at = gdg_cell_move (at, gdg_cell_towards (at, to), 1);
      g_array_append_val (points, at);
    }
}

/* How many points two routes have in common. Once they meet they stay together. */
static guint
count_shared (const GArray *one, const GArray *other)
{
  guint least = 1, most = MIN (one->len, other->len);

  while (least < most)
    {
      guint count = (least + most + 1) / 2;

      if (gdg_cell_equal (g_array_index (one, GdgCell, one->len - count),
                          g_array_index (other, GdgCell, other->len - count)))
        least = count;
      else
        most = count - 1;
    }
  return least;
}

static void
write_routes (Comb *self, guint hallway)
{
  const guint *members = self->wiring->members + self->wiring->first_member[hallway];
  const GArray *trunk = self->wires[members[0]].corners;

  for (guint i = 0; i < gdg_wiring_count_members (self->wiring, hallway); i++)
    {
      GdgRoute *route = &self->schematic->routes[members[i]];
      const GArray *corners = self->wires[members[i]].corners;
      GdgPin pin = self->schematic->pins[members[i]];
      GdgCell start = i == 0 ? gdg_pin_get_stub (pin) : pin.at;
      guint shared = 1;

      route->points = g_array_new (FALSE, FALSE, sizeof (GdgCell));
      g_array_append_val (route->points, start);
      for (guint c = 0; i > 0 && c < corners->len + trunk->len; c++)
        walk_to (route->points,
                 c < corners->len
                     ? g_array_index (corners, GdgCell, c)
                     : g_array_index (trunk, GdgCell, trunk->len - 1 - (c - corners->len)));
      walk_to (route->points, self->schematic->pins[members[0]].at);
      for (guint before = 0; before < i; before++)
        shared = MAX (
            shared, count_shared (route->points, self->schematic->routes[members[before]].points));
      route->n_own = route->points->len + 1 - shared;
    }
}

void
gdg_schematic_comb (GdgSchematic *self, const GdgEmbedding *embedding)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (self->unit);
  g_auto (GdgSpanningTree) tree = { 0 };
  g_autofree Wire *wires = g_new0 (Wire, wiring->n_ends + 1);
  g_autofree int *rows = g_new0 (int, wiring->n_hallways + 1);
  Comb comb = { self, wiring, &tree, wires, rows, MARGIN, MARGIN };

  gdg_spanning_tree_init (&tree, wiring, embedding);
  for (guint end = 0; end < wiring->n_ends; end++)
    wires[end].corners = g_array_new (FALSE, FALSE, sizeof (GdgCell));
  hang_everything (&comb);
  self->frame = (GdgArea){ 0, 0, comb.cursor + MARGIN, comb.bottom + MARGIN };
  for (guint end = 0; end < wiring->n_ends; end++)
    finish_wire (&comb, end);
  for (guint hallway = 0; hallway < wiring->n_hallways; hallway++)
    if (gdg_wiring_count_members (wiring, hallway) > 1)
      write_routes (&comb, hallway);
  for (guint end = 0; end < wiring->n_ends; end++)
    g_array_unref (wires[end].corners);
}
