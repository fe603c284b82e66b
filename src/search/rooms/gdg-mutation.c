/* Changes keep the ring and the fixed cells sound. What they do to the behaviour is for the judge.
 */
#include "search/rooms/gdg-mutation.h"

/* A draft seen along its rows or along its columns: `u` runs along a line, and `v` counts lines. */
typedef struct
{
  guint8 *origin;
  int length, n_lines;
  int along, across;
} View;

static View
make_view (GdgDraft *draft, GdgDirection direction)
{
  View view = direction % 2 == GDG_RIGHT % 2
                  ? (View){ draft->cells, draft->width, draft->height, 1, draft->width }
                  : (View){ draft->cells, draft->height, draft->width, draft->width, 1 };

  if (direction == GDG_UP || direction == GDG_LEFT)
    {
      view.origin += (view.length - 1) * view.along;
      view.along = -view.along;
    }
  return view;
}

static inline guint8 *
cell_at (const View *view, int u, int v)
{
  return view->origin + u * view->along + v * view->across;
}

static GdgCell
pick_inner_cell (const GdgDraft *draft, const GdgRoomSpace *space, GRand *chances)
{
  GdgCell cell = { 1, 1 };

  /* Solid rock far from anything is seldom worth a change. */
  for (int tries = 0; tries < (space->is_free != NULL ? 64 : 4); tries++)
    {
      cell = (GdgCell){ 1 + gdg_pick (chances, draft->width - 2),
                        1 + gdg_pick (chances, draft->height - 2) };

      const guint8 *at = &draft->cells[cell.y * draft->width + cell.x];
      if (space->is_free != NULL
              ? space->is_free[at - draft->cells]
              : at[0] != GDG_TILE_WALL || at[-1] != GDG_TILE_WALL || at[1] != GDG_TILE_WALL
                    || at[-draft->width] != GDG_TILE_WALL || at[draft->width] != GDG_TILE_WALL)
        break;
    }
  return cell;
}

static void
change_cell (GdgDraft *draft, const GdgRoomSpace *space, GdgCell cell, GRand *chances)
{
  guint8 *at = &draft->cells[cell.y * draft->width + cell.x];
  int choice = gdg_pick (chances, (int) space->n_likely_choices);

  if (space->choices[choice] == *at)
    choice = (choice + 1 + gdg_pick (chances, (int) space->n_likely_choices - 1))
             % (int) space->n_likely_choices;
  if (gdg_draft_is_inner (draft, cell.x, cell.y))
    *at = space->choices[choice];
}

static void
change_patch (GdgDraft *draft, const GdgRoomSpace *space, GdgCell centre, GRand *chances)
{
  change_cell (draft, space, centre, chances);
  for (int count = 1 + gdg_pick (chances, 3); count > 0; count--)
    {
      int offset = gdg_pick (chances, 9);

      change_cell (draft, space, (GdgCell){ centre.x + offset % 3 - 1, centre.y + offset / 3 - 1 },
                   chances);
    }
}

static void
swap_cells (GdgDraft *draft, GdgCell cell, GRand *chances)
{
  GdgCell other = gdg_cell_move (cell, gdg_pick (chances, GDG_N_DIRECTIONS), 1);
  guint8 *a = &draft->cells[cell.y * draft->width + cell.x],
         *b = &draft->cells[other.y * draft->width + other.x], kept = *a;

  if (!gdg_draft_is_inner (draft, other.x, other.y))
    return;
  *a = *b;
  *b = kept;
}

/* A stroke of wall or of floor, with perhaps one bend. */
static void
draw_stroke (GdgDraft *draft, GdgCell cell, GRand *chances)
{
  guint8 piece = gdg_pick (chances, 2) == 0 ? GDG_TILE_WALL : GDG_TILE_FLOOR;
  int longest = MAX (draft->width, draft->height) / 2;

  for (int legs = 1 + gdg_pick (chances, 2); legs > 0; legs--)
    {
      GdgDirection direction = gdg_pick (chances, GDG_N_DIRECTIONS);

      for (int length = 1 + gdg_pick (chances, longest);; length--)
        {
          GdgCell next = gdg_cell_move (cell, direction, 1);

          draft->cells[cell.y * draft->width + cell.x] = piece;
          if (length == 0 || !gdg_draft_is_inner (draft, next.x, next.y))
            break;
          cell = next;
        }
    }
}

static inline gboolean
is_open (const View *view, int u, int v)
{
  return v >= 0 && v < view->n_lines && *cell_at (view, u, v) != GDG_TILE_WALL;
}

/* Two numbers from @low up to but not including @high, the smaller first. Each is at its limit half
 * of the time. */
static void
pick_range (GRand *chances, int low, int high, int *first, int *last)
{
  int a = gdg_pick (chances, high - low), b = gdg_pick (chances, high - low);

  *first = gdg_pick (chances, 2) == 0 ? low : low + MIN (a, b);
  *last = gdg_pick (chances, 2) == 0 ? high - 1 : low + MAX (a, b);
}

/* Moves a rectangle by one cell, and mends the hallways that leave it. */
static void
slide (GdgDraft *draft, GRand *chances)
{
  View view = make_view (draft, gdg_pick (chances, GDG_N_DIRECTIONS));
  gboolean mends_sides = gdg_pick (chances, 4) != 0;
  int back, front, first, last;

  pick_range (chances, 1, view.length - 2, &back, &front);
  pick_range (chances, 0, view.n_lines, &first, &last);
  for (int v = first; v <= last && view.length > 3; v++)
    for (int u = front; u >= back; u--)
      {
        guint8 piece = *cell_at (&view, u, v);
        gboolean is_left_open = piece != GDG_TILE_WALL && v > 0 && v < view.n_lines - 1
                                && ((u == back && is_open (&view, u - 1, v))
                                    || (mends_sides && v == first && is_open (&view, u, v - 1))
                                    || (mends_sides && v == last && is_open (&view, u, v + 1)));

        if (u == front || piece != GDG_TILE_WALL)
          *cell_at (&view, u + 1, v) = piece;
        *cell_at (&view, u, v) = is_left_open ? GDG_TILE_FLOOR : GDG_TILE_WALL;
      }
}

/* Opens the way in from a port, as far as the first cell that is not a wall. */
static void
dig (GdgDraft *draft, guint port, int depth)
{
  int step = gdg_draft_get_inward_step (draft, port);

  depth = MIN (depth, (ABS (step) == 1 ? draft->width : draft->height) - 2);
  for (guint8 *at = draft->cells + port + step; depth > 0 && *at == GDG_TILE_WALL;
       depth--, at += step)
    *at = GDG_TILE_FLOOR;
}

static void
move_port (GdgDraft *draft, const GdgRoomSpace *space, GRand *chances)
{
  int length = (int) gdg_draft_ring_length (draft), from = 0;
  guint8 letter = (guint8) space->order[gdg_pick (chances, (int) strlen (space->order))];

  if (letter == '\0')
    return;
  while (draft->cells[gdg_draft_find_ring_cell (draft, (guint) from)] != letter)
    from++;

  int to = gdg_pick (chances, 2) == 0 ? gdg_pick (chances, length)
                                      : (from + length - 2 + gdg_pick (chances, 5)) % length;
  guint cell = gdg_draft_find_ring_cell (draft, (guint) to);
  draft->cells[gdg_draft_find_ring_cell (draft, (guint) from)] = GDG_TILE_WALL;
  draft->cells[cell] = letter;
  dig (draft, cell, gdg_pick (chances, 2) == 0 ? gdg_pick (chances, 3) : G_MAXINT);
}

/* Puts back what a sketch does not let change. */
static void
restore_fixed_cells (GdgDraft *draft, const GdgRoomSpace *space)
{
  for (guint cell = 0; space->is_free != NULL && cell < gdg_draft_area (draft); cell++)
    if (!space->is_free[cell])
      draft->cells[cell] = space->start->cells[cell];
}

/* Only a sketch can have ports inside its ring, and those are not free. */
static gboolean
has_stray_port (const GdgDraft *draft, const GdgRoomSpace *space)
{
  for (int y = 1; space->is_free != NULL && y < draft->height - 1; y++)
    for (int cell = y * draft->width + 1; cell < (y + 1) * draft->width - 1; cell++)
      if (space->is_free[cell] && gdg_tile_is_port ((char) draft->cells[cell]))
        return TRUE;
  return FALSE;
}

gboolean
gdg_mutate (GdgDraft *draft, const GdgRoomSpace *space, GRand *chances)
{
  int way = gdg_pick (chances, 16);

  if (way < 4)
    change_cell (draft, space, pick_inner_cell (draft, space, chances), chances);
  else if (way < 7)
    change_patch (draft, space, pick_inner_cell (draft, space, chances), chances);
  else if (way < 9)
    swap_cells (draft, pick_inner_cell (draft, space, chances), chances);
  else if (way < 10)
    draw_stroke (draft, pick_inner_cell (draft, space, chances), chances);
  else if (way < 14)
    slide (draft, chances);
  else
    move_port (draft, space, chances);
  restore_fixed_cells (draft, space);
  return !has_stray_port (draft, space)
         && (way < 10 || gdg_draft_has_ports (draft, space->order, space->may_mirror));
}

/* At random, but in order and with a wall between neighbours wherever the ring is long enough. */
static void
scatter_ports (GdgDraft *draft, const GdgRoomSpace *space, GRand *chances)
{
  int length = MAX ((int) gdg_draft_ring_length (draft), 1), count = (int) strlen (space->order);
  int gap = length >= 2 * count ? 1 : 0, n_spots = length - gap * count;
  int position = gdg_pick (chances, length), step = gdg_pick (chances, 2) == 0 ? 1 : length - 1;

  for (int port = 0; n_spots > 0 && port < count; n_spots--, position = (position + step) % length)
    if (gdg_pick (chances, n_spots) < count - port)
      {
        guint cell = gdg_draft_find_ring_cell (draft, (guint) position);

        draft->cells[cell] = (guint8) space->order[port++];
        dig (draft, cell, 1);
        position += gap * step;
      }
}

gboolean
gdg_mutate_afresh (GdgDraft *draft, const GdgRoomSpace *space, GRand *chances)
{
  int sparseness = 1 + gdg_pick (chances, 4);

  gdg_draft_copy (draft, space->start);
  for (int y = 1; y < draft->height - 1; y++)
    for (int x = 1; x < draft->width - 1; x++)
      if (gdg_pick (chances, sparseness) == 0)
        draft->cells[y * draft->width + x] =
            space->choices[gdg_pick (chances, (int) space->n_likely_choices)];
  if (space->is_free == NULL)
    scatter_ports (draft, space, chances);
  restore_fixed_cells (draft, space);
  return gdg_draft_has_ports (draft, space->order, space->may_mirror);
}

gboolean
gdg_mutate_narrow (GdgDraft *draft, const GdgRoomSpace *space, gboolean is_row, GRand *chances)
{
  View view = make_view (draft, is_row ? GDG_DOWN : GDG_RIGHT);
  int cut = 1 + gdg_pick (chances, view.length - 2), n_jogs = gdg_pick (chances, 4);

  if (view.length == 3)
    return FALSE;
  for (int v = 0; v < view.n_lines; v++)
    {
      if (gdg_pick (chances, view.n_lines) < n_jogs)
        cut = 1 + gdg_pick (chances, view.length - 2);
      for (int u = cut; u < view.length - 1; u++)
        *cell_at (&view, u, v) = *cell_at (&view, u + 1, v);
    }
  for (int y = 1; !is_row && y < draft->height; y++)
    memmove (draft->cells + y * (draft->width - 1), draft->cells + y * draft->width,
             (gsize) draft->width - 1);
  if (is_row)
    draft->height--;
  else
    draft->width--;
  return gdg_draft_has_ports (draft, space->order, space->may_mirror);
}

void
gdg_mutate_widen (GdgDraft *draft, gboolean is_row, GRand *chances)
{
  for (int y = draft->height - 1; !is_row && y > 0; y--)
    memmove (draft->cells + y * (draft->width + 1), draft->cells + y * draft->width,
             (gsize) draft->width);
  if (is_row)
    draft->height++;
  else
    draft->width++;

  View view = make_view (draft, is_row ? GDG_DOWN : GDG_RIGHT);
  int cut = 1 + gdg_pick (chances, view.length - 2);
  for (int v = 0; v < view.n_lines; v++)
    {
      for (int u = view.length - 1; u > cut; u--)
        *cell_at (&view, u, v) = *cell_at (&view, u - 1, v);
      *cell_at (&view, cut, v) = v > 0 && v < view.n_lines - 1 && is_open (&view, cut - 1, v)
                                         && is_open (&view, cut + 1, v)
                                     ? GDG_TILE_FLOOR
                                     : GDG_TILE_WALL;
    }
}
