/* Find and Shrink. */
#include "app/search/gdg-search-window.h"
#include "app/workspace/gdg-job.h"
#include "driver.h"
#include "support/support.h"

static GdgWindow *
open_at (const char *items, const char *name)
{
  GdgWindow *window = drive_new_window ();
  g_autoptr (GdgModel) model = test_model (items);

  gdg_workspace_load (gdg_window_get_workspace (window), model->project, NULL, NULL);
  gdg_workspace_select (gdg_window_get_workspace (window), name);
  return window;
}

static void
pick (const char *button, const char *name)
{
  drive_click (button);
  drive_type (name);
  drive_keys ("Return");
}

/* Takes the find, and checks that one undo takes away all that came with it. */
static GdgItem *
take (GdgWindow *window, guint n_new_items)
{
  GdgWorkspace *workspace = gdg_window_get_workspace (window);
  guint n_items = gdg_workspace_get_model (workspace)->n_units;

  drive_click ("take");
  drive_until (drive_find ("best") == NULL && gdg_workspace_get_verdict (workspace) != NULL);
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, n_items + n_new_items);
  g_assert_nonnull (gdg_workspace_get_unit (workspace)->spec);
  g_assert_cmpint (gdg_workspace_get_verdict (workspace)->holds, ==, GDG_ANSWER_YES);
  g_assert_cmpint (gdg_workspace_get_verdict (workspace)->buildable, ==, GDG_ANSWER_YES);

  GdgItem *item = gdg_item_copy (gdg_workspace_get_unit (workspace)->item);
  gdg_workspace_undo (workspace);
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, n_items);
  return item;
}

#define DIODE                                                                                      \
  "{'name': 'valve', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': 's',"                         \
  " 'transitions': [['s', 'A', 'B', 's']]}"

static void
test_system (void)
{
  GdgWindow *window = open_at (DIODE, "valve");

  drive_click ("open-find");
  drive_click ("find");
  drive_until (g_str_equal (drive_text ("complaint"), "Add the parts that it may use."));
  pick ("target", "antiparallel 2-toggle");
  pick ("add-part", "crossing 2-toggle");
  drive_click ("find");
  drive_until (g_str_equal (drive_text ("best-caption"), "Verified and buildable: 2 parts"));
  g_assert_cmpuint (drive_count_shapes (drive_get_scene ("best"), "part-name"), ==, 2);

  /* The two gadgets of the library come with it. */
  g_autoptr (GdgItem) item = take (window, 3);
  g_assert_cmpuint (gdg_item_count_parts (item), ==, 2);
  drive_close (window);
}

/* Push-1 has no diode, so this goes on until it is stopped. */
static void
test_stopping (void)
{
  GdgWindow *window = open_at (DIODE, "valve");
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  drive_keys ("ctrl+f");
  drive_click ("A Room");
  drive_click ("find");
  drive_until (g_str_has_prefix (drive_text ("best-caption"), "Only the nearest miss")
               && !g_str_has_prefix (drive_text ("effort"), "Candidates: 0 "));
  g_assert_nonnull (drive_get_scene ("best"));
  g_assert_false (gtk_widget_get_sensitive (drive_find ("take")));

  g_action_group_activate_action (G_ACTION_GROUP (window), "duplicate", NULL);
  drive_until (gdg_workspace_get_verdict (workspace) != NULL);
  drive_click ("stop");
  drive_until (g_str_has_prefix (drive_text ("outcome"), "Not found."));

  /* Closing the project's window ends a search too. */
  drive_click ("Back");
  drive_click ("find");
  drive_until (drive_find ("stop") != NULL);
  drive_close (window);
  drive_until (drive_find_type (GDG_TYPE_SEARCH_WINDOW) == NULL);
  gdg_job_drain ();
}

static GdgPoint
locate_cell (int x, int y)
{
  return drive_locate_in_scene ("sketch", gdg_box_centre (gdg_cell_box ((GdgCell){ x, y })));
}

static void
test_sketch (void)
{
  GdgWindow *window = open_at (
      "{'name': 'room', 'kind': 'grid', 'implements': 'opening',"
      " 'rows': ['######', 'A....#', '###.##', '###B##']},"
      "{'name': 'opening', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': '0',"
      " 'transitions': [['0', 'A', 'A', '1'], ['1', 'A', 'B', '1'], ['1', 'B', 'A', '1']]}",
      "room");

  drive_keys ("ctrl+f");
  drive_click ("None");
  drive_click_at (locate_cell (1, 2));
  drive_click ("find");
  drive_until (g_str_has_prefix (drive_text ("outcome"), "There is none."));

  drive_click ("Back");
  drive_until (drive_find ("sketch") != NULL);
  drive_drag (locate_cell (2, 1), locate_cell (3, 1));
  drive_click ("find");
  drive_until (g_str_has_prefix (drive_text ("outcome"), "The search has ended.")
               && g_str_has_prefix (drive_text ("best-caption"), "Verified"));

  g_autoptr (GdgItem) item = take (window, 1);
  g_assert_cmpstr (gdg_grid_item (item)->rows[1], ==, "A..$.#");

  /* The find holds, so it is no sketch to be mended. */
  gdg_workspace_redo (gdg_window_get_workspace (window));
  gdg_workspace_select (gdg_window_get_workspace (window), item->name);
  drive_until (g_str_equal (drive_text ("verdict"), "✓ Holds"));
  g_action_group_activate_action (G_ACTION_GROUP (window), "find", NULL);
  drive_until (drive_find ("Greatest width") != NULL && drive_find ("sketch") == NULL);
  drive_close (window);
}

#define LONG_ROOM                                                                                  \
  "{'name': 'room', 'kind': 'grid', 'rows':"                                                       \
  " ['########', 'A....$.#', '#####.##', '#####.##', '#####B##']}"

static void
test_shrink (void)
{
  GdgWindow *window = open_at (LONG_ROOM, "room");
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  drive_keys ("ctrl+k");
  drive_until (g_str_has_prefix (drive_text ("best-caption"), "Verified")
               && strstr (drive_text ("best-caption"), "8 by 5") == NULL);

  /* The find is still good when what it was compared with has gone. */
  g_action_group_activate_action (G_ACTION_GROUP (window), "delete", NULL);
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, 0);

  g_autoptr (GdgItem) item = take (window, 2);
  g_assert_cmpuint (
      strlen (gdg_grid_item (item)->rows[0]) * g_strv_length (gdg_grid_item (item)->rows), <, 40);
  drive_close (window);
}

static void
shrink_until_found (GdgWindow *window)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), "shrink", NULL);
  drive_until (g_str_has_prefix (drive_text ("best-caption"), "Verified"));
}

static void
answer (const char *heading, const char *button)
{
  drive_until (drive_find (heading) != NULL);
  drive_click (button);
  drive_until (drive_find (heading) == NULL);
}

static void
test_untaken_find (void)
{
  GdgWindow *window = open_at (LONG_ROOM, "room");
  GdgWorkspace *workspace = gdg_window_get_workspace (window);
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (window));

  shrink_until_found (window);

  GtkWindow *search = drive_find_type (GDG_TYPE_SEARCH_WINDOW);
  gtk_window_close (search);
  answer ("Take the Find?", "Cancel");
  gtk_window_close (search);
  answer ("Take the Find?", "Discard");
  drive_until (drive_find_type (GDG_TYPE_SEARCH_WINDOW) == NULL);
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, 1);

  /* Another project gets a window of its own. */
  shrink_until_found (window);
  g_action_group_activate_action (G_ACTION_GROUP (window), "new", NULL);
  g_assert_cmpuint (g_list_length (gtk_application_get_windows (application)), ==, 2);

  g_action_group_activate_action (G_ACTION_GROUP (application), "quit", NULL);
  drive_until (drive_find ("Take the Find?") != NULL);
  drive_keys ("Return");
  answer ("Save Changes?", "Cancel");
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, 2);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/gui/search/system", test_system);
  g_test_add_func ("/gui/search/stopping", test_stopping);
  g_test_add_func ("/gui/search/sketch", test_sketch);
  g_test_add_func ("/gui/search/shrink", test_shrink);
  g_test_add_func ("/gui/search/untaken-find", test_untaken_find);
  return drive_run ();
}
