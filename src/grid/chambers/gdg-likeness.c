#include "grid/chambers/gdg-likeness.h"

typedef struct
{
  guint8 is_there, cargo;
  guint8 port; /* of the whole board, plus one; 0 if it leads to none */
} Door;

/* A shape is an array of these, in reading order. */
typedef struct
{
  gint32 y, x;
  Door doors[GDG_N_DIRECTIONS];
  char tile;
  guint8 is_live, padding[2];
} Spot;

typedef struct
{
  Spot spot;
  guint cell;
} PlacedSpot;

static Door
find_door (const GdgBoard *whole, const GdgChambers *chambers, guint cell, GdgDirection way)
{
  guint next = gdg_board_next (whole, cell, way);

  if (next == GDG_NONE || chambers->area_at[next] == chambers->area_at[cell])
    return (Door){ 0 };

  guint port = whole->squares[next].port;
  if (port != GDG_NONE)
    return (Door){ TRUE, (guint8) whole->ports[port].cargo, (guint8) (port + 1) };

  gboolean is_seam = whole->squares[cell].slot != GDG_NONE && whole->squares[next].slot != GDG_NONE;
  return (Door){ TRUE, is_seam ? GDG_CARGO_BOTH : GDG_CARGO_NONE };
}

static int
compare_places (const void *a, const void *b)
{
  const Spot *left = a, *right = b;

  if (left->y != right->y)
    return left->y < right->y ? -1 : 1;
  return (left->x > right->x) - (left->x < right->x);
}

static void
pose_spots (PlacedSpot *spots, guint count, const GdgBoard *whole, const GdgChambers *chambers,
            GdgPose pose)
{
  for (PlacedSpot *placed = spots; placed < spots + count; placed++)
    {
      GdgCell to = gdg_pose_cell (pose, gdg_grid_cell (whole->grid, placed->cell));
      char tile = GDG_TILE_FLOOR;

      if (gdg_board_is_filled (whole, whole->start, placed->cell))
        tile = gdg_tile_turn (gdg_board_piece (whole, whole->start, placed->cell), pose);
      placed->spot = (Spot){ to.y, to.x, .tile = tile,
                             .is_live = whole->squares[placed->cell].slot != GDG_NONE };
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        placed->spot.doors[gdg_pose_direction (pose, way)] =
            find_door (whole, chambers, placed->cell, way);
    }
  qsort (spots, count, sizeof (PlacedSpot), compare_places);
}

static GBytes *
make_shape (const PlacedSpot *spots, guint count)
{
  Spot *shape = g_new0 (Spot, count);

  for (guint i = 0; i < count; i++)
    {
      shape[i] = spots[i].spot;
      shape[i].x -= spots[0].spot.x;
      shape[i].y -= spots[0].spot.y;
    }
  return g_bytes_new_take (shape, count * sizeof (Spot));
}

static void
list_cells (GdgLikeness *self, const GdgBoard *whole, const PlacedSpot *spots)
{
  self->cells = g_new0 (guint, (gsize) self->n_cells * (1 + GDG_N_DIRECTIONS));
  for (guint i = 0; i < self->n_cells; i++)
    {
      self->cells[i] = spots[i].cell;
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        if (spots[i].spot.doors[way].is_there)
          self->cells[self->n_cells + self->n_doors++] =
              gdg_board_next (whole, spots[i].cell, self->ways[way]);
    }
}

void
gdg_likeness_init (GdgLikeness *self, const GdgBoard *whole, const GdgChambers *chambers,
                   guint chamber)
{
  guint count = chambers->first_cell[chamber + 1] - chambers->first_cell[chamber];
  GdgPose best = GDG_UPRIGHT;
  guint n_poses = gdg_rules_allow (&whole->grid->rules, GDG_SHORTCUT_HALLWAYS) ? GDG_N_POSES : 1;
  g_autofree PlacedSpot *spots = g_new0 (PlacedSpot, count);

  *self = (GdgLikeness){ .n_cells = count };
  for (guint i = 0; i < count; i++)
    spots[i].cell = chambers->cells[chambers->first_cell[chamber] + i];
  for (GdgPose pose = 0; pose < n_poses; pose++)
    {
      pose_spots (spots, count, whole, chambers, pose);

      g_autoptr (GBytes) shape = make_shape (spots, count);
      if (self->shape != NULL && g_bytes_compare (shape, self->shape) >= 0)
        continue;
      g_bytes_unref (self->shape);
      self->shape = g_steal_pointer (&shape);
      best = pose;
    }
  pose_spots (spots, count, whole, chambers, best);
  for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
    self->ways[gdg_pose_direction (best, way)] = way;
  list_cells (self, whole, spots);
}

void
gdg_likeness_clear (GdgLikeness *self)
{
  g_clear_pointer (&self->shape, g_bytes_unref);
  g_clear_pointer (&self->cells, g_free);
}

GdgBoard *
gdg_likeness_make_board (const GdgLikeness *self, const GdgBoard *whole)
{
  const Spot *spots = g_bytes_get_data (self->shape, NULL);
  g_autoptr (GdgGrid) row = gdg_grid_new ((int) (self->n_cells + self->n_doors), 1);
  GdgBoard *board = gdg_board_new_blank (row);

  board->grid->rules = whole->grid->rules;
  board->n_escapes = whole->n_escapes;
  for (guint i = 0; i < self->n_cells; i++)
    {
      board->grid->tiles[i] = spots[i].tile;
      board->squares[i].slot = spots[i].is_live ? board->n_slots++ : GDG_NONE;
      for (GdgDirection way = 0; way < GDG_N_DIRECTIONS; way++)
        {
          Door door = spots[i].doors[way];
          GdgCell at = gdg_cell_move ((GdgCell){ spots[i].x, spots[i].y }, way, 1);
          const Spot *next =
              bsearch (&(Spot){ at.y, at.x }, spots, self->n_cells, sizeof (Spot), compare_places);
          guint letter = self->n_cells + board->n_ports;

          if (next != NULL)
            board->squares[i].next[way] = (guint32) (next - spots);
          if (!door.is_there)
            continue;
          board->squares[i].next[way] = letter;
          board->squares[letter].next[gdg_direction_opposite (way)] = i;
          board->squares[letter].port = board->n_ports;
          board->ports[board->n_ports++] =
              (GdgBoardPort){ letter, gdg_direction_opposite (way), door.cargo,
                              door.port > 0 ? door.port - 1U : GDG_NONE };
        }
    }
  gdg_board_place_pieces (board);
  return board;
}
