/* Grows behaviours from the parts, the smallest first, until the target is among them. It keeps one
 * system for each behaviour, as Bosboom's search does, so it does well on designs with many
 * branching hallways. It drops whatever is not tiny, and so never shows that there is none. */
#pragma once

#include "search/gdg-target.h"
#include "search/systems/gdg-catalogue.h"

typedef struct GdgGrowth GdgGrowth;

GdgGrowth *gdg_growth_new (GdgSearch *search, const GdgTarget *target,
                           const GdgCatalogue *catalogue);
void gdg_growth_free (GdgGrowth *self);

/* Goes on until it has tried @n_candidates in all, has nothing left to try, or has a find. Returns
 * the find's number of parts, or GDG_NONE. Running out of memory stops only the growth. */
guint gdg_growth_run (GdgGrowth *self, guint max_parts, guint64 n_candidates);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgGrowth, gdg_growth_free)
