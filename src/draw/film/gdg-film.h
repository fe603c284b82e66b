/* A witness as moving pictures: a scene for any point of time. */
#pragma once

#include "draw/film/gdg-itinerary.h"
#include "draw/film/gdg-part-states.h"

typedef struct
{
  GdgTrace *trace;
  GdgSchematic *schematic; /* for a system */
  GdgPartStates *states;   /* likewise */
  GdgItinerary *itinerary; /* for a system or a hand-written gadget */
} GdgFilm;

/* It finds the moves in each room that a system shows. @cache may be NULL. */
GdgFilm *gdg_film_new (GdgTrace *trace, GdgCache *cache, GdgRun *run, GError **error);
GdgFilm *gdg_film_ref (GdgFilm *self);
void gdg_film_unref (GdgFilm *self);

/* Time runs from 0 to the length, one unit a step, a wire or a symbol. */
guint gdg_film_get_length (const GdgFilm *self);
/* The time that is @seconds after @time, at a pace that is pleasant to watch. */
double gdg_film_advance (const GdgFilm *self, double time, double seconds);
GdgScene *gdg_film_draw (const GdgFilm *self, double time);
/* For a strip: the same, with the trail that the agent has left from the time @since. */
GdgScene *gdg_film_draw_frame (const GdgFilm *self, guint since, guint time);
char *gdg_film_describe (const GdgFilm *self, guint time);
/* How many traversals are complete. */
guint gdg_film_count_done (const GdgFilm *self, guint time);
/* The first time at which @count traversals are complete. */
guint gdg_film_find_time (const GdgFilm *self, guint count);

/* Stages are the units of time, except that a visit to a room of a system is just one. */
guint gdg_film_count_stages (const GdgFilm *self);
/* The time at which @count stages are complete. */
guint gdg_film_find_stage (const GdgFilm *self, guint count);

/* Whether @time is the start or the end, or the agent has just moved a block or come out of
 * something. */
gboolean gdg_film_is_key_frame (const GdgFilm *self, guint time);

/* The part that the agent is in, is heading for or was last in, or GDG_NONE. */
guint gdg_film_get_part (const GdgFilm *self, guint time);
/* How many traversals of @part came before the present one. */
guint gdg_film_count_visits (const GdgFilm *self, guint part, guint time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgFilm, gdg_film_unref)

/* A witness as a strip of still frames. One frame a push, or in a system one for each traversal of
 * a part. The frames wrap so as to be legible in a column of @width points, unless that is 0. */
GdgScene *gdg_strip_draw (const GdgFilm *film, double width, GError **error);
