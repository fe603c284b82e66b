#include "grid/gdg-board.h"

#include "grid/gdg-terrain.h"

static guint
find_next (const GdgBoard *self, guint from, GdgDirection direction)
{
  const GdgGrid *grid = self->grid;
  GdgCell cell = gdg_grid_cell (grid, from), next = gdg_cell_move (cell, direction, 1);

  if (self->squares[from].is_wall
      || (self->squares[from].port != GDG_NONE && direction != gdg_grid_inward (grid, cell)))
    return GDG_NONE;
  return self->squares[gdg_grid_index (grid, next)].is_wall ? GDG_NONE
                                                            : gdg_grid_index (grid, next);
}

/* A wall that can move is a block like any other. */
static char
piece_for_tile (char tile)
{
  if (tile == GDG_TILE_WALL)
    return GDG_TILE_BLOCK;
  return tile;
}

static gboolean
starts_filled (const GdgBoard *self, guint cell)
{
  return self->squares[cell].slot != GDG_NONE && self->grid->tiles[cell] != GDG_TILE_FLOOR;
}

void
gdg_board_place_pieces (GdgBoard *self)
{
  const GdgGrid *grid = self->grid;
  guint n_kinds = 0;

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    if (starts_filled (self, i) && strchr (self->kinds, piece_for_tile (grid->tiles[i])) == NULL)
      self->kinds[n_kinds++] = piece_for_tile (grid->tiles[i]);
  if (n_kinds == 0)
    self->kinds[n_kinds++] = GDG_TILE_BLOCK;

  self->kind_bits = gdg_bits_for (n_kinds);
  self->n_bits = self->n_slots * (1 + self->kind_bits);
  self->n_words = gdg_words_for (self->n_bits);
  self->start = g_new0 (GdgWord, self->n_words);
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    if (starts_filled (self, i))
      {
        gdg_bit_set (self->start, self->squares[i].slot);
        gdg_field_set (
            self->start, gdg_board_kind_offset (self, i), self->kind_bits,
            (GdgWord) (strchr (self->kinds, piece_for_tile (grid->tiles[i])) - self->kinds));
      }
}

static void
list_goals (GdgBoard *self)
{
  GArray *goals = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint cell = 0; cell < gdg_grid_size (self->grid); cell++)
    if ((self->grid->marks[cell] & GDG_MARK_GOAL) != 0)
      g_array_append_val (goals, cell);
  self->n_goals = goals->len;
  self->goals = (guint *) (gpointer) g_array_free (goals, FALSE);
}

gboolean
gdg_board_check_size (const GdgGrid *grid, GdgRun *run, GError **error)
{
  gsize bytes = gdg_grid_size (grid) * sizeof (GdgSquare);

  if (!gdg_run_charge (run, bytes))
    return gdg_run_check (run, error);
  gdg_run_refund (run, bytes);
  return TRUE;
}

GdgBoard *
gdg_board_new_blank (const GdgGrid *grid)
{
  GdgBoard *self = g_new0 (GdgBoard, 1);

  self->grid = gdg_grid_copy (grid);
  self->squares = g_new (GdgSquare, gdg_grid_size (grid));
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    self->squares[i] =
        (GdgSquare){ { GDG_NONE, GDG_NONE, GDG_NONE, GDG_NONE }, GDG_NONE, GDG_NONE };
  return self;
}

GdgBoard *
gdg_board_new (const GdgGrid *grid)
{
  GdgBoard *self = gdg_board_new_blank (grid);
  g_autofree guint8 *immobile = gdg_terrain_find_immobile (grid);
  g_autofree guint8 *live = gdg_terrain_find_live (grid, immobile);
  GdgCell ports[GDG_N_LETTERS];

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    self->squares[i] = (GdgSquare){ .slot = live[i] ? self->n_slots++ : GDG_NONE,
                                    .port = GDG_NONE,
                                    .is_wall = immobile[i] != 0 };

  self->n_ports = self->n_escapes = gdg_grid_list_ports (grid, ports);
  for (guint port = 0; port < self->n_ports; port++)
    {
      self->ports[port] =
          (GdgBoardPort){ gdg_grid_index (grid, ports[port]), gdg_grid_inward (grid, ports[port]),
                          grid->blocks[gdg_grid_tile (grid, ports[port]) - 'A'], port };
      self->squares[self->ports[port].cell].port = port;
    }
  for (guint i = 0; i < gdg_grid_size (grid); i++)
    for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
      self->squares[i].next[direction] = find_next (self, i, direction);
  gdg_board_place_pieces (self);
  list_goals (self);
  return self;
}

void
gdg_board_free (GdgBoard *self)
{
  gdg_grid_free (self->grid);
  g_free (self->squares);
  g_free (self->goals);
  g_free (self->start);
  g_free (self);
}

char
gdg_board_get_tile (const GdgBoard *self, const GdgWord *state, guint cell)
{
  char drawn = self->grid->tiles[cell];

  if (self->squares[cell].slot == GDG_NONE)
    return drawn;
  if (!gdg_board_is_filled (self, state, cell))
    return GDG_TILE_FLOOR;
  return drawn == GDG_TILE_WALL ? drawn : gdg_board_piece (self, state, cell);
}

GdgGrid *
gdg_board_to_grid (const GdgBoard *self, const GdgWord *state)
{
  GdgGrid *grid = gdg_grid_copy (self->grid);

  for (guint i = 0; i < gdg_grid_size (grid); i++)
    grid->tiles[i] = gdg_board_get_tile (self, state, i);
  return grid;
}

gboolean
gdg_board_has_block (const GdgBoard *self, const GdgWord *state, guint cell)
{
  if (!self->squares[cell].is_wall && !gdg_board_is_filled (self, state, cell))
    return FALSE;
  return gdg_tiles_find (self->grid->rules.game->tiles, self->squares[cell].is_wall
                                                            ? self->grid->tiles[cell]
                                                            : gdg_board_piece (self, state, cell))
             ->freedom
         != 0;
}

gboolean
gdg_board_is_on_goal (const GdgBoard *self, const GdgWord *state, guint agent)
{
  return (self->grid->marks[agent] & GDG_MARK_GOAL) != 0;
}

guint
gdg_board_inside_port (const GdgBoard *self, guint port)
{
  return gdg_board_next (self, self->ports[port].cell, self->ports[port].inward);
}

gboolean
gdg_board_push_in (const GdgBoard *self, GdgWord *state, guint port)
{
  guint inside = gdg_board_inside_port (self, port);

  if (inside == GDG_NONE || self->squares[inside].slot == GDG_NONE
      || gdg_board_is_filled (self, state, inside))
    return FALSE;
  gdg_bit_set (state, self->squares[inside].slot);
  return TRUE;
}
