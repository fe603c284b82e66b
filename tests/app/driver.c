#include "driver.h"

#include "app/sidebar/gdg-sidebar.h"
#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-pickers.h"
#include "app/workspace/gdg-job.h"
#include "base/gdg-app-data.h"
#include "support/scenes.h"

#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>

/* Only a guard against hanging; no test measures time. GADGETRY_PATIENCE sets it, in seconds. */
static GTimeSpan patience = 120 * G_TIME_SPAN_SECOND;

static GtkApplication *application;
static GSubprocess *window_manager;
static GdkSurface *pointed_at;
static char *folder;

static gboolean
wake (gpointer unused)
{
  return G_SOURCE_CONTINUE;
}

void
drive_wait (gint64 since, const char *what)
{
  if (g_get_monotonic_time () - since > patience)
    g_error ("Gave up waiting until %s", what);

  /* Some conditions come true with no event, such as those on files and on the clock. */
  guint alarm = g_timeout_add (10, wake, NULL);
  g_main_context_iteration (NULL, TRUE);
  g_source_remove (alarm);
}

static void
settle (void)
{
  gint64 until = g_get_monotonic_time () + 60 * G_TIME_SPAN_MILLISECOND;

  gdk_display_sync (gdk_display_get_default ());
  drive_until (g_get_monotonic_time () > until);
  for (int i = 0; i < 100 && g_main_context_iteration (NULL, FALSE); i++)
    continue;
}

static void
finished (GObject *process, GAsyncResult *result, gpointer done)
{
  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  g_cancellable_cancel (done);
}

static void
run_tool (const char *const *arguments)
{
  g_autoptr (GSubprocess) process =
      g_subprocess_newv (arguments, G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL);
  g_autoptr (GCancellable) done = g_cancellable_new ();

  g_assert_nonnull (process);
  g_subprocess_wait_check_async (process, NULL, finished, done);
  drive_until (g_cancellable_is_cancelled (done));
  settle ();
}

void
drive_xdotool (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *line = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *command = g_strconcat ("xdotool ", line, NULL);
  g_auto (GStrv) words = g_strsplit (command, " ", -1);
  run_tool ((const char *const *) words);
}

void
drive_keys (const char *keys)
{
  drive_xdotool ("key --delay 30 %s", keys);
}

void
drive_type (const char *text)
{
  run_tool ((const char *[]){ "xdotool", "type", text, NULL });
}

static gboolean
has_window_manager (void)
{
  g_autoptr (GSubprocess) probe =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL,
                        "xdotool", "get_num_desktops", NULL);

  return g_subprocess_wait_check (probe, NULL, NULL);
}

GtkApplication *
drive_init (int *argc, char ***argv)
{
  folder = g_dir_make_tmp ("gadgetry-test-XXXXXX", NULL);
  for (const char *const *variable =
           (const char *[]){ "XDG_STATE_HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME", NULL };
       *variable != NULL; variable++)
    g_setenv (*variable, folder, TRUE);
  if (g_getenv ("GADGETRY_PATIENCE") != NULL)
    patience = g_ascii_strtoll (g_getenv ("GADGETRY_PATIENCE"), NULL, 10) * G_TIME_SPAN_SECOND;
  g_test_init (argc, argv, NULL);
  gdg_app_data_init_locale ();

  window_manager = g_subprocess_new (
      G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL, "openbox", NULL);
  drive_until (has_window_manager ());
  application = GTK_APPLICATION (gdg_application_new ());
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  /* On a busy machine a key can stay down for long enough to repeat. */
  XAutoRepeatOff (gdk_x11_display_get_xdisplay (gdk_display_get_default ()));
  return application;
}

int
drive_run (void)
{
  int status = g_test_run ();

  g_subprocess_force_exit (window_manager);
  run_tool ((const char *[]){ "rm", "-r", folder, NULL });
  return status;
}

char *
drive_temporary (const char *name)
{
  return g_build_filename (folder, name, NULL);
}

GdgWindow *
drive_new_window (void)
{
  GdgWindow *window = gdg_window_new (application);

  gtk_window_present (GTK_WINDOW (window));
  drive_until (gtk_window_is_active (GTK_WINDOW (window)));
  return window;
}

GdgWindow *
drive_open_proof (void)
{
  g_application_activate (G_APPLICATION (application));
  drive_until (drive_find_type (GDG_TYPE_WINDOW) != NULL);

  GdgWindow *window = drive_find_type (GDG_TYPE_WINDOW);
  drive_until (
      gdg_verifier_is_idle (gdg_workspace_get_verifier (gdg_window_get_workspace (window))));
  return window;
}

void
drive_frames (GtkWidget *widget)
{
  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (widget));

  for (int i = 0; i < 2; i++)
    {
      gint64 before = gdk_frame_clock_get_frame_counter (clock);

      gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_PAINT);
      drive_until (gdk_frame_clock_get_frame_counter (clock) > before);
    }
  settle ();
}

void
drive_resize (GdgWindow *window, int width, int height)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));

  drive_xdotool ("windowsize %lu %d %d", gdk_x11_surface_get_xid (surface), width, height);
  drive_until (gdk_surface_get_width (surface) == width
               && gdk_surface_get_height (surface) == height);
  drive_frames (GTK_WIDGET (window));
}

void
drive_paste (const char *text)
{
  gdk_clipboard_set_text (gdk_display_get_clipboard (gdk_display_get_default ()), text);
  drive_keys ("ctrl+v");
}

void
drive_rename (const char *name)
{
  drive_keys ("F2");
  drive_until (drive_find ("Rename Item") != NULL);
  drive_type (name);
  drive_keys ("Return");
  drive_until (drive_find ("Rename Item") == NULL && drive_find (name) != NULL);
}

void
drive_pick (const char *name)
{
  drive_until (drive_find_type (GDG_TYPE_NAME_PICKER) != NULL);
  drive_type (name);
  drive_keys ("Return");
  drive_until (drive_find_type (GDG_TYPE_NAME_PICKER) == NULL);
}

void
drive_close (GdgWindow *window)
{
  gdg_storage_discard (gdg_workspace_get_storage (gdg_window_get_workspace (window)));
  /* The next window opens at this size, and needs room for its sidebar. */
  gtk_window_set_default_size (GTK_WINDOW (window), 1360, 840);
  gtk_window_close (GTK_WINDOW (window));
  gdg_job_drain ();
  settle ();
}

static gboolean
matches (GtkWidget *widget, const char *name, GType type)
{
  if (!G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
    return FALSE;
  return name == NULL || g_str_equal (gtk_widget_get_name (widget), name)
         || (GTK_IS_LABEL (widget) && g_str_equal (gtk_label_get_text (GTK_LABEL (widget)), name));
}

static GtkWidget *
find_below (GtkWidget *widget, const char *name, GType type)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (matches (widget, name, type) && gtk_widget_get_width (widget) > 0)
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_below (child, name, type);
  return found;
}

static GtkWidget *
find (const char *name, GType type)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  GtkWidget *found = NULL;

  for (GList *window = windows; window != NULL && found == NULL; window = window->next)
    if (gtk_window_is_active (window->data))
      found = find_below (window->data, name, type);
  return found;
}

gpointer
drive_find (const char *name)
{
  return find (name, GTK_TYPE_WIDGET);
}

gpointer
drive_find_type (GType type)
{
  return find (NULL, type);
}

gpointer
drive_find_in_tree (const char *name)
{
  GtkWidget *tree = drive_find_type (GDG_TYPE_TREE);

  return tree != NULL ? find_below (tree, name, GTK_TYPE_LABEL) : NULL;
}

const char *
drive_text (const char *name)
{
  return drive_find (name) != NULL ? gtk_label_get_text (drive_find (name)) : "";
}

gboolean
drive_has_focus (const char *name)
{
  return drive_find (name) != NULL && gdg_widget_holds_focus (drive_find (name));
}

static GdgPoint
to_screen (GtkWidget *widget, GdgPoint point)
{
  GtkNative *native = gtk_widget_get_native (widget);
  Display *display = gdk_x11_display_get_xdisplay (gdk_display_get_default ());
  GdgPoint inset;
  Window child;
  int x, y;

  g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), point.x, point.y,
                                                   &point.x, &point.y));
  gtk_native_get_surface_transform (native, &inset.x, &inset.y);
  XTranslateCoordinates (display, gdk_x11_surface_get_xid (gtk_native_get_surface (native)),
                         DefaultRootWindow (display), 0, 0, &x, &y, &child);
  return (GdgPoint){ x + inset.x + point.x, y + inset.y + point.y };
}

GdgPoint
drive_locate (GtkWidget *widget)
{
  return to_screen (widget, (GdgPoint){ gtk_widget_get_width (widget) / 2.0,
                                        gtk_widget_get_height (widget) / 2.0 });
}

const GdgScene *
drive_get_scene (const char *canvas)
{
  GtkWidget *found = find (canvas, GDG_TYPE_CANVAS);

  return found != NULL ? gdg_canvas_get_scene (GDG_CANVAS (found)) : NULL;
}

GdgPoint
drive_locate_in_scene (const char *canvas, GdgPoint point)
{
  drive_until (drive_get_scene (canvas) != NULL);
  return to_screen (find (canvas, GDG_TYPE_CANVAS),
                    gdg_canvas_from_scene (GDG_CANVAS (find (canvas, GDG_TYPE_CANVAS)), point));
}

GdgPoint
drive_locate_shape (const char *canvas, const char *role, const char *text)
{
  for (gint64 since = g_get_monotonic_time (); drive_find_shape (canvas, role, text) == NULL;)
    drive_wait (since, text != NULL ? text : role);
  return drive_locate_in_scene (canvas,
                                gdg_box_centre (drive_find_shape (canvas, role, text)->box));
}

GdgPoint
drive_locate_cell (int x, int y)
{
  return drive_locate_in_scene ("grid", gdg_box_centre (gdg_cell_box ((GdgCell){ x, y })));
}

static gboolean
note_motion (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer unused)
{
  GdkEvent *event = g_value_get_pointer (&values[1]);

  if (gdk_event_get_event_type (event) == GDK_MOTION_NOTIFY)
    g_set_object (&pointed_at, gdk_event_get_surface (event));
  return TRUE;
}

/* GTK gives a press to the widget that had the last motion. After a layout it makes up a motion for
 * the surface that held the pointer, and sends it behind the next real one, even to a popover that
 * has closed meanwhile. That popover would swallow the press. A hand sends many motions and never
 * notices, so this too moves until the last one went to a surface that is showing. */
static void
point_at (GdgPoint at)
{
  guint signal = g_signal_lookup ("event", GDK_TYPE_SURFACE);
  gulong hook = g_signal_add_emission_hook (signal, 0, note_motion, NULL, NULL);
  gint64 start = g_get_monotonic_time ();

  for (;; drive_wait (start, "the pointer leaves a closed popover"))
    {
      g_clear_object (&pointed_at);
      drive_xdotool ("mousemove %d %d", (int) at.x, (int) at.y);
      drive_until (pointed_at != NULL);
      if (gdk_surface_get_mapped (pointed_at))
        break;
    }
  g_clear_object (&pointed_at);
  g_signal_remove_emission_hook (signal, hook);
}

static gboolean
count_press (guint *count, GdkEvent *event)
{
  *count += gdk_event_get_event_type (event) == GDK_BUTTON_PRESS ? 1 : 0;
  return GDK_EVENT_PROPAGATE;
}

/* Whether all @n_presses of @command reached the popover that is open, or else the window. */
static gboolean
try_pressing (GdgPoint at, const char *command, guint n_presses)
{
  point_at (at);
  drive_until (drive_find_type (GTK_TYPE_WINDOW) != NULL);

  GtkWidget *window = drive_find_type (GTK_TYPE_WINDOW),
            *popover = drive_find_type (GTK_TYPE_POPOVER);
  g_autoptr (GtkWidget) target = g_object_ref (popover != NULL ? popover : window);
  GtkEventController *watcher = gtk_event_controller_legacy_new ();
  guint count = 0;

  gtk_event_controller_set_propagation_phase (watcher, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (watcher, "event", G_CALLBACK (count_press), &count);
  gtk_widget_add_controller (target, watcher);
  drive_xdotool ("%s", command);

  gint64 until = g_get_monotonic_time () + 10 * G_TIME_SPAN_SECOND;
  drive_until (count >= n_presses || g_get_monotonic_time () > until);
  gtk_widget_remove_controller (target, watcher);
  return count >= n_presses;
}

/* .ci/run shows the message of a second try. */
static void
press (GdgPoint at, const char *command, guint n_presses)
{
  if (try_pressing (at, command, n_presses))
    return;
  g_test_message ("Lost a click in %s, and tried again: %s at %.0f, %.0f", g_test_get_path (),
                  command, at.x, at.y);
  drive_xdotool ("mouseup 1");
  g_assert_true (try_pressing (at, command, n_presses));
}

void
drive_click_at (GdgPoint at)
{
  press (at, "click 1", 1);
}

void
drive_double_click_at (GdgPoint at)
{
  press (at, "click --repeat 2 --delay 60 1", 2);
}

void
drive_click (const char *name)
{
  for (gint64 since = g_get_monotonic_time ();; drive_wait (since, name))
    {
      if (drive_find (name) != NULL)
        drive_frames (drive_find (name));
      if (drive_find (name) != NULL)
        break;
    }
  drive_click_at (drive_locate (drive_find (name)));
}

/* GTK begins a drag only after a pause, and drops only where it has seen the pointer move. */
void
drive_drag (GdgPoint from, GdgPoint to)
{
  press (from, "mousedown 1 sleep 0.15", 1);
  for (int step = 1; step <= 5; step++)
    drive_xdotool ("mousemove %d %d", (int) gdg_point_mix (from, to, step / 5.0).x,
                   (int) gdg_point_mix (from, to, step / 5.0).y);
  drive_xdotool ("mouseup 1");
}

void
drive_choose (const char *path)
{
  drive_until (drive_find_type (GTK_TYPE_FILE_CHOOSER_DIALOG) != NULL);
  /* GTK can fail to place a tooltip for what the closing chooser leaves under the pointer. */
  drive_xdotool ("mousemove 0 0");
  drive_keys ("ctrl+l ctrl+a");
  drive_type (path);

  /* The chooser ignores Return until it has looked at the folder. */
  for (gint64 since = g_get_monotonic_time ();
       drive_find_type (GTK_TYPE_FILE_CHOOSER_DIALOG) != NULL;
       drive_wait (since, "the chooser closes"))
    drive_xdotool ("sleep 0.3 key Return sleep 0.5");
}

const GdgShape *
drive_find_shape (const char *canvas, const char *role, const char *text)
{
  return test_find_shape (drive_get_scene (canvas), role, text);
}

guint
drive_count_shapes (const GdgScene *scene, const char *role)
{
  guint count = 0;

  for (guint i = 0; scene != NULL && i < scene->shapes->len; i++)
    count += g_strcmp0 (gdg_scene_shape (scene, i)->role, role) == 0 ? 1 : 0;
  return count;
}
