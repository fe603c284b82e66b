/* Reading, exporting and presenting the bundled proof. */
#include "app/playback/gdg-playback.h"
#include "base/gdg-files.h"
#include "draw/scene/gdg-fit.h"
#include "driver.h"
#include "support/support.h"

#include <sys/resource.h>

static char *
export_diagram (const char *name)
{
  g_autofree char *path = drive_temporary (name);

  drive_keys ("ctrl+e");
  drive_choose (path);
  drive_until (g_file_test (path, G_FILE_TEST_EXISTS));
  return gdg_text_read_file (path, NULL);
}

static void
test_diode (void)
{
  GdgWindow *window = drive_open_proof ();

  drive_until (drive_find ("✓ All 14 claims hold, and all are buildable.") != NULL
               && drive_find ("✓ holds") != NULL);
  drive_click ("diode");
  drive_until (drive_find_shape ("diagram", "state broken", NULL) != NULL
               && drive_find_shape ("system", "part", NULL) != NULL);
  g_assert_nonnull (drive_find_shape ("diagram", "state checked", NULL));

  g_autofree char *svg = export_diagram ("diode.svg");
  g_assert_nonnull (strstr (svg, ">B → A</text>"));
  g_assert_nonnull (strstr (svg, "class=\"state broken\""));

  drive_click_at (drive_locate_shape ("diagram", "state-name", "1"));
  drive_until (drive_find ("A shortest way here: B → A") != NULL);
  drive_click ("state-name");
  drive_type ("jammed");
  drive_until (drive_find_shape ("diagram", "state-name", "jammed") != NULL);

  drive_click_at (drive_locate_shape ("diagram", "label", "B → A"));
  drive_until (g_str_has_prefix (drive_text ("caption"), "Stuck"));
  drive_click ("step-in");
  drive_until (drive_find_shape ("playback", "wall", NULL) != NULL
               && drive_find_shape ("playback", "part", NULL) == NULL);
  drive_keys ("Escape");

  drive_click ("postselect");
  drive_until (drive_find_shape ("diagram", "state broken", NULL) == NULL
               && drive_find_shape ("diagram", "label", "A → B") != NULL);
  drive_close (window);
}

static void
test_certificate (void)
{
  GdgWindow *window = drive_open_proof ();
  g_autofree char *path = drive_temporary ("diode.certificate");

  drive_click ("diode");
  drive_until (drive_find_shape ("diagram", "state broken", NULL) != NULL);
  g_action_group_activate_action (G_ACTION_GROUP (window), "export-as-certificate", NULL);
  drive_choose (path);
  drive_until (drive_find ("Exported to “diode.certificate”.") != NULL);

  g_autofree char *report = NULL;
  g_assert_true (g_spawn_sync (NULL, (char *[]){ (char *) g_getenv ("GADGETRY_CHECK"), path, NULL },
                               NULL, G_SPAWN_DEFAULT, NULL, NULL, &report, NULL, NULL, NULL));
  g_assert_true (g_str_has_prefix (report, "ACCEPTED.\n\nThe item is \"diode\""));
  drive_close (window);
}

static gboolean
offers (GdgWindow *window, const char *action)
{
  return g_action_group_get_action_enabled (G_ACTION_GROUP (window), action);
}

static void
test_only_what_works_is_offered (void)
{
  GdgWindow *window = drive_open_proof ();

  g_assert_true (offers (window, "export-report"));
  g_assert_false (offers (window, "export-gadget") || offers (window, "export-as-certificate"));

  drive_click ("diode");
  drive_until (offers (window, "export-gadget") && offers (window, "copy-gadget"));
  g_assert_true (offers (window, "export-system") && offers (window, "export-as-certificate"));
  g_assert_false (offers (window, "export-as-grid") || offers (window, "copy-witness"));
  drive_click_at (drive_locate_shape ("diagram", "label", "B → A"));
  drive_until (offers (window, "copy-witness"));

  /* A Pathology level has no ports. */
  gdg_workspace_select (gdg_window_get_workspace (window), "no-return");
  drive_until (offers (window, "export-as-grid") && !offers (window, "copy-witness"));
  g_assert_false (offers (window, "export-as-pathology") || offers (window, "export-system"));
  drive_close (window);
}

static void
test_deleting_says_what_breaks (void)
{
  GdgWindow *window = drive_open_proof ();

  gdg_workspace_select (gdg_window_get_workspace (window), "no-return");
  g_action_group_activate_action (G_ACTION_GROUP (window), "delete", NULL);
  drive_until (drive_find ("Deleted “no-return”, which breaks “dicrumbler”. Ctrl+Z brings it back.")
               != NULL);
  drive_keys ("ctrl+z");
  drive_close (window);
}

static void
test_style (void)
{
  GdgWindow *window = drive_open_proof ();

  g_action_group_activate_action (G_ACTION_GROUP (window), "style", g_variant_new_string ("dark"));
  drive_until (adw_style_manager_get_dark (adw_style_manager_get_default ()));
  g_action_group_activate_action (G_ACTION_GROUP (window), "style",
                                  g_variant_new_string ("system"));
  drive_until (!adw_style_manager_get_dark (adw_style_manager_get_default ()));
  drive_close (window);
}

static void
test_large_gadgets (void)
{
  GdgWindow *window = drive_open_proof ();

  gdg_workspace_select (gdg_window_get_workspace (window), "toggle room");
  drive_click ("work-out-alone");
  drive_click ("stop");
  drive_until (g_str_equal (drive_text ("verdict"), "? Unknown")
               && drive_find ("keep-going") != NULL);

  gdg_window_open_example (window, "classics.json");
  drive_click ("proto-precursor");
  drive_click_at (drive_locate_shape ("diagram", "state-name", "3"));
  drive_until (drive_find ("State 3") != NULL
               && drive_find_shape ("diagram", "state-name", "2") == NULL);
  drive_click ("Table");
  drive_until (g_str_equal (drive_text ("transition-count"), "16837 of 16837"));
  drive_click ("transition-search");
  drive_type ("A -> D");
  drive_until (g_str_equal (drive_text ("transition-count"), "419 of 16837"));
  drive_close (window);
}

static void
test_boxes (void)
{
  GdgWindow *window = drive_open_proof ();

  drive_click ("diode");
  drive_click ("Boxes");
  drive_until (drive_find_shape ("boxes", "state broken", NULL) != NULL);
  drive_click_at (drive_locate_shape ("boxes", "state-name", "1"));
  drive_until (drive_find ("A shortest way here: B → A") != NULL);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.figure-settings", NULL);
  drive_click ("figure-fits");
  gtk_spin_button_set_value (drive_find ("figure-width"), 85);
  drive_click ("figure-legend");
  drive_keys ("alt+a");
  drive_until (drive_find ("figure-fits") == NULL);

  g_autofree char *svg = export_diagram ("boxes.svg");
  g_assert_nonnull (strstr (svg, "width=\"85mm\""));
  g_assert_nonnull (strstr (svg, ">ready (start)</text>"));
  g_assert_null (strstr (svg, ">broken</text>"));

  drive_click_at (drive_locate_shape ("boxes", "label", "ready"));
  drive_until (drive_find_shape ("playback", "agent", NULL) != NULL);
  drive_close (window);
}

/* In a pane far too small for it, a figure overflows rather than lose its words. */
static void
test_text_stays_legible (void)
{
  static const char *const canvases[] = { "diagram", "system" };
  GdgWindow *window = drive_open_proof ();

  gdg_workspace_select (gdg_window_get_workspace (window), "precursor");
  drive_until (drive_find_shape ("diagram", "state-name", "either") != NULL
               && drive_find_shape ("system", "part", NULL) != NULL);
  drive_xdotool ("getactivewindow windowsize 900 600");
  drive_until (gtk_widget_get_width (GTK_WIDGET (window)) <= 900
               && gtk_widget_get_height (GTK_WIDGET (window)) <= 600);
  for (gsize i = 0; i < G_N_ELEMENTS (canvases); i++)
    {
      drive_until (drive_get_scene (canvases[i]) != NULL);

      const GdgScene *scene = drive_get_scene (canvases[i]);
      GdgCanvas *canvas = drive_find (canvases[i]);
      double scale = gdg_point_distance (gdg_canvas_from_scene (canvas, (GdgPoint){ 0, 0 }),
                                         gdg_canvas_from_scene (canvas, (GdgPoint){ 1, 0 }));

      g_assert_cmpfloat (scale * gdg_fit_find_smallest_text (scene) * GDG_MAX_TEXT_GROWTH, >,
                         GDG_LEGIBLE_PIXELS - 0.01);
    }
  drive_close (window);
}

static gboolean
slide_has (const char *text)
{
  GdgPresentation *presentation = drive_find_type (GDG_TYPE_PRESENTATION);
  const GdgScene *scene = presentation != NULL ? gdg_presentation_get_scene (presentation) : NULL;

  for (guint i = 0; scene != NULL && i < scene->shapes->len; i++)
    if (gdg_scene_shape (scene, i)->text != NULL
        && g_str_has_prefix (gdg_scene_shape (scene, i)->text, text))
      return TRUE;
  return FALSE;
}

static void
test_presentation (void)
{
  GdgWindow *window = drive_open_proof ();

  drive_keys ("F5");
  drive_until (slide_has ("Push-1 is PSPACE-complete"));
  drive_keys ("Page_Down");
  drive_until (slide_has ("2 / 30"));
  drive_keys ("End");
  drive_until (slide_has ("Cited, not checked"));
  drive_keys ("Left x");
  drive_until (slide_has ("Stuck: it is broken"));
  drive_keys ("o p");
  drive_until (slide_has ("After post-selection") && !slide_has ("broken"));
  drive_keys ("3");
  drive_until (slide_has ("The precursor as it stands"));
  drive_keys ("Escape");
  drive_until (drive_find_type (GDG_TYPE_WINDOW) != NULL);

  g_action_group_activate_action (G_ACTION_GROUP (window), "edit-slides", NULL);
  drive_until (drive_find ("slide-earlier") != NULL);
  drive_click ("no-return");
  drive_click ("slide-earlier");
  g_assert_cmpstr (
      gdg_workspace_get_model (gdg_window_get_workspace (window))->project->slide_order[0], ==,
      "no-return");
  drive_click ("Done");
  drive_close (window);
}

/* With little address space left, the run gives up and the window goes on answering. */
static void
test_address_space (void)
{
#ifdef __SANITIZE_ADDRESS__
  g_test_skip ("AddressSanitizer needs the address space");
#else
  GdgWindow *window = drive_open_proof ();
  g_autofree char *usage = gdg_text_read_file ("/proc/self/statm", NULL);
  struct rlimit before, tight;

  g_assert_cmpint (getrlimit (RLIMIT_AS, &before), ==, 0);
  tight = (struct rlimit){ g_ascii_strtoull (usage, NULL, 10) * (gsize) sysconf (_SC_PAGESIZE)
                               + 400 * GDG_MEBIBYTE,
                           before.rlim_max };
  g_assert_cmpint (setrlimit (RLIMIT_AS, &tight), ==, 0);
  gdg_workspace_select (gdg_window_get_workspace (window), "toggle room");
  drive_click ("work-out-alone");
  drive_until (g_str_equal (drive_text ("verdict"), "? Unknown"));
  drive_until (drive_find (gdg_explain_block_intake ()) != NULL);
  drive_click ("keep-going");
  drive_click ("diode");
  drive_until (g_str_equal (drive_text ("verdict"), "✓ Holds"));
  drive_close (window);
  g_assert_cmpint (setrlimit (RLIMIT_AS, &before), ==, 0);
#endif
}

static void
test_german (void)
{
  g_autofree char *path = drive_temporary ("german.gadgetry");
  g_autofree char *original = test_path ("data/examples/push1-proof.json");
  g_autofree char *half = g_strdup_printf ("%.1f", 0.5);
  GdgWindow *window = drive_open_proof ();

  g_assert_cmpstr (half, ==, "0,5");
  drive_click ("diode");
  drive_until (g_str_equal (drive_text ("verdict"), "✓ Gilt")
               && drive_find_shape ("diagram", "key", "defekt") != NULL);
  for (const char *const *name = (const char *[]){ "diode.svg", "diode.tex", NULL }; *name != NULL;
       name++)
    {
      g_autofree char *text = export_diagram (*name);

      /* TikZ parts coordinates with a comma, so there look for three numbers in a row. */
      g_assert_false (g_regex_match_simple (
          g_str_has_suffix (*name, ".svg") ? "\\d,\\d" : "\\d,\\d+(,\\d|pt)", text, 0, 0));
      g_assert_true (g_regex_match_simple ("\\d\\.\\d", text, 0, 0));
    }
  drive_keys ("ctrl+s");
  drive_choose (path);
  drive_until (g_file_test (path, G_FILE_TEST_EXISTS));

  g_autofree char *saved = gdg_text_read_file (path, NULL);
  g_autofree char *expected = gdg_text_read_file (original, NULL);
  g_assert_cmpstr (saved, ==, expected);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  if (g_str_has_prefix (g_getenv ("LC_ALL"), "de"))
    g_test_add_func ("/gui/german", test_german);
  else
    {
      g_test_add_func ("/gui/proof/diode", test_diode);
      g_test_add_func ("/gui/proof/only-what-works-is-offered", test_only_what_works_is_offered);
      g_test_add_func ("/gui/proof/deleting-says-what-breaks", test_deleting_says_what_breaks);
      g_test_add_func ("/gui/proof/style", test_style);
      g_test_add_func ("/gui/proof/certificate", test_certificate);
      g_test_add_func ("/gui/proof/large-gadgets", test_large_gadgets);
      g_test_add_func ("/gui/proof/boxes", test_boxes);
      g_test_add_func ("/gui/proof/legible", test_text_stays_legible);
      g_test_add_func ("/gui/proof/presentation", test_presentation);
      g_test_add_func ("/gui/proof/address-space", test_address_space);
    }
  return drive_run ();
}
