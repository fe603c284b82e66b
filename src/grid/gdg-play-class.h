/* What a play needs from its game. Each function works on a copy of the last state and moment,
 * which are recorded if it succeeds. */
#pragma once

#include "grid/gdg-play.h"

struct GdgPlayClass
{
  gboolean (*enter) (GdgPlay *self, GdgWord *state, guint terminal);
  /* Sets *@exit to a terminal if the step ends the traversal. */
  GdgPlayOutcome (*step) (GdgPlay *self, GdgWord *state, GdgMoment *moment, guint *exit);
  /* The terminal by which an agent on @port leaves, or GDG_NONE if it cannot. */
  guint (*leave) (GdgPlay *self, GdgWord *state, guint port);
  guint (*count_choices) (const GdgPlay *self, const GdgWord *state, GdgDirection direction);
  GdgGrid *(*to_grid) (const GdgPlay *self, const GdgWord *state);
  void (*clear) (GdgPlay *self);
  /* Optional: one tile of `to_grid`, to spare a huge grid the copy. */
  char (*get_tile) (const GdgPlay *self, const GdgWord *state, guint cell);
};

/* Allocates @size zeroed bytes that begin with a play. @grid must last as long as that. */
gpointer gdg_play_allocate (const GdgPlayClass *klass, gsize size, const GdgGrid *grid,
                            const GdgWord *state, guint n_words, GdgMoment first);

GdgPlay *gdg_board_play_new (const GdgGrid *grid, gboolean as_level);
GdgPlay *gdg_scripted_play_new (const GdgGrid *grid, gboolean as_level, GdgRun *run,
                                GError **error);
