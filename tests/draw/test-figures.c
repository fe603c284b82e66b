/* What a referee would mark: labels over things, and wires that cross for no reason. */
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "document/gdg-state-style.h"
#include "document/gdg-system-edit.h"
#include "draw/diagram/gdg-diagram.h"
#include "draw/film/gdg-film.h"
#include "draw/gdg-figure.h"
#include "draw/scene/gdg-fit.h"
#include "draw/schematic/gdg-layout-stages.h"
#include "draw/schematic/gdg-part-placement.h"
#include "draw/schematic/gdg-schematic-draw.h"
#include "draw/schematic/gdg-schematic-layout.h"
#include "draw/slides/gdg-deck.h"
#include "draw/slides/gdg-project-slides.h"
#include "draw/slides/gdg-slide-order.h"
#include "support/support.h"

static void
assert_path_misses (const GdgScene *scene, const GdgShape *path, GdgBox label)
{
  GdgPoint at = { 0, 0 };

  for (guint i = 0; i < path->n_ops; i++)
    {
      const GdgOp *op = gdg_scene_op (scene, path->first_op + i);
      GdgPoint curve[] = { at, op->points[0], op->points[1], op->points[2] };

      for (int s = 0; op->kind == GDG_OP_CURVE && s <= 60; s++)
        g_assert_false (gdg_box_contains (label, gdg_curve_at (curve, s / 60.0)));
      if (op->kind == GDG_OP_LINE)
        g_assert_false (gdg_segment_hits_box (at, op->points[0], label));
      at = op->points[op->kind == GDG_OP_CURVE ? 2 : 0];
    }
}

/* Texts of @role lie over no other text, no line or wire, and no state or symbol. */
G_GNUC_WARN_UNUSED_RESULT static guint
assert_texts_clear (const GdgScene *scene, const char *role)
{
  guint count = 0;

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *text = gdg_scene_shape (scene, i);

      if (text->kind != GDG_SHAPE_TEXT || !g_str_equal (text->role, role))
        continue;
      count++;
      for (guint j = 0; j < scene->shapes->len; j++)
        {
          const GdgShape *other = gdg_scene_shape (scene, j);

          if (i == j || other->kind >= GDG_SHAPE_GROUP || g_str_equal (other->role, "frame"))
            continue;
          if (other->kind == GDG_SHAPE_PATH)
            assert_path_misses (scene, other, text->box);
          else
            g_assert_false (gdg_box_overlaps (gdg_box_grow (text->box, -0.5), other->box));
        }
    }
  return count;
}

/* Every part of @unit has a caption, which is clear. Returns how many have a second line. */
G_GNUC_WARN_UNUSED_RESULT static guint
assert_captions_clear (const GdgScene *scene, const GdgUnit *unit)
{
  while (unit->item->kind == GDG_ITEM_POSTSELECTION)
    unit = unit->parts[0];

  guint n_names = assert_texts_clear (scene, "part-name");
  g_assert_cmpuint (n_names, ==, gdg_unit_get_wiring (unit) != NULL ? unit->n_parts : 0);
  return assert_texts_clear (scene, "part-item");
}

static void
test_labels_are_clear (gconstpointer file)
{
  g_autoptr (GdgModel) model = test_load (file);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (model, NULL, run);
  guint n_labels = 0, n_second_lines = 0;

  for (guint i = 0; i < model->n_units; i++)
    {
      g_autoptr (GdgScene) construction =
          gdg_figure_construction (model, &model->units[i], NULL, NULL, NULL);

      g_test_message ("%s", model->names[i]);
      n_second_lines += assert_captions_clear (construction, &model->units[i]);
      for (GdgView view = 0; survey->verdicts[i] != NULL
                             && view < (gdg_unit_has_check (&model->units[i]) ? GDG_N_VIEWS : 1);
           view++)
        {
          g_autoptr (GdgScene) scene =
              gdg_figure_diagram (survey->verdicts[i], model->units[i].item, view, 0, NULL);

          n_labels += assert_texts_clear (scene, "label");
        }
    }
  g_assert_cmpuint (n_labels, >, 50);
  g_assert_cmpuint (n_second_lines, >, 0);
}

static void
forget_positions (GdgProject *project)
{
  for (guint i = 0; i < project->items->len; i++)
    {
      GdgItem *item = gdg_project_edit_item (project, gdg_project_item (project, i)->name);

      for (guint part = 0; part < gdg_item_count_parts (item); part++)
        gdg_item_part (item, part)->is_placed = FALSE;
    }
}

/* Checked from the routes themselves: no lattice point serves two hallways, and each route runs
 * in unit steps from its pin to the hallway's first. */
static void
assert_routes_apart (const GdgSchematic *schematic)
{
  const GdgUnit *unit = schematic->unit;
  g_autoptr (GHashTable) owners = g_hash_table_new (NULL, NULL);
  const GdgWiring *wiring = gdg_unit_get_wiring (unit);

  for (guint end = 0; end < wiring->n_ends; end++)
    {
      const GArray *points = schematic->routes[end].points;
      guint hallway = wiring->ends[end].hallway;

      g_assert_cmpint (points != NULL, ==, gdg_wiring_count_members (wiring, hallway) > 1);
      for (guint i = 0; points != NULL && i < points->len; i++)
        {
          const GdgCell *cell = &g_array_index (points, GdgCell, i);
          gpointer key = GINT_TO_POINTER (cell->y * 10000 + cell->x),
                   owner = g_hash_table_lookup (owners, key);

          g_assert_true (owner == NULL || owner == GUINT_TO_POINTER (hallway + 1));
          for (guint part = 0; i > 0 && i + 1 < points->len && part < unit->n_parts; part++)
            g_assert_false (
                gdg_box_contains (gdg_box_grow (gdg_lattice_box (schematic->parts[part].body), 1),
                                  gdg_lattice_point (*cell)));
          g_hash_table_insert (owners, key, GUINT_TO_POINTER (hallway + 1));
          g_assert_true (i == 0 || ABS (cell->x - cell[-1].x) + ABS (cell->y - cell[-1].y) == 1);
          g_assert_true (
              i + 1 < points->len
              || gdg_cell_equal (
                  *cell, schematic->pins[wiring->members[wiring->first_member[hallway]]].at));
        }
    }
}

static void
assert_block_wires_straight (const GdgSchematic *schematic)
{
  const GdgWiring *wiring = gdg_unit_get_wiring (schematic->unit);

  for (guint end = 0; end < wiring->n_ends; end++)
    {
      const GArray *points = schematic->routes[end].points;
      guint other = gdg_wiring_find_receiver (wiring, end);

      if (other == GDG_NONE)
        continue;
      g_assert_cmpint (schematic->pins[end].out, ==,
                       gdg_direction_opposite (schematic->pins[other].out));
      for (guint i = 0; end > other && i < points->len; i++)
        g_assert_true (gdg_cell_equal (
            g_array_index (points, GdgCell, i),
            gdg_cell_move (schematic->pins[end].at, schematic->pins[end].out, (int) i)));
    }
}

static void
assert_no_crossings (GdgModel *model, const GdgUnit *unit)
{
  g_autoptr (GdgSchematic) schematic = gdg_schematic_lay_out (model, unit, NULL, NULL);

  assert_routes_apart (schematic);
  assert_block_wires_straight (schematic);
}

static void
test_proof_is_untangled (gconstpointer afresh)
{
  g_autoptr (GdgModel) saved = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgProject) project = gdg_project_copy (saved->project);

  if (afresh != NULL)
    forget_positions (project);

  g_autoptr (GdgModel) model = gdg_model_new (project);
  guint n_systems = 0;
  for (guint i = 0; i < model->n_units; i++)
    if (gdg_unit_get_wiring (&model->units[i]) != NULL)
      {
        assert_no_crossings (model, &model->units[i]);
        n_systems++;
      }
  g_assert_cmpuint (n_systems, >, 5);
}

/* Wherever the ejector was left, it turns to the room, and nothing ends up on top of another. */
static void
test_parts_face_block_wires (void)
{
  g_autoptr (GdgModel) proof = test_load ("data/examples/push1-proof.json");
  g_autoptr (GRand) random = g_rand_new_with_seed (5);

  for (guint round = 0; round < 24; round++)
    {
      g_autoptr (GdgProject) project = gdg_project_copy (proof->project);
      GdgItem *toggle = gdg_project_edit_item (project, "1-toggle");

      gdg_item_part (toggle, gdg_item_find_part (toggle, "ejector"))->place =
          (GdgPlace){ (int) test_pick (random, 40), 40, gdg_pose_make (round, round % 8 < 4) };
      gdg_item_part (toggle, gdg_item_find_part (toggle, "room"))->place =
          (GdgPlace){ 11, 16, gdg_pose_make (test_pick (random, 4), round % 3 == 0) };

      g_autoptr (GdgModel) model = gdg_model_new (project);
      g_autoptr (GdgSchematic) schematic =
          gdg_schematic_lay_out (model, gdg_model_find (model, "1-toggle"), NULL, NULL);
      assert_block_wires_straight (schematic);
      for (guint part = 0; part < gdg_item_count_parts (toggle); part++)
        g_assert_true (gdg_schematic_has_room (schematic, part));
    }
}

static gboolean
is_planar (GdgProject *project)
{
  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_auto (GdgEmbedding) embedding = { 0 };

  gdg_embedding_init (&embedding, gdg_unit_get_wiring (gdg_model_find (model, "system")));
  return embedding.is_planar;
}

/* Random wires are added for as long as the system stays planar. */
static GdgModel *
random_planar_system (GRand *random, guint n_parts)
{
  g_autoptr (GdgModel) proof = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgProject) project = gdg_project_copy (proof->project);
  GdgItem *system = gdg_edit_add_item (project, GDG_ITEM_SYSTEM, "system", NULL);
  const char *kinds[] = { "weak opening",       "diode",
                          "precursor",          "dicrumbler",
                          "single-use opening", "closing crossover" };

  for (guint n_ports = test_pick (random, 6); n_ports > 0; n_ports--)
    gdg_system_edit_add_port (system);
  for (guint i = 0; i < n_parts; i++)
    gdg_system_edit_add_part (system, kinds[test_pick (random, G_N_ELEMENTS (kinds))]);

  g_autoptr (GdgModel) unwired = gdg_model_new (project);
  g_auto (GStrv) ends = gdg_unit_list_ends (gdg_model_find (unwired, "system"));
  for (guint i = 0, count = g_strv_length (ends); i < count * 3 / 4; i++)
    {
      g_autoptr (GdgProject) trial = gdg_project_copy (project);

      gdg_system_edit_connect (gdg_project_edit_item (trial, "system"),
                               ends[test_pick (random, count)], ends[test_pick (random, count)]);
      if (is_planar (trial))
        {
          gdg_project_unref (project);
          project = g_steal_pointer (&trial);
        }
    }
  /* With every wire refused there would be nothing to cross. */
  g_assert_true (n_parts < 3
                 || gdg_system_item (gdg_project_find (project, "system"))->wires->len > 0);
  return gdg_model_new (project);
}

static void
test_planar_systems (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (const guint *n_parts = (const guint[]){ 1, 2, 3, 4, 5, 6, 8, 10, 14, 20, 45, 80, 0 };
       *n_parts > 0; n_parts++)
    {
      g_autoptr (GdgModel) model = random_planar_system (random, *n_parts);

      g_test_message ("%u parts", *n_parts);
      assert_no_crossings (model, gdg_model_find (model, "system"));
    }
}

/* The layout of last resort must work on every planar system. */
static void
test_comb (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  guint n_second_lines = 0;

  for (guint round = 0; round < 120; round++)
    {
      g_autoptr (GdgModel) model =
          random_planar_system (random, 1 + (round < 100 ? round % 12 : round - 70));
      g_auto (GdgEmbedding) embedding = { 0 };

      gdg_embedding_init (&embedding, gdg_unit_get_wiring (gdg_model_find (model, "system")));

      g_autoptr (GdgSchematic) schematic =
          gdg_schematic_new_blank (model, gdg_model_find (model, "system"), &embedding);
      gdg_schematic_comb (schematic, &embedding);
      assert_routes_apart (schematic);

      g_autoptr (GdgScene) scene = gdg_schematic_draw (schematic, GDG_NO_FOCUS);
      n_second_lines += assert_captions_clear (scene, schematic->unit);
    }
  g_assert_cmpuint (n_second_lines, >, 0);
}

static void
test_long_chain (void)
{
  g_autoptr (GdgModel) proof = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgProject) project = gdg_project_copy (proof->project);
  GdgItem *system = gdg_edit_add_item (project, GDG_ITEM_SYSTEM, "system", NULL);

  for (guint i = 0; i < 200; i++)
    gdg_system_edit_add_part (system, "dicrumbler");

  g_autoptr (GdgModel) unwired = gdg_model_new (project);
  g_auto (GStrv) ends = gdg_unit_list_ends (gdg_model_find (unwired, "system"));
  g_autoptr (GdgProject) wired = gdg_project_copy (project);
  for (guint i = 1; i + 1 < g_strv_length (ends); i += 2)
    gdg_system_edit_connect (gdg_project_edit_item (wired, "system"), ends[i], ends[i + 1]);

  g_autoptr (GdgModel) model = gdg_model_new (wired);
  assert_no_crossings (model, gdg_model_find (model, "system"));
}

static guint
count_shapes (const GdgScene *scene, const char *role, const char *text)
{
  guint count = 0;

  for (guint i = 0; i < scene->shapes->len; i++)
    count += g_strcmp0 (gdg_scene_shape (scene, i)->role, role) == 0
                     && (text == NULL || g_strcmp0 (gdg_scene_shape (scene, i)->text, text) == 0)
                 ? 1
                 : 0;
  return count;
}

/* A third port makes it another gadget, but the author's choices still find their states. */
static void
test_styles_survive (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/classics.json");
  g_autoptr (GdgAutomaton) before = test_synthesize (model, "opening");
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);
  GdgItem *item = gdg_project_edit_item (project, "opening");
  GdgStateStyle *style = gdg_style_for_state (item, before, 1);

  style->name = g_strdup ("ajar");
  style->is_placed[GDG_VIEW_WHOLE] = TRUE;
  style->at[GDG_VIEW_WHOLE][1] = 300;
  gdg_style_toggle_fold (item, before, 0, 1);
  g_clear_pointer (&item->implements, g_free);
  gdg_grid_item (item)->rows[0][1] = 'C';

  g_autoptr (GdgModel) edited = gdg_model_new (project);
  g_autoptr (GdgVerdict) verdict = test_verify (edited, "opening");
  g_autoptr (GdgScene) scene = gdg_figure_diagram (verdict, item, GDG_VIEW_WHOLE, 0, NULL);
  g_assert_cmpuint (count_shapes (scene, "state-name", "ajar"), ==, 1);
  g_assert_cmpuint (count_shapes (scene, "label", "★"), ==, 1);
  g_assert_cmpuint (count_shapes (scene, "folded-label", NULL), >=, 2);
  g_assert_cmpfloat_with_epsilon (gdg_box_centre (gdg_scene_find_state (scene, 1)->box).y, 300,
                                  0.01);
}

static void
test_strip_has_a_frame_a_push (void)
{
  g_autoptr (GdgGrid) grid = test_grid ("push-1f", "######## #@.$.*.# ########");
  g_autoptr (GdgModel) model = test_model_of_grid (grid);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgTrace) trace = gdg_trace_new_solution (model, &model->units[0], run, NULL);
  g_autoptr (GdgFilm) film = gdg_film_new (trace, NULL, run, NULL);
  g_autoptr (GdgScene) strip = gdg_strip_draw (film, 0, NULL);

  g_assert_cmpuint (count_shapes (strip, "frame", NULL), ==, 1 + 3);

  /* The agent only ever goes right, and each frame but the first says so. */
  g_assert_cmpuint (count_shapes (strip, "arrowhead", NULL), ==, 3);
  for (guint i = 0; i < strip->shapes->len; i++)
    if (g_strcmp0 (gdg_scene_shape (strip, i)->role, "arrowhead") == 0)
      {
        const GdgOp *tip = gdg_scene_op (strip, gdg_scene_shape (strip, i)->first_op);

        g_assert_cmpfloat (tip[0].points[0].x, >, MAX (tip[1].points[0].x, tip[2].points[0].x));
      }
}

static void
test_slides (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");
  g_autoptr (GPtrArray) units = gdg_slide_order_list (model, FALSE);
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);

  for (guint i = 0; i < units->len; i++)
    for (guint part = 0, at; part < ((GdgUnit *) units->pdata[i])->n_parts; part++)
      g_assert_true (g_ptr_array_find (units, ((GdgUnit *) units->pdata[i])->parts[part], &at)
                     && at < i);

  /* Hiding the slide of a failing item must not hide its failure. */
  project->slide_order = gdg_names_new ("precursor", NULL);
  project->hidden_slides = gdg_names_new ("diode", NULL);
  gdg_set_string (&gdg_project_edit_item (project, "diode")->implements, "spec 1-toggle");

  g_autoptr (GdgModel) edited = gdg_model_new (project);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (edited, NULL, run);
  g_autoptr (GPtrArray) slides = gdg_deck_draw_all (survey, NULL);
  g_assert_cmpuint (slides->len, ==, units->len + 3);
  for (guint i = 0; i < slides->len; i++)
    g_assert_cmpfloat (gdg_fit_find_smallest_text (slides->pdata[i]), >=, GDG_LEGIBLE_PIXELS);
  g_assert_cmpstr (((GdgScene *) slides->pdata[2])->title, ==, "precursor");
  g_assert_cmpuint (
      count_shapes (slides->pdata[slides->len - 1], "note", "diode: fails, checkable (push-1)"), ==,
      1);
}

static void
test_map_warns_of_the_unbuildable (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/flawed.json");
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (model, NULL, run);
  g_autoptr (GdgScene) map = gdg_project_map_draw (survey);

  g_assert_cmpuint (count_shapes (map, "sign", "!"), ==, 2);
  g_assert_cmpuint (count_shapes (map, "sign", "✓"), ==, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/figures/labels/proof", "data/examples/push1-proof.json",
                        test_labels_are_clear);
  g_test_add_data_func ("/figures/labels/classics", "data/examples/classics.json",
                        test_labels_are_clear);
  g_test_add_data_func ("/figures/labels/flawed", "data/examples/flawed.json",
                        test_labels_are_clear);
  g_test_add_data_func ("/figures/untangled/saved", NULL, test_proof_is_untangled);
  g_test_add_data_func ("/figures/untangled/afresh", "afresh", test_proof_is_untangled);
  g_test_add_func ("/figures/untangled/random", test_planar_systems);
  g_test_add_func ("/figures/untangled/comb", test_comb);
  g_test_add_func ("/figures/untangled/chain", test_long_chain);
  g_test_add_func ("/figures/styles-survive", test_styles_survive);
  g_test_add_func ("/figures/strip", test_strip_has_a_frame_a_push);
  g_test_add_func ("/figures/map", test_map_warns_of_the_unbuildable);
  g_test_add_func ("/figures/slides", test_slides);
  g_test_add_func ("/figures/parts-face-block-wires", test_parts_face_block_wires);
  return g_test_run ();
}
