#include "base/gdg-run.h"

#include <glib/gi18n.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <unistd.h>

#define ROOM_WAIT_MICROSECONDS 1000

typedef enum
{
  GOING,
  CANCELLED,
  OUT_OF_TIME,
  OUT_OF_MEMORY,
  STARVED,
  OVERFLOWED,
  OVER_BUDGET,
  FAILED
} Stop;

typedef struct
{
  GdgLimits limits;
  gint64 deadline;
  GCancellable *cancellable;
  GdgPool *pool;
  atomic_size_t memory;
  GdgCommonMemory *common;
  gpointer tenant;
  _Atomic GdgPhase phase;
  _Atomic guint64 count;
} Shared;

struct GdgRun
{
  Shared *shared;
  gboolean is_branch;
  guint64 budget, subset_budget;
  _Atomic Stop stop;
  GError *_Atomic failure;
};

static gsize
address_space_in_use (void)
{
  g_autofree char *text = NULL;

  if (!g_file_get_contents ("/proc/self/statm", &text, NULL, NULL))
    return 0;
  return g_ascii_strtoull (text, NULL, 10) * (gsize) sysconf (_SC_PAGESIZE);
}

/* GLib aborts when a small allocation fails, so stay well inside the process's own limits. */
static gsize
fit_process_limit (gsize wanted, int resource)
{
  struct rlimit limit;

  if (getrlimit (resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
    return wanted;

  gsize used = resource == RLIMIT_AS ? MIN (address_space_in_use (), limit.rlim_cur) : 0;
  return MIN (wanted, MAX ((limit.rlim_cur - used) / 2, GDG_MEBIBYTE));
}

GdgRun *
gdg_run_new (const GdgLimits *limits, GCancellable *cancellable)
{
  GdgRun *self = g_new0 (GdgRun, 1);
  Shared *shared = self->shared = g_new0 (Shared, 1);
  GdgLimits *own = &shared->limits;

  if (limits != NULL)
    *own = *limits;
  own->threads = MIN (own->threads > 0 ? own->threads : g_get_num_processors (), GDG_MAX_THREADS);
  if (own->max_memory == 0)
    own->max_memory = (gsize) sysconf (_SC_PHYS_PAGES) / 2 * (gsize) sysconf (_SC_PAGESIZE);
  own->max_memory = fit_process_limit (fit_process_limit (own->max_memory, RLIMIT_AS), RLIMIT_DATA);

  shared->deadline = G_MAXINT64;
  if (own->timeout_seconds > 0 && own->timeout_seconds < G_MAXINT32)
    shared->deadline = g_get_monotonic_time () + (gint64) (own->timeout_seconds * G_USEC_PER_SEC);
  g_set_object (&shared->cancellable, cancellable);
  shared->pool = gdg_pool_new (own->threads);
  return self;
}

GdgRun *
gdg_run_branch (GdgRun *parent, guint64 budget)
{
  GdgRun *self = g_new0 (GdgRun, 1);

  self->shared = parent->shared;
  self->is_branch = TRUE;
  self->budget = self->subset_budget = budget;
  return self;
}

void
gdg_run_limit_subsets (GdgRun *self, guint64 budget)
{
  self->subset_budget = budget;
}

void
gdg_run_free (GdgRun *self)
{
  if (!self->is_branch)
    {
      gdg_pool_free (self->shared->pool);
      g_clear_object (&self->shared->cancellable);
      g_free (self->shared);
    }
  if (self->failure != NULL)
    g_error_free (self->failure);
  g_free (self);
}

void
gdg_run_share_memory (GdgRun *self, GdgCommonMemory *memory, gpointer tenant)
{
  Shared *shared = self->shared;

  if (shared->common != NULL)
    atomic_fetch_sub (&shared->common->used, shared->memory);
  if (memory != NULL)
    atomic_fetch_add (&memory->used, shared->memory);
  shared->common = memory;
  shared->tenant = tenant;
}

gsize
gdg_run_get_memory (const GdgRun *self)
{
  return self->shared->memory;
}

static gboolean
stop (GdgRun *self, Stop reason)
{
  Stop going = GOING;

  atomic_compare_exchange_strong (&self->stop, &going, reason);
  return FALSE;
}

gboolean
gdg_run_poll (GdgRun *self)
{
  if (g_cancellable_is_cancelled (self->shared->cancellable))
    return stop (self, CANCELLED);
  if (self->shared->deadline != G_MAXINT64 && g_get_monotonic_time () > self->shared->deadline)
    return stop (self, OUT_OF_TIME);
  return self->stop == GOING;
}

gboolean
gdg_run_report (GdgRun *self, GdgPhase phase, guint64 count)
{
  atomic_store_explicit (&self->shared->phase, phase, memory_order_relaxed);
  atomic_store_explicit (&self->shared->count, count, memory_order_relaxed);
  if (self->budget > 0
      && count > (phase == GDG_PHASE_DETERMINIZING ? self->subset_budget : self->budget))
    return stop (self, OVER_BUDGET);
  return gdg_run_poll (self);
}

static const char *const phases[] = {
  [GDG_PHASE_EXPLORING] = N_ ("Exploring"),
  [GDG_PHASE_CONDENSING] = N_ ("Condensing"),
  [GDG_PHASE_DETERMINIZING] = N_ ("Collecting states"),
  [GDG_PHASE_MINIMIZING] = N_ ("Minimizing"),
  [GDG_PHASE_SEARCHING] = N_ ("Searching"),
  [GDG_PHASE_MERGING] = N_ ("Merging parts"),
};

/* Takes @message. */
static void
fail_at_limit (GdgRun *self, GError **error, char *message)
{
  g_set_error (error, GDG_ERROR, GDG_ERROR_LIMIT, _ ("%s It got as far as “%s: %lu”."), message,
               _ (phases[atomic_load (&self->shared->phase)]),
               (gulong) atomic_load (&self->shared->count));
  g_free (message);
}

gboolean
gdg_run_check (GdgRun *self, GError **error)
{
  const GdgLimits *limits = &self->shared->limits;

  switch (atomic_load (&self->stop))
    {
    case GOING:
      return TRUE;
    case CANCELLED:
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("The run was cancelled."));
      break;
    case OUT_OF_TIME:
      fail_at_limit (self, error,
                     g_strdup_printf (_ ("The run stopped at its time limit of %g s."),
                                      limits->timeout_seconds));
      break;
    case OUT_OF_MEMORY:
      fail_at_limit (self, error,
                     g_strdup_printf (_ ("The run stopped at its memory limit of %lu MiB."),
                                      (gulong) (limits->max_memory / GDG_MEBIBYTE)));
      break;
    case STARVED:
      g_set_error_literal (error, GDG_ERROR, GDG_ERROR_LIMIT,
                           _ ("The run stopped because the system has no more memory for it."));
      break;
    case OVERFLOWED:
      g_set_error_literal (
          error, GDG_ERROR, GDG_ERROR_LIMIT,
          _ ("The run stopped because there are too many configurations to number."));
      break;
    case FAILED:
      g_propagate_error (error, g_error_copy (self->failure));
      break;
    case OVER_BUDGET:
      g_set_error_literal (error, GDG_ERROR, GDG_ERROR_BUDGET,
                           _ ("It is too large to work out on its own."));
      break;
    }
  return FALSE;
}

gboolean
gdg_run_check_wanted (GdgRun *self, GError **error)
{
  return !g_cancellable_is_cancelled (self->shared->cancellable) || gdg_run_poll (self)
         || gdg_run_check (self, error);
}

gboolean
gdg_run_fail (GdgRun *self, GError *error)
{
  GError *none = NULL;

  if (!atomic_compare_exchange_strong (&self->failure, &none, error))
    g_error_free (error);
  return stop (self, FAILED);
}

gboolean
gdg_run_overflow (GdgRun *self)
{
  return stop (self, OVERFLOWED);
}

gboolean
gdg_run_starve (GdgRun *self)
{
  return stop (self, STARVED);
}

gboolean
gdg_run_charge (GdgRun *self, gsize bytes)
{
  Shared *shared = self->shared;
  GdgCommonMemory *common = shared->common;

  do
    {
      gsize own = atomic_fetch_add (&shared->memory, bytes) + bytes;
      gsize all = common != NULL ? atomic_fetch_add (&common->used, bytes) + bytes : 0;

      if (own <= shared->limits.max_memory
          && (common == NULL || own <= GDG_PETTY_MEMORY
              || all <= MAX (common->limit, shared->limits.max_memory)
              || common->make_room (shared->tenant, own)))
        return TRUE;
      gdg_run_refund (self, bytes);
      if (own > shared->limits.max_memory)
        return stop (self, OUT_OF_MEMORY);
      g_usleep (ROOM_WAIT_MICROSECONDS);
    }
  while (gdg_run_poll (self));
  return FALSE;
}

void
gdg_run_refund (GdgRun *self, gsize bytes)
{
  atomic_fetch_sub (&self->shared->memory, bytes);
  if (self->shared->common != NULL)
    atomic_fetch_sub (&self->shared->common->used, bytes);
}

GCancellable *
gdg_run_get_cancellable (const GdgRun *self)
{
  return self->shared->cancellable;
}

guint
gdg_run_get_threads (const GdgRun *self)
{
  return self->shared->limits.threads;
}

void
gdg_run_loop (GdgRun *self, guint count, GdgLoopFunc func, gpointer data)
{
  gdg_pool_loop (self->shared->pool, count, func, data);
}

char *
gdg_run_describe (GdgRun *self)
{
  return g_strdup_printf (_ ("%s: %lu so far, %lu MiB"),
                          _ (phases[atomic_load (&self->shared->phase)]),
                          (gulong) atomic_load (&self->shared->count),
                          (gulong) (atomic_load (&self->shared->memory) / GDG_MEBIBYTE));
}
