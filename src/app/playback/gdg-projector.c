#include "app/playback/gdg-projector.h"

#include <glib/gi18n.h>

/* Either a cue in a model, or a part of a trace. */
typedef struct
{
  GdgCache *cache;
  GdgCue *cue;
  GdgModel *model;
  GdgTrace *whole;
  guint part, n_skipped;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;

  gdg_cache_unref (request->cache);
  g_clear_pointer (&request->cue, gdg_cue_unref);
  g_clear_pointer (&request->model, gdg_model_unref);
  g_clear_pointer (&request->whole, gdg_trace_unref);
  g_free (request);
}

static gpointer
film_in_thread (gpointer input, GdgRun *run, GError **error)
{
  const Request *request = input;
  g_autoptr (GdgTrace) trace =
      request->whole != NULL
          ? gdg_trace_new_inside (request->whole, request->part, request->cache, run, error)
          : gdg_cue_trace (request->cue, request->model, request->cache, run, error);

  return trace != NULL ? gdg_film_new (trace, gdg_run_get_cancellable (run), error) : NULL;
}

static void
filmed (gpointer owner, gpointer input, gpointer film, const GError *error)
{
  GdgProjector *self = owner;

  if (film != NULL)
    {
      GdgReel reel = { gdg_film_ref (film),
                       gdg_film_find_time (film, ((const Request *) input)->n_skipped) };

      g_array_append_val (self->reels, reel);
    }
  else
    self->error = g_error_copy (error);
  gdg_projector_set_playing (self, film != NULL);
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
  gdg_projector_clear (self);
  self->cue = gdg_cue_ref (cue);
  self->cache = gdg_cache_ref (gdg_verifier_get_cache (gdg_workspace_get_verifier (workspace)));
  self->reels = g_array_new (FALSE, FALSE, sizeof (GdgReel));
  g_array_set_clear_func (self->reels, reel_clear);
  request_film (self, (Request){ .cue = gdg_cue_ref (cue),
                                 .model = gdg_model_ref (gdg_workspace_get_model (workspace)),
                                 .n_skipped = cue->n_skipped });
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
    reel->time = MIN (reel->time
                          + gdg_film_get_pace (reel->film) * (double) (now - self->last_frame)
                                / G_USEC_PER_SEC,
                      gdg_film_get_length (reel->film));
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

gboolean
gdg_projector_can_step_in (const GdgProjector *self)
{
  const GdgReel *reel = gdg_projector_get_reel (self);

  return reel != NULL && reel->film->schematic != NULL && reel->film->trace->hops->len > 0
         && !gdg_job_is_running (&self->job);
}

void
gdg_projector_step_in (GdgProjector *self)
{
  const GdgReel *reel = gdg_projector_get_reel (self);
  Request request = { 0 };

  if (!gdg_projector_can_step_in (self))
    return;
  request.whole = gdg_trace_ref (reel->film->trace);
  request.part = gdg_film_get_part (reel->film, (guint) ceil (reel->time), &request.n_skipped);
  request_film (self, request);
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
  return g_strdup (self->cue->ending);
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
