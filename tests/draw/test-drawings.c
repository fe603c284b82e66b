/* The two drawings of a gadget, read back from their shapes as a reader would read them. */
#include "draw/diagram/gdg-boxes.h"
#include "draw/diagram/gdg-diagram.h"
#include "draw/gdg-figure.h"
#include "draw/scene/gdg-fit.h"
#include "support/scenes.h"
#include "support/support.h"
#include "verify/gdg-library.h"

#define AWKWARD "tests/cases/awkward-figures.json"

static GdgScene *
draw (GdgModel *model, const char *name, GdgView view, GdgDrawing drawing, double width)
{
  g_autoptr (GdgVerdict) verdict = test_verify (model, name);
  GdgGadgetFigure figure = { verdict, (GdgItem *) verdict->unit->item, view, 0, drawing };

  return gdg_figure_gadget (&figure, width, NULL);
}

/* Of the shapes in the box of @state. */
static const GdgShape *
find_nearest (const GdgScene *scene, guint32 state, const char *role, GdgPoint point)
{
  const GdgShape *nearest = NULL;

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);

      if (shape->tag.first == state && test_shape_matches (shape, role, NULL)
          && (nearest == NULL
              || gdg_point_distance (gdg_box_centre (shape->box), point)
                     < gdg_point_distance (gdg_box_centre (nearest->box), point)))
        nearest = shape;
    }
  g_assert_nonnull (nearest);
  return nearest;
}

/* The name beside the port that an arrow's straight end at @point runs to. */
static const char *
read_port (const GdgScene *scene, guint32 state, GdgPoint point)
{
  GdgBox box = gdg_scene_find_state (scene, state)->box;
  GdgPoint edge = { point.x < gdg_box_centre (box).x ? box.x : box.x + box.width, point.y };

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);

      if (test_shape_matches (shape, "port", NULL) && gdg_box_contains (shape->box, edge))
        return shape[1].text;
    }
  g_assert_not_reached ();
}

/* Each arrowhead as "state entry exit next". */
static GHashTable *
read_arrows (const GdgScene *scene, GStrv names)
{
  GHashTable *arrows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  const char *ends[2] = { NULL, NULL };
  guint n_lines = 0;

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);
      guint32 state = shape->tag.first;

      if (test_shape_matches (shape, "line", NULL) && n_lines++ % 3 == 0)
        {
          ends[0] = read_port (scene, state, gdg_scene_op (scene, shape->first_op)->points[0]);
          ends[1] = read_port (scene, state, gdg_scene_op (scene, shape->first_op + 1)->points[2]);
        }
      if (!test_shape_matches (shape, "arrowhead", NULL))
        continue;

      const char *exit = read_port (scene, state, gdg_box_centre (shape->box));
      const char *next = find_nearest (scene, state, "label", gdg_box_centre (shape->box))->text;
      guint number = (guint) g_ascii_strtoull (next, NULL, 10);

      if (!g_strv_contains ((const char *const *) names, next))
        next = names[number];
      g_assert_true (g_hash_table_add (
          arrows, g_strjoin (" ", names[state], g_strcmp0 (exit, ends[1]) == 0 ? ends[0] : ends[1],
                             exit, next, NULL)));
    }
  return arrows;
}

/* Going by the names' places, the ports make one clockwise turn about the middle of the box. */
static void
assert_ports_go_round (const GdgScene *scene, const GdgAlphabet *alphabet)
{
  GdgPoint middle = gdg_box_centre (gdg_scene_find_state (scene, 0)->box);
  guint n_wraps = 0;
  double before = -G_PI;

  for (guint i = 0; i <= alphabet->n_ports; i++)
    {
      const GdgShape *name =
          test_find_shape (scene, "port-name", alphabet->ports[i % alphabet->n_ports]);
      GdgPoint at = gdg_box_centre (name[-1].box);
      double angle = atan2 (at.y - middle.y, at.x - middle.x);

      n_wraps += i > 0 && angle <= before ? 1 : 0;
      before = angle;
    }
  g_assert_cmpuint (n_wraps, ==, 1);
}

static void
assert_texts_apart (const GdgScene *scene)
{
  for (guint i = 0; i < scene->shapes->len; i++)
    for (guint j = 0; gdg_scene_shape (scene, i)->kind == GDG_SHAPE_TEXT && j < i; j++)
      if (gdg_scene_shape (scene, j)->kind == GDG_SHAPE_TEXT)
        g_assert_false (gdg_box_overlaps (gdg_box_grow (gdg_scene_shape (scene, i)->box, -0.5),
                                          gdg_scene_shape (scene, j)->box));
}

static void
assert_boxes_tell_the_truth (GdgModel *model, const char *name)
{
  g_autoptr (GdgVerdict) verdict = test_verify (model, name);
  const GdgAutomaton *gadget = verdict->gadgets[GDG_VIEW_WHOLE];
  const GdgItem *item = verdict->unit->item;
  g_autoptr (GdgScene) scene =
      gdg_boxes_draw (verdict, item, GDG_VIEW_WHOLE, 0, (GdgPoint){ INFINITY, INFINITY });
  g_auto (GStrv) names = gdg_diagram_name_states (verdict, item, GDG_VIEW_WHOLE);
  g_autoptr (GHashTable) arrows = read_arrows (scene, names);
  const GdgAlphabet *alphabet = gadget->alphabet;

  g_test_message ("%s", name);
  g_assert_cmpuint (g_hash_table_size (arrows), ==, gdg_automaton_count_transitions (gadget));
  for (guint32 state = 0; state < gadget->n_states; state++)
    for (guint32 i = gadget->first[state]; i < gadget->first[state + 1]; i++)
      {
        const GdgTransition *transition = &gadget->transitions[i];
        g_autofree char *row = g_strjoin (
            " ", names[state], alphabet->terminals[transition->traversal.entry].name,
            alphabet->terminals[transition->traversal.exit].name, names[transition->target], NULL);

        g_assert_true (g_hash_table_contains (arrows, row));
      }
  if (!gdg_unit_order_is_unknown (verdict->unit))
    assert_ports_go_round (scene, alphabet);
  assert_texts_apart (scene);
}

static void
test_boxes (gconstpointer file)
{
  g_autoptr (GdgModel) model =
      file != NULL ? test_load (file) : gdg_model_ref ((GdgModel *) gdg_library_get ());
  guint count = 0;

  for (guint i = 0; i < model->n_units; i++)
    if (!test_passes_blocks (model->units[i].alphabet))
      {
        assert_boxes_tell_the_truth (model, model->names[i]);
        count++;
      }
  g_assert_cmpuint (count, >=, 5);
}

static void
test_boxes_claim_no_unknown_order (void)
{
  g_autoptr (GdgModel) model = test_model (
      "{'name': 'g', 'kind': 'gadget', 'ports': ['A', 'B', 'C', 'D'], 'unknown_order': true,"
      "'start': 's', 'transitions': [['s', 'A', 'C', 't'], ['t', 'B', 'D', 's']]}");
  g_autoptr (GdgScene) scene = draw (model, "g", GDG_VIEW_WHOLE, GDG_DRAWING_BOXES, 0);

  assert_boxes_tell_the_truth (model, "g");
  g_assert_cmpuint (test_count_shapes (scene, "port-name", "A"), ==, 2 * 2);
  g_assert_nonnull (strstr (test_find_shape (scene, "caption", NULL)->text, "unknown"));
}

static void
test_large_gadget_shows_less (void)
{
  g_autoptr (GdgModel) model = test_load ("data/examples/classics.json");

  for (GdgDrawing drawing = GDG_DRAWING_DIAGRAM; drawing <= GDG_DRAWING_BOXES; drawing++)
    {
      double width = 140 * GDG_POINTS_PER_MM;
      g_autoptr (GdgScene) scene = draw (model, "proto-precursor", GDG_VIEW_WHOLE, drawing, width);

      g_assert_true (scene->is_partial);
      g_assert_nonnull (strstr (test_find_shape (scene, "caption", NULL)->text, "470"));
      g_assert_cmpfloat (scene->bounds.width * gdg_fit_get_least_scale (scene, GDG_LEGIBLE_POINTS),
                         <=, width);
      g_assert_cmpfloat (scene->bounds.height * gdg_fit_get_least_scale (scene, GDG_LEGIBLE_POINTS),
                         <=, gdg_fit_get_column_height (width));
      assert_texts_apart (scene);
    }
}

/* "open" and "shut" allow the same traversals for one step; "stuck" can never be finished. */
static void
test_unfinished_states (void)
{
  g_autoptr (GdgModel) model =
      test_model ("{'name': 'g', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': 'open', "
                  "'unfinished': ['open', 'stuck'], 'transitions': [['open', 'A', 'B', 'shut'], "
                  "['shut', 'A', 'B', 'open'], ['open', 'B', 'A', 'stuck']]}");

  for (GdgDrawing drawing = GDG_DRAWING_DIAGRAM; drawing <= GDG_DRAWING_BOXES; drawing++)
    for (GdgView view = 0; view < GDG_N_VIEWS; view++)
      {
        g_autoptr (GdgScene) scene = draw (model, "g", view, drawing, 0);
        g_autoptr (GdgScene) bare = gdg_fit_drop_legend (scene);

        g_assert_cmpuint (test_count_shapes (scene, "state unfinished", NULL), ==, 1);
        g_assert_cmpuint (test_count_shapes (scene, "state", NULL), ==, 1);
        g_assert_cmpuint (test_count_shapes (scene, "state broken", NULL), ==,
                          view == GDG_VIEW_WHOLE ? 1 : 0);
        g_assert_cmpint (gdg_scene_find_state (scene, 0)->pen.dash, ==, GDG_DASH_DOTTED);
        g_assert_nonnull (test_find_shape (scene, "key", "unfinished"));
        g_assert_null (test_find_shape (bare, "key", NULL));
        g_assert_cmpfloat (bare->bounds.height, <, scene->bounds.height);
      }
}

static GdgScene *
draw_awkward (const char *name)
{
  g_autoptr (GdgModel) model = test_load (AWKWARD);

  return draw (model, name, GDG_VIEW_WHOLE, GDG_DRAWING_DIAGRAM, 0);
}

static double
measure_gap (const GdgScene *scene, const GdgShape *line, GdgBox label)
{
  GdgPoint at = { 0, 0 };
  double gap = INFINITY;

  for (guint i = 0; i < line->n_ops; i++)
    {
      const GdgOp *op = gdg_scene_op (scene, line->first_op + i);
      GdgPoint curve[] = { at, op->points[0], op->points[1], op->points[2] };

      for (int s = 0; op->kind == GDG_OP_CURVE && s <= 60; s++)
        {
          GdgPoint point = gdg_curve_at (curve, s / 60.0);
          GdgPoint nearest = { CLAMP (point.x, label.x, label.x + label.width),
                               CLAMP (point.y, label.y, label.y + label.height) };

          gap = MIN (gap, gdg_point_distance (point, nearest));
        }
      at = op->points[op->kind == GDG_OP_CURVE ? 2 : 0];
    }
  return gap;
}

static void
test_labels_stay_by_their_edges (void)
{
  g_autoptr (GdgScene) scene = draw_awkward ("label-adrift");
  const GdgShape *line = NULL;

  g_assert_cmpuint (test_count_shapes (scene, "label", NULL), ==, 2);
  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const GdgShape *shape = gdg_scene_shape (scene, i);

      if (test_shape_matches (shape, "line", NULL))
        line = shape;
      if (test_shape_matches (shape, "label", NULL))
        g_assert_true (line != NULL && measure_gap (scene, line, shape->box) < GDG_DIAGRAM_FONT);
    }
}

static void
test_start_arrow_is_short (void)
{
  g_autoptr (GdgScene) scene = draw_awkward ("long-start-arrow");
  const GdgShape *line = test_find_shape (scene, "start", NULL) + 1;

  g_assert_cmpfloat (hypot (line->box.width, line->box.height), <,
                     gdg_scene_find_state (scene, 0)->box.width);
}

static void
test_ports_sort_as_numbers (void)
{
  g_autoptr (GdgScene) scene = draw_awkward ("ports-sort-as-text");

  g_assert_cmpfloat (test_find_shape (scene, "label", "8 → 9")->box.y, <,
                     test_find_shape (scene, "label", "10 → 11")->box.y);
}

static void
test_states_keep_their_names (void)
{
  g_autoptr (GdgScene) scene = draw_awkward ("state-name-merged");

  g_assert_cmpuint (test_count_shapes (scene, "state-name", NULL), ==, 2);
  g_assert_nonnull (test_find_shape (scene, "state-name", "closed"));
  g_assert_nonnull (test_find_shape (scene, "state-name", "opened"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/drawings/boxes/library", NULL, test_boxes);
  g_test_add_data_func ("/drawings/boxes/awkward", AWKWARD, test_boxes);
  g_test_add_func ("/drawings/boxes/unknown-order", test_boxes_claim_no_unknown_order);
  g_test_add_func ("/drawings/large", test_large_gadget_shows_less);
  g_test_add_func ("/drawings/unfinished", test_unfinished_states);
  g_test_add_func ("/drawings/awkward/label", test_labels_stay_by_their_edges);
  g_test_add_func ("/drawings/awkward/start-arrow", test_start_arrow_is_short);
  g_test_add_func ("/drawings/awkward/port-numbers", test_ports_sort_as_numbers);
  g_test_add_func ("/drawings/awkward/state-names", test_states_keep_their_names);
  return g_test_run ();
}
