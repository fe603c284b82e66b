/* Finds the film for a cue on a thread and runs its clock, for Watch and the presentation.
 * Stepping into a part stacks that part's film on top. */
#pragma once

#include "app/workspace/gdg-job.h"
#include "app/workspace/gdg-workspace.h"
#include "draw/film/gdg-film.h"

#include <gtk/gtk.h>

typedef struct
{
  GdgFilm *film;
  double time;
} GdgReel;

typedef struct
{
  GtkWidget *widget;                 /* whose frame clock drives it */
  void (*changed) (gpointer widget); /* after anything below has */

  GdgCue *cue;
  guint chosen; /* its place among those that were offered */
  GArray *reels;
  GError *error;
  GdgJob job;
  GdgCache *cache;
  guint tick;
  gint64 last_frame;
} GdgProjector;

void gdg_projector_start (GdgProjector *self, GdgWorkspace *workspace, GdgCue *cue);
/* Plays the first of @cues that proves possible, going round from @first. */
void gdg_projector_start_any (GdgProjector *self, GdgWorkspace *workspace, GPtrArray *cues,
                              guint first);
/* Forgets the cue and its films, without calling `changed`. */
void gdg_projector_clear (GdgProjector *self);

/* The film on top, or NULL. */
GdgReel *gdg_projector_get_reel (const GdgProjector *self);
/* Playing from the end starts again. */
void gdg_projector_set_playing (GdgProjector *self, gboolean playing);
/* These three pause. */
void gdg_projector_seek (GdgProjector *self, double time);
void gdg_projector_step (GdgProjector *self, int steps);
/* To the next key frame if @way is 1, or the one before if it is -1. */
void gdg_projector_skip (GdgProjector *self, int way);

gboolean gdg_projector_shows_system (const GdgProjector *self);
void gdg_projector_step_into (GdgProjector *self, guint part);
/* These go by where the agent is. */
gboolean gdg_projector_can_step_in (const GdgProjector *self);
void gdg_projector_step_in (GdgProjector *self);
void gdg_projector_step_out (GdgProjector *self);

/* What is happening now, or how it ended, or why there is nothing to see. */
char *gdg_projector_describe (const GdgProjector *self, GdgTone *tone);
/* The traversals of the cue that are complete. */
GArray *gdg_projector_get_progress (const GdgProjector *self);

static inline guint
gdg_projector_get_depth (const GdgProjector *self)
{
  return self->reels != NULL ? self->reels->len : 0;
}
