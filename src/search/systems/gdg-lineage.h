/* How a tiny gadget was grown, from which its system can be written out. */
#pragma once

#include "search/systems/gdg-catalogue.h"
#include "search/systems/gdg-tiny.h"

typedef struct
{
  /* Numbers of lineages, of which the second may be GDG_NONE. A bare part has GDG_NONE and then the
   * number of its stance. */
  guint32 parents[2];
  GdgTinyWiring wiring;
  guint8 n_parts;
  guint8 tasks_done; /* as bits */
  guint32 poses; /* a bare part's distinct ones, as bits: twice the first port, + 1 if mirrored */
} GdgLineage;

/* The outer port @ports[i] is port @positions[i] of the gadget. */
GdgItem *gdg_lineage_to_item (const GdgLineage *self, const GdgLineage *all,
                              const GdgCatalogue *catalogue, GStrv ports, const guint8 *positions);
