/* Games of one's own in the window. The first test follows docs/game-tutorial.md. */
#include "driver.h"
#include "support/support.h"

#include <gtksourceview/gtksource.h>

#define CRUSH "horizontal [ > Player | Block | Wall ] -> [ > Player | | Wall ]"
#define BEND "######### ######### ######### ....$#### ####.#### ####.#### ####.####"

static GdgPoint
on_cell (int x, int y)
{
  return drive_locate_in_scene ("grid", gdg_box_centre (gdg_cell_box ((GdgCell){ x, y })));
}

static const GdgItem *
selected (GdgWindow *window)
{
  return gdg_workspace_get_unit (gdg_window_get_workspace (window))->item;
}

static gboolean
shows_rows (GdgWindow *window, const char *rows)
{
  g_autofree char *text = g_strjoinv (" ", gdg_grid_item (selected (window))->rows);

  return g_str_equal (text, rows);
}

static gboolean
says (const char *label, const char *text)
{
  return strstr (drive_text (label), text) != NULL;
}

static void
go_to (GdgWindow *window, const char *item)
{
  gdg_workspace_select (gdg_window_get_workspace (window), item);
  drive_until (drive_find ("source") != NULL || drive_get_scene ("grid") != NULL);
}

static GtkSourceBuffer *
get_source (void)
{
  return GTK_SOURCE_BUFFER (gtk_text_view_get_buffer (drive_find ("source")));
}

static gboolean
cursor_line_is_marked (void)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (get_source ());
  GtkTextIter at;

  gtk_text_buffer_get_iter_at_mark (buffer, &at, gtk_text_buffer_get_insert (buffer));

  g_autoptr (GSList) marks = gtk_source_buffer_get_source_marks_at_line (
      get_source (), gtk_text_iter_get_line (&at), "error");
  return marks != NULL;
}

static GdgWindow *
draw_bend (void)
{
  GdgWindow *window = drive_new_window ();

  g_action_group_activate_action (G_ACTION_GROUP (window), "add-game",
                                  g_variant_new_string ("push"));
  drive_click ("game-new-grid");
  drive_until (drive_find ("$ = Block") != NULL);
  g_assert_null (drive_find ("block-tool"));
  drive_keys ("ctrl+a numbersign");
  drive_click (". = Background");
  drive_drag (on_cell (0, 3), on_cell (4, 3));
  drive_drag (on_cell (4, 3), on_cell (4, 6));
  drive_click ("$ = Block");
  drive_click_at (on_cell (4, 3));
  drive_click ("port-tool");
  drive_click_at (on_cell (0, 3));
  drive_click_at (on_cell (4, 6));
  drive_until (shows_rows (window, BEND)
               && gdg_grid_item (selected (window))->port_cells->len == 2);
  return window;
}

static void
test_tutorial (void)
{
  GdgWindow *window = draw_bend ();

  drive_click ("Implements…");
  drive_type ("opening");
  drive_keys ("Return");
  drive_until (says ("verdict", "Fails"));

  go_to (window, "my push");
  g_assert_nonnull (gtk_source_buffer_get_language (get_source ()));
  gtk_widget_grab_focus (drive_find ("source"));
  drive_keys ("Down Down End Return");
  drive_type ("[ Ghost ] -> [ ]");
  drive_until (says ("problem", "Ghost") && cursor_line_is_marked ());
  gdg_workspace_select (gdg_window_get_workspace (window), "grid");
  drive_until (drive_find ("This Grid Cannot Be Read") != NULL);
  g_assert_false (says ("verdict", "Holds"));
  drive_click ("open-game");
  drive_click ("problem");
  drive_keys ("shift+Home");
  drive_type (CRUSH);
  drive_until (says ("game-status", "No errors") && drive_find ("problem") == NULL
               && !cursor_line_is_marked ());

  go_to (window, "grid");
  drive_until (says ("verdict", "Holds"));
  drive_keys ("F4 a Right Right Right Right Down Down Down");
  drive_until (says ("traversals", "A → B"));

  /* The rule knows which way is up, so R does nothing. */
  drive_keys ("Escape r m");
  drive_until (
      shows_rows (window, "######### ######### ######### ####$.... ####.#### ####.#### ####.####"));
  drive_keys ("ctrl+z");
  drive_until (shows_rows (window, BEND));
  drive_keys ("ctrl+z");
  drive_until (drive_find ("source") != NULL && cursor_line_is_marked ());
  drive_close (window);
}

static void
test_ports_and_clipboard (void)
{
  GdgWindow *window = draw_bend ();
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  drive_keys ("ctrl+c ctrl+1");
  drive_until (gdg_grid_item (selected (window))->port_cells->len == 0);
  drive_keys ("ctrl+v");
  drive_until (shows_rows (window, BEND)
               && gdg_grid_item (selected (window))->port_cells->len == 2);

  drive_click ("port-tool");
  drive_click_at (on_cell (2, 3));
  drive_until (gdg_workspace_get_unit (workspace)->has_unknown_order);
  drive_click ("Ports");
  drive_click ("confirm-order");
  drive_until (!gdg_workspace_get_unit (workspace)->has_unknown_order);
  drive_keys ("Escape");
  drive_close (window);
}

static void
test_example (void)
{
  GdgWindow *window = drive_new_window ();

  gdg_window_open_example (window, "games.json");
  go_to (window, "warehouse");
  drive_until (drive_find ("The shortest solution has 15 steps. Solve plays it.") != NULL);
  drive_keys ("F4 Down Down Right Right Up Up Right Right Down Down Left Right Right Right Right");
  drive_until (drive_find ("You have won.") != NULL);

  go_to (window, "locked room");
  drive_keys ("F4 a Right Right");
  drive_until (drive_find ("That move changes nothing.") != NULL);
  drive_keys ("Home");
  drive_click ("A:keyed");
  drive_keys ("Right Left Right Right Right Right");
  drive_until (says ("traversals", "keyed") && says ("traversals", "B"));
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/games/tutorial", test_tutorial);
  g_test_add_func ("/games/ports-and-clipboard", test_ports_and_clipboard);
  g_test_add_func ("/games/example", test_example);
  return drive_run ();
}
