/* Finished states, in tables, Sokoban rooms and systems. */
#include "grid/solver/gdg-solver.h"
#include "support/support.h"
#include "verify/gdg-explain.h"
#include "verify/traces/gdg-cue.h"

/* From A the block can go on the goal. To get through to B, the agent must strand it. */
#define ITEMS                                                                                      \
  "{'name': 'room', 'kind': 'grid', 'rules': 'sokoban', 'rows': ['#A##B##', '#.$...#', "           \
  "'#######'], 'goals': [[1, 3]]},"                                                                \
  "{'name': 'once', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': '0', 'transitions': "          \
  "[['0','A','B','1'], ['0','B','A','lost']], 'unfinished': ['0', 'lost']},"                       \
  "{'name': 'pruned', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': '0', 'transitions': "        \
  "[['0','A','B','1']], 'unfinished': ['0'], 'implements': 'once'},"                               \
  "{'name': 'carefree', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': '0', 'transitions': "      \
  "[['0','A','B','1']], 'implements': 'once'},"                                                    \
  "{'name': 'late', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': '0', 'transitions': "          \
  "[['0','A','B','1'], ['1','A','A','2']], 'unfinished': ['0', '1'], 'implements': 'once'},"       \
  "{'name': 'both', 'kind': 'system', 'ports': ['A', 'B'], 'parts': {'p': 'once', 'q': 'once'}, "  \
  "'wires': [['A', 'p.A', 'q.A'], ['B', 'p.B', 'q.B']]},"                                          \
  "{'name': 'shut away', 'kind': 'system', 'ports': ['A', 'B'], 'parts': {'p': 'once'}, 'wires': " \
  "[['A', 'B']]},"                                                                                 \
  "{'name': 'checked', 'kind': 'gadget', 'ports': ['A', 'I', 'O'], 'start': '0', 'check': ['I', "  \
  "'O'], 'transitions': [['0','I','O','idle'], ['0','A','A','1'], ['1','I','O','done']], "         \
  "'unfinished': ['0', 'idle']}"

/* A letter a state: f for finished, u for unfinished, b for broken. */
static char *
describe_states (const GdgVerdict *verdict)
{
  const GdgAutomaton *gadget = verdict->gadgets[GDG_VIEW_WHOLE];
  char *letters = g_new0 (char, gadget->n_states + 1);

  for (guint32 state = 0; state < gadget->n_states; state++)
    if (gdg_verdict_get_mark (verdict, GDG_VIEW_WHOLE, state) == GDG_STATE_BROKEN)
      letters[state] = 'b';
    else
      letters[state] = gdg_automaton_is_finished (gadget, state) ? 'f' : 'u';
  return letters;
}

static void
assert_gadget (GdgModel *model, const char *name, const char *states, const char *selected)
{
  g_autoptr (GdgVerdict) verdict = test_verify (model, name);
  g_autofree char *found_states = describe_states (verdict);
  g_autofree char *found_selected = test_describe (verdict->gadgets[GDG_VIEW_POSTSELECTED]);

  g_assert_cmpstr (found_states, ==, states);
  g_assert_cmpstr (found_selected, ==, selected);
}

static void
test_gadgets (void)
{
  g_autoptr (GdgModel) model = test_model (ITEMS);

  /* The two dead states differ only in being finished. */
  assert_gadget (model, "once", "ufb", "0 A B 1");
  assert_gadget (model, "both", "uubfb", "0 A B 1, 1 A B 2");
  assert_gadget (model, "shut away", "b", "");
  assert_gadget (model, "room", "ufb", "0 A A 1");
}

static void
test_claims (void)
{
  g_autoptr (GdgModel) model = test_model (ITEMS);
  g_autoptr (GdgVerdict) pruned = test_verify (model, "pruned");
  g_autoptr (GdgVerdict) carefree = test_verify (model, "carefree");
  g_autoptr (GdgVerdict) late = test_verify (model, "late");
  g_autoptr (GdgVerdict) checked = test_verify (model, "checked");
  g_autoptr (GPtrArray) sentences = gdg_explain (late);
  g_autoptr (GdgCue) cue = gdg_cue_new_for_evidence (carefree, &carefree->difference);

  g_assert_cmpint (pruned->holds, ==, GDG_ANSWER_YES);
  g_assert_cmpint (carefree->holds, ==, GDG_ANSWER_NO);
  g_assert_cmpuint (cue->sequence->len, ==, 0);
  g_assert_cmpstr (((GdgSentence *) sentences->pdata[0])->text, ==,
                   "After A → B it is not finished, and “once” is.");
  g_assert_cmpint (checked->flaw, ==, GDG_FLAW_CHECK_NOT_OFFERED);
}

/* Under these rules a goal is part of the behaviour, so moving one must not reuse the old. */
static void
test_goals_are_in_the_key (void)
{
  g_autoptr (GdgModel) model = test_model (ITEMS);
  g_autoptr (GdgProject) project = gdg_project_copy (model->project);

  g_array_index (gdg_grid_item (gdg_project_edit_item (project, "room"))->goals, GdgCell, 0).x++;

  g_autoptr (GdgModel) moved = gdg_model_new (project);
  g_assert_cmpstr (model->units[0].behaviour_key, !=, moved->units[0].behaviour_key);
}

/* Once crossed, “room” can be finished only by a push that shuts the agent in. “either” can be
 * finished that way from A, and in the open from B. */
#define TRAPS                                                                                      \
  "{'name': 'room', 'kind': 'grid', 'rules': 'sokoban', 'rows': ['########', '##.#####', "         \
  "'A..#####', '##$....#', 'B..#.$.#', '##.#...#', '########'], 'goals': [[3, 2]]},"               \
  "{'name': 'holes', 'kind': 'grid', 'rules': 'sokopath', 'rows': ['########', '##.#####', "       \
  "'A..#####', '##$....#', 'B..#.$.#', '##.#...#', '########'], 'goals': [[3, 2]]},"               \
  "{'name': 'job', 'kind': 'grid', 'rules': 'sokoban', 'rows': ['#####', 'A.$.#', '#####'], "      \
  "'goals': [[1, 3]]},"                                                                            \
  "{'name': 'inner', 'kind': 'system', 'ports': ['S'], 'parts': {'r': 'room'}, 'wires': "          \
  "[['S', 'r.B']]},"                                                                               \
  "{'name': 'outer', 'kind': 'system', 'ports': ['S'], 'parts': {'i': 'inner'}, 'wires': "         \
  "[['S', 'i.S']]},"                                                                               \
  "{'name': 'either', 'kind': 'gadget', 'ports': ['A', 'B'], 'internal': ['pit'], 'start': '0', "  \
  "'transitions': [['0','A','pit','1'], ['0','B','B','1']], 'unfinished': ['0']},"                 \
  "{'name': 'only A', 'kind': 'system', 'ports': ['A'], 'parts': {'p': 'either'}, 'wires': "       \
  "[['A', 'p.A']]},"                                                                               \
  "{'name': 'only B', 'kind': 'system', 'ports': ['B'], 'parts': {'p': 'either'}, 'wires': "       \
  "[['B', 'p.B']]},"                                                                               \
  "{'name': 'never', 'kind': 'system', 'ports': ['A'], 'parts': {'p': 'either', 'j': 'job'}, "     \
  "'wires': [['A', 'p.A']]},"                                                                      \
  "{'name': 'kept A', 'kind': 'postselection', 'of': 'either', 'ports': ['A'], 'sequence': []},"   \
  "{'name': 'diode', 'kind': 'gadget', 'ports': ['A', 'B'], 'start': '0', 'transitions': "         \
  "[['0','A','B','0']]},"                                                                          \
  "{'name': 'dead end', 'kind': 'system', 'ports': ['S'], 'parts': {'d': 'diode', 'j': 'job'}, "   \
  "'wires': [['S', 'd.A'], ['d.B', 'j.A']]},"                                                      \
  "{'name': 'unchecked', 'kind': 'gadget', 'ports': ['A', 'B', 'I', 'O'], 'internal': ['pit'], "   \
  "'start': '0', 'transitions': [['0','I','O','done'], ['0','A','B','1'], ['1','I','I','2'], "     \
  "['1','A','pit','2']], 'unfinished': ['0', '1']},"                                               \
  "{'name': 'checked', 'kind': 'system', 'ports': ['A', 'B', 'I', 'O'], 'check': ['I', 'O'], "     \
  "'parts': {'p': 'unchecked'}, 'wires': [['A','p.A'], ['B','p.B'], ['I','p.I'], ['O','p.O']]},"   \
  "{'name': 'selected', 'kind': 'postselection', 'of': 'unchecked', 'ports': ['A', 'B'], "         \
  "'sequence': [['I', 'O']]}"

static void
test_won_inside (void)
{
  static const struct
  {
    const char *name, *culprit;
    guint n_trusted;
  } cases[] = {
    { "room", "room" },
    { "holes", "holes" },
    { "job" },
    { "outer", "room" },
    { "either", NULL, 1 },
    { "only A", "only A" },
    { "only B" },
    { "never" },
    { "kept A", "kept A" },
    { "dead end", "dead end" },
    { "unchecked", NULL, 1 },
    { "checked", "checked" },
    { "selected", "selected" },
  };

  g_autoptr (GdgModel) model = test_model (TRAPS);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GdgVerdict) verdict = test_verify (model, cases[i].name);
      const GPtrArray *problems = verdict->audit.problems;

      g_test_message ("%s", cases[i].name);
      g_assert_cmpint (gdg_audit_is_won_inside (&verdict->audit), ==, cases[i].culprit != NULL);
      g_assert_cmpuint (verdict->audit.trusted->len, ==, cases[i].n_trusted);
      if (cases[i].culprit == NULL)
        {
          g_assert_cmpint (verdict->buildable, ==, GDG_ANSWER_YES);
          continue;
        }
      g_assert_cmpuint (problems->len, ==, 1);
      g_assert_cmpstr (((GdgProblem *) problems->pdata[0])->unit->item->name, ==, cases[i].culprit);

      g_autoptr (GPtrArray) sentences = gdg_explain (verdict);
      for (guint s = 0; s < sentences->len; s++)
        g_assert_null (strstr (((GdgSentence *) sentences->pdata[s])->text, "never be finished"));
    }
}

/* So many parts are merged before they are explored, which must not hide where the agent ends. */
static void
test_won_inside_a_large_system (void)
{
  for (guint has_way_back = FALSE; has_way_back <= TRUE; has_way_back++)
    {
      g_autoptr (GString) parts = g_string_new ("'d': 'diode', 'e': 'diode'");
      g_autoptr (GString) wire = g_string_new (has_way_back ? "'d.B', 'e.A'" : "'d.B'");

      for (guint i = 0; i < 24; i++)
        {
          g_string_append_printf (parts, ", 'j%u': 'job'", i);
          g_string_append_printf (wire, ", 'j%u.A'", i);
        }

      g_autofree char *items =
          g_strdup_printf ("%s, {'name': 'large', 'kind': 'system', 'ports': ['S'], 'parts': {%s}, "
                           "'wires': [['S', 'd.A', 'e.B'], [%s]]}",
                           TRAPS, parts->str, wire->str);
      g_autoptr (GdgModel) model = test_model (items);
      g_autoptr (GdgVerdict) verdict = test_verify (model, "large");
      g_assert_cmpint (gdg_audit_is_won_inside (&verdict->audit), ==, !has_way_back);
      g_assert_cmpint (verdict->buildable, ==, has_way_back ? GDG_ANSWER_YES : GDG_ANSWER_NO);
    }
}

/* With one port, a room is a level that starts there, and the solver knows whether it can be won.
 */
static void
test_lost_games_are_lost (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  guint n_won_inside = 0, n_lost = 0;

  for (guint round = 0; round < test_count_rounds (1500); round++)
    {
      g_autoptr (GdgGrid) grid =
          test_random_grid (random, round % 2 ? "sokoban" : "sokopath", 5, 1);
      GdgCell port[GDG_N_LETTERS];
      guint goal = test_pick (random, gdg_grid_size (grid));

      gdg_grid_list_ports (grid, port);
      memset (grid->blocks, 0, sizeof grid->blocks);

      GdgCell start = gdg_cell_move (port[0], gdg_grid_inward (grid, port[0]), 1);
      if (grid->tiles[goal] != GDG_TILE_FLOOR || gdg_grid_tile (grid, start) != GDG_TILE_FLOOR)
        continue;
      grid->marks[goal] = GDG_MARK_GOAL;

      g_autoptr (GdgModel) model = test_model_of_grid (grid);
      g_autoptr (GdgVerdict) verdict = test_verify (model, "grid");
      g_autoptr (GdgRun) run = gdg_run_new (NULL, NULL);
      g_autoptr (GArray) steps = NULL;
      if (gdg_verdict_get_mark (verdict, GDG_VIEW_WHOLE, 0) != GDG_STATE_BROKEN)
        continue;
      grid->marks[gdg_grid_index (grid, start)] |= GDG_MARK_START;
      g_assert_true (grid->klass->solve (grid, &steps, run, NULL));
      g_assert_cmpint (gdg_audit_is_won_inside (&verdict->audit), ==, steps != NULL);
      n_won_inside += steps != NULL;
      n_lost += steps == NULL;
    }
  g_test_message ("%u won inside, %u lost", n_won_inside, n_lost);
  g_assert_cmpuint (n_won_inside, >, 0);
  g_assert_cmpuint (n_lost, >, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/finishing/gadgets", test_gadgets);
  g_test_add_func ("/finishing/claims", test_claims);
  g_test_add_func ("/finishing/goals-are-in-the-key", test_goals_are_in_the_key);
  g_test_add_func ("/finishing/won-inside", test_won_inside);
  g_test_add_func ("/finishing/won-inside-large", test_won_inside_a_large_system);
  g_test_add_func ("/finishing/lost-games-are-lost", test_lost_games_are_lost);
  return g_test_run ();
}
