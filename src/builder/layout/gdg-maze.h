/* The search over the cells of a chart for one branch of a hallway. */
#pragma once

#include "builder/layout/gdg-chart.h"

typedef enum
{
  GDG_GOAL_DOORWAY, /* the one given */
  GDG_GOAL_HALLWAY, /* any cell of the branch's own */
  GDG_GOAL_BEND,    /* the first cell round a corner */
  GDG_GOAL_EDGE,
} GdgGoal;

typedef struct
{
  GdgPaint paint;
  const GArray *sources; /* GdgDoorway; one that leaks comes alone, and its branch must bend */
  GdgGoal goal;
  GdgDoorway target;  /* or just a tip to make for */
  GdgArea core;       /* cells outside this cost more */
  const guint *tolls; /* by hallway: the price of coming too near it */
  guint max_price;

  /* Whether the branch may end on this cell of the edge. */
  gboolean (*may_leave) (GdgCell cell, GdgDirection out, gpointer data);
  gpointer data;
} GdgQuest;

typedef struct
{
  GdgCell cell;
  GdgDirection heading;
} GdgMazeStep;

typedef struct GdgMaze GdgMaze;

GdgMaze *gdg_maze_new (GdgChart *chart, GdgRun *run);
void gdg_maze_free (GdgMaze *self);

/* The GdgMazeStep items of the branch, which last until the next search; NULL if there is
 * none or the run has stopped. */
const GArray *gdg_maze_search (GdgMaze *self, const GdgQuest *quest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgMaze, gdg_maze_free)
