/* Claims that no real level could meet, and their sound neighbours. */
#include "base/gdg-files.h"
#include "base/gdg-names.h"
#include "document/gdg-edit.h"
#include "document/gdg-system-edit.h"
#include "document/kinds/gdg-grid-item.h"
#include "grid/gdg-grid-edit.h"
#include "support/support.h"
#include "verify/gdg-survey.h"

#define N_POSES 8

/* The kinds of problem, each once, in the order of their enumeration. */
static char *
list_kinds (GdgModel *model, const char *name)
{
  g_autoptr (GdgVerdict) verdict = test_verify (model, name);
  GString *kinds = g_string_new (NULL);

  for (GdgProblemKind kind = 0; kind <= GDG_PROBLEM_UNCHECKABLE_PART; kind++)
    if (test_has_problem (verdict, kind))
      g_string_append_printf (kinds, "%s%s", kinds->len > 0 ? " " : "",
                              gdg_problem_kind_name (kind));
  g_assert_cmpint (verdict->buildable, ==, kinds->len == 0 ? GDG_ANSWER_YES : GDG_ANSWER_NO);
  return g_string_free (kinds, FALSE);
}

/* Each grid gets a pose of its own, which @seed varies. */
static GdgModel *
turn_grids (const GdgModel *model, guint seed)
{
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);

  for (guint i = 0; i < model->n_units; i++)
    {
      g_autoptr (GdgGrid) grid = gdg_unit_get_grid (&model->units[i]) != NULL
                                     ? gdg_grid_copy (gdg_unit_get_grid (&model->units[i]))
                                     : NULL;

      for (guint step = 0; grid != NULL && step < seed * (i + 1) % N_POSES; step++)
        {
          g_autoptr (GdgGrid) before = grid;

          grid = gdg_grid_transform (before, step == 3 ? GDG_FLIP_SIDEWAYS : GDG_TURN_RIGHT);
        }
      if (grid != NULL)
        gdg_item_set_grid (gdg_project_edit_item (project, model->names[i]), grid);
    }
  return gdg_model_new (project);
}

/* Returns the name of a new item that is @inner with one more shell round it. */
static const char *
wrap (GdgProject *project, const char *inner, GStrv ports, GdgItemKind kind)
{
  GdgItem *shell = gdg_edit_add_item (project, kind, "shell", NULL);

  g_strfreev (shell->ports);
  shell->ports = g_strdupv (ports);
  if (kind == GDG_ITEM_POSTSELECTION)
    gdg_set_string (&gdg_postselection_item (shell)->of, inner);
  else
    gdg_item_add_part (shell, "inner", inner);
  for (GStrv port = ports; kind == GDG_ITEM_SYSTEM && *port != NULL; port++)
    {
      g_autofree char *end = g_strconcat ("inner.", *port, NULL);

      gdg_system_edit_connect (shell, *port, end);
    }
  return shell->name;
}

/* Puts every part of every system in a system, and that in a post-selection that drops nothing.
 * A post-selection needs the whole gadget, which is too large for a big room that takes blocks. */
static GdgModel *
deepen (const GdgModel *model)
{
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);
  GdgItemKind outermost = GDG_ITEM_POSTSELECTION;

  for (guint i = 0; i < model->n_units; i++)
    if (gdg_unit_get_grid (&model->units[i]) != NULL
        && MIN (gdg_unit_get_grid (&model->units[i])->width,
                gdg_unit_get_grid (&model->units[i])->height)
               > 6)
      outermost = GDG_ITEM_SYSTEM;
  for (guint i = 0; i < model->n_units; i++)
    for (guint part = 0;
         gdg_unit_get_wiring (&model->units[i]) != NULL && part < model->units[i].n_parts; part++)
      {
        const GdgUnit *inner = model->units[i].parts[part];
        const char *system =
            wrap (project, inner->item->name, inner->alphabet->ports, GDG_ITEM_SYSTEM);
        const char *shell = wrap (project, system, inner->alphabet->ports, outermost);

        gdg_set_string (
            &gdg_item_part (gdg_project_edit_item (project, model->names[i]), part)->item, shell);
      }
  return gdg_model_new (project);
}

/* The answer must be the same however the rooms are turned, and however deep they lie. */
static void
assert_kinds (GdgModel *model, const char *name, const char *expected)
{
  g_test_message ("%s", name);
  for (guint seed = 0; seed < N_POSES; seed++)
    {
      g_autoptr (GdgModel) turned = turn_grids (model, seed);
      g_autoptr (GdgModel) deep = deepen (turned);
      g_autofree char *found = list_kinds (turned, name);
      g_autofree char *found_deep = list_kinds (deep, name);

      g_assert_cmpstr (found, ==, expected);
      g_assert_cmpstr (found_deep, ==, expected);
    }
}

static void
test_traps (void)
{
  g_autofree char *path = test_path ("tests/verify/traps/answers.tsv");
  g_autofree char *text = gdg_text_read_file (path, NULL);
  g_auto (GStrv) lines = g_strsplit (g_strchomp (text), "\n", -1);

  g_assert_cmpuint (g_strv_length (lines), ==, 10);
  for (GStrv line = lines + 1; *line != NULL; line++)
    {
      g_auto (GStrv) fields = g_strsplit (*line, "\t", -1);
      g_autofree char *file = g_strconcat ("tests/verify/traps/", fields[0], NULL);
      g_autoptr (GdgModel) model = test_load (file);

      assert_kinds (model, fields[1], g_str_equal (fields[2], "none") ? "" : fields[2]);
    }
}

/* The items of this project say in their notes which problems they have. */
static void
test_annotated (gconstpointer file)
{
  g_autoptr (GdgModel) model = test_load (file);
  guint count = 0;

  for (guint i = 0; i < model->n_units; i++)
    {
      const char *note = model->units[i].item->note;
      g_autofree char *kinds = note != NULL ? g_strndup (note, strcspn (note, ":")) : NULL;

      if (kinds == NULL)
        continue;
      assert_kinds (model, model->names[i], g_str_equal (kinds, "buildable") ? "" : kinds);
      count++;
    }
  g_assert_cmpuint (count, >, 5);
}

static void
test_no_crossing_without_an_order (void)
{
  g_autoptr (GdgModel) model = test_load ("tests/verify/audit/orders.json");
  g_autofree char *kinds = list_kinds (model, "maybe crossed");

  g_assert_cmpstr (kinds, ==, "unknown-order");
}

static void
test_examples_are_buildable (gconstpointer file)
{
  g_autoptr (GdgModel) model = test_load (file);
  g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
  g_autoptr (GdgSurvey) survey = gdg_survey_new_complete (model, NULL, run);
  GdgTone tone;

  g_free (gdg_survey_summarize (survey, &tone));
  g_assert_cmpint (tone, ==, GDG_TONE_GOOD);
  for (guint i = 0; i < model->n_units; i++)
    g_assert_null (model->units[i].warning);
}

/* Each level has two of the one below, and only the very last room can leak. */
static void
test_escape_among_very_many (void)
{
  g_autoptr (GString) items = g_string_new (
      "{'name': 'l0', 'kind': 'grid', 'rules': 'push-1f', 'rows': ['#####', 'A.$.B', '#####']}");

  for (guint level = 1; level <= 40; level++)
    g_string_append_printf (
        items,
        ", {'name': 'l%u', 'kind': 'system', 'ports': ['A', 'B'], 'parts': {'p': "
        "'l%u', 'q': 'l%u'}, 'wires': [['A', 'p.A'], ['B', 'q.A']]}",
        level, level - 1, level - 1);
  g_string_append (
      items,
      ", {'name': 'shut', 'kind': 'system', 'ports': [], 'parts': {'p': 'l40'}, 'wires': []}");
  for (guint level = 0; level <= 8; level++)
    g_string_append_printf (items,
                            ", {'name': 'm%u', 'kind': 'system', 'ports': ['A'], 'parts': {'p': "
                            "'%c%u', 'q': '%c%u'}, 'wires': [['A', 'p.A', 'q.A']]}",
                            level + 1, level > 0 ? 'm' : 'l', level, level > 0 ? 'm' : 'l', level);

  g_autoptr (GdgModel) model = test_model (items->str);
  g_autoptr (GdgVerdict) deep = test_verify (model, "l40");
  g_autoptr (GdgVerdict) wide = test_verify (model, "m9");
  g_autoptr (GdgVerdict) shut = test_verify (model, "shut");
  g_assert_cmpuint (deep->audit.problems->len, ==, 2);
  g_assert_nonnull (strstr (((GdgProblem *) deep->audit.problems->pdata[1])->message, " q.p.p.p."));
  g_assert_true (test_has_problem (wide, GDG_PROBLEM_ESCAPE));
  g_assert_cmpint (shut->buildable, ==, GDG_ANSWER_YES);
}

/* Too many rooms to put together is no reason to say yes. */
static void
test_too_many_joints (void)
{
  g_autoptr (GString) items = g_string_new (
      "{'name': 'l0', 'kind': 'grid', 'rules': 'push-1f', 'rows': ['####', 'A##B', '####'], "
      "'blocks': {'A': 'both', 'B': 'both'}}");

  for (guint level = 1; level <= 15; level++)
    g_string_append_printf (
        items,
        ", {'name': 'l%u', 'kind': 'system', 'ports': ['A', 'B'], 'parts': {'p': "
        "'l%u', 'q': 'l%u'}, 'wires': [['A', 'p.A'], ['p.B', 'q.A'], ['q.B', 'B']]}",
        level, level - 1, level - 1);

  g_autoptr (GdgModel) model = test_model (items->str);
  g_autoptr (GdgVerdict) few = test_verify (model, "l8");
  g_autoptr (GdgVerdict) many = test_verify (model, "l15");
  g_assert_cmpint (few->buildable, ==, GDG_ANSWER_YES);
  g_assert_cmpint (many->buildable, ==, GDG_ANSWER_UNKNOWN);
  g_assert_error (gdg_verdict_get_obstacle (many), GDG_ERROR, GDG_ERROR_LIMIT);
}

static void
assert_says (const GdgVerdict *verdict, const char *words)
{
  g_autoptr (GPtrArray) sentences = gdg_explain (verdict);
  g_autoptr (GString) all = g_string_new (NULL);

  for (guint i = 0; i < sentences->len; i++)
    g_string_append_printf (all, "%s\n", ((const GdgSentence *) sentences->pdata[i])->text);
  if (strstr (all->str, words) == NULL)
    g_error ("“%s” is not among:\n%s", words, all->str);
}

static void
test_uncheckable_specification (void)
{
  g_autoptr (GdgModel) model = test_model (
      "{'name': 'wall', 'kind': 'grid', 'rows': ['###', '###', 'A##', '###', '###'], 'implements': "
      "'hopeless'},"
      "{'name': 'hopeless', 'kind': 'gadget', 'ports': ['A', 'I', 'O'], 'start': '0', "
      "'transitions': [], 'check': ['I', 'O']},"
      "{'name': 'nothing', 'kind': 'gadget', 'ports': ['A'], 'start': '0', 'transitions': [], "
      "'implements': 'stillborn'},"
      "{'name': 'stillborn', 'kind': 'postselection', 'of': 'hopeless', 'sequence': [['I', 'O']], "
      "'ports': ['A']}");

  for (const char *const *name = (const char *[]){ "wall", "nothing", NULL }; *name != NULL; name++)
    {
      g_autoptr (GdgVerdict) verdict = test_verify (model, *name);

      g_assert_cmpint (verdict->equivalent, ==, GDG_ANSWER_YES);
      g_assert_cmpint (verdict->holds, ==, GDG_ANSWER_NO);
      g_assert_cmpstr (gdg_verdict_get_counterexample (verdict)->unit->item->name, ==, "hopeless");
      assert_says (verdict, "fails its own check");
    }
}

static void
test_provisos (void)
{
  g_autoptr (GdgModel) classics = test_load ("data/examples/classics.json");
  g_autoptr (GdgVerdict) door = test_verify (classics, "door");
  g_autoptr (GdgModel) model = test_load ("tests/verify/audit/rules.json");
  g_autoptr (GdgVerdict) joined = test_verify (model, "sound walls join fixed ones");
  g_autoptr (GdgVerdict) level = test_verify (model, "level as a part");

  assert_says (door, "under the rules push-1f.");
  assert_says (door, "post-selections: “checked protodiode”, “checked proto-precursor”.");
  g_assert_cmpstr (joined->audit.rules, ==, "push-1f");
  assert_says (level, "the goals of “level”");
}

static GdgBlame
blame_of (const GdgVerdict *verdict, const char *part)
{
  return verdict->part_blames[gdg_item_find_part (verdict->unit->item, part)];
}

static void
test_blame (void)
{
  g_autoptr (GdgModel) proof = test_load ("data/examples/push1-proof.json");
  g_autoptr (GdgProject) project = gdg_project_copy (proof->project);

  gdg_grid_item (gdg_project_edit_item (project, "diode room"))->rows[4][3] = GDG_TILE_FLOOR;
  gdg_grid_item (gdg_project_edit_item (project, "toggle room"))->rows[0][14] = 'Z';

  g_autoptr (GdgModel) model = gdg_model_new (project);
  g_autoptr (GdgVerdict) door = test_verify (model, "self-closing door");
  g_autoptr (GdgVerdict) diode = test_verify (model, "diode");
  assert_says (door, "Look at the parts “entrance”, “exit”: “diode” fails its own claim.");
  g_assert_cmpint (blame_of (door, "exit"), ==, GDG_BLAME_FAILS);
  g_assert_cmpint (blame_of (door, "key"), ==, GDG_BLAME_UNBUILDABLE);
  g_assert_cmpint (blame_of (door, "latch"), ==, GDG_BLAME_NONE);
  assert_says (diode, "at “room”, which claims nothing.");
  g_assert_cmpint (blame_of (diode, "room"), ==, GDG_BLAME_SUSPECT);
  g_assert_cmpint (blame_of (diode, "lock"), ==, GDG_BLAME_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/audit/traps", test_traps);
  g_test_add_data_func ("/audit/escapes", "tests/verify/audit/escapes.json", test_annotated);
  g_test_add_data_func ("/audit/joints", "tests/verify/audit/joints.json", test_annotated);
  g_test_add_data_func ("/audit/orders", "tests/verify/audit/orders.json", test_annotated);
  g_test_add_data_func ("/audit/rules", "tests/verify/audit/rules.json", test_annotated);
  g_test_add_data_func ("/audit/proof", "data/examples/push1-proof.json",
                        test_examples_are_buildable);
  g_test_add_data_func ("/audit/classics", "data/examples/classics.json",
                        test_examples_are_buildable);
  g_test_add_func ("/audit/no-crossing-without-an-order", test_no_crossing_without_an_order);
  g_test_add_func ("/audit/escape-among-very-many", test_escape_among_very_many);
  g_test_add_func ("/audit/too-many-joints", test_too_many_joints);
  g_test_add_func ("/audit/uncheckable-specification", test_uncheckable_specification);
  g_test_add_func ("/audit/provisos", test_provisos);
  g_test_add_func ("/audit/blame", test_blame);
  return g_test_run ();
}
