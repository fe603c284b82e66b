/* Graphviz, Pango and cairo can be neither polled nor charged, so a command whose result is a file
 * is also watched from outside, and ended if it passes a limit. */
#include "base/gdg-files.h"
#include "cli/gdg-cli.h"

#include <glib/gi18n.h>
#include <unistd.h>

#define INTERVAL (5 * G_TIME_SPAN_MILLISECOND)
/* A run that stops by itself can say more, so it gets the chance. */
#define SPARE_SECONDS 0.5
#define SPARE_MEMORY (24 * GDG_MEBIBYTE)
/* If the verdicts took all the time, a report that says so is still worth drawing. */
#define LATE_SECONDS 2.0

static struct
{
  const GdgCommand *command;
  GThread *thread;
  double last_second;
  gsize ceiling;
  int is_wanted;
} watchdog;

/* The process's own memory, without the libraries' files; 0 if it cannot be told. */
static gsize
measure_memory (void)
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  return 0;
#else
  g_autofree char *status = NULL;
  const char *field = g_file_get_contents ("/proc/self/status", &status, NULL, NULL)
                          ? strstr (status, "RssAnon:")
                          : NULL;

  return field != NULL ? g_ascii_strtoull (field + strlen ("RssAnon:"), NULL, 10) << 10 : 0;
#endif
}

static double
count_seconds (const GdgCommand *command)
{
  return (double) (g_get_monotonic_time () - command->began) / G_USEC_PER_SEC;
}

/* NULL while all is well. */
static char *
find_excess (void)
{
  const GdgLimits *limits = &watchdog.command->limits;

  if (limits->timeout_seconds > 0 && count_seconds (watchdog.command) > watchdog.last_second)
    return g_strdup_printf (_ ("The run stopped at its time limit of %g s."),
                            limits->timeout_seconds);
  if (limits->max_memory > 0 && measure_memory () > watchdog.ceiling)
    return g_strdup_printf (_ ("The run stopped at its memory limit of %lu MiB."),
                            (gulong) (limits->max_memory / GDG_MEBIBYTE));
  return NULL;
}

static gpointer
keep_watch (gpointer unused)
{
  for (; g_atomic_int_get (&watchdog.is_wanted); g_usleep (INTERVAL))
    {
      g_autofree char *excess = find_excess ();

      if (excess == NULL)
        continue;
      gdg_file_stop_writing ();
      gdg_cli_complain (_ ("%s: the output is not complete. %s"), watchdog.command->file_name,
                        excess);
      _exit (GDG_EXIT_LIMIT);
    }
  return unused;
}

void
gdg_watchdog_start (const GdgCommand *command)
{
  const GdgLimits *limits = &command->limits;
  double now = count_seconds (command);

  if (limits->timeout_seconds == 0 && limits->max_memory == 0)
    return;
  watchdog.command = command;
  watchdog.last_second =
      now < limits->timeout_seconds ? limits->timeout_seconds + SPARE_SECONDS : now + LATE_SECONDS;
  watchdog.ceiling = MAX (limits->max_memory, measure_memory ()) + SPARE_MEMORY;
  watchdog.is_wanted = TRUE;
  watchdog.thread = g_thread_try_new ("watchdog", keep_watch, NULL, NULL);
}

void
gdg_watchdog_stop (void)
{
  g_atomic_int_set (&watchdog.is_wanted, FALSE);
  if (watchdog.thread != NULL)
    g_thread_join (g_steal_pointer (&watchdog.thread));
}
