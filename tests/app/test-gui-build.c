/* Building a system in the window, and working on the large grid that comes of it. */
#include "app/window/gdg-window-private.h"
#include "draw/scene/gdg-zoomable.h"
#include "driver.h"
#include "support/support.h"

static GdgWindow *
open_at (const char *path, const char *item)
{
  GdgWindow *window = drive_new_window ();
  g_autoptr (GdgModel) model = test_load (path);

  gdg_workspace_load (window->workspace, model->project, NULL, NULL);
  gdg_workspace_select (window->workspace, item);
  drive_until (gdg_verifier_is_idle (gdg_workspace_get_verifier (window->workspace)));
  return window;
}

static const GdgUnit *
await_grid (GdgWindow *window, const char *name)
{
  drive_until (g_str_equal (gdg_workspace_get_unit (window->workspace)->item->name, name));
  drive_until (drive_get_scene ("grid") != NULL);
  return gdg_workspace_get_unit (window->workspace);
}

static gboolean
shows_agent (void)
{
  const GdgScene *scene = drive_get_scene ("playback");

  return scene != NULL && scene->zoomable->has_focus
         && gdg_box_contains (gdg_canvas_get_visible (drive_find ("playback")),
                              scene->zoomable->focus);
}

static void
test_build_edit_and_watch (void)
{
  GdgWindow *window = open_at ("data/examples/push1-proof.json", "diode");

  drive_click ("build");

  const GdgUnit *unit = await_grid (window, "diode, built");
  const GdgGrid *grid = gdg_unit_get_grid (unit);
  guint n_regions = gdg_grid_item (unit->item)->regions->len;
  g_assert_nonnull (drive_get_scene ("grid")->zoomable);
  drive_until (gdg_workspace_get_verdict (window->workspace) != NULL);

  GdgVerdict *verdict = gdg_workspace_get_verdict (window->workspace);
  g_assert_cmpint (verdict->holds, ==, GDG_ANSWER_YES);
  g_assert_cmpint (verdict->buildable, ==, GDG_ANSWER_YES);

  /* The view closes in on the agent, and goes with it to each push. */
  gdg_workspace_watch (window->workspace, gdg_cue_new_for_breaking (verdict));
  drive_until (shows_agent ());
  g_assert_cmpfloat (gdg_canvas_get_visible (drive_find ("playback")).width, <,
                     grid->width * GDG_CELL_SIZE);
  for (int i = 0; i < 3 || (i < 9 && strstr (drive_text ("caption"), " · ") == NULL); i++)
    {
      drive_keys ("Page_Down");
      drive_until (shows_agent ());
    }
  g_assert_nonnull (strstr (drive_text ("caption"), " · "));

  drive_click ("Done");
  drive_until (drive_find ("grid") != NULL);
  drive_keys ("dollar");
  drive_until (gdg_workspace_get_unit (window->workspace) != unit);
  unit = gdg_workspace_get_unit (window->workspace);
  g_assert_cmpint (gdg_grid_tile (gdg_unit_get_grid (unit), (GdgCell){ 1, 1 }), ==, GDG_TILE_BLOCK);
  g_assert_cmpuint (gdg_grid_item (unit->item)->regions->len, ==, n_regions);
  drive_keys ("ctrl+z ctrl+z");
  drive_until (gdg_model_find (gdg_workspace_get_model (window->workspace), "diode, built")
               == NULL);
  drive_close (window);
}

static void
test_level (void)
{
  GdgWindow *window = open_at ("data/examples/push1-proof.json", "dicrumbler");

  g_action_group_activate_action (G_ACTION_GROUP (window), "build-level", NULL);
  drive_until (drive_find ("Build as a Level") != NULL
               && !gtk_window_is_active (GTK_WINDOW (window)));
  drive_keys ("alt+b");
  g_assert_true (await_grid (window, "dicrumbler, built")->is_level);
  drive_close (window);
}

static void
test_cancel_and_refusal (void)
{
  GdgWindow *window = open_at ("data/examples/push1-proof.json", "self-closing door");

  g_action_group_activate_action (G_ACTION_GROUP (window), "build", NULL);
  g_assert_true (gtk_revealer_get_reveal_child (window->build_bar));
  g_action_group_activate_action (G_ACTION_GROUP (window), "cancel-build", NULL);
  gdg_job_drain ();
  g_assert_false (gtk_revealer_get_reveal_child (window->build_bar));
  g_assert_false (gdg_workspace_can_undo (window->workspace));

  g_autoptr (GdgModel) assumed =
      test_model ("{'name': 'wire', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': 's',"
                  " 'transitions': [['s', 'A', 'B', 's']]},"
                  "{'name': 'whole', 'kind': 'system', 'ports': ['A'], 'parts': {'w': 'wire'},"
                  " 'wires': [['A', 'w.A']]}");
  gdg_workspace_load (window->workspace, assumed->project, NULL, NULL);
  gdg_workspace_select (window->workspace, "whole");
  drive_keys ("ctrl+b");
  drive_until (drive_find ("Could Not Build") != NULL);
  g_assert_false (gdg_workspace_can_undo (window->workspace));
  drive_keys ("Escape");
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/gui/build/edit-and-watch", test_build_edit_and_watch);
  g_test_add_func ("/gui/build/level", test_level);
  g_test_add_func ("/gui/build/cancel-and-refusal", test_cancel_and_refusal);
  return drive_run ();
}
