/* The way that the agent has come. */
#pragma once

#include "draw/scene/gdg-scene.h"

/* A line through @points, which are GdgPoint, with an arrowhead on each straight run that has room
 * for one. An agent of @agent_radius is to stand on its end; with 0, it ends in an arrowhead. */
void gdg_trail_draw (GdgScene *scene, const GArray *points, double agent_radius);
