/* A run carries a computation's limits, cancellation, progress and threads. Once stopped it
 * stays stopped, so inner loops only return FALSE and the outermost caller asks why. */
#pragma once

#include "base/gdg-error.h"
#include "base/gdg-pool.h"

#define GDG_MEBIBYTE ((gsize) 1 << 20)
#define GDG_MAX_THREADS 256
/* So little common memory is always granted, lest a small run wait for a large one to end. */
#define GDG_PETTY_MEMORY (4 * GDG_MEBIBYTE)

/* Zero means the default: all cores, no timeout, half the machine's memory. */
typedef struct
{
  guint threads;
  double timeout_seconds;
  gsize max_memory;
} GdgLimits;

typedef enum
{
  GDG_PHASE_EXPLORING,
  GDG_PHASE_CONDENSING,
  GDG_PHASE_DETERMINIZING,
  GDG_PHASE_MINIMIZING,
  GDG_PHASE_SEARCHING,
  GDG_PHASE_MERGING,
} GdgPhase;

typedef struct GdgRun GdgRun;

/* Memory that several runs draw on. Each is still held to its own limit. */
typedef struct
{
  gsize limit; /* a run with a greater limit of its own goes by that */
  /* Called on a thread of a run that would have room if the others held less. TRUE grants the
   * memory all the same. Or it may cancel runs, this one too, and the run tries again. */
  gboolean (*make_room) (gpointer tenant, gsize wanted);
  _Atomic gsize used;
} GdgCommonMemory;

/* Both arguments may be NULL. */
GdgRun *gdg_run_new (const GdgLimits *limits, GCancellable *cancellable);

/* A run that shares all of @parent, which must outlive it, but stops on its own. A nonzero
 * @budget makes it a trial, which gives up after that many nodes in any phase. */
GdgRun *gdg_run_branch (GdgRun *parent, guint64 budget);
/* Gives a trial a smaller budget for determinizing, where each step costs far more. */
void gdg_run_limit_subsets (GdgRun *self, guint64 budget);
void gdg_run_free (GdgRun *self);
/* Counts what the run holds towards @memory, or with NULL no longer. The run must be at rest. */
void gdg_run_share_memory (GdgRun *self, GdgCommonMemory *memory, gpointer tenant);
gsize gdg_run_get_memory (const GdgRun *self);

/* Whether to go on. This reads the clock; tight loops use gdg_run_tick(). */
gboolean gdg_run_poll (GdgRun *self);
/* Publishes progress, applies the budget and polls. */
gboolean gdg_run_report (GdgRun *self, GdgPhase phase, guint64 count);
/* FALSE, with the reason, if the run has stopped. */
gboolean gdg_run_check (GdgRun *self, GError **error);
/* FALSE only if it is cancelled. For steps that are worth taking even past a limit. */
gboolean gdg_run_check_wanted (GdgRun *self, GError **error);
/* Stops the run with @error, which it takes. Returns FALSE. */
gboolean gdg_run_fail (GdgRun *self, GError *error);
/* Stops the run because something outgrew the numbers that index it. Returns FALSE. */
gboolean gdg_run_overflow (GdgRun *self);

static inline gboolean
gdg_run_tick (GdgRun *self, gsize counter)
{
  return counter % 1024 != 0 || gdg_run_poll (self);
}

/* Counts bytes against the memory limit; stops the run and returns FALSE beyond it. */
gboolean gdg_run_charge (GdgRun *self, gsize bytes);
void gdg_run_refund (GdgRun *self, gsize bytes);
/* Stops the run because the system refused memory. Returns FALSE. */
gboolean gdg_run_starve (GdgRun *self);

GCancellable *gdg_run_get_cancellable (const GdgRun *self);
guint gdg_run_get_threads (const GdgRun *self);
void gdg_run_loop (GdgRun *self, guint count, GdgLoopFunc func, gpointer data);

/* The progress as a phrase. Any thread may ask. */
char *gdg_run_describe (GdgRun *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GdgRun, gdg_run_free)
