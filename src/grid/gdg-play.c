#include "grid/gdg-play.h"

#include "engine/gdg-witness.h"
#include "grid/gdg-play-class.h"
#include "grid/gdg-room.h"

static const GdgWord *
state_at (const GdgPlay *self, guint moment)
{
  return &g_array_index (self->states, GdgWord,
                         (gsize) gdg_play_get_moment (self, moment)->state * self->n_words);
}

static GdgWord *
copy_state (const GdgPlay *self)
{
  return g_memdup2 (state_at (self, self->moments->len - 1), self->n_words * sizeof (GdgWord));
}

static void
record (GdgPlay *self, GdgMoment moment, const GdgWord *state)
{
  moment.n_traversals = self->traversals->len;
  if (self->moments->len == 0
      || !gdg_words_equal (state, state_at (self, self->moments->len - 1), self->n_words))
    g_array_append_vals (self->states, state, self->n_words);
  moment.state = self->states->len / self->n_words - 1;
  g_array_append_val (self->moments, moment);
}

gpointer
gdg_play_allocate (const GdgPlayClass *klass, gsize size, const GdgGrid *grid, const GdgWord *state,
                   guint n_words, GdgMoment first)
{
  GdgPlay *self = g_malloc0 (size);
  GdgCell ports[GDG_N_LETTERS];

  self->klass = klass;
  self->grid = grid;
  self->alphabet = gdg_grid_make_alphabet (grid);
  for (guint port = 0, count = gdg_grid_list_ports (grid, ports); port < count; port++)
    self->port_cells[port] = gdg_grid_index (grid, ports[port]);
  self->n_words = n_words;
  self->moments = g_array_new (FALSE, FALSE, sizeof (GdgMoment));
  self->states = g_array_new (FALSE, FALSE, sizeof (GdgWord));
  self->traversals = gdg_sequence_new ();
  record (self, first, state);
  return self;
}

void
gdg_play_free (GdgPlay *self)
{
  self->klass->clear (self);
  g_clear_error (&self->failure);
  gdg_alphabet_unref (self->alphabet);
  g_array_unref (self->moments);
  g_array_unref (self->states);
  g_array_unref (self->traversals);
  g_free (self);
}

gboolean
gdg_play_enter (GdgPlay *self, guint terminal)
{
  g_autofree GdgWord *state = copy_state (self);
  guint cell = self->port_cells[self->alphabet->terminals[terminal].port];

  if (gdg_play_now (self)->entry != GDG_NONE || !gdg_alphabet_can_enter (self->alphabet, terminal)
      || !self->klass->enter (self, state, terminal))
    return FALSE;
  record (
      self,
      (GdgMoment){ .agent = cell,
                   .step = { gdg_grid_inward (self->grid, gdg_grid_cell (self->grid, cell)), 0 },
                   .shifted = gdg_alphabet_is_push (self->alphabet, terminal),
                   .entry = terminal },
      state);
  return TRUE;
}

GdgPlayOutcome
gdg_play_step (GdgPlay *self, GdgStep step)
{
  const GdgMoment *now = gdg_play_now (self);
  GdgMoment moment = { .agent = now->agent, .is_step = TRUE, .step = step, .entry = now->entry };
  g_autofree GdgWord *state = copy_state (self);
  guint exit = GDG_NONE;
  GdgPlayOutcome outcome =
      now->agent != GDG_NONE ? self->klass->step (self, state, &moment, &exit) : GDG_PLAY_REFUSED;

  if (outcome != GDG_PLAY_MOVED)
    return outcome;
  if (exit != GDG_NONE)
    {
      gdg_sequence_add (self->traversals, moment.entry, exit);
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
  guint port = moment.entry != GDG_NONE ? gdg_play_find_port (self, moment.agent) : GDG_NONE;
  guint exit = port != GDG_NONE ? self->klass->leave (self, state, port) : GDG_NONE;

  if (exit == GDG_NONE)
    return FALSE;
  gdg_sequence_add (self->traversals, moment.entry, exit);
  record (self, (GdgMoment){ .agent = GDG_NONE, .step = moment.step, .entry = GDG_NONE }, state);
  return TRUE;
}

void
gdg_play_rewind (GdgPlay *self, guint n_moments)
{
  g_array_set_size (self->moments, CLAMP (n_moments, 1, self->moments->len));
  g_array_set_size (self->states, (gdg_play_now (self)->state + 1) * self->n_words);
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
  return self->klass->to_grid (self, state_at (self, moment));
}

char *
gdg_play_get_tiles (const GdgPlay *self, guint moment, GdgArea area)
{
  g_autoptr (GdgGrid) whole =
      self->klass->get_tile == NULL ? gdg_play_get_grid (self, moment) : NULL;
  char *tiles = g_new0 (char, (gsize) area.width *(gsize) area.height + 1), *next = tiles;

  for (int y = area.y; y < area.y + area.height; y++)
    for (int x = area.x; x < area.x + area.width; x++)
      {
        guint cell = gdg_grid_index (self->grid, (GdgCell){ x, y });

        *next++ =
            (char) (whole != NULL ? whole->tiles[cell]
                                  : self->klass->get_tile (self, state_at (self, moment), cell));
      }
  return tiles;
}

guint
gdg_play_find_port (const GdgPlay *self, guint cell)
{
  for (guint port = 0; port < self->alphabet->n_ports; port++)
    if (self->port_cells[port] == cell)
      return port;
  return GDG_NONE;
}

guint
gdg_play_count_choices (const GdgPlay *self, GdgDirection direction)
{
  return self->klass->count_choices (self, state_at (self, self->moments->len - 1), direction);
}
