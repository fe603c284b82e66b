#include "grid/gdg-play.h"

#include "engine/gdg-witness.h"
#include "grid/gdg-room.h"

static const GdgWord *
state_at (const GdgPlay *self, guint moment)
{
  return &g_array_index (self->states, GdgWord,
                         (gsize) gdg_play_get_moment (self, moment)->state * self->board->n_words);
}

static GdgWord *
copy_state (const GdgPlay *self)
{
  return g_memdup2 (state_at (self, self->moments->len - 1),
                    self->board->n_words * sizeof (GdgWord));
}

static void
record (GdgPlay *self, GdgMoment moment, const GdgWord *state)
{
  moment.n_traversals = self->traversals->len;
  if (self->moments->len == 0
      || !gdg_words_equal (state, state_at (self, self->moments->len - 1), self->board->n_words))
    g_array_append_vals (self->states, state, self->board->n_words);
  moment.state = self->states->len / self->board->n_words - 1;
  g_array_append_val (self->moments, moment);
}

GdgPlay *
gdg_play_new (const GdgGrid *grid, gboolean as_level)
{
  GdgPlay *self = g_new0 (GdgPlay, 1);
  GdgMoment moment = { .agent = GDG_NONE, .entry = GDG_NONE };
  GdgCell start;

  self->board = gdg_board_new (grid);
  self->alphabet = gdg_grid_make_alphabet (grid);
  self->moments = g_array_new (FALSE, FALSE, sizeof (GdgMoment));
  self->states = g_array_new (FALSE, FALSE, sizeof (GdgWord));
  self->traversals = gdg_sequence_new ();
  if (as_level && gdg_grid_find_mark (grid, GDG_MARK_START, &start))
    moment.agent = gdg_grid_index (grid, start);
  record (self, moment, self->board->start);
  return self;
}

void
gdg_play_free (GdgPlay *self)
{
  gdg_board_free (self->board);
  gdg_alphabet_unref (self->alphabet);
  g_array_unref (self->moments);
  g_array_unref (self->states);
  g_array_unref (self->traversals);
  g_free (self);
}

gboolean
gdg_play_enter (GdgPlay *self, guint terminal)
{
  const GdgGrid *grid = self->board->grid;
  g_autofree GdgWord *state = copy_state (self);
  guint port = self->alphabet->terminals[terminal].port, cell = self->board->ports[port].cell;
  gboolean pushing = gdg_alphabet_is_push (self->alphabet, terminal);

  if (gdg_play_now (self)->entry != GDG_NONE || !gdg_alphabet_can_enter (self->alphabet, terminal)
      || (pushing && !gdg_board_push_in (self->board, state, port)))
    return FALSE;
  record (self,
          (GdgMoment){ .agent = cell,
                       .step = { gdg_grid_inward (grid, gdg_grid_cell (grid, cell)), 0 },
                       .shifted = pushing,
                       .entry = terminal },
          state);
  return TRUE;
}

GdgPlayOutcome
gdg_play_step (GdgPlay *self, GdgStep step)
{
  GdgMoment moment = *gdg_play_now (self);
  g_autofree GdgWord *state = copy_state (self);
  guint to = GDG_NONE;
  GdgStepOutcome outcome = moment.agent != GDG_NONE
                               ? gdg_board_step (self->board, state, moment.agent, step, &to)
                               : GDG_STEP_REFUSED;

  if (outcome == GDG_STEP_REFUSED)
    return GDG_PLAY_REFUSED;

  guint port = self->board->squares[to].port;
  if (outcome == GDG_STEP_EXPELLED
      && (moment.entry == GDG_NONE || !gdg_board_lets_out (self->board, port)))
    return GDG_PLAY_ESCAPE;

  moment.agent = to;
  moment.is_step = TRUE;
  moment.step = step;
  moment.shifted = outcome != GDG_STEP_WALKED;
  if (outcome == GDG_STEP_EXPELLED)
    {
      gdg_sequence_add (self->traversals, moment.entry,
                        gdg_alphabet_terminal (self->alphabet, port, GDG_MODE_PUSH));
      moment.entry = moment.agent = GDG_NONE;
    }
  record (self, moment, state);
  return GDG_PLAY_MOVED;
}

gboolean
gdg_play_leave (GdgPlay *self)
{
  GdgMoment moment = *gdg_play_now (self);
  g_autofree GdgWord *state = copy_state (self);

  if (moment.entry == GDG_NONE || self->board->squares[moment.agent].port == GDG_NONE)
    return FALSE;
  gdg_sequence_add (self->traversals, moment.entry,
                    gdg_alphabet_terminal (self->alphabet, self->board->squares[moment.agent].port,
                                           GDG_MODE_WALK));
  record (self, (GdgMoment){ .agent = GDG_NONE, .step = moment.step, .entry = GDG_NONE }, state);
  return TRUE;
}

void
gdg_play_rewind (GdgPlay *self, guint n_moments)
{
  g_array_set_size (self->moments, CLAMP (n_moments, 1, self->moments->len));
  g_array_set_size (self->states, (gdg_play_now (self)->state + 1) * self->board->n_words);
  g_array_set_size (self->traversals, gdg_play_now (self)->n_traversals);
}

static gboolean
play_steps (GdgPlay *self, const GArray *witness, guint traversal, guint *at)
{
  for (; *at < witness->len && g_array_index (witness, GdgWitnessStep, *at).traversal == traversal;
       ++*at)
    {
      GdgStep step;

      if (gdg_room_read_action (g_array_index (witness, GdgWitnessStep, *at).action, &step)
          && gdg_play_step (self, step) != GDG_PLAY_MOVED)
        return FALSE;
    }
  return TRUE;
}

gboolean
gdg_play_witness (GdgPlay *self, const GArray *sequence, guint attempt, const GArray *witness)
{
  guint at = 0;

  for (guint i = 0; i < sequence->len; i++)
    {
      GdgTraversal wanted = g_array_index (sequence, GdgTraversal, i);

      if (!gdg_play_enter (self, wanted.entry) || !play_steps (self, witness, i, &at))
        return FALSE;
      gdg_play_leave (self);
      if (self->traversals->len != i + 1
          || g_array_index (self->traversals, GdgTraversal, i).exit != wanted.exit)
        return FALSE;
    }
  return attempt == GDG_NONE || !gdg_play_enter (self, attempt)
         || play_steps (self, witness, sequence->len, &at);
}

GdgGrid *
gdg_play_get_grid (const GdgPlay *self, guint moment)
{
  return gdg_board_to_grid (self->board, state_at (self, moment));
}

gboolean
gdg_play_is_won (const GdgPlay *self)
{
  guint agent = gdg_play_now (self)->agent;

  return agent != GDG_NONE
         && self->board->grid->rules.game->is_won (self->board,
                                                   state_at (self, self->moments->len - 1), agent);
}

guint
gdg_play_count_choices (const GdgPlay *self, GdgDirection direction)
{
  return gdg_board_count_choices (self->board, state_at (self, self->moments->len - 1),
                                  gdg_play_now (self)->agent, direction);
}
