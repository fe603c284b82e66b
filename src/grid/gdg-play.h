/* A record of play on a grid, step by step: by hand, from a witness or from a solution. */
#pragma once

#include "base/gdg-run.h"
#include "grid/gdg-board.h"
#include "grid/gdg-grid-edit.h"

typedef struct
{
  guint agent;      /* a cell, or GDG_NONE while it is outside */
  gboolean is_step; /* not entering or leaving */
  GdgStep step;
  gboolean shifted; /* a block moved on the way to this moment */
  gboolean is_won;
  guint n_traversals; /* completed so far */
  guint state;        /* its place among the play's states */
  guint entry;        /* the terminal of the traversal under way, or GDG_NONE */
} GdgMoment;

typedef struct GdgPlayClass GdgPlayClass;

struct GdgPlay
{
  const GdgPlayClass *klass;
  const GdgGrid *grid; /* as it was designed */
  GdgAlphabet *alphabet;
  guint port_cells[GDG_N_LETTERS];
  guint n_words;      /* of a state */
  GArray *moments;    /* GdgMoment; the first is the start */
  GArray *states;     /* GdgWord; moments share one until something changes */
  GArray *traversals; /* GdgTraversal */
  GdgRun *run;        /* that scripted steps poll, or NULL */
  GError *failure;    /* why the last GDG_PLAY_FAILED came */
};

typedef enum
{
  GDG_PLAY_MOVED,
  GDG_PLAY_REFUSED,
  GDG_PLAY_ESCAPE,
  GDG_PLAY_FAILED /* a scripted move met a limit, or won in a gadget */
} GdgPlayOutcome;

static inline GdgPlay *
gdg_play_new (const GdgGrid *grid, gboolean as_level, GdgRun *run, GError **error)
{
  return grid->klass->play (grid, as_level, run, error);
}

void gdg_play_free (GdgPlay *self);

/* Enters while no traversal is under way, with a block if @terminal is a :push one. */
gboolean gdg_play_enter (GdgPlay *self, guint terminal);
/* A push out of a port that lets blocks out ends the traversal. */
GdgPlayOutcome gdg_play_step (GdgPlay *self, GdgStep step);
/* The largest choice that the agent, who must be inside, has for a step. */
guint gdg_play_count_choices (const GdgPlay *self, GdgDirection direction);
/* Ends the traversal, if the agent stands on a port. */
gboolean gdg_play_leave (GdgPlay *self);
/* Forgets all but the first @n_moments. */
void gdg_play_rewind (GdgPlay *self, guint n_moments);

/* Plays a witness of the room for @sequence, checking each step against the rules. @attempt is
 * the terminal of a last, unfinished visit, or GDG_NONE. */
gboolean gdg_play_witness (GdgPlay *self, const GArray *sequence, guint attempt,
                           const GArray *witness);

GdgGrid *gdg_play_get_grid (const GdgPlay *self, guint moment);
/* The tiles of @area in that grid, row by row. */
char *gdg_play_get_tiles (const GdgPlay *self, guint moment, GdgArea area);
/* The port on @cell, or GDG_NONE. */
guint gdg_play_find_port (const GdgPlay *self, guint cell);

GDG_DEFINE_ELEMENT (gdg_play_get_moment, GdgPlay, moments, const GdgMoment)

static inline const GdgMoment *
gdg_play_now (const GdgPlay *self)
{
  return gdg_play_get_moment (self, self->moments->len - 1);
}

static inline gboolean
gdg_play_is_won (const GdgPlay *self)
{
  return gdg_play_now (self)->is_won;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgPlay, gdg_play_free)
