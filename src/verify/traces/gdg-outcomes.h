/* The configurations in which a sequence can leave an item. In a system, each is shown by one of
 * its grids and the names of the other parts that have changed. */
#pragma once

#include "verify/gdg-evaluation.h"

typedef struct
{
  guint total;
  GPtrArray *grids;    /* the first few; NULL where there is no grid to show */
  GPtrArray *captions; /* for the same few; may be empty strings */
} GdgOutcomes;

GdgOutcomes *gdg_outcomes_new (const GdgUnit *unit, const GArray *sequence, guint most,
                               GdgCache *cache, GdgRun *run, GError **error);
void gdg_outcomes_free (GdgOutcomes *self);

/* Outcomes in the making, for each kind of unit to add to. */
typedef struct
{
  GdgOutcomes *outcomes;
  const GdgEvaluation *evaluation;
  guint most;
  GdgRun *run;
} GdgOutcomeListing;

/* Takes @grid, which may be NULL. */
void gdg_outcome_listing_add (GdgOutcomeListing *self, GdgGrid *grid, const char *caption);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgOutcomes, gdg_outcomes_free)
