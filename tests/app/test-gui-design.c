/* Designing in the window, from nothing to a saved project. */
#include "driver.h"
#include "formats/gdg-export.h"
#include "support/support.h"

#define OPENING "######\nA..$.#\n###.##\n###B##\n"

static gboolean
shows_grid (GdgWorkspace *workspace, const char *rows)
{
  const GdgUnit *unit = gdg_workspace_get_unit (workspace);
  g_autofree char *text = unit != NULL && gdg_unit_get_grid (unit) != NULL
                              ? gdg_text_grid_write (gdg_unit_get_grid (unit))
                              : NULL;

  return g_strcmp0 (text, rows) == 0;
}

static guint
count_states (void)
{
  return drive_count_shapes (drive_get_scene ("diagram"), "state-name");
}

static void
draw_opening (GdgWorkspace *workspace)
{
  drive_click ("first-grid");
  drive_keys ("ctrl+shift+Right ctrl+shift+Right ctrl+shift+Right ctrl+shift+Down ctrl+shift+Down "
              "ctrl+shift+Down");
  drive_until (shows_grid (workspace, "######\n#....#\n#....#\n######\n"));
  drive_click ("wall-tool");
  drive_drag (drive_locate_cell (1, 2), drive_locate_cell (2, 2));
  drive_click_at (drive_locate_cell (4, 2));
  drive_click ("block-tool");
  drive_click_at (drive_locate_cell (3, 1));
  drive_click ("port-tool");
  drive_click_at (drive_locate_cell (0, 1));
  drive_click_at (drive_locate_cell (3, 3));
  drive_until (shows_grid (workspace, OPENING));
  drive_rename ("opening");
}

static guint
count_wires (GdgWorkspace *workspace)
{
  return gdg_system_item (gdg_workspace_get_unit (workspace)->item)->wires->len;
}

/* The @nth port name that reads @text: parts in order, and then the outer port. */
static GdgPoint
on_port (const char *text, guint nth)
{
  const GdgScene *scene = drive_get_scene ("system");

  for (guint i = 0;; i++)
    if (g_strcmp0 (gdg_scene_shape (scene, i)->text, text) == 0 && nth-- == 0)
      return drive_locate_in_scene ("system", gdg_box_centre (gdg_scene_shape (scene, i)->box));
}

static guint
count_on_system (const char *role)
{
  return drive_count_shapes (drive_get_scene ("system"), role);
}

static void
wire_two_copies (GdgWorkspace *workspace)
{
  drive_keys ("ctrl+2");
  drive_rename ("pair");
  drive_until (drive_find ("opening") != NULL && drive_get_scene ("system") != NULL);
  drive_drag (drive_locate (drive_find ("opening")), drive_locate (drive_find ("system")));
  drive_until (count_on_system ("part") == 1);
  drive_click ("add-part");
  drive_type ("opening");
  drive_keys ("Return");
  drive_until (count_on_system ("part") == 2);

  drive_drag (on_port ("A", 2), on_port ("A", 0));
  drive_until (count_on_system ("hallway") == 1);
  drive_drag (on_port ("B", 0), on_port ("A", 1));
  drive_until (count_on_system ("hallway") == 2);
  drive_drag (on_port ("B", 1), on_port ("B", 2));
  drive_until (count_wires (workspace) == 3 && drive_find ("This is an opening.") != NULL);
}

static void
test_story (void)
{
  g_autofree char *path = drive_temporary ("story.gadgetry");
  GdgWindow *window = drive_new_window ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  gdg_window_open_example (window, "flawed.json");
  drive_keys ("ctrl+n");
  draw_opening (workspace);
  drive_until (count_states () == 2);
  drive_click ("adopt");
  drive_until (g_str_equal (drive_text ("verdict"), "✓ Holds"));

  drive_click ("wall-tool");
  drive_click_at (drive_locate_cell (4, 1));
  drive_until (g_str_equal (drive_text ("verdict"), "✗ Fails"));
  drive_click ("watch");
  drive_until (g_str_equal (drive_text ("caption"), "Stuck: A → B is missing here."));
  g_assert_nonnull (drive_find_shape ("playback", "agent", NULL));
  drive_keys ("Left");
  g_assert_cmpstr (drive_text ("position"), ==, "2 / 3");
  drive_keys ("ctrl+z");
  drive_until (shows_grid (workspace, OPENING) && g_str_equal (drive_text ("verdict"), "✓ Holds"));

  wire_two_copies (workspace);
  drive_keys ("ctrl+s");
  drive_choose (path);
  drive_until (!gdg_storage_is_modified (gdg_workspace_get_storage (workspace)));

  g_autofree char *before = gdg_project_to_text (gdg_workspace_get_model (workspace)->project);
  drive_close (window);
  window = drive_new_window ();
  workspace = gdg_window_get_workspace (window);
  drive_keys ("ctrl+o");
  drive_choose (path);
  drive_until (drive_find ("✓ The 1 claim holds, and is buildable.") != NULL);

  g_autofree char *after = gdg_project_to_text (gdg_workspace_get_model (workspace)->project);
  g_assert_cmpstr (after, ==, before);
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, 3);

  /* Into a part and back. */
  drive_click ("pair");
  drive_until (count_on_system ("part") == 2);
  drive_double_click_at (on_port ("opening", 0));
  drive_until (shows_grid (workspace, OPENING));
  drive_keys ("alt+Page_Up");
  drive_until (count_on_system ("part") == 2);
  drive_close (window);
}

static void
test_keyboard (void)
{
  GdgWindow *window = drive_new_window ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  drive_keys ("ctrl+1");
  drive_paste ("```\r\n  ######\r\n  A..$.#\r\n  ###.##\r\n  ###B##\r\n```");
  drive_until (shows_grid (workspace, OPENING));

  /* Playing leaves the design alone. */
  drive_keys ("F4 a Right Right Right Down Down");
  g_assert_cmpstr (drive_text ("traversals"), ==, "Traversals: A → B");
  drive_keys ("BackSpace");
  g_assert_cmpstr (drive_text ("traversals"), ==, "Traversals: none yet");
  drive_keys ("Escape");
  g_assert_true (shows_grid (workspace, OPENING));

  /* A selection passes over the block without wiping it out. */
  drive_keys ("numbersign shift+Right alt+Right alt+Right alt+Left alt+Left");
  drive_until (shows_grid (workspace, "######\nA#.$.#\n###.##\n###B##\n"));
  drive_keys ("ctrl+x Right ctrl+v");
  drive_until (shows_grid (workspace, "######\nA..#.#\n###.##\n###B##\n"));
  drive_keys ("ctrl+z ctrl+z ctrl+a r");
  drive_until (shows_grid (workspace, "##A#\n####\n##.#\nB.$#\n##.#\n####\n"));
  drive_close (window);
}

static void
test_other_formats (void)
{
  GdgWindow *window = drive_new_window ();

  drive_paste ("2024\n402030\n000000\n");
  drive_click ("Pathology level under a title line");
  drive_click ("solve");
  drive_until (g_str_equal (drive_text ("caption"), "Solved, in the fewest steps."));
  g_assert_cmpstr (drive_text ("position"), ==, "4 / 4");
  drive_close (window);
}

/* A piece with a start and a goal must not get the ring that a whole level would. */
static void
test_pasted_piece (void)
{
  GdgWindow *window = drive_new_window ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  drive_paste ("#####\nA...B\n#####\n");
  drive_click ("block-tool");
  drive_paste ("@$*\n");
  drive_until (shows_grid (workspace, "#####\nA@$*B\n#####\n"));
  drive_close (window);
}

static void
test_typed_names_are_composed (void)
{
  GdgWindow *window = drive_new_window ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  drive_keys ("ctrl+3");
  drive_until (drive_find ("ports") != NULL);
  gtk_editable_set_text (drive_find ("ports"), "A, B, e\u0301");
  g_assert_cmpstr (gdg_workspace_get_unit (workspace)->item->ports[2], ==, "\u00e9");
  drive_close (window);
}

static void
test_unknown_order (void)
{
  GdgWindow *window = drive_new_window ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);
  const char *crossover = "This is a crossover, with 0 as A, 1 as C, 2 as B, 3 as D.";

  drive_paste ("{\"locations\": [0, 1, 2, 3], \"states\": [0], \"transitions\": "
               "{\"0\": [[0, 2, 0], [2, 0, 0], [1, 3, 0], [3, 1, 0]]}}");
  drive_until (drive_find ("set-order") != NULL && drive_find ("1 state") != NULL);
  g_assert_null (drive_find (crossover));
  drive_click ("set-order");
  drive_until (drive_find (crossover) != NULL && drive_find ("set-order") == NULL);
  drive_keys ("ctrl+z");
  drive_until (drive_find (crossover) == NULL && drive_find ("set-order") != NULL);

  drive_click ("ports");
  drive_keys ("ctrl+a");
  drive_type ("0, 2, 3, 1");
  drive_click ("set-order");
  drive_until (!gdg_table_item (gdg_workspace_get_unit (workspace)->item)->order_unknown);
  g_assert_cmpstr (gdg_workspace_get_unit (workspace)->item->ports[1], ==, "2");
  drive_close (window);
}

static void
test_table_and_folders (void)
{
  GdgWindow *window = drive_new_window ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  drive_keys ("ctrl+3");
  drive_until (drive_find ("This is a diode.") != NULL);
  drive_click ("ports");
  drive_keys ("ctrl+a");
  drive_type ("A, C");
  drive_until (g_str_equal (drive_text ("verdict"), "✗ Error"));
  drive_keys ("ctrl+z");
  drive_click ("add-row");
  drive_until (gdg_table_item (gdg_workspace_get_unit (workspace)->item)->transitions->len == 2
               && drive_find ("This is a diode.") != NULL);

  g_action_group_activate_action (G_ACTION_GROUP (window), "add-folder", NULL);
  drive_until (drive_find ("Rename Folder") != NULL);
  drive_type ("Specs");
  drive_keys ("Return");
  drive_until (drive_find ("Specs") != NULL && drive_find ("Overview") != NULL);
  drive_drag (drive_locate (drive_find_in_tree ("gadget")), drive_locate (drive_find ("Specs")));
  drive_until (g_strcmp0 (gdg_workspace_get_unit (workspace)->item->folder, "Specs") == 0);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/gui/design/story", test_story);
  g_test_add_func ("/gui/design/keyboard", test_keyboard);
  g_test_add_func ("/gui/design/other-formats", test_other_formats);
  g_test_add_func ("/gui/design/pasted-piece", test_pasted_piece);
  g_test_add_func ("/gui/design/typed-names", test_typed_names_are_composed);
  g_test_add_func ("/gui/design/unknown-order", test_unknown_order);
  g_test_add_func ("/gui/design/table-and-folders", test_table_and_folders);
  return drive_run ();
}
