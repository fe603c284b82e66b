#include "cli/gdg-cli.h"

#include <unistd.h>

#define INTERVAL (200 * G_TIME_SPAN_MILLISECOND)
#define ERASE_LINE "\r\033[K"

static struct
{
  GMutex lock;
  GCond stopped;
  GThread *thread;
  GdgRun *run;
  gboolean is_shown;
} progress;

static void
erase (void)
{
  if (progress.is_shown)
    (void) fputs (ERASE_LINE, stderr);
  progress.is_shown = FALSE;
}

static gpointer
show_progress (gpointer unused)
{
  g_mutex_lock (&progress.lock);
  while (progress.run != NULL)
    if (!g_cond_wait_until (&progress.stopped, &progress.lock, g_get_monotonic_time () + INTERVAL)
        && progress.run != NULL)
      {
        g_autofree char *line = gdg_run_describe (progress.run);

        (void) fprintf (stderr, ERASE_LINE "%s", line);
        progress.is_shown = TRUE;
      }
  erase ();
  g_mutex_unlock (&progress.lock);
  return unused;
}

void
gdg_progress_start (GdgRun *run)
{
  progress.run = run;
  if (isatty (STDERR_FILENO))
    progress.thread = g_thread_try_new ("progress", show_progress, NULL, NULL);
}

void
gdg_progress_stop (void)
{
  g_mutex_lock (&progress.lock);
  progress.run = NULL;
  g_cond_signal (&progress.stopped);
  g_mutex_unlock (&progress.lock);
  if (progress.thread != NULL)
    g_thread_join (g_steal_pointer (&progress.thread));
}

void
gdg_progress_print (const char *line)
{
  g_mutex_lock (&progress.lock);
  erase ();
  (void) fprintf (stderr, "%s\n", line);
  g_mutex_unlock (&progress.lock);
}
