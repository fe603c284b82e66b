/* Plays a floor in step with the target. Each position is explored once, and carries as bits the
 * states of the target and the entries with which the agent can be in it. If there is a wrong
 * traversal it finds one, and soon stops. It finds a missing one only if no configuration at all
 * offers it. */
#pragma once

#include "base/gdg-vector.h"
#include "search/gdg-target.h"
#include "search/rooms/gdg-floor.h"
#include "search/rooms/gdg-score.h"

typedef struct GdgQuickJudge GdgQuickJudge;

/* Lives in @memory. NULL if @target is too large, or the run stopped. @ports are its letters. */
GdgQuickJudge *gdg_quick_judge_new (const GdgTarget *target, GStrv ports, GdgRun *run,
                                    GdgVector *memory);

/* Gives up after @max_positions, or as soon as the distance is above @max_distance. */
GdgScore gdg_quick_judge_score (GdgQuickJudge *self, const GdgFloor *floor, guint max_positions,
                                guint max_distance);
