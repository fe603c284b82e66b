/* The window as a whole: its keys, its panes, and how small it can be. */
#include "app/results/gdg-results.h"
#include "app/sidebar/gdg-sidebar.h"
#include "driver.h"
#include "support/support.h"

#define SMALL_WIDTH 800
#define SMALL_HEIGHT 560
#define LEAST_CANVAS_HEIGHT 120

static gboolean
is_selected (GdgWindow *window, const char *name)
{
  const GdgUnit *unit = gdg_workspace_get_unit (gdg_window_get_workspace (window));

  return unit != NULL && g_str_equal (unit->item->name, name);
}

static gboolean
is_modified (GdgWindow *window)
{
  return gdg_storage_is_modified (gdg_workspace_get_storage (gdg_window_get_workspace (window)));
}

static gboolean
tree_has_focus (void)
{
  return drive_find_type (GDG_TYPE_TREE) != NULL
         && gdg_widget_holds_focus (drive_find_type (GDG_TYPE_TREE));
}

/* From the first screen to a counterexample and back, without the pointer. */
static void
test_keyboard_path (void)
{
  GdgWindow *window = drive_open_proof ();

  g_assert_nonnull (drive_find ("what-to-try"));
  drive_until (tree_has_focus ());
  drive_keys ("Down Down Down");
  drive_until (is_selected (window, "no-return"));

  /* F4 works from the tree. */
  drive_keys ("F4");
  drive_until (drive_find ("traversals") != NULL);
  drive_keys ("Escape F6");
  drive_until (gdg_widget_holds_focus (drive_find_type (GDG_TYPE_DIAGRAM_PANE)));
  drive_keys ("F6 F6");
  drive_until (tree_has_focus ());
  drive_keys ("Return");
  drive_until (drive_has_focus ("grid"));
  g_assert_false (is_modified (window));

  drive_keys ("Right Right Right Down numbersign");
  drive_until (drive_find ("dicrumbler: ✗ fails") != NULL && drive_find ("watch-whole") != NULL);
  drive_keys ("F8");
  drive_until (is_selected (window, "dicrumbler") && drive_has_focus ("playback")
               && drive_get_scene ("playback") != NULL);
  drive_keys ("End");
  drive_until (g_str_has_prefix (drive_text ("caption"), "Stuck"));
  drive_keys ("Escape");
  drive_until (is_selected (window, "no-return") && drive_has_focus ("grid"));
  drive_keys ("ctrl+z");
  drive_until (drive_find ("dicrumbler: ✓ holds") != NULL);
  gdg_workspace_select (gdg_window_get_workspace (window), "weak opening");
  drive_until (g_str_equal (drive_text ("other-wholes"), "and 10 more (10 ✓)"));

  drive_keys ("F1");
  drive_until (drive_find ("What to Try") != NULL);
  drive_keys ("Escape");
  drive_until (drive_find_type (GDG_TYPE_WINDOW) == window);
  drive_close (window);
}

static void
test_a_huge_part (void)
{
  GdgWindow *window = drive_open_proof ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);
  GdgVerifier *verifier = gdg_workspace_get_verifier (workspace);

  gdg_workspace_select (workspace, "toggle room");
  g_assert_true (gdg_verifier_is_idle (verifier));
  drive_until (g_str_equal (drive_text ("inside-heading"), "Checked Inside “1-toggle”"));
  drive_click_at (drive_locate_cell (7, 3));
  g_assert_false (is_modified (window));

  drive_keys ("Delete");
  drive_until (drive_find ("1-toggle: ✗ fails") != NULL && drive_find ("watch") != NULL);
  g_assert_true (is_selected (window, "toggle room"));
  drive_until (gdg_verifier_is_idle (verifier));
  g_assert_null (gdg_workspace_get_verdict (workspace));
  drive_close (window);
}

/* Lists and texts scroll by themselves; a viewport that scrolls sideways is hiding controls. */
static void
assert_fits (GtkWidget *widget, const char *item)
{
  if (!gtk_widget_get_mapped (widget))
    return;
  if (GTK_IS_VIEWPORT (widget))
    {
      GtkAdjustment *across = gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (widget));

      if (gtk_adjustment_get_upper (across) > gtk_adjustment_get_page_size (across))
        g_test_fail_printf ("%s: a %s is %g pixels wide, in %g", item,
                            G_OBJECT_TYPE_NAME (gtk_viewport_get_child (GTK_VIEWPORT (widget))),
                            gtk_adjustment_get_upper (across),
                            gtk_adjustment_get_page_size (across));
    }
  if (GDG_IS_CANVAS (widget) && gtk_widget_get_height (widget) < LEAST_CANVAS_HEIGHT)
    g_test_fail_printf ("%s: “%s” is %d pixels high", item, gtk_widget_get_name (widget),
                        gtk_widget_get_height (widget));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    assert_fits (child, item);
}

static void
assert_small (GdgWindow *window, const char *item)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));

  drive_until (
      gdg_verifier_is_idle (gdg_workspace_get_verifier (gdg_window_get_workspace (window))));
  drive_frames (GTK_WIDGET (window));
  g_assert_cmpint (gdk_surface_get_width (surface), ==, SMALL_WIDTH);
  g_assert_cmpint (gdk_surface_get_height (surface), ==, SMALL_HEIGHT);
  assert_fits (GTK_WIDGET (window), item);
}

/* It reads no words, so that it also runs in a language whose words are longer. */
static void
test_every_page_fits (void)
{
  static const struct
  {
    const char *example, *item, *keys;
  } pages[] = {
    { "push1-proof.json", NULL },
    { "push1-proof.json", "toggle room" },
    { "push1-proof.json", "diode room", "F4" },
    { "push1-proof.json", "merged single-use closing", "n" },
    { "push1-proof.json", "spec precursor" },
    { "push1-proof.json", "spec precursor", "ctrl+4" },
    { "games.json", "sokoban" },
    { "games.json", "locked room", "F4" },
    { "levels.json", "bridge" },
    { "levels.json", "bridge", "F7" },
  };

  GdgWindow *window = drive_new_window ();

  drive_resize (window, SMALL_WIDTH, SMALL_HEIGHT);
  assert_small (window, "an empty project");
  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    {
      const char *name = pages[i].item != NULL ? pages[i].item : "the overview";

      if (i == 0 || !g_str_equal (pages[i].example, pages[i - 1].example))
        {
          if (is_modified (window))
            drive_keys ("ctrl+z");
          gdg_window_open_example (window, pages[i].example);
        }
      gdg_workspace_select (gdg_window_get_workspace (window), pages[i].item);
      g_assert_true (pages[i].item == NULL || is_selected (window, name));
      gtk_widget_activate_action (GTK_WIDGET (window), "page.edit", NULL);
      assert_small (window, name);
      if (pages[i].keys != NULL)
        {
          drive_keys (pages[i].keys);
          assert_small (window, name);
        }
    }
  drive_close (window);
}

static void
test_folding_and_filling (void)
{
  GdgWindow *window = drive_open_proof ();

  drive_resize (window, SMALL_WIDTH, SMALL_HEIGHT);
  drive_until (drive_find_type (GDG_TYPE_TREE) == NULL);
  drive_keys ("F9");
  drive_click ("dicrumbler");
  drive_until (is_selected (window, "dicrumbler") && drive_find_type (GDG_TYPE_TREE) == NULL
               && drive_has_focus ("system"));

  drive_keys ("ctrl+m");
  drive_until (drive_find ("diagram") == NULL
               && gtk_widget_get_width (drive_find ("system")) > SMALL_WIDTH - 20);
  g_assert_null (drive_find_type (GDG_TYPE_TREE));
  drive_keys ("Escape");
  drive_until (drive_get_scene ("diagram") != NULL);
  drive_keys ("F6 ctrl+m");
  drive_until (drive_find ("system") == NULL && drive_find ("verdict") == NULL
               && gtk_widget_get_width (drive_find ("diagram")) > SMALL_WIDTH - 20);
  drive_keys ("ctrl+m");
  drive_until (drive_find ("system") != NULL && drive_find ("verdict") != NULL);

  drive_resize (window, 1280, 720);
  drive_until (drive_find_type (GDG_TYPE_TREE) != NULL);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  if (!g_str_has_prefix (g_getenv ("LC_ALL"), "de"))
    {
      g_test_add_func ("/gui/window/keyboard-path", test_keyboard_path);
      g_test_add_func ("/gui/window/huge-part", test_a_huge_part);
      g_test_add_func ("/gui/window/folding-and-filling", test_folding_and_filling);
    }
  g_test_add_func ("/gui/window/every-page-fits", test_every_page_fits);
  return drive_run ();
}
