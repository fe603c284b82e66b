/* Nothing is ever lost: not to a crash, a failed save, another program or a slip of the hand. */
#include "base/gdg-files.h"
#include "driver.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define ROOM "{'name': 'room', 'kind': 'grid', 'rows': ['#####', 'A...B', '#####']}"
#define WALLED_ROOM "{'name': 'room', 'kind': 'grid', 'rows': ['#####', 'A.#.B', '#####']}"

static char *
write_project (const char *name, const char *items)
{
  g_autofree char *text = test_project_text (items);
  char *path = drive_temporary (name);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static const char *
middle_row (GdgWindow *window)
{
  const GdgItem *item = gdg_project_find (
      gdg_workspace_get_model (gdg_window_get_workspace (window))->project, "room");

  return item != NULL ? gdg_grid_item (item)->rows[1] : "";
}

static gboolean
file_has (const char *path, const char *text)
{
  g_autofree char *contents = gdg_text_read_file (path, NULL);

  return contents != NULL && strstr (contents, text) != NULL;
}

static gboolean
a_copy_has (const char *text)
{
  g_autofree char *path = drive_temporary ("gadgetry/recovery");
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *file = g_build_filename (path, name, NULL);

      if (g_str_has_suffix (name, ".json") && file_has (file, text))
        return TRUE;
    }
  return FALSE;
}

/* Edits the file in another process, kills that and recovers. @other is saved over it meanwhile,
 * unless it is NULL. */
static GdgWindow *
crash_and_recover (const char *path, const char *other)
{
  g_autoptr (GSubprocess) victim = g_subprocess_new (0, NULL, g_getenv ("GADGETRY"), path, NULL);

  /* The new grid has the focus, so the rest can be typed blind. */
  drive_xdotool ("search --sync --onlyvisible --name crash.gadgetry windowactivate --sync");
  drive_keys ("ctrl+1");
  drive_until (a_copy_has ("#.......#"));
  if (other != NULL)
    g_free (write_project ("crash.gadgetry", other));
  drive_keys ("Right dollar");
  drive_until (a_copy_has ("#.$.....#"));

  /* While its owner lives, the copy is nobody else's. */
  g_autoptr (GPtrArray) too_early = gdg_recovery_adopt_all ();
  g_assert_cmpuint (too_early->len, ==, 0);
  g_subprocess_force_exit (victim);
  g_assert_true (g_subprocess_wait (victim, NULL, NULL));
  g_assert_false (file_has (path, "#.$.....#"));

  g_application_activate (g_application_get_default ());
  drive_until (drive_find ("Unsaved work from last time has been recovered.") != NULL);
  return drive_find_type (GDG_TYPE_WINDOW);
}

static void
test_crash (void)
{
  g_autofree char *path = write_project ("crash.gadgetry", ROOM);
  GdgWindow *window = crash_and_recover (path, NULL);

  drive_keys ("ctrl+s");
  drive_until (file_has (path, "#.$.....#") && !a_copy_has ("gadgetry"));
  g_assert_cmpstr (middle_row (window), ==, "A...B");
  drive_close (window);
}

static void
test_crash_in_conflict (void)
{
  g_autofree char *path = write_project ("crash.gadgetry", ROOM);
  GdgWindow *window = crash_and_recover (path, WALLED_ROOM);

  drive_until (drive_find ("reload") != NULL);
  drive_keys ("ctrl+s");
  drive_until (drive_find ("The File Has Changed") != NULL);
  drive_click ("Cancel");
  g_assert_true (file_has (path, "A.#.B"));
  drive_close (window);
}

static GdgWindow *
open_and_edit (const char *path)
{
  GdgWindow *window = drive_new_window ();

  gdg_window_open (window, path);
  drive_click ("block-tool");
  drive_keys ("space");
  drive_until (g_str_equal (middle_row (window), "A$..B"));
  return window;
}

static void
test_closing_asks (void)
{
  g_autofree char *path = write_project ("closing.gadgetry", ROOM);
  GdgWindow *window = open_and_edit (path);

  drive_keys ("ctrl+w");
  drive_click ("Cancel");
  drive_until (drive_find_type (GDG_TYPE_WINDOW) == window);
  drive_keys ("ctrl+q");
  drive_until (drive_find ("Save Changes?") != NULL);
  drive_click ("Save");
  drive_until (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()))
               == NULL);
  g_assert_true (file_has (path, "A$..B"));
}

static void
test_changed_on_disk (void)
{
  g_autofree char *path = write_project ("shared.gadgetry", ROOM);
  GdgWindow *window = open_and_edit (path);

  g_free (write_project ("shared.gadgetry", WALLED_ROOM));
  drive_until (drive_find ("reload") != NULL);
  drive_keys ("ctrl+s");
  drive_click ("Cancel");
  g_assert_true (file_has (path, "A.#.B"));

  drive_click ("reload");
  drive_until (g_str_equal (middle_row (window), "A.#.B") && drive_find ("reload") == NULL);
  drive_keys ("ctrl+z");
  g_assert_cmpstr (middle_row (window), ==, "A$..B");
  drive_close (window);
}

static void
test_behind_a_link (void)
{
  g_autofree char *folder = drive_temporary ("elsewhere");
  g_assert_cmpint (g_mkdir (folder, 0700), ==, 0);

  g_autofree char *path = write_project ("elsewhere/real.gadgetry", ROOM);
  g_autofree char *other = write_project ("elsewhere/other.gadgetry", ROOM);
  g_autofree char *link = drive_temporary ("link.gadgetry");
  GStatBuf saved;
  g_assert_cmpint (g_chmod (path, 0666), ==, 0);
  g_assert_cmpint (symlink ("elsewhere/real.gadgetry", link), ==, 0);

  GdgWindow *window = open_and_edit (link);
  drive_keys ("ctrl+s");
  drive_until (file_has (path, "A$..B"));
  g_assert_true (g_file_test (link, G_FILE_TEST_IS_SYMLINK));
  g_assert_cmpint (g_stat (path, &saved), ==, 0);
  g_assert_cmpuint (saved.st_mode & 0777, ==, 0666);

  g_free (write_project ("elsewhere/real.gadgetry", WALLED_ROOM));
  drive_click ("reload");
  drive_until (g_str_equal (middle_row (window), "A.#.B") && drive_find ("reload") == NULL);

  g_assert_cmpint (g_unlink (link), ==, 0);
  g_assert_cmpint (symlink (other, link), ==, 0);
  drive_click ("reload");
  drive_until (g_str_equal (middle_row (window), "A...B") && drive_find ("reload") == NULL);
  drive_close (window);
}

static void
test_failed_save (void)
{
  g_autofree char *path = write_project ("failing.gadgetry", ROOM);
  GdgWindow *window = open_and_edit (path);

  g_assert_cmpint (g_unlink (path), ==, 0);
  g_assert_cmpint (g_mkdir (path, 0700), ==, 0);
  drive_keys ("ctrl+s");
  drive_until (drive_find ("Could Not Save") != NULL);
  drive_click ("Cancel");
  g_assert_true (
      gdg_storage_is_modified (gdg_workspace_get_storage (gdg_window_get_workspace (window))));

  g_autofree char *elsewhere = drive_temporary ("rescued.gadgetry");
  drive_until (drive_find_type (GDG_TYPE_WINDOW) == window);
  drive_keys ("ctrl+s");
  drive_click ("Save As…");
  drive_choose (elsewhere);
  drive_until (file_has (elsewhere, "A$..B"));
  drive_close (window);
}

static void
test_export_over_project (void)
{
  g_autofree char *path = write_project ("exported.gadgetry", ROOM);
  GdgWindow *window = open_and_edit (path);

  g_action_group_activate_action (G_ACTION_GROUP (window), "export-as-grid", NULL);
  drive_choose (path);
  drive_click ("Replace");
  drive_until (drive_find ("Could Not Export") != NULL);
  drive_click ("Close");
  g_assert_true (file_has (path, "gadgetry"));
  drive_close (window);
}

static void
test_bad_files (void)
{
  g_autofree char *bad =
      write_project ("bad.gadgetry", "{'name': 'room', 'kind': 'grid', 'rows': 7}");
  g_autofree char *message =
      g_strconcat (bad, ": item “room”: “rows” must be a list of strings", NULL);
  g_autofree char *unfinished =
      write_project ("unfinished.gadgetry", ROOM ", {'name': 'loose', 'kind': 'system', 'ports': "
                                                 "['A'], 'parts': {}, 'wires': [['A', 'p.B']]}");
  GdgWindow *window = drive_new_window ();

  gdg_window_open (window, bad);
  drive_until (drive_find (message) != NULL);
  drive_click ("Close");

  gdg_window_open (window, unfinished);
  drive_click ("Close");
  drive_until (drive_find ("✗ error") != NULL && drive_find ("1 state") != NULL);
  drive_click ("loose");
  drive_click ("Remove Wires to Nowhere");
  drive_until (drive_find ("✗ error") == NULL);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/gui/files/crash", test_crash);
  g_test_add_func ("/gui/files/crash-in-conflict", test_crash_in_conflict);
  g_test_add_func ("/gui/files/closing-asks", test_closing_asks);
  g_test_add_func ("/gui/files/changed-on-disk", test_changed_on_disk);
  g_test_add_func ("/gui/files/behind-a-link", test_behind_a_link);
  g_test_add_func ("/gui/files/failed-save", test_failed_save);
  g_test_add_func ("/gui/files/export-over-project", test_export_over_project);
  g_test_add_func ("/gui/files/bad-files", test_bad_files);
  return drive_run ();
}
