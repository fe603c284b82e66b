#include "grid/chambers/gdg-chambers.h"

/* A larger stretch of floor stays a hallway even if it leads nowhere else. */
#define MAX_POCKET 64
/* Beyond these, a chamber is likely to be several rooms that pass blocks to each other. */
#define MAX_DOORS 6
#define MAX_BLOCKS 16

typedef enum
{
  CELL_WALL,
  CELL_HALLWAY,
  CELL_CHAMBER,
  CELL_CORRIDOR, /* of a chamber that is being cut */
} CellKind;

typedef struct
{
  const GdgBoard *board;
  guint size;
  guint8 *kinds;
  guint *area_at, *queue;
} Survey;

/* Gives @area to the unnumbered cells of one kind that hang together with @first. Returns how many;
 * they are at the start of the queue. */
static guint
flood (const Survey *self, guint first, guint area)
{
  guint count = 1;

  self->area_at[self->queue[0] = first] = area;
  for (guint done = 0; done < count; done++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        guint next = gdg_board_next (self->board, self->queue[done], way);

        if (next != GDG_NONE && self->area_at[next] == GDG_NONE
            && self->kinds[next] == self->kinds[first])
          self->area_at[self->queue[count++] = next] = area;
      }
  return count;
}

static gboolean
is_unnumbered (const Survey *self, guint cell, CellKind kind)
{
  return self->kinds[cell] == kind && self->area_at[cell] == GDG_NONE;
}

static void
forget_areas (const Survey *self)
{
  memset (self->area_at, 0xff, self->size * sizeof (guint));
}

/* The one chamber that the queued cells touch, if they are a pocket of it; else GDG_NONE. */
static guint
find_owner (const Survey *self, guint count)
{
  guint owner = GDG_NONE;

  for (guint i = 0; i < count; i++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        guint next = gdg_board_next (self->board, self->queue[i], way);

        if (count > MAX_POCKET || self->board->squares[self->queue[i]].port != GDG_NONE)
          return GDG_NONE;
        if (next == GDG_NONE || self->kinds[next] != CELL_CHAMBER)
          continue;
        if (owner != GDG_NONE && owner != self->area_at[next])
          return GDG_NONE;
        owner = self->area_at[next];
      }
  return owner;
}

/* Nobody comes from a pocket, so it would only be a door too many. */
static void
absorb_pockets (const Survey *self)
{
  for (guint cell = 0; cell < self->size; cell++)
    if (is_unnumbered (self, cell, CELL_CHAMBER))
      flood (self, cell, cell);
  for (guint cell = 0; cell < self->size; cell++)
    {
      guint count = is_unnumbered (self, cell, CELL_HALLWAY) ? flood (self, cell, cell) : 0;

      if (find_owner (self, count) != GDG_NONE)
        while (count-- > 0)
          self->kinds[self->queue[count]] = CELL_CHAMBER;
    }
  forget_areas (self);
}

static gboolean
is_filled (const Survey *self, guint cell)
{
  return gdg_board_is_filled (self->board, self->board->start, cell);
}

static gboolean
is_narrow (const Survey *self, guint cell)
{
  guint n_ways = 0;

  if (cell == GDG_NONE || self->kinds[cell] < CELL_CHAMBER || is_filled (self, cell))
    return FALSE;
  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    {
      GdgDirection right = (way + 1) % GDG_N_DIRECTIONS;
      guint next = gdg_board_next (self->board, cell, way);

      if (next != GDG_NONE
          && (++n_ways > 2
              || (gdg_board_next (self->board, cell, right) != GDG_NONE
                  && gdg_board_next (self->board, next, right) != GDG_NONE)))
        return FALSE;
    }
  return TRUE;
}

static gboolean
sprawls (const Survey *self, guint count)
{
  guint n_doors = 0, n_blocks = 0;

  for (guint i = 0; i < count; i++)
    {
      n_blocks += is_filled (self, self->queue[i]) ? 1 : 0;
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        {
          guint next = gdg_board_next (self->board, self->queue[i], way);

          n_doors += next != GDG_NONE && self->kinds[next] == CELL_HALLWAY ? 1 : 0;
        }
    }
  return n_blocks > 0 && (n_doors > MAX_DOORS || n_blocks > MAX_BLOCKS);
}

static void
mark_corridors (const Survey *self)
{
  for (guint cell = 0; cell < self->size; cell++)
    {
      guint count = is_unnumbered (self, cell, CELL_CHAMBER) ? flood (self, cell, cell) : 0;

      for (guint i = sprawls (self, count) ? count : 0; i-- > 0;)
        for (GdgDirection way = 0; is_narrow (self, self->queue[i]) && way < GDG_N_DIRECTIONS;
             way++)
          if (is_narrow (self, gdg_board_next (self->board, self->queue[i], way)))
            self->kinds[self->queue[i]] = CELL_CORRIDOR;
    }
  forget_areas (self);
}

/* Each group of blocks between corridors is a chamber, and takes the cells that are nearest to it.
 * A chamber may also have no blocks yet. Returns how many there are. */
static guint
number_chambers (const Survey *self)
{
  guint n_chambers = 0, count = 0;

  for (guint cell = 0; cell < self->size; cell++)
    if (is_unnumbered (self, cell, CELL_CHAMBER) && is_filled (self, cell))
      flood (self, cell, n_chambers++);
  for (guint cell = 0; cell < self->size; cell++)
    if (self->area_at[cell] != GDG_NONE)
      self->queue[count++] = cell;
  for (guint done = 0; done < count; done++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        guint next = gdg_board_next (self->board, self->queue[done], way);

        if (next != GDG_NONE && self->area_at[next] == GDG_NONE
            && self->kinds[next] >= CELL_CHAMBER)
          self->area_at[self->queue[count++] = next] = self->area_at[self->queue[done]];
      }
  for (guint cell = 0; cell < self->size; cell++)
    if (is_unnumbered (self, cell, CELL_CHAMBER))
      flood (self, cell, n_chambers++);
  return n_chambers;
}

/* A cut can run through a pocket, which no block enters. What lies along it there is a hallway, so
 * that every seam passes blocks. */
static void
open_dead_seams (const Survey *self)
{
  for (guint cell = 0; cell < self->size; cell++)
    for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
      {
        guint next = gdg_board_next (self->board, cell, way);

        if (self->area_at[cell] != GDG_NONE && self->board->squares[cell].slot == GDG_NONE
            && next != GDG_NONE && self->area_at[next] != GDG_NONE
            && self->area_at[next] != self->area_at[cell])
          {
            self->area_at[cell] = GDG_NONE;
            self->kinds[cell] = CELL_HALLWAY;
          }
      }
}

static void
list_cells (GdgChambers *self, guint size)
{
  self->first_cell = g_new0 (guint, self->n_areas + 2);
  for (guint cell = 0; cell < size; cell++)
    if (self->area_at[cell] != GDG_NONE)
      self->first_cell[self->area_at[cell] + 2]++;
  for (guint area = 0; area < self->n_areas; area++)
    self->first_cell[area + 2] += self->first_cell[area + 1];
  for (guint cell = 0; cell < size; cell++)
    if (self->area_at[cell] != GDG_NONE)
      self->cells[self->first_cell[self->area_at[cell] + 1]++] = cell;
}

void
gdg_chambers_init (GdgChambers *self, const GdgBoard *board)
{
  guint size = gdg_grid_size (board->grid);
  g_autofree guint8 *kinds = g_new0 (guint8, size);

  *self = (GdgChambers){ .area_at = g_new0 (guint, size), .cells = g_new0 (guint, size) };

  Survey survey = { board, size, kinds, self->area_at, self->cells };
  for (guint cell = 0; cell < size; cell++)
    if (!board->squares[cell].is_wall)
      kinds[cell] = board->squares[cell].slot != GDG_NONE ? CELL_CHAMBER : CELL_HALLWAY;
  forget_areas (&survey);
  absorb_pockets (&survey);
  if (gdg_rules_pass_blocks (&board->grid->rules))
    mark_corridors (&survey);
  self->n_areas = self->n_chambers = number_chambers (&survey);
  open_dead_seams (&survey);
  for (guint cell = 0; cell < size; cell++)
    if (is_unnumbered (&survey, cell, CELL_HALLWAY))
      flood (&survey, cell, self->n_areas++);
  list_cells (self, size);
}

void
gdg_chambers_clear (GdgChambers *self)
{
  g_clear_pointer (&self->area_at, g_free);
  g_clear_pointer (&self->cells, g_free);
  g_clear_pointer (&self->first_cell, g_free);
}
