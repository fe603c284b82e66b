/* A room as a system of its chambers, which is far quicker to explore. */
#pragma once

#include "engine/gdg-synthesis.h"
#include "engine/nesting/gdg-nest.h"
#include "grid/chambers/gdg-likeness.h"

typedef struct
{
  GdgConstruction *room;
  GdgChambers chambers;
  GdgLikeness *likenesses;        /* by chamber */
  GdgConstruction **shared_rooms; /* by chamber: the room on its shared board */
  GdgNest *nest;
} GdgSplit;

/* NULL without an error if @room does not split. @is_thorough is as for gdg_nest_new(). */
GdgSplit *gdg_split_new (GdgConstruction *room, gboolean is_thorough, GdgRun *run, GError **error);
GdgSplit *gdg_split_ref (GdgSplit *self);
void gdg_split_unref (GdgSplit *self);

/* As gdg_showing_find_witness() in the room. */
GArray *gdg_split_find_witness (const GdgSplit *self, const GdgWitnessRequest *request, GdgRun *run,
                                GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgSplit, gdg_split_unref)
