/* Play under a built-in game. */
#include "grid/gdg-play-class.h"

typedef struct
{
  GdgPlay parent;
  GdgBoard *board;
} BoardPlay;

static GdgBoard *
board_of (const GdgPlay *play)
{
  return ((const BoardPlay *) play)->board;
}

static gboolean
enter (GdgPlay *play, GdgWord *state, guint terminal)
{
  return !gdg_alphabet_is_push (play->alphabet, terminal)
         || gdg_board_push_in (board_of (play), state, play->alphabet->terminals[terminal].port);
}

static GdgPlayOutcome
step (GdgPlay *play, GdgWord *state, GdgMoment *moment, guint *exit)
{
  const GdgBoard *board = board_of (play);
  GdgStepOutcome outcome =
      gdg_board_step (board, state, gdg_play_now (play)->agent, moment->step, &moment->agent);

  if (outcome == GDG_STEP_REFUSED)
    return GDG_PLAY_REFUSED;
  moment->shifted = outcome != GDG_STEP_WALKED;
  if (outcome != GDG_STEP_EXPELLED)
    {
      moment->is_won = board->grid->rules.game->is_won (board, state, moment->agent);
      return GDG_PLAY_MOVED;
    }

  guint port = board->squares[moment->agent].port;
  if (moment->entry == GDG_NONE || !gdg_board_lets_out (board, port))
    return GDG_PLAY_ESCAPE;
  *exit = gdg_alphabet_terminal (play->alphabet, port, GDG_MODE_PUSH);
  return GDG_PLAY_MOVED;
}

static guint
leave (GdgPlay *play, GdgWord *state G_GNUC_UNUSED, guint port)
{
  return gdg_alphabet_terminal (play->alphabet, port, GDG_MODE_WALK);
}

static guint
count_choices (const GdgPlay *play, const GdgWord *state, GdgDirection direction)
{
  return gdg_board_count_choices (board_of (play), state, gdg_play_now (play)->agent, direction);
}

static GdgGrid *
to_grid (const GdgPlay *play, const GdgWord *state)
{
  return gdg_board_to_grid (board_of (play), state);
}

static char
get_tile (const GdgPlay *play, const GdgWord *state, guint cell)
{
  return gdg_board_get_tile (board_of (play), state, cell);
}

static void
clear (GdgPlay *play)
{
  gdg_board_free (board_of (play));
}

GdgPlay *
gdg_board_play_new (const GdgGrid *grid, gboolean as_level)
{
  static const GdgPlayClass klass = { enter, step, leave, count_choices, to_grid, clear, get_tile };
  GdgBoard *board = gdg_board_new (grid);
  GdgMoment first = { .agent = GDG_NONE, .entry = GDG_NONE };
  GdgCell start;

  if (as_level && gdg_grid_find_mark (grid, GDG_MARK_START, &start))
    {
      first.agent = gdg_grid_index (grid, start);
      first.is_won = grid->rules.game->is_won (board, board->start, first.agent);
    }

  BoardPlay *self = gdg_play_allocate (&klass, sizeof (BoardPlay), board->grid, board->start,
                                       board->n_words, first);
  self->board = board;
  return &self->parent;
}
