/* Rips up hallways and routes them again, breadth first. Under every mechanic a chamber may be
 * turned and a hallway may take any course, so this mostly keeps the behaviour; the judge checks.
 */
#include "search/rooms/gdg-relayout.h"

#include "grid/gdg-pose.h"
#include "search/rooms/gdg-mutation.h"

/* The new room lies on a sheet with a margin of two cells, so that no look falls off it. */
#define MARGIN 2
#define STRIDE (GDG_MAX_FLOOR_SIDE + 2 * MARGIN)
#define MAX_CELLS (GDG_MAX_FLOOR_SIDE * GDG_MAX_FLOOR_SIDE)

G_STATIC_ASSERT (G_MAXUINT16 / STRIDE >= STRIDE);

typedef enum
{
  ROLE_HALLWAY,
  ROLE_FIXED, /* a live cell, or a cell of hallway beside one, which goes with its chamber */
  ROLE_MOVED,
} Role;

struct GdgRelayout
{
  GdgFloor floor;
  const GdgDraft *from;
  GdgDraft *to;
  GRand *chances;
  gboolean needs_thick_walls;
  GdgCell shift; /* from the old room to the new */

  /* By cell of the old room. */
  guint8 vertices[MAX_CELLS], roles[MAX_CELLS];
  guint n_open, n_moved;
  guint16 open[MAX_CELLS], moved[MAX_CELLS];

  gboolean is_ripped[GDG_NO_VERTEX + 1];

  /* By place on the sheet. */
  guint8 owners[STRIDE * STRIDE]; /* the vertex, or GDG_NO_VERTEX for a wall */
  guint16 parents[STRIDE * STRIDE], queue[STRIDE * STRIDE];
  guint n_mouths;
  guint16 mouths[MAX_CELLS]; /* where ripped hallways meet chambers */
};

static const int steps[GDG_N_DIRECTIONS] = { -STRIDE, 1, STRIDE, -1 };
/* The order in which they are drawn decides what a seed finds. */
static const GdgPose poses[GDG_N_POSES] = { 0, 7, 4, 1, 6, 3, 2, 5 };

GdgRelayout *
gdg_relayout_new (const GdgRoomSpace *space)
{
  g_autofree GdgRelayout *self = g_new0 (GdgRelayout, 1);

  self->needs_thick_walls = !space->pattern->rules.fixed_walls;
  return gdg_floor_init (&self->floor, space) ? g_steal_pointer (&self) : NULL;
}

static inline int
place_of (GdgCell cell)
{
  return (cell.y + MARGIN) * STRIDE + cell.x + MARGIN;
}

static inline GdgCell
cell_of (int place)
{
  return (GdgCell){ place % STRIDE - MARGIN, place / STRIDE - MARGIN };
}

static inline GdgCell
old_cell (const GdgRelayout *self, int index)
{
  return (GdgCell){ index % self->from->width, index / self->from->width };
}

static inline GdgCell
shifted_cell (const GdgRelayout *self, int index)
{
  GdgCell cell = old_cell (self, index);

  return (GdgCell){ cell.x + self->shift.x, cell.y + self->shift.y };
}

static inline int
count_edges (const GdgDraft *draft, GdgCell cell)
{
  if (cell.x < 0 || cell.y < 0 || cell.x >= draft->width || cell.y >= draft->height)
    return 2;
  return (cell.x == 0 || cell.x == draft->width - 1) + (cell.y == 0 || cell.y == draft->height - 1);
}

/* Whether a cell of the old room may lie at @cell of the new. */
static gboolean
fits (const GdgRelayout *self, int index, GdgCell cell)
{
  return count_edges (self->to, cell)
         == (gdg_tile_is_port ((char) self->from->cells[index]) ? 1 : 0);
}

static void
assign_roles (GdgRelayout *self)
{
  int width = self->from->width, area = (int) gdg_draft_area (self->from);

  memset (self->roles, ROLE_HALLWAY, (gsize) area);
  self->n_open = self->n_moved = 0;
  for (int index = 0; index < area; index++)
    {
      if (self->vertices[index] != GDG_NO_VERTEX)
        self->open[self->n_open++] = (guint16) index;
      if (self->vertices[index] < self->floor.n_live)
        self->roles[index] = self->roles[index - 1] = self->roles[index + 1] =
            self->roles[index - width] = self->roles[index + width] = ROLE_FIXED;
    }
}

/* Lists the chamber of a live cell. */
static void
lift_chamber (GdgRelayout *self, int first)
{
  int offsets[] = { -1, 1, -self->from->width, self->from->width };

  self->moved[self->n_moved++] = (guint16) first;
  self->roles[first] = ROLE_MOVED;
  for (guint i = 0; i < self->n_moved; i++)
    for (guint j = 0; j < G_N_ELEMENTS (offsets); j++)
      {
        int index = self->moved[i], other = index + offsets[j];

        if (other < 0 || other >= (int) gdg_draft_area (self->from)
            || self->roles[other] != ROLE_FIXED || self->vertices[other] == GDG_NO_VERTEX
            || MIN (self->vertices[index], self->vertices[other]) >= self->floor.n_live)
          continue;
        self->roles[other] = ROLE_MOVED;
        self->moved[self->n_moved++] = (guint16) other;
      }
}

/* The chamber that no longer fits, if there is one, and otherwise most often some other. */
static void
choose_chamber (GdgRelayout *self)
{
  int chosen = -1;

  for (guint i = 0; i < self->n_open; i++)
    if (self->roles[self->open[i]] == ROLE_FIXED
        && !fits (self, self->open[i], shifted_cell (self, self->open[i])))
      chosen = self->open[i];
  for (guint tries = 0; chosen < 0 && tries < 4; tries++)
    {
      int index = self->open[gdg_pick (self->chances, (int) self->n_open)];

      chosen = self->roles[index] == ROLE_FIXED ? index : -1;
    }
  if (chosen >= 0)
    lift_chamber (self, chosen);
}

static void
put (GdgRelayout *self, GdgCell cell, guint8 piece, guint8 owner)
{
  self->to->cells[cell.y * self->to->width + cell.x] = piece;
  self->owners[place_of (cell)] = owner;
}

static void
put_old (GdgRelayout *self, int index, GdgCell cell)
{
  guint8 piece = self->from->cells[index];

  put (self, cell, piece == GDG_TILE_WALL ? GDG_TILE_BLOCK : piece, self->vertices[index]);
  if (self->roles[index] != ROLE_HALLWAY && self->vertices[index] >= self->floor.n_live)
    self->mouths[self->n_mouths++] = (guint16) place_of (cell);
}

/* Whether opening @place would neither join anything but @owner nor leave a wall too thin. */
static inline gboolean
is_clear (const GdgRelayout *self, int place, guint8 owner)
{
  for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
    {
      guint8 seen = self->owners[place + steps[direction]];

      if (seen == GDG_NO_VERTEX && self->needs_thick_walls)
        seen = self->owners[place + 2 * steps[direction]];
      if (seen != GDG_NO_VERTEX && seen != owner)
        return FALSE;
    }
  return TRUE;
}

typedef struct
{
  GdgCell pivot, goal;
  GdgPose pose;
} Motion;

static GdgCell
move_cell (const GdgRelayout *self, const Motion *motion, int index)
{
  GdgCell cell = old_cell (self, index);

  cell =
      gdg_pose_cell (motion->pose, (GdgCell){ cell.x - motion->pivot.x, cell.y - motion->pivot.y });
  return (GdgCell){ motion->goal.x + cell.x, motion->goal.y + cell.y };
}

static Motion
pick_motion (GdgRelayout *self)
{
  int pivot = self->moved[gdg_pick (self->chances, (int) self->n_moved)];
  const int reaches[] = { 1, 3, MAX (self->to->width, self->to->height) / 2 };
  int way = gdg_pick (self->chances, 3), reach = reaches[way];
  Motion motion = { old_cell (self, pivot), shifted_cell (self, pivot) };

  motion.pose = way > 0 ? poses[gdg_pick (self->chances, GDG_N_POSES)] : GDG_UPRIGHT;
  motion.goal.x += gdg_pick (self->chances, 2 * reach + 1) - reach;
  motion.goal.y += gdg_pick (self->chances, 2 * reach + 1) - reach;
  return motion;
}

static gboolean
put_moved_chamber (GdgRelayout *self)
{
  for (guint tries = 0; tries < 12; tries++)
    {
      Motion motion = pick_motion (self);
      guint i = 0;

      for (; i < self->n_moved; i++)
        {
          GdgCell cell = move_cell (self, &motion, self->moved[i]);

          if (!fits (self, self->moved[i], cell) || self->owners[place_of (cell)] != GDG_NO_VERTEX
              || !is_clear (self, place_of (cell), self->vertices[self->moved[i]]))
            break;
        }
      if (i < self->n_moved)
        continue;
      for (i = 0; i < self->n_moved; i++)
        {
          put_old (self, self->moved[i], move_cell (self, &motion, self->moved[i]));
          self->is_ripped[self->vertices[self->moved[i]]] = TRUE;
        }
      return TRUE;
    }
  return FALSE;
}

static gboolean
put_chambers (GdgRelayout *self)
{
  for (guint i = 0; i < self->n_open; i++)
    {
      int index = self->open[i];

      if (self->roles[index] != ROLE_FIXED)
        continue;
      if (!fits (self, index, shifted_cell (self, index)))
        return FALSE;
      put_old (self, index, shifted_cell (self, index));
    }
  return self->n_moved == 0 || put_moved_chamber (self);
}

/* Keeps the hallways that nothing is in the way of, but for one at random. */
static void
put_hallways (GdgRelayout *self)
{
  self->is_ripped[self->vertices[self->open[gdg_pick (self->chances, (int) self->n_open)]]] = TRUE;
  for (guint i = 0; i < self->n_open; i++)
    {
      int index = self->open[i];
      GdgCell cell = shifted_cell (self, index);

      if (self->roles[index] == ROLE_HALLWAY
          && (!fits (self, index, cell) || self->owners[place_of (cell)] != GDG_NO_VERTEX
              || !is_clear (self, place_of (cell), self->vertices[index])))
        self->is_ripped[self->vertices[index]] = TRUE;
    }
  for (guint i = 0; i < self->n_open; i++)
    if (self->roles[self->open[i]] == ROLE_HALLWAY
        && !self->is_ripped[self->vertices[self->open[i]]])
      put_old (self, self->open[i], shifted_cell (self, self->open[i]));
}

/* Digs a shortest way from the piece of hallway at @start to another piece of it, or with a @letter
 * to a new port. */
static gboolean
dig (GdgRelayout *self, int start, guint8 letter)
{
  guint8 owner = self->owners[start];
  guint head = 0, tail = 0, turn = (guint) gdg_pick (self->chances, 2 * GDG_N_DIRECTIONS);

  memset (self->parents, 0, (gsize) (self->to->height + 2 * MARGIN) * STRIDE * sizeof (guint16));
  self->parents[start] = self->queue[tail++] = (guint16) start;
  for (guint i = 0; i < tail; i++)
    for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
      {
        int next = self->queue[i] + steps[direction];

        if (self->owners[next] == owner && self->parents[next] == 0)
          self->parents[next] = self->queue[tail++] = (guint16) next;
      }

  gboolean is_whole = letter == 0;
  for (guint i = 0; i < self->n_mouths; i++)
    is_whole &= self->owners[self->mouths[i]] != owner || self->parents[self->mouths[i]] != 0;
  while (!is_whole && head < tail)
    for (guint i = 0, at = self->queue[head++]; i < GDG_N_DIRECTIONS; i++)
      {
        int next =
            (int) at + steps[(turn < GDG_N_DIRECTIONS ? turn + i : turn - i) % GDG_N_DIRECTIONS];
        int n_edges = count_edges (self->to, cell_of (next));

        if (self->parents[next] != 0 || n_edges > (letter != 0 ? 1 : 0)
            || (self->owners[next] != owner
                && (self->owners[next] != GDG_NO_VERTEX || !is_clear (self, next, owner))))
          continue;
        self->parents[next] = (guint16) at;
        self->queue[tail++] = (guint16) next;
        if (letter != 0 ? n_edges == 0 : self->owners[next] != owner)
          continue;
        if (letter != 0)
          put (self, cell_of (next), letter, owner);
        for (; self->parents[at] != at; at = self->parents[at])
          put (self, cell_of ((int) at), GDG_TILE_FLOOR, owner);
        return letter != 0 || dig (self, start, 0);
      }
  return is_whole;
}

static gboolean
dig_hallways (GdgRelayout *self)
{
  guint first = (guint) gdg_pick (self->chances, (int) self->n_mouths);

  for (guint i = 0; i < self->n_mouths; i++)
    {
      int mouth = self->mouths[(first + i) % self->n_mouths];
      guint8 owner = self->owners[mouth];

      if (!self->is_ripped[owner])
        continue;
      self->is_ripped[owner] = FALSE;
      if (!dig (self, mouth, 0))
        return FALSE;
      for (const char *letter = self->floor.space->order; *letter != '\0'; letter++)
        if (self->floor.doors[*letter - 'A'] == owner
            && memchr (self->to->cells, *letter, gdg_draft_area (self->to)) == NULL
            && !dig (self, mouth, (guint8) *letter))
          return FALSE;
    }
  return TRUE;
}

gboolean
gdg_relayout_try (GdgRelayout *self, const GdgDraft *from, GdgDraft *to, GdgDirection cut,
                  GRand *chances)
{
  int width = from->width - (cut == GDG_LEFT || cut == GDG_RIGHT ? 1 : 0),
      height = from->height - (cut == GDG_UP || cut == GDG_DOWN ? 1 : 0);

  /* Blocks seldom need all the run that they have, so some tries take its far end for hallway. */
  guint reach = gdg_pick (chances, 2) == 0 ? 0 : 1 + (guint) gdg_pick (chances, 3);
  if (MIN (width, height) < 3 || !gdg_floor_lay (&self->floor, from, reach, self->vertices))
    return FALSE;
  self->from = from;
  self->to = to;
  self->chances = chances;
  self->shift = (GdgCell){ cut == GDG_LEFT ? -1 : 0, cut == GDG_UP ? -1 : 0 };
  self->n_mouths = 0;
  gdg_draft_reset (to, width, height);
  memset (self->owners, GDG_NO_VERTEX, (gsize) (height + 2 * MARGIN) * STRIDE);
  memset (self->is_ripped, 0, sizeof self->is_ripped);

  assign_roles (self);
  choose_chamber (self);
  if (!put_chambers (self))
    return FALSE;
  put_hallways (self);
  return dig_hallways (self)
         && gdg_draft_has_ports (to, self->floor.space->order, self->floor.space->may_mirror);
}
