/* Finds the hallways that a floor plan lacks. One that is in the way of another is torn up and
 * found again, and costs more to tear up each time. */
#pragma once

#include "builder/layout/gdg-maze.h"

typedef struct
{
  guint max_length; /* of one branch, tolls included */
  guint max_tears;
  guint64 max_work; /* of the canvas */
} GdgPatience;

/* The canvas must show @plan, and still does afterwards. FALSE if some are still lacking. */
gboolean gdg_route_hallways (GdgCanvas *canvas, GdgMaze *maze, GdgFloorPlan *plan,
                             GdgPatience patience);

/* Does nothing if the hallway has no route. */
void gdg_tear_up_hallway (GdgCanvas *canvas, GdgFloorPlan *plan, guint hallway);
