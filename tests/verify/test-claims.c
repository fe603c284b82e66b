/* Matching an item's ports to those of a specification. */
#include "support/support.h"
#include "verify/gdg-claim.h"

#define DOOR(name, ports, a, b, c)                                                                 \
  "{'name': '" name "', 'kind': 'gadget', 'ports': [" ports                                        \
  "], 'start': 'open', 'transitions': [['open', '" a "', '" b "', 'shut'], ['shut', '" c "', '" c  \
  "', 'open']]}"
#define ABC "'A', 'B', 'C'"

/* Claims that "item" implements "spec", which must then hold. */
static GdgModel *
claim (const char *items, const char *roles, GdgClaimNaming naming)
{
  g_autoptr (GdgModel) model = test_model (items);
  g_autoptr (GdgAutomaton) own = test_synthesize (model, "item"),
                           wanted = test_synthesize (model, "spec");
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);
  const GdgUnit *unit = gdg_model_find (model, "item"), *spec = gdg_model_find (model, "spec");
  g_auto (GdgPortMatch) match = { 0 };

  g_assert_null (gdg_claim_find_obstacle (unit, spec));
  gdg_port_match_init (&match, unit, own, spec, wanted);
  g_assert_cmpint (gdg_claim_make (project, unit, "spec", &match), ==, naming);

  g_autofree char *described = gdg_port_match_describe (&match);
  GdgModel *after = gdg_model_new (project);
  g_autoptr (GdgVerdict) verdict = test_verify (after, "item");
  g_assert_cmpstr (described, ==, roles);
  g_assert_cmpint (verdict->equivalent, ==, GDG_ANSWER_YES);
  return after;
}

static void
test_poses (void)
{
  gdg_model_unref (claim (DOOR ("spec", ABC, "A", "B", "C") ", " DOOR ("item", ABC, "A", "B", "C"),
                          "", GDG_CLAIM_NAMES_KEPT));
  gdg_model_unref (claim (DOOR ("spec", ABC, "A", "B", "C") ", " DOOR ("item", ABC, "B", "C", "A"),
                          "B as A, C as B, A as C", GDG_CLAIM_ITEM_RENAMED));
  gdg_model_unref (
      claim (DOOR ("spec", ABC, "A", "B", "C") ", " DOOR ("item", "'x', 'y', 'A'", "y", "x", "A"),
             "y as A, x as B, A as C", GDG_CLAIM_ITEM_RENAMED));
}

#define OPENING(a, b)                                                                              \
  "{'name': 'spec', 'kind': 'gadget', 'ports': ['" a "', '" b                                      \
  "'], 'start': '0', 'transitions': [['0', '" a "', '" a "', '1'], ['0', '" a "', '" b             \
  "', '1'], ['1', '" a "', '" b "', '1'], ['1', '" b "', '" a "', '1']]}, "                        \
  "{'name': 'item', 'kind': 'grid', 'rows': ['######', 'B..$.#', '###.##', '###A##']}, {'name': "  \
  "'user', 'kind': 'system', 'ports': ['P'], 'parts': {'p': 'item'}, 'wires': [['P', 'p.B']]}"

static void
test_grids (void)
{
  g_autoptr (GdgModel) swapped =
      claim (OPENING ("A", "B"), "B as A, A as B", GDG_CLAIM_ITEM_RENAMED);
  g_autoptr (GdgModel) copied =
      claim (OPENING ("in", "out"), "B as in, A as out", GDG_CLAIM_SPEC_COPIED);

  g_assert_cmpstr (
      ((GStrv) gdg_system_item (gdg_model_find (swapped, "user")->item)->wires->pdata[0])[1], ==,
      "p.A");
  g_assert_cmpstr (gdg_model_find (copied, "item")->item->implements, ==, "spec 2");
  g_assert_cmpstr (gdg_model_find (copied, "spec")->item->ports[0], ==, "in");
}

static void
test_obstacles (void)
{
  static const char *const cases[][3] = {
    { "dicrumbler", "hallway cutoff", "Has 4 ports, not 2" },
    { "hallway cutoff", "spec diode", "Has two ports fewer; set a check path first" },
    { "spec diode", "diode", "Rests on this item" },
    { "diode", "spec 1-toggle", NULL },
  };
  g_autoptr (GdgModel) model = test_load ("data/examples/push1-proof.json");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *obstacle = gdg_claim_find_obstacle (gdg_model_find (model, cases[i][0]),
                                                           gdg_model_find (model, cases[i][1]));

      g_assert_cmpstr (obstacle, ==, cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/claims/poses", test_poses);
  g_test_add_func ("/claims/grids", test_grids);
  g_test_add_func ("/claims/obstacles", test_obstacles);
  return g_test_run ();
}
