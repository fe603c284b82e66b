/* One depth-first pass over the systems within some bounds, shared between threads. */
#pragma once

#include "search/gdg-target.h"
#include "search/systems/gdg-catalogue.h"

typedef struct
{
  guint max_parts;
  /* How much it may spend on branching hallways and other things that most designs have few of. */
  int budget;
  const GdgSymmetry *symmetry; /* that the wiring must have, or NULL */
  guint64 max_candidates;      /* after which it gives up */
} GdgPassBounds;

typedef struct
{
  guint64 n_candidates;
  guint n_parts_found; /* GDG_NONE without a find */
  gboolean was_stopped;
  gboolean wanted_budget; /* more would have let it try more */
} GdgPassResult;

typedef struct GdgPasses GdgPasses;

/* Memory for each of the run's threads. NULL if the run stopped. */
GdgPasses *gdg_passes_new (GdgSearch *search, const GdgTarget *target,
                           const GdgCatalogue *catalogue);
void gdg_passes_free (GdgPasses *self);

/* Stops at the first find. */
GdgPassResult gdg_passes_run (GdgPasses *self, const GdgPassBounds *bounds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgPasses, gdg_passes_free)
