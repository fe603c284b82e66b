/* A witness as moving pictures: a scene for any point of time. */
#pragma once

#include "draw/schematic/gdg-schematic.h"
#include "verify/traces/gdg-trace.h"

typedef struct
{
  GdgTrace *trace;
  GdgSchematic *schematic; /* for a system */
  GArray *legs;            /* for a system or a hand-written gadget */
} GdgFilm;

GdgFilm *gdg_film_new (GdgTrace *trace, GCancellable *cancellable, GError **error);
GdgFilm *gdg_film_ref (GdgFilm *self);
void gdg_film_unref (GdgFilm *self);

/* Time runs from 0 to the length, one unit a step, a wire or a part. */
guint gdg_film_get_length (const GdgFilm *self);
/* Units a second that are pleasant to watch. */
double gdg_film_get_pace (const GdgFilm *self);
GdgScene *gdg_film_draw (const GdgFilm *self, double time);
char *gdg_film_describe (const GdgFilm *self, guint time);
/* How many traversals are complete. */
guint gdg_film_count_done (const GdgFilm *self, guint time);
/* The first time at which @count traversals are complete. */
guint gdg_film_find_time (const GdgFilm *self, guint count);

/* The part that the agent is in or heading for, or GDG_NONE, and how many traversals of that
 * part came before. */
guint gdg_film_get_part (const GdgFilm *self, guint time, guint *n_earlier);

/* In a system, whether the agent has just come out of a part. */
gboolean gdg_film_ends_hop (const GdgFilm *self, guint time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgFilm, gdg_film_unref)
