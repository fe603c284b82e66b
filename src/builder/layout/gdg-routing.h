/* Finds the hallways that a floor plan lacks. */
#pragma once

#include "builder/layout/gdg-maze.h"

typedef struct
{
  guint max_length; /* of one branch, tolls included */
  guint max_tears;
  guint64 max_work; /* of the chart */
  int leeway;       /* how far outside the plan a hallway may run at no extra price */
} GdgPatience;

/* The chart must show @plan, and still does afterwards. FALSE if some are still lacking. */
gboolean gdg_route_hallways (GdgChart *chart, GdgMaze *maze, GdgFloorPlan *plan,
                             GdgPatience patience);

/* Finds each hallway again with the others in place, until none gets shorter. */
void gdg_tighten_hallways (GdgChart *chart, GdgMaze *maze, GdgFloorPlan *plan);
