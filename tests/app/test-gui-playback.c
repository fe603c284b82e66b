/* Watching witnesses, in the window and on slides. */
#include "app/playback/gdg-playback.h"
#include "driver.h"
#include "support/scenes.h"
#include "support/support.h"

static GdgWindow *
open_proof_at (const char *item)
{
  GdgWindow *window = drive_open_proof ();

  gdg_workspace_select (gdg_window_get_workspace (window), item);
  return window;
}

static guint
count_played (const char *role, const char *text)
{
  return test_count_shapes (drive_get_scene ("playback"), role, text);
}

static void
test_live_rooms (void)
{
  GdgWindow *window = open_proof_at ("diode");
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  gdg_workspace_watch (workspace, gdg_cue_new_for_breaking (gdg_workspace_get_verdict (workspace)));
  drive_until (g_str_has_prefix (drive_text ("caption"), "Stuck"));
  drive_keys ("Home");
  drive_until (count_played ("part-state-name", "open") == 2);
  /* The legend has one dashed outline, and each block that moves leaves another. */
  g_assert_cmpuint (count_played ("vacated", NULL), ==, 1);
  drive_keys ("End");
  drive_until (count_played ("vacated", NULL) > 1);
  g_assert_cmpuint (count_played ("part-state-name", "open"), ==, 0);

  drive_click_at (drive_locate_in_scene (
      "playback", gdg_box_centre (drive_find_shape ("playback", "part-name", "cut_a")->box)));
  drive_until (drive_find ("diode › hallway cutoff") != NULL
               && count_played ("part-name", "guard") == 1);
  drive_keys ("Up");
  drive_until (count_played ("part-name", "cut_a") == 1);

  /* A → O is no way through, so there is no film, and nothing of the last one may be left. */
  const GdgUnit *unit = gdg_workspace_get_unit (workspace);
  gdg_workspace_watch (
      workspace,
      gdg_cue_new_for_route (
          unit, (GdgTraversal){ (guint16) gdg_alphabet_find_terminal (unit->alphabet, "A"),
                                (guint16) gdg_alphabet_find_terminal (unit->alphabet, "O") }));
  drive_until (g_str_equal (drive_text ("caption"), "There is no solution."));
  g_assert_cmpfloat (gtk_range_get_value (drive_find_type (GTK_TYPE_SCALE)), ==, 0);
  drive_close (window);
}

static guint
count_on_slide (const char *role, const char *text)
{
  GdgPresentation *presentation = drive_find_type (GDG_TYPE_PRESENTATION);

  return presentation != NULL
             ? test_count_shapes (gdg_presentation_get_scene (presentation), role, text)
             : 0;
}

/* A short film may be over before the driver has finished pressing its key. */
static gboolean
look_for_agent (GtkWidget *widget, GdkFrameClock *clock, gpointer saw_agent)
{
  *(gboolean *) saw_agent = count_on_slide ("agent", NULL) > 0;
  return !*(gboolean *) saw_agent;
}

static void
test_slides (void)
{
  GdgWindow *window = open_proof_at ("1-toggle");
  gboolean saw_agent = FALSE;

  drive_keys ("shift+F5");
  drive_until (count_on_slide ("title", "1-toggle") == 1);
  g_assert_nonnull (strstr (drive_text ("hints"), "X break it"));
  drive_keys ("x");
  drive_until (count_on_slide ("vacated", NULL) > 1);

  /* This room is too large to have a gadget of its own, and has no check. */
  drive_keys ("Left");
  drive_until (count_on_slide ("title", "toggle room") == 1);
  g_assert_null (strstr (drive_text ("hints"), "X break it"));
  gtk_widget_add_tick_callback (drive_find_type (GDG_TYPE_PRESENTATION), look_for_agent, &saw_agent,
                                NULL);
  drive_keys ("t");
  drive_until (count_on_slide ("caption", "A → B") == 1 && saw_agent);

  /* The first room could also be entered and left by one port. */
  drive_keys ("Home Right");
  drive_until (count_on_slide ("heading", "Post-selection") == 1);
  drive_keys ("Right t");
  drive_until (count_on_slide ("caption", "L → R") == 1);
  drive_keys ("Escape");
  drive_until (drive_find_type (GDG_TYPE_WINDOW) != NULL);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/gui/playback/live-rooms", test_live_rooms);
  g_test_add_func ("/gui/playback/slides", test_slides);
  return drive_run ();
}
