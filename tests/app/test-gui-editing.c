/* Changing what is there: parts, claims, tables and rules. */
#include "app/widgets/gdg-pickers.h"
#include "driver.h"
#include "support/support.h"

#define HALL "{'name': 'hall', 'kind': 'grid', 'rows': ['#####', 'A...B', '#####']}"
#define CHAIN                                                                                      \
  "{'name': 'chain', 'kind': 'system', 'ports': ['A', 'B'], 'parts': {'p': 'hall'}, "              \
  "'wires': [['A', 'p.A'], ['p.B', 'B']]}"

static GdgWindow *window;
static GdgWorkspace *workspace;

static void
open_at (const char *items, const char *selected)
{
  g_autofree char *text = test_project_text (items);
  g_autofree char *path = drive_temporary ("editing.gadgetry");

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  window = drive_new_window ();
  workspace = gdg_window_get_workspace (window);
  gdg_window_open (window, path);
  drive_until (gdg_model_find (gdg_workspace_get_model (workspace), selected) != NULL);
  gdg_workspace_select (workspace, selected);
  gtk_widget_activate_action (GTK_WIDGET (window), "page.edit", NULL);
}

static const GdgItem *
get_item (void)
{
  return gdg_workspace_get_unit (workspace)->item;
}

static gboolean
allows (const char *entry, const char *exit)
{
  drive_until (gdg_workspace_get_verdict (workspace) != NULL);

  const GdgAutomaton *gadget = gdg_workspace_get_verdict (workspace)->gadgets[GDG_VIEW_WHOLE];
  g_autoptr (GArray) sequence = gdg_sequence_new ();
  GdgTraversal traversal = { (guint16) gdg_alphabet_find_terminal (gadget->alphabet, entry),
                             (guint16) gdg_alphabet_find_terminal (gadget->alphabet, exit) };
  return gdg_automaton_follow (gadget, 0, g_array_append_val (sequence, traversal)) != GDG_NONE;
}

static void
test_replacing_a_part (void)
{
  open_at (HALL ", " CHAIN, "chain");
  drive_until (drive_find ("This is a hallway.") != NULL && drive_get_scene ("system") != NULL);

  /* Thinking better of it leaves the keys with the canvas. */
  drive_keys ("n ctrl+r");
  drive_until (drive_find_type (GDG_TYPE_NAME_PICKER) != NULL);
  drive_keys ("Escape");
  drive_until (drive_has_focus ("system"));

  drive_keys ("ctrl+r");
  drive_pick ("diode");
  drive_until (drive_find ("This is a diode.") != NULL);
  g_assert_cmpuint (gdg_item_count_parts (get_item ()), ==, 1);
  g_assert_cmpuint (gdg_system_item (get_item ())->wires->len, ==, 2);
  g_assert_true (allows ("A", "B"));
  g_assert_false (allows ("B", "A"));

  /* One undo takes back the part and the library's item with it. */
  drive_keys ("ctrl+z");
  drive_until (drive_find ("This is a hallway.") != NULL);
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, 2);
  drive_close (window);
}

static void
test_starts_and_copies (void)
{
  open_at (HALL ", " CHAIN, "chain");
  drive_until (drive_get_scene ("system") != NULL);
  drive_keys ("n ctrl+r");
  drive_pick ("1-toggle");
  g_assert_false (allows ("B", "A"));
  drive_click ("part-start");
  drive_pick ("backward");
  drive_until (drive_find ("Starts “backward”") != NULL);
  g_assert_true (allows ("B", "A"));
  g_assert_false (allows ("A", "B"));

  drive_keys ("ctrl+c ctrl+v");
  drive_until (gdg_item_count_parts (get_item ()) == 2);
  g_assert_cmpstr (gdg_item_part (get_item (), 1)->item, ==, "1-toggle");
  g_assert_cmpstr (gdg_item_part (get_item (), 1)->start, ==, "backward");

  /* In another project the part brings its item along. */
  GdgWindow *first = window;
  gdg_storage_discard (gdg_workspace_get_storage (workspace));
  open_at (HALL ", " CHAIN, "chain");
  drive_until (drive_get_scene ("system") != NULL);
  drive_keys ("ctrl+v");
  drive_until (gdg_item_count_parts (get_item ()) == 2);
  g_assert_nonnull (gdg_model_find (gdg_workspace_get_model (workspace), "1-toggle"));
  drive_close (window);
  drive_close (first);
}

static void
test_implements_turned (void)
{
  open_at ("{'name': 'valve', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': 's', "
           "'transitions': [['s', 'B', 'A', 's']]}",
           "valve");
  drive_click ("implements");
  drive_until (drive_find_type (GDG_TYPE_NAME_PICKER) != NULL);
  drive_type ("pair of hallways");
  drive_until (drive_find ("Library · Has 4 ports, not 2") != NULL);
  drive_keys ("Return");
  g_assert_null (get_item ()->implements);

  drive_keys ("ctrl+a");
  drive_pick ("diode");
  drive_until (g_str_equal (drive_text ("verdict"), "✓ Holds"));
  g_assert_cmpstr (get_item ()->implements, ==, "diode");
  g_assert_true (allows ("A", "B"));
  drive_close (window);
}

static gboolean
focus_is_marked (void)
{
  return gtk_widget_has_css_class (
      gtk_widget_get_ancestor (gtk_window_get_focus (GTK_WINDOW (window)), GTK_TYPE_ENTRY),
      "error");
}

static void
test_typing_a_table (void)
{
  static const char *const answers[] = { "L, R", "there", "there", "L", "R", "back", "back", "R" };

  window = drive_new_window ();
  workspace = gdg_window_get_workspace (window);
  drive_keys ("ctrl+3");
  drive_until (drive_has_focus ("ports"));
  for (gsize i = 0; i < G_N_ELEMENTS (answers); i++)
    {
      drive_type (answers[i]);
      drive_keys ("Return");
    }
  drive_type ("Q");
  drive_until (focus_is_marked ());

  /* An undo leaves the focus in its cell. */
  drive_keys ("ctrl+z L");
  drive_until (!focus_is_marked ());
  drive_keys ("Return");
  drive_type ("there");

  /* The blank row that one Enter too many makes goes with the next. */
  drive_keys ("Return Return");
  drive_until (drive_find ("This is a 1-toggle, with L as A, R as B.") != NULL);
  g_assert_cmpuint (gdg_table_item (get_item ())->transitions->len, ==, 2);
  drive_close (window);
}

static void
test_pull_fixes_the_walls (void)
{
  open_at ("{'name': 'hall', 'kind': 'grid', 'rows': ['#######', '#.....#', 'A.....B', '#.....#', "
           "'#######']}",
           "hall");
  drive_click ("rules");
  drive_until (drive_find ("game") != NULL);
  for (guint i = 0; gdg_games ()[i] != NULL; i++)
    if (gdg_games ()[i] == &gdg_game_optional_pull)
      gtk_drop_down_set_selected (drive_find ("game"), i);
  drive_until (drive_find ("walls-suggestion") != NULL);
  g_assert_true (gdg_unit_get_grid (gdg_workspace_get_unit (workspace))->rules.fixed_walls);
  g_assert_null (drive_find_shape ("grid", NULL, "!"));
  drive_click ("Walls are fixed");
  drive_until (drive_find_shape ("grid", NULL, "!") != NULL);
  drive_keys ("Escape");
  drive_close (window);
}

static void
test_levels_say_if_they_are_solvable (void)
{
  window = drive_new_window ();
  workspace = gdg_window_get_workspace (window);
  gdg_window_open_example (window, "levels.json");
  drive_click ("first push");
  drive_until (g_str_equal (drive_text ("solvable"), "✓ Solvable"));
  drive_click ("sealed");
  drive_until (g_str_equal (drive_text ("solvable"), "✗ Not solvable"));
  g_assert_null (drive_find ("1 state"));
  drive_close (window);
}

static void
test_importing_twice (void)
{
  window = drive_open_proof ();
  workspace = gdg_window_get_workspace (window);

  guint n_items = gdg_workspace_get_model (workspace)->n_units;
  g_action_group_activate_action (G_ACTION_GROUP (window), "import-example",
                                  g_variant_new_string ("push1-proof.json"));
  drive_click ("Import");
  drive_until (drive_find ("The project has all of that already.") != NULL);
  g_assert_cmpuint (gdg_workspace_get_model (workspace)->n_units, ==, n_items);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/gui/editing/replace", test_replacing_a_part);
  g_test_add_func ("/gui/editing/starts-and-copies", test_starts_and_copies);
  g_test_add_func ("/gui/editing/implements", test_implements_turned);
  g_test_add_func ("/gui/editing/table", test_typing_a_table);
  g_test_add_func ("/gui/editing/pull", test_pull_fixes_the_walls);
  g_test_add_func ("/gui/editing/levels", test_levels_say_if_they_are_solvable);
  g_test_add_func ("/gui/editing/import", test_importing_twice);
  return drive_run ();
}
