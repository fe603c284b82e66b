/* A valid grid, compiled for play. Cells go by their index in the grid. A state has one bit for
 * each live cell, set if a block or a hole is there, and then, only if there is more than one
 * kind of piece, a field for each that says which. */
#pragma once

#include "base/gdg-run.h"
#include "grid/gdg-grid.h"

#define GDG_MAX_PIECE_KINDS 16

typedef struct
{
  guint32 next[GDG_N_DIRECTIONS]; /* GDG_NONE where nothing can pass */
  guint32 slot;                   /* the bit in a state, or GDG_NONE if the cell is never filled */
  guint32 port;                   /* or GDG_NONE */
  gboolean is_wall;
} GdgSquare;

typedef struct
{
  guint cell;
  GdgDirection inward;
  GdgCargo cargo;
  guint escape; /* the number of an escape there; GDG_NONE if no block can get to it */
} GdgBoardPort;

struct GdgBoard
{
  GdgGrid *grid;
  GdgSquare *squares;
  guint n_slots, kind_bits, n_bits, n_words;
  char kinds[GDG_MAX_PIECE_KINDS + 1];
  GdgBoardPort ports[GDG_N_LETTERS];
  guint n_ports, n_escapes;
  guint *goals, n_goals; /* cells */
  GdgWord *start;
};

/* Stops @run if it has no room for a board of @grid, which for a large grid takes hundreds of MiB.
 */
gboolean gdg_board_check_size (const GdgGrid *grid, GdgRun *run, GError **error);
GdgBoard *gdg_board_new (const GdgGrid *grid);
/* A board with no ways, slots or ports. The caller fills those in, and then places the pieces. Only
 * the squares say how its cells lie to each other. */
GdgBoard *gdg_board_new_blank (const GdgGrid *grid);
void gdg_board_place_pieces (GdgBoard *self);
void gdg_board_free (GdgBoard *self);

/* The grid as it looks in @state. */
GdgGrid *gdg_board_to_grid (const GdgBoard *self, const GdgWord *state);
char gdg_board_get_tile (const GdgBoard *self, const GdgWord *state, guint cell);

/* Brings a block in by @port; FALSE if the cell inside is not empty. */
gboolean gdg_board_push_in (const GdgBoard *self, GdgWord *state, guint port);

/* Whether any kind of block is on @cell, even one that never moves. */
gboolean gdg_board_has_block (const GdgBoard *self, const GdgWord *state, guint cell);
/* For GdgGame.is_won. */
gboolean gdg_board_is_on_goal (const GdgBoard *self, const GdgWord *state, guint agent);

/* The cell that @port opens on, or GDG_NONE if that is a wall. */
guint gdg_board_inside_port (const GdgBoard *self, guint port);

static inline guint
gdg_board_next (const GdgBoard *self, guint cell, GdgDirection direction)
{
  return self->squares[cell].next[direction];
}

/* @cell may be GDG_NONE, which is not filled. */
static inline gboolean
gdg_board_is_filled (const GdgBoard *self, const GdgWord *state, guint cell)
{
  return cell != GDG_NONE && self->squares[cell].slot != GDG_NONE
         && gdg_bit_get (state, self->squares[cell].slot);
}

static inline guint
gdg_board_kind_offset (const GdgBoard *self, guint cell)
{
  return self->n_slots + self->squares[cell].slot * self->kind_bits;
}

/* The tile of the piece on a filled cell. */
static inline char
gdg_board_piece (const GdgBoard *self, const GdgWord *state, guint cell)
{
  return self->kinds[gdg_field_get (state, gdg_board_kind_offset (self, cell), self->kind_bits)];
}

static inline void
gdg_board_remove (const GdgBoard *self, GdgWord *state, guint cell)
{
  gdg_bit_clear (state, self->squares[cell].slot);
  gdg_field_set (state, gdg_board_kind_offset (self, cell), self->kind_bits, 0);
}

static inline void
gdg_board_move (const GdgBoard *self, GdgWord *state, guint from, guint to)
{
  gdg_field_set (state, gdg_board_kind_offset (self, to), self->kind_bits,
                 gdg_field_get (state, gdg_board_kind_offset (self, from), self->kind_bits));
  gdg_board_remove (self, state, from);
  gdg_bit_set (state, self->squares[to].slot);
}

/* As GdgGame.count_choices. */
static inline guint
gdg_board_count_choices (const GdgBoard *self, const GdgWord *state, guint cell,
                         GdgDirection direction)
{
  const GdgGame *game = self->grid->rules.game;

  return game->count_choices != NULL ? game->count_choices (self, state, cell, direction) : 0;
}

/* As GdgGame.step. With single steps, the game is not asked about a wall. */
static inline GdgStepOutcome
gdg_board_step (const GdgBoard *self, GdgWord *state, guint from, GdgStep step, guint *to)
{
  *to = gdg_board_next (self, from, step.direction);
  if (*to == GDG_NONE && gdg_rules_allow (&self->grid->rules, GDG_SHORTCUT_SINGLE_STEPS))
    return GDG_STEP_REFUSED;
  return self->grid->rules.game->step (self, state, from, step, to);
}

/* Whether an agent at @port could get a piece into the hallway from outside. */
static inline gboolean
gdg_board_leaks_at (const GdgBoard *self, const GdgWord *state, guint port)
{
  const GdgGame *game = self->grid->rules.game;

  return game->may_reach_in != NULL
             ? game->may_reach_in (self, state, port)
             : gdg_board_is_filled (self, state, gdg_board_inside_port (self, port));
}

static inline gboolean
gdg_board_lets_out (const GdgBoard *self, guint port)
{
  return (self->ports[port].cargo & GDG_CARGO_OUT) != 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgBoard, gdg_board_free)
