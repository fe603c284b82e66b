/* Drives a real window on a real X server. Input comes from xdotool, as a user's would; results
 * are read from the widgets. Everything here asserts that it succeeds. */
#pragma once

#include "app/gdg-application.h"
#include "app/widgets/gdg-canvas.h"
#include "app/widgets/gdg-pane.h"
#include "app/window/gdg-window.h"

/* Runs the main loop until @condition holds. */
#define drive_until(condition)                                                                     \
  for (gint64 since = g_get_monotonic_time (); !(condition); drive_wait (since, #condition))       \
  continue

void drive_wait (gint64 since, const char *what);

/* Call first. Starts a window manager and the application, with its state in a fresh folder. */
GtkApplication *drive_init (int *argc, char ***argv);
int drive_run (void);
char *drive_temporary (const char *name);

GdgWindow *drive_new_window (void);
/* The window that starts with the bundled proof, once every verdict is in. */
GdgWindow *drive_open_proof (void);
/* Waits until what has changed is laid out and painted. */
void drive_frames (GtkWidget *widget);
/* Asks for this size, and waits until the window has it. */
void drive_resize (GdgWindow *window, int width, int height);
/* Closes it without saving. */
void drive_close (GdgWindow *window);

/* Arguments are parted by spaces. */
void drive_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);
void drive_keys (const char *keys);
void drive_type (const char *text);
void drive_paste (const char *text);
/* Renames the selected item. */
void drive_rename (const char *name);
/* Answers the list of names that is opening. */
void drive_pick (const char *name);

/* The mapped widget with this name or, for a label or a button, this text. NULL if there is none.
 */
gpointer drive_find (const char *name);
gpointer drive_find_type (GType type);
gpointer drive_find_in_tree (const char *name);
/* The text of the label with this name, or "". */
const char *drive_text (const char *name);

/* Whether the focus is on the widget with this name, or inside it. */
gboolean drive_has_focus (const char *name);

/* What the canvas of this name shows, or NULL. */
const GdgScene *drive_get_scene (const char *canvas);

GdgPoint drive_locate (GtkWidget *widget);
/* Where a point of the scene on the canvas of this name is on the screen. */
GdgPoint drive_locate_in_scene (const char *canvas, GdgPoint point);
/* Where the middle of a shape is, once drive_find_shape() finds it. */
GdgPoint drive_locate_shape (const char *canvas, const char *role, const char *text);
GdgPoint drive_locate_cell (int x, int y);
void drive_click (const char *name);
void drive_click_at (GdgPoint at);
void drive_double_click_at (GdgPoint at);
void drive_drag (GdgPoint from, GdgPoint to);
/* Answers the file chooser that is opening. */
void drive_choose (const char *path);

/* The first shape on a canvas with this role and text, where NULL matches any; or NULL. */
const GdgShape *drive_find_shape (const char *canvas, const char *role, const char *text);
guint drive_count_shapes (const GdgScene *scene, const char *role);
