/* A chamber is a connected set of live cells. No block passes from one to another and a push
 * depends on one chamber only, so the stretches of floor between them are exactly hallways. */
#include "grid/chambers/gdg-chambers.h"

#include "engine/gdg-system.h"
#include "grid/gdg-regions.h"
#include "grid/gdg-room.h"

#define MAX_CHAMBERS 256
/* Alone, a chamber is visited from every side and may be far larger than it is in its room. */
#define CHAMBER_BUDGET 100000

typedef struct
{
  GdgConstruction *part;
  guint n_doors;
  guint door_cells[GDG_N_LETTERS]; /* one cell of each stretch of floor that it touches */
  GError *error;
} Chamber;

typedef struct
{
  const GdgBoard *board;
  GdgRun *run;
  GdgRegions regions;
  guint *chamber_at; /* by slot */
  Chamber chambers[MAX_CHAMBERS];
  guint n_chambers;
} Split;

static gboolean
add_door (Chamber *chamber, const GdgRegions *regions, guint cell)
{
  for (guint i = 0; i < chamber->n_doors; i++)
    if (regions->vertex_at[chamber->door_cells[i]] == regions->vertex_at[cell])
      return TRUE;
  if (chamber->n_doors == GDG_N_LETTERS)
    return FALSE;
  chamber->door_cells[chamber->n_doors++] = cell;
  return TRUE;
}

static gboolean
spread_chamber (Split *self, guint first, guint *waiting)
{
  Chamber *chamber = &self->chambers[self->n_chambers++];
  guint n_waiting = 0;

  self->chamber_at[first] = self->n_chambers;
  waiting[n_waiting++] = first;
  while (n_waiting > 0)
    {
      guint cell = self->regions.cell_at[waiting[--n_waiting]];

      for (GdgDirection direction = 0; direction < GDG_N_DIRECTIONS; direction++)
        {
          guint next = gdg_board_next (self->board, cell, direction),
                slot = next != GDG_NONE ? self->board->squares[next].slot : GDG_NONE;

          if (next != GDG_NONE && slot == GDG_NONE && !add_door (chamber, &self->regions, next))
            return FALSE;
          if (slot != GDG_NONE && self->chamber_at[slot] == 0)
            {
              self->chamber_at[slot] = self->n_chambers;
              waiting[n_waiting++] = slot;
            }
        }
    }
  return TRUE;
}

static gboolean
find_chambers (Split *self)
{
  const GdgBoard *board = self->board;
  g_autofree guint *waiting = g_new0 (guint, board->n_slots + 1);

  if (!gdg_rules_allow (&board->grid->rules,
                        GDG_SHORTCUT_SINGLE_STEPS | GDG_SHORTCUT_REGIONS | GDG_SHORTCUT_CHAMBERS))
    return FALSE;
  /* A block may come in anywhere. */
  for (int letter = 0; letter < GDG_N_LETTERS; letter++)
    if (board->grid->blocks[letter] != GDG_CARGO_NONE)
      return FALSE;
  for (guint slot = 0; slot < board->n_slots; slot++)
    if (self->chamber_at[slot] == 0
        && (self->n_chambers == MAX_CHAMBERS || !spread_chamber (self, slot, waiting)))
      return FALSE;
  return self->n_chambers > 1;
}

/* The grid with all other chambers walled up, and with only fixed walls. */
static GdgGrid *
isolate (const Split *self, guint index)
{
  GdgGrid *grid = gdg_grid_copy (self->board->grid);

  grid->rules.fixed_walls = TRUE;
  for (guint cell = 0; cell < gdg_grid_size (grid); cell++)
    {
      const GdgSquare *square = &self->board->squares[cell];

      if (square->is_wall
          || (square->slot != GDG_NONE && self->chamber_at[square->slot] != index + 1))
        grid->tiles[cell] = GDG_TILE_WALL;
      else if (grid->tiles[cell] == GDG_TILE_WALL)
        grid->tiles[cell] = GDG_TILE_BLOCK;
    }
  return grid;
}

static void
synthesize_chamber (guint index, gpointer data)
{
  Split *self = data;
  Chamber *chamber = &self->chambers[index];
  g_autoptr (GdgRun) trial = gdg_run_branch (self->run, CHAMBER_BUDGET);
  g_auto (GdgSynthesis) synthesis = { 0 };

  if (!gdg_run_poll (trial) && !gdg_run_check (trial, &chamber->error))
    return;

  g_autoptr (GdgGrid) grid = isolate (self, index);
  g_autoptr (GdgConstruction) alone =
      gdg_room_new_chamber (grid, chamber->door_cells, chamber->n_doors);
  if (gdg_synthesize (&synthesis, alone, trial, &chamber->error))
    chamber->part = gdg_construction_ref (synthesis.as_part);
  else if (g_error_matches (chamber->error, GDG_ERROR, GDG_ERROR_BUDGET))
    {
      g_clear_error (&chamber->error);
      chamber->part = gdg_construction_ref (alone);
    }
}

static void
wire_to (const Split *self, GdgWiring *wiring, guint *first_end_at, guint cell, guint end)
{
  guint *first = &first_end_at[self->regions.vertex_at[cell]];

  if (*first == 0)
    *first = end + 1;
  gdg_wiring_join (wiring, *first - 1, end);
}

static GdgConstruction *
assemble (Split *self, const GdgAlphabet *alphabet, GError **error)
{
  GdgConstruction *parts[MAX_CHAMBERS];
  GdgAlphabet *alphabets[MAX_CHAMBERS];
  g_autofree guint *first_end_at = g_new0 (guint, self->regions.n_vertices);

  gdg_run_loop (self->run, self->n_chambers, synthesize_chamber, self);
  for (guint i = 0; i < self->n_chambers; i++)
    {
      if (self->chambers[i].error != NULL)
        {
          g_propagate_error (error, g_steal_pointer (&self->chambers[i].error));
          return NULL;
        }
      parts[i] = self->chambers[i].part;
      alphabets[i] = parts[i]->alphabet;
    }

  g_autoptr (GdgWiring) wiring =
      gdg_wiring_new ((const char *const *) alphabet->ports, alphabets, self->n_chambers);
  for (guint i = 0; i < self->n_chambers; i++)
    for (guint door = 0; door < self->chambers[i].n_doors; door++)
      wire_to (self, wiring, first_end_at, self->chambers[i].door_cells[door],
               gdg_wiring_end (wiring, i, door));
  for (guint port = 0; port < alphabet->n_ports; port++)
    wire_to (self, wiring, first_end_at, self->board->port_cells[port],
             gdg_wiring_end (wiring, GDG_OUTER, port));
  gdg_wiring_finish (wiring, NULL);
  return gdg_system_new (wiring, parts, error);
}

static void
split_free (Split *self)
{
  for (guint i = 0; i < self->n_chambers; i++)
    {
      g_clear_pointer (&self->chambers[i].part, gdg_construction_unref);
      g_clear_error (&self->chambers[i].error);
    }
  gdg_regions_clear (&self->regions);
  g_free (self->chamber_at);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Split, split_free)

gboolean
gdg_synthesize_room (GdgSynthesis *self, const GdgConstruction *room, GdgRun *run, GError **error)
{
  g_autoptr (Split) split = g_new0 (Split, 1);

  split->board = gdg_room_get_board (room);
  split->run = run;
  split->chamber_at = g_new0 (guint, split->board->n_slots + 1);
  gdg_regions_init (&split->regions, split->board);
  if (find_chambers (split))
    {
      g_autoptr (GdgConstruction) system = assemble (split, room->alphabet, error);

      if (system == NULL)
        return FALSE;
      /* Every chamber numbers its escapes by the room's ports, as the room does. */
      gdg_system_share_escapes (system, room->n_escapes);
      return gdg_synthesize (self, system, run, error);
    }
  return gdg_synthesize (self, room, run, error);
}
