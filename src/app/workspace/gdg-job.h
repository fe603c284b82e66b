/* One piece of work at a time on a GTask thread. Starting another cancels the last, and the
 * result of cancelled work is never delivered, so nothing stale can reach a widget.
 *
 * All jobs share their memory. When it runs out, the work that matters least is stopped, and is
 * done again from its start once there is room. */
#pragma once

#include "base/gdg-run.h"

/* The memory limit of all the runs together that the window starts by itself. */
#define GDG_WINDOW_MEMORY (1024 * GDG_MEBIBYTE)

typedef struct
{
  /* On a thread. It may use only @input, which must be a snapshot. */
  gpointer (*work) (gpointer input, GdgRun *run, GError **error);
  /* On the main thread. @result stays the job's. */
  void (*done) (gpointer owner, gpointer input, gpointer result, const GError *error);
  GDestroyNotify free_input, free_result;
} GdgJobKind;

/* Of work with the same rank, the older matters more. */
typedef enum
{
  GDG_JOB_ORDINARY,
  GDG_JOB_YIELDING,
  GDG_JOB_BACKGROUND
} GdgJobRank;

/* All zeros is idle. The owner must cancel it before it goes. */
typedef struct
{
  struct GdgWork *work;
  GdgJobRank rank;
} GdgJob;

/* Takes @input. Zero for @max_memory means half the machine's, which all such jobs share apart from
 * the rest. */
void gdg_job_start (GdgJob *self, const GdgJobKind *kind, gpointer owner, gpointer input,
                    gsize max_memory);
/* For the work under way, and for later work. */
void gdg_job_set_rank (GdgJob *self, GdgJobRank rank);
void gdg_job_cancel (GdgJob *self);
/* Tells the work to give up, but still delivers what it then returns. */
void gdg_job_interrupt (GdgJob *self);
char *gdg_job_describe (const GdgJob *self);

/* Waits for all workers of the process to return. Cancel them first. */
void gdg_job_drain (void);

static inline gboolean
gdg_job_is_running (const GdgJob *self)
{
  return self->work != NULL;
}
