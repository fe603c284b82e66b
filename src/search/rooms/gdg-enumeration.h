/* Every room that a space can make, in batches that threads and shards share out. */
#pragma once

#include "search/rooms/gdg-judge.h"

typedef struct GdgEnumeration GdgEnumeration;

/* NULL if there are too many ever to finish. */
GdgEnumeration *gdg_enumeration_new (const GdgRoomSpace *space);
void gdg_enumeration_free (GdgEnumeration *self);

/* Scores the next batch and calls @func for each that seems right. FALSE if none is left. Unless
 * the search was stopped or has gaps, every room has been scored once that has happened and all
 * calls have returned. */
gboolean gdg_enumeration_step (GdgEnumeration *self, GdgJudge *judge, GdgRoomFunc func,
                               gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgEnumeration, gdg_enumeration_free)
