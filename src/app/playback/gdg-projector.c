#include "app/playback/gdg-projector.h"

#include "draw/diagram/gdg-caption.h"

#include <glib/gi18n.h>

/* Either the first of some cues that can be played, or a part of a film. */
typedef struct
{
  GdgCache *cache;
  GPtrArray *cues;
  guint chosen; /* where to begin among those, and then the one that was filmed */
  GdgModel *model;
  GdgFilm *whole;
  guint part, n_skipped;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;

  gdg_cache_unref (request->cache);
  g_clear_pointer (&request->cues, g_ptr_array_unref);
  g_clear_pointer (&request->model, gdg_model_unref);
  g_clear_pointer (&request->whole, gdg_film_unref);
  g_free (request);
}

static GdgTrace *
trace_cues (Request *request, GdgRun *run, GError **error)
{
  for (guint n_tried = 1;; n_tried++)
    {
      const GdgCue *cue = request->cues->pdata[request->chosen];
      g_autoptr (GError) cause = NULL;
      GdgTrace *trace = gdg_cue_trace (cue, request->model, request->cache, run, &cause);

      request->n_skipped = cue->n_skipped;
      if (trace != NULL)
        return trace;
      if (n_tried == request->cues->len
          || !g_error_matches (cause, GDG_ERROR, GDG_ERROR_NOT_ALLOWED))
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return NULL;
        }
      request->chosen = (request->chosen + 1) % request->cues->len;
    }
}

/* A room is seen to do the same from inside as it did in its system. */
static GdgTrace *
trace_part (const Request *request, GdgRun *run, GError **error)
{
  GdgTrace *room = request->whole->itinerary->rooms[request->part];

  return room != NULL ? gdg_trace_ref (room)
                      : gdg_trace_new_inside (request->whole->trace, request->part, NULL,
                                              request->cache, run, error);
}

static gpointer
film_in_thread (gpointer input, GdgRun *run, GError **error)
{
  Request *request = input;
  g_autoptr (GdgTrace) trace =
      request->whole != NULL ? trace_part (request, run, error) : trace_cues (request, run, error);

  return trace != NULL ? gdg_film_new (trace, request->cache, run, error) : NULL;
}

static void
filmed (gpointer owner, gpointer input, gpointer film, const GError *error)
{
  GdgProjector *self = owner;
  const Request *request = input;
  gboolean has_more = FALSE;

  if (request->cues != NULL)
    {
      gdg_cue_unref (self->cue);
      self->cue = gdg_cue_ref (request->cues->pdata[request->chosen]);
      self->chosen = request->chosen;
    }
  if (film != NULL)
    {
      GdgReel reel = { gdg_film_ref (film), gdg_film_find_time (film, request->n_skipped) };

      /* A part that has done all that it will is shown as it was left. */
      has_more = request->whole == NULL || reel.time < gdg_film_get_length (film);
      g_array_append_val (self->reels, reel);
    }
  else
    self->error = g_error_copy (error);
  gdg_projector_set_playing (self, has_more);
}

static void
pause_clock (GdgProjector *self)
{
  if (self->tick != 0)
    gtk_widget_remove_tick_callback (self->widget, self->tick);
  self->tick = 0;
}

static void
request_film (GdgProjector *self, Request request)
{
  static const GdgJobKind kind = { film_in_thread, filmed, request_free,
                                   (GDestroyNotify) gdg_film_unref };

  request.cache = gdg_cache_ref (self->cache);
  pause_clock (self);
  g_clear_error (&self->error);
  /* The user asked for this, so it gets more memory than a run that starts by itself. */
  gdg_job_start (&self->job, &kind, self, g_memdup2 (&request, sizeof request), 0);
  self->changed (self->widget);
}

static void
reel_clear (gpointer data)
{
  gdg_film_unref (((GdgReel *) data)->film);
}

void
gdg_projector_start (GdgProjector *self, GdgWorkspace *workspace, GdgCue *cue)
{
  g_autoptr (GPtrArray) cues = g_ptr_array_new_with_free_func ((GDestroyNotify) gdg_cue_unref);

  g_ptr_array_add (cues, gdg_cue_ref (cue));
  gdg_projector_start_any (self, workspace, cues, 0);
}

void
gdg_projector_start_any (GdgProjector *self, GdgWorkspace *workspace, GPtrArray *cues, guint first)
{
  gdg_projector_clear (self);
  self->chosen = first;
  self->cue = gdg_cue_ref (cues->pdata[first]);
  self->cache = gdg_cache_ref (gdg_verifier_get_cache (gdg_workspace_get_verifier (workspace)));
  self->reels = g_array_new (FALSE, FALSE, sizeof (GdgReel));
  g_array_set_clear_func (self->reels, reel_clear);
  request_film (self, (Request){ .cues = g_ptr_array_ref (cues),
                                 .chosen = first,
                                 .model = gdg_model_ref (gdg_workspace_get_model (workspace)) });
}

void
gdg_projector_clear (GdgProjector *self)
{
  pause_clock (self);
  gdg_job_cancel (&self->job);
  g_clear_pointer (&self->cue, gdg_cue_unref);
  g_clear_pointer (&self->cache, gdg_cache_unref);
  g_clear_pointer (&self->reels, g_array_unref);
  g_clear_error (&self->error);
}

GdgReel *
gdg_projector_get_reel (const GdgProjector *self)
{
  return gdg_projector_get_depth (self) > 0
             ? &g_array_index (self->reels, GdgReel, self->reels->len - 1)
             : NULL;
}

static gboolean
is_at_end (const GdgReel *reel)
{
  return reel->time >= gdg_film_get_length (reel->film);
}

static gboolean
advance (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  GdgProjector *self = data;
  GdgReel *reel = gdg_projector_get_reel (self);
  gint64 now = gdk_frame_clock_get_frame_time (clock);

  if (self->last_frame != 0)
    reel->time = gdg_film_advance (reel->film, reel->time,
                                   (double) (now - self->last_frame) / G_USEC_PER_SEC);
  self->last_frame = now;
  if (is_at_end (reel))
    pause_clock (self);
  self->changed (self->widget);
  return G_SOURCE_CONTINUE;
}

void
gdg_projector_set_playing (GdgProjector *self, gboolean playing)
{
  GdgReel *reel = gdg_projector_get_reel (self);

  pause_clock (self);
  if (playing && reel != NULL)
    {
      reel->time = is_at_end (reel) ? 0 : reel->time;
      self->last_frame = 0;
      self->tick = gtk_widget_add_tick_callback (self->widget, advance, self, NULL);
    }
  self->changed (self->widget);
}

void
gdg_projector_seek (GdgProjector *self, double time)
{
  GdgReel *reel = gdg_projector_get_reel (self);

  if (reel != NULL)
    reel->time = CLAMP (time, 0, gdg_film_get_length (reel->film));
  gdg_projector_set_playing (self, FALSE);
}

void
gdg_projector_step (GdgProjector *self, int steps)
{
  const GdgReel *reel = gdg_projector_get_reel (self);

  if (reel != NULL)
    gdg_projector_seek (self, (steps > 0 ? floor (reel->time) : ceil (reel->time)) + steps);
}

void
gdg_projector_skip (GdgProjector *self, int way)
{
  const GdgReel *reel = gdg_projector_get_reel (self);

  if (reel == NULL)
    return;

  int time = (int) (way > 0 ? floor (reel->time) : ceil (reel->time)) + way;
  while (time > 0 && time < (int) gdg_film_get_length (reel->film)
         && !gdg_film_is_key_frame (reel->film, (guint) time))
    time += way;
  gdg_projector_seek (self, time);
}

gboolean
gdg_projector_shows_system (const GdgProjector *self)
{
  const GdgReel *reel = gdg_projector_get_reel (self);

  return reel != NULL && reel->film->schematic != NULL && !gdg_job_is_running (&self->job);
}

gboolean
gdg_projector_can_step_in (const GdgProjector *self)
{
  return gdg_projector_shows_system (self)
         && gdg_film_get_part (gdg_projector_get_reel (self)->film, 0) != GDG_NONE;
}

void
gdg_projector_step_into (GdgProjector *self, guint part)
{
  const GdgReel *reel = gdg_projector_get_reel (self);

  if (gdg_projector_shows_system (self) && part < reel->film->trace->unit->n_parts)
    request_film (self, (Request){ .whole = gdg_film_ref (reel->film),
                                   .part = part,
                                   .n_skipped = gdg_film_count_visits (
                                       reel->film, part, (guint) ceil (reel->time)) });
}

void
gdg_projector_step_in (GdgProjector *self)
{
  const GdgReel *reel = gdg_projector_get_reel (self);

  if (reel != NULL)
    gdg_projector_step_into (self, gdg_film_get_part (reel->film, (guint) ceil (reel->time)));
}

void
gdg_projector_step_out (GdgProjector *self)
{
  if (gdg_projector_get_depth (self) < 2)
    return;
  gdg_job_cancel (&self->job);
  g_clear_error (&self->error);
  g_array_set_size (self->reels, self->reels->len - 1);
  gdg_projector_set_playing (self, FALSE);
}

char *
gdg_projector_describe (const GdgProjector *self, GdgTone *tone)
{
  const GdgReel *reel = gdg_projector_get_reel (self);

  *tone = GDG_TONE_NEUTRAL;
  if (self->error != NULL)
    {
      *tone = g_error_matches (self->error, GDG_ERROR, GDG_ERROR_LIMIT) ? GDG_TONE_UNKNOWN
                                                                        : GDG_TONE_BAD;
      return g_strdup_printf (*tone == GDG_TONE_UNKNOWN ? _ ("The answer is unknown. %s") : "%s",
                              self->error->message);
    }
  if (reel == NULL || gdg_job_is_running (&self->job))
    return g_strdup (_ ("Finding the moves…"));
  if (self->reels->len > 1 || !is_at_end (reel) || self->cue->ending == NULL)
    return gdg_film_describe (reel->film, (guint) ceil (reel->time));
  *tone = self->cue->ends_badly ? GDG_TONE_BAD : GDG_TONE_GOOD;
  return gdg_caption_rewrite (reel->film->trace->unit->alphabet, self->cue->ending);
}

GArray *
gdg_projector_get_progress (const GdgProjector *self)
{
  const GdgReel *outermost =
      gdg_projector_get_depth (self) > 0 ? &g_array_index (self->reels, GdgReel, 0) : NULL;
  guint done =
      outermost != NULL ? gdg_film_count_done (outermost->film, (guint) outermost->time) : 0;

  return g_array_append_vals (gdg_sequence_new (), self->cue->sequence->data,
                              MIN (done, self->cue->sequence->len));
}
