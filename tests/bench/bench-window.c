/* usage: bench-window PROJECT GRID
 *
 * Zooms, paints and plays a large grid in the window. Each line is a kind of work and the
 * seconds of processor time that the main thread spent on it, each time. */
#include "app/driver.h"
#include "formats/gdg-import.h"

#include <time.h>

#define N_ZOOMS 18
#define N_KEYS 12

static char **arguments;
static GSubprocess *typist;
static double last_poll, longest[2];

static double
read_clock (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return (double) now.tv_sec + (double) now.tv_nsec / 1e9;
}

static int
poll_and_time (GPollFD *fds, guint n_fds, int timeout)
{
  double turn = read_clock () - last_poll;

  longest[1] = MAX (longest[1], MIN (longest[0], turn));
  longest[0] = MAX (longest[0], turn);

  int result = g_poll (fds, n_fds, timeout);
  last_poll = read_clock ();
  return result;
}

/* Starting a process for each key would cost this one more than a frame does. */
static void
press (const char *key)
{
  g_assert_true (
      g_output_stream_printf (g_subprocess_get_stdin_pipe (typist), NULL, NULL, NULL, "%s\n", key));
}

static void
rest (void)
{
  gint64 until = g_get_monotonic_time () + 700 * G_TIME_SPAN_MILLISECOND;

  drive_until (g_get_monotonic_time () > until);
}

/* A frame is one turn of the main loop. A key that changes something takes another before that. */
static void
time_keys (const char *work, const char *const *keys, guint count, guint n_turns)
{
  rest ();
  g_print ("%s", work);
  for (guint i = 0; i < count; i++)
    {
      longest[0] = longest[1] = 0;
      press (keys[i % g_strv_length ((GStrv) keys)]);
      rest ();
      g_print (" %.4f", longest[0] + (n_turns > 1 ? longest[1] : 0));
    }
  g_print ("\n");
}

static void
measure (void)
{
  GdgWindow *window = drive_new_window ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);
  g_auto (GdgImport) import = { 0 };
  g_autoptr (GdgProject) project = gdg_import_file (&import, arguments[1], NULL);

  g_assert_nonnull (project);
  gdg_workspace_load (workspace, project, NULL, NULL);
  gdg_workspace_select (workspace, arguments[2]);
  drive_until (gdg_verifier_is_idle (gdg_workspace_get_verifier (workspace)));
  drive_until (drive_get_scene ("grid") != NULL);

  GdgCanvas *canvas = drive_find_type (GDG_TYPE_CANVAS);
  gtk_widget_grab_focus (GTK_WIDGET (canvas));
  g_main_context_set_poll_func (NULL, poll_and_time);
  time_keys ("frame", (const char *[]){ "plus", NULL }, N_ZOOMS, 1);
  g_assert_cmpfloat (gdg_canvas_get_scale (canvas), >, 1);
  press ("0");
  time_keys ("stroke", (const char *[]){ "period", "numbersign", NULL }, N_KEYS, 2);

  g_assert_true (gdg_workspace_can_undo (workspace));
  gtk_widget_activate_action (GTK_WIDGET (canvas), "page.play", NULL);
  press ("a");

  const GdgGrid *grid = gdg_unit_get_grid (gdg_workspace_get_unit (workspace));
  const char *port = memchr (grid->tiles, 'A', gdg_grid_size (grid));
  const char *arrows[] = { "Up", "Right", "Down", "Left" };
  GdgDirection inward = gdg_grid_inward (grid, gdg_grid_cell (grid, (guint) (port - grid->tiles)));
  time_keys ("step",
             (const char *[]){ arrows[inward], arrows[gdg_direction_opposite (inward)], NULL },
             N_KEYS, 2);
  g_assert_nonnull (strstr (drive_text ("traversals"), "A"));
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_assert_cmpint (argc, ==, 3);
  arguments = argv;
  typist = g_subprocess_new (G_SUBPROCESS_FLAGS_STDIN_PIPE, NULL, "xargs", "-L1", "xdotool", "key",
                             NULL);
  g_test_add_func ("/bench/window", measure);
  return drive_run ();
}
