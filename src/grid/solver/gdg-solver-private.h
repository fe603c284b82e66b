/* The two searches for a shortest solution. Each can be run for a while and then resumed. */
#pragma once

#include "base/gdg-vector.h"
#include "grid/gdg-board.h"

#define GDG_OUT_OF_REACH G_MAXUINT16

typedef struct
{
  GdgBoard *board;
  GdgRun *run;
  guint start;
  guint16 *distance; /* by cell, a lower bound on the steps left; 0 if the game gives none */
} GdgLevel;

void gdg_level_init (GdgLevel *self, const GdgGrid *grid, GdgRun *run);
void gdg_level_clear (GdgLevel *self);

typedef enum
{
  GDG_SEARCH_UNFINISHED,
  GDG_SEARCH_SOLVED,
  GDG_SEARCH_UNSOLVABLE,
  GDG_SEARCH_STOPPED
} GdgSearchOutcome;

/* A* over single steps, for any game. */
typedef struct GdgAstar GdgAstar;

GdgAstar *gdg_astar_new (const GdgLevel *level);
void gdg_astar_free (GdgAstar *self);
GdgSearchOutcome gdg_astar_run (GdgAstar *self, gsize n_nodes, GArray *steps);

/* Iterative deepening that learns bounds for patterns of blocks. */
typedef struct GdgLearner GdgLearner;

/* NULL unless taking a block away can never make the level harder. */
GdgLearner *gdg_learner_new (const GdgLevel *level);
void gdg_learner_free (GdgLearner *self);
GdgSearchOutcome gdg_learner_run (GdgLearner *self, gsize n_nodes, GArray *steps);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GdgLevel, gdg_level_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgAstar, gdg_astar_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgLearner, gdg_learner_free)
