/* Follows docs/tutorial.md step by step. With GADGETRY_PICTURES set to a folder, it saves the
 * pictures of docs/images there. */
#include "app/editors/gdg-editors.h"
#include "app/editors/gdg-system-editor-private.h"
#include "base/gdg-files.h"
#include "base/gdg-names.h"
#include "driver.h"
#include "support/support.h"

static const char *const helpers[] = { "hallway cutoff", "closing crossover",
                                       "single-use opening" };

static void
save_picture (GdgWindow *window, const char *name)
{
  if (g_getenv ("GADGETRY_PICTURES") == NULL)
    return;
  drive_xdotool ("mousemove 0 0 sleep 2");

  g_autofree char *path = g_build_filename (g_getenv ("GADGETRY_PICTURES"), name, NULL);
  g_autoptr (GdkPaintable) picture = gtk_widget_paintable_new (GTK_WIDGET (window));
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  gdk_paintable_snapshot (picture, snapshot, gdk_paintable_get_intrinsic_width (picture),
                          gdk_paintable_get_intrinsic_height (picture));

  g_autoptr (GskRenderNode) node = gtk_snapshot_free_to_node (snapshot);
  g_autoptr (GdkTexture) texture =
      gsk_renderer_render_texture (gtk_native_get_renderer (GTK_NATIVE (window)), node, NULL);
  g_assert_true (gdk_texture_save_to_png (texture, path));
}

static void
draw_and_play_the_room (GdgWindow *window)
{
  g_autofree char *path = test_path ("docs/tutorial.md");
  g_autofree char *tutorial = gdg_text_read_file (path, NULL);
  g_auto (GStrv) pieces = g_strsplit (tutorial, "```\n", 3);

  drive_keys ("ctrl+n");
  drive_until (drive_find ("first-grid") != NULL);
  drive_paste (pieces[1]);
  drive_until (drive_get_scene ("grid") != NULL);
  drive_rename ("diode room");
  drive_until (drive_find ("662 states") != NULL && drive_get_scene ("diagram") != NULL);
  save_picture (window, "tutorial-room.png");

  drive_keys ("F4 a Left Left Up Up Up Left Left Left Left Down Down Down Left Down");
  drive_until (g_str_equal (drive_text ("traversals"), "Traversals: A → B"));
  save_picture (window, "tutorial-play.png");
  drive_keys ("Escape");
}

static const GdgSchematic *
await_schematic (void)
{
  drive_until (drive_find_type (GDG_TYPE_SYSTEM_EDITOR) != NULL);

  const GdgSystemEditor *editor = drive_find_type (GDG_TYPE_SYSTEM_EDITOR);
  drive_until (editor->schematic != NULL && editor->schematic->unit == editor->wanted);
  return editor->schematic;
}

static GdgPoint
locate_end (const char *name)
{
  const GdgSchematic *schematic = await_schematic ();
  g_auto (GStrv) ends = gdg_unit_list_ends (schematic->unit);
  guint end = gdg_names_find ((const char *const *) ends, name);

  g_assert_cmpuint (end, !=, GDG_NONE);
  return drive_locate_in_scene ("system", gdg_lattice_point (schematic->pins[end].at));
}

static GdgPoint
locate_outside (void)
{
  GdgBox frame = gdg_lattice_box (await_schematic ()->frame);

  return drive_locate_in_scene ("system", (GdgPoint){ frame.x + 30, frame.y - 20 });
}

static GtkWidget *
find_entry (GtkWidget *widget, const char *text)
{
  GtkWidget *found = NULL;

  if (GTK_IS_ENTRY (widget) && g_str_equal (gtk_editable_get_text (GTK_EDITABLE (widget)), text))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_entry (child, text);
  return found;
}

static void
rename_outer_port (const char *name, const char *new_name)
{
  drive_until (drive_find_type (GDG_TYPE_PORTS_EDITOR) != NULL);
  drive_click_at (drive_locate (find_entry (drive_find_type (GDG_TYPE_PORTS_EDITOR), name)));
  drive_keys ("ctrl+a");
  drive_type (new_name);
}

static void
wire_it_up (void)
{
  static const char *const wires[][2] = {
    { "A", "hallway cutoff.A" },
    { "hallway cutoff.B", "diode room.A" },
    { "B", "closing crossover.A" },
    { "closing crossover.B", "diode room.B" },
    { "hallway cutoff.D", "closing crossover.C" },
    { "closing crossover.D", "single-use opening.A" },
    { "closing crossover.D", "diode room.E" },
    { "diode room.X", "single-use opening.B" },
    { "hallway cutoff.C", NULL },
    { "single-use opening.C", NULL },
  };

  drive_keys ("ctrl+2");
  drive_rename ("my diode");
  drive_click ("add-part");
  drive_pick ("diode room");
  for (gsize i = 0; i < G_N_ELEMENTS (helpers); i++)
    {
      await_schematic ();
      drive_click ("add-part");
      drive_pick (helpers[i]);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (wires); i++)
    drive_drag (locate_end (wires[i][0]),
                wires[i][1] != NULL ? locate_end (wires[i][1]) : locate_outside ());
  drive_click ("outer-ports");
  rename_outer_port ("C", "I");
  rename_outer_port ("D", "O");
  drive_keys ("Escape");
  if (await_schematic ()->n_crossings > 0)
    drive_click ("Untangle");
  g_assert_cmpuint (await_schematic ()->n_crossings, ==, 0);
  drive_click_at (locate_outside ());
}

static gboolean
holds_and_is_buildable (GdgWorkspace *workspace)
{
  const GdgVerdict *verdict = gdg_workspace_get_verdict (workspace);

  return g_str_equal (drive_text ("verdict"), "✓ Holds") && verdict != NULL
         && verdict->buildable == GDG_ANSWER_YES;
}

static gboolean
assumes_something (GdgWorkspace *workspace)
{
  g_autoptr (GPtrArray) sentences = gdg_explain (gdg_workspace_get_verdict (workspace));

  for (guint i = 0; i < sentences->len; i++)
    if (g_str_has_prefix (((const GdgSentence *) sentences->pdata[i])->text, "It assumes"))
      return TRUE;
  return FALSE;
}

static void
make_the_claim (GdgWindow *window)
{
  drive_click ("check");
  drive_click ("Set Check");
  drive_until (drive_find ("Check I → O") != NULL);
  drive_click ("implements");
  drive_pick ("diode");
  drive_until (holds_and_is_buildable (gdg_window_get_workspace (window))
               && drive_find_shape ("diagram", "state broken", NULL) != NULL);
  g_assert_true (assumes_something (gdg_window_get_workspace (window)));
  save_picture (window, "tutorial-diode.png");

  drive_click_at (drive_locate_shape ("diagram", "label", "B → A"));
  drive_until (g_str_has_prefix (drive_text ("caption"), "Stuck"));
  drive_keys ("Escape");
}

static void
discharge_the_assumptions (GdgWindow *window)
{
  GdgWorkspace *workspace = gdg_window_get_workspace (window);

  g_action_group_activate_action (G_ACTION_GROUP (window), "import-example",
                                  g_variant_new_string ("push1-proof.json"));
  drive_until (drive_find ("Import Items") != NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (helpers); i++)
    {
      drive_until (drive_find (helpers[i]) != NULL);
      gtk_widget_grab_focus (gtk_widget_get_parent (drive_find (helpers[i])));
      drive_keys ("space");
    }
  drive_click ("Import");
  drive_until (drive_find ("closing crossover 2") != NULL);
  g_assert_cmpstr (gdg_workspace_get_unit (workspace)->item->folder, ==, "Imported");
  drive_click ("my diode");

  for (gsize i = 0; i < G_N_ELEMENTS (helpers); i++)
    {
      const GdgSchematic *schematic = await_schematic ();
      GdgArea body = schematic->parts[gdg_item_find_part (schematic->unit->item, helpers[i])].body;
      g_autofree char *construction = g_strconcat (helpers[i], " 2", NULL);

      drive_click_at (drive_locate_in_scene ("system", gdg_box_centre (gdg_lattice_box (body))));
      drive_click ("replace-part");
      drive_pick ("");
      g_assert_cmpstr (gdg_item_part (gdg_workspace_get_unit (workspace)->item, i + 1)->item, ==,
                       construction);
    }
  drive_until (holds_and_is_buildable (workspace));
  g_assert_false (assumes_something (workspace));
}

static void
break_it (GdgWindow *window)
{
  GdgBox room = gdg_lattice_box (await_schematic ()->parts[0].body);

  drive_double_click_at (drive_locate_in_scene ("system", gdg_box_centre (room)));
  drive_until (drive_find ("my diode: ✓ holds") != NULL);
  drive_click_at (drive_locate_cell (5, 5));
  drive_keys ("Delete");
  drive_until (drive_find ("my diode: ✗ fails") != NULL);
  drive_click ("watch-whole");
  drive_until (drive_find_shape ("playback", "part-name", "diode room") != NULL);
  drive_keys ("End");
  save_picture (window, "tutorial-watch.png");

  drive_keys ("Escape");
  drive_until (drive_has_focus ("grid"));
  g_assert_cmpuint (gdg_workspace_get_trail (gdg_window_get_workspace (window))->len, ==, 1);
  drive_keys ("ctrl+z");
  drive_until (drive_find ("my diode: ✓ holds") != NULL);
}

static void
test_tutorial (void)
{
  GdgWindow *window = drive_open_proof ();

  drive_resize (window, 1280, 720);
  gdg_workspace_select (gdg_window_get_workspace (window), "diode");
  drive_until (drive_get_scene ("system") != NULL && drive_get_scene ("diagram") != NULL);
  save_picture (window, "window.png");

  draw_and_play_the_room (window);
  wire_it_up ();
  make_the_claim (window);
  discharge_the_assumptions (window);
  break_it (window);
  drive_close (window);
}

int
main (int argc, char **argv)
{
  drive_init (&argc, &argv);
  g_test_add_func ("/gui/tutorial", test_tutorial);
  return drive_run ();
}
